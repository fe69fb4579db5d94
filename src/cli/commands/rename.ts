import { BibtoolsError } from '../../support/errors.js'
import { counted } from '../../support/wording.js'
import { refuseSyntaxErrors } from '../../tasks/refuse-syntax-errors.js'
import { loadCitedLibraries } from '../../tasks/rename/cited-libraries.js'
import { KeyEdits } from '../../tasks/rename/edits.js'
import { leftoverNotes } from '../../tasks/rename/leftovers.js'
import { planRename, planRenameAll, refuseUncitable } from '../../tasks/rename/plan.js'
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
  const notes: string[] = []
  const all = (await loadCitedLibraries(flags.all ? words : words.slice(2), optionsOf(flags), notes)).map(
    (cited) => ({
      cited,
      opened: openProject(cited.project),
    }),
  )
  const holders = all.filter(
    ({ opened: { library } }) => flags.all || library.find(oldKey) || library.brokenKeys.has(oldKey),
  )

  const edits = new KeyEdits()
  const renamed: (readonly [string, string])[] = []
  // If no library has the key, the first says so.
  for (const { cited, opened } of holders.length > 0 ? holders : all) {
    const { library, files, targets, settings } = opened
    refuseSyntaxErrors(library.files)
    const entries = targets.flatMap(({ bib }) => bib.entries)
    const renames = flags.all
      ? planRenameAll(library, entries, settings)
      : planRename(library, oldKey, newKey ?? '')
    refuseUncitable(renames, cited)
    edits.inLibrary(renames, files, cited.ownCommands)
    edits.inManuscripts(renames, library, cited.citing)
    renamed.push(...renames)
  }
  const { rewrites } = edits
  const reused = new Set(renamed.map(([, to]) => to))
  const gone = new Set(renamed.map(([from]) => from).filter((key) => !reused.has(key)))
  const libraries = holders.map(({ cited }) => cited)
  notes.push(...leftoverNotes(gone, libraries, rewrites))
  commit(rewrites, flags)

  if (!flags.diff) for (const line of new Set(renamed.map(([from, to]) => `${from} → ${to}`))) print(line)
  if (renamed.length === 0) tell('Every key follows the pattern already')
  for (const { file, count } of rewrites)
    tell(`${file.path}: ${counted(count, 'key')} ${flags.diff ? 'would be replaced' : 'replaced'}`)
  if (renamed.length > 0 && libraries.every(({ citing }) => citing.length === 0))
    note('No manuscript was found, so no citation was changed')
  for (const line of notes) note(line)
  return EXIT.fine
}
