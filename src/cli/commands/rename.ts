import { BibtoolsError } from '../../support/errors.js'
import { counted } from '../../support/wording.js'
import { loadCitedLibraries } from '../../tasks/rename/cited-libraries.js'
import { renameIn } from '../../tasks/rename/index.js'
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
  const libraries = await loadCitedLibraries(flags.all ? words : words.slice(2), optionsOf(flags), notes)
  const {
    renamed,
    rewrites,
    notes: leftovers,
  } = renameIn(libraries, flags.all ? 'all' : [oldKey, newKey ?? ''])
  commit(rewrites, flags)

  if (!flags.diff) for (const line of new Set(renamed.map(([from, to]) => `${from} → ${to}`))) print(line)
  if (renamed.length === 0) tell('Every key follows the pattern already')
  for (const { file, edits } of rewrites)
    tell(`${file.path}: ${counted(edits.length, 'key')} ${flags.diff ? 'would be replaced' : 'replaced'}`)
  for (const line of [...notes, ...leftovers]) note(line)
  return EXIT.fine
}
