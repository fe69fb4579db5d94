import { openProject } from '../../workspace/project.js'
import { refuseSyntaxErrors } from '../refuse-syntax-errors.js'
import type { CitedLibrary } from './cited-libraries.js'
import { KeyEdits, type RenamedFile } from './edits.js'
import { leftoverNotes } from './leftovers.js'
import { planRename, planRenameAll, refuseUncitable } from './plan.js'

export type Rename = readonly [from: string, to: string]

export interface Renaming {
  readonly renamed: readonly Rename[]
  readonly rewrites: readonly RenamedFile[]
  readonly notes: readonly string[]
}

/** The changes that give an entry another key, or each entry the key of the pattern. Nothing is written. */
export function renameIn(libraries: readonly CitedLibrary[], wanted: Rename | 'all'): Renaming {
  const all = libraries.map((cited) => ({ cited, opened: openProject(cited.project) }))
  const holders = all.filter(
    ({ opened: { library } }) =>
      wanted === 'all' || library.find(wanted[0]) || library.brokenKeys.has(wanted[0]),
  )

  const edits = new KeyEdits()
  const renamed: Rename[] = []
  // If no library has the key, the first says so.
  for (const { cited, opened } of holders.length > 0 ? holders : all) {
    const { library, files, targets, settings } = opened
    refuseSyntaxErrors(library.files)
    const entries = targets.flatMap(({ bib }) => bib.entries)
    const renames =
      wanted === 'all' ? planRenameAll(library, entries, settings) : planRename(library, ...wanted)
    refuseUncitable(renames, cited)
    edits.inLibrary(renames, files, cited.ownCommands)
    edits.inManuscripts(renames, library, cited.citing)
    renamed.push(...renames)
  }
  const { rewrites } = edits
  const reused = new Set(renamed.map(([, to]) => to))
  const gone = new Set(renamed.map(([from]) => from).filter((key) => !reused.has(key)))
  const changed = holders.map(({ cited }) => cited)
  const isUncited = renamed.length > 0 && changed.every(({ citing }) => citing.length === 0)
  const notes = leftoverNotes(gone, changed, rewrites)
  return {
    renamed,
    rewrites,
    notes: isUncited ? ['No manuscript was found, so no citation was changed', ...notes] : notes,
  }
}
