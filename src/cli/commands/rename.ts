import { BibtoolsError } from '../../support/errors.js'
import { counted } from '../../support/wording.js'
import { loadCitedLibrary } from '../../tasks/cited-library.js'
import { refuseSyntaxErrors } from '../../tasks/refuse-syntax-errors.js'
import { applyRenames, planRename, planRenameAll } from '../../tasks/rename.js'
import { openProject } from '../../workspace/project.js'
import { commit } from '../changes.js'
import { type ConfigFlags, optionsOf } from '../flags.js'
import { EXIT, type ExitStatus, note, print, tell } from '../terminal.js'

export interface RenameFlags extends ConfigFlags {
  readonly all?: boolean
  readonly diff?: boolean
}

export async function runRename(words: readonly string[], flags: RenameFlags): Promise<ExitStatus> {
  const [oldKey = '', newKey] = words
  if (!flags.all && newKey === undefined)
    throw new BibtoolsError('config', 'Give the old key and the new one, or use --all')
  const { project, texFiles, notes } = await loadCitedLibrary(
    flags.all ? words : words.slice(2),
    optionsOf(flags),
  )
  const { library, files, targets, settings } = openProject(project)
  refuseSyntaxErrors(library.files)
  for (const line of notes) note(line)

  const { options } = project.config
  const renames = flags.all
    ? planRenameAll(
        library,
        targets.flatMap(({ bib }) => bib.entries),
        settings,
      )
    : planRename(library, oldKey, newKey ?? '')
  const changed = applyRenames(renames, {
    bibFiles: files,
    texFiles,
    citeCommands: options.citeCommands ?? [],
  }).filter(({ count }) => count > 0)
  commit(changed, flags)

  if (!flags.diff) for (const [from, to] of renames) print(`${from} → ${to}`)
  if (renames.size === 0) tell('Every key follows the pattern already')
  for (const { file, count } of changed)
    tell(`${file.path}: ${counted(count, 'key')} ${flags.diff ? 'would be replaced' : 'replaced'}`)
  if (texFiles.length === 0 && renames.size > 0) note('No .tex file was found, so no citation was changed')
  return EXIT.fine
}
