import { allHave } from '../../model/readers/table.js'
import { type OpenProject, openProject } from '../../workspace/project.js'
import { refuseSyntaxErrors } from '../refuse-syntax-errors.js'
import type { CitedLibrary } from '../rename/cited-libraries.js'
import type { KeyEdits } from '../rename/edits.js'
import type { Group } from './groups.js'
import { applyMerges } from './merge.js'

/** Merges the groups, and renames what refers to the retired keys. Gives those that some reader no longer finds. */
export function mergeInto(
  edits: KeyEdits,
  groups: readonly Group[],
  opened: OpenProject,
  cited: Omit<CitedLibrary, 'foreign' | 'area'>,
): string[] {
  const texts = applyMerges(groups)
  const result = openProject(
    cited.project,
    new Map(opened.files.map(({ stored, bib }) => [stored, texts.get(bib) ?? bib.text])),
  )
  refuseSyntaxErrors(result.library.files)
  // A key that another entry has as well goes on meaning that entry.
  const retired = new Map(
    groups.flatMap(({ first, others }) =>
      others
        .filter(({ key }) => (result.library.find(key)?.key ?? first.key) === first.key && key !== first.key)
        .map(({ key }): [string, string] => [key, first.key]),
    ),
  )
  const hasAliases = opened.settings.dialect === 'biblatex'
  const allReadAliases = hasAliases && allHave('aliases', opened.settings.readers)
  edits.inLibrary(retired, result.files, cited.ownCommands, hasAliases)
  // Where no reader is known, a file that is not TeX still shows one that ignores `ids`.
  const isReadByBiber = ({ source }: CitedLibrary['citing'][number]): boolean =>
    source.syntaxes.includes('tex') || cited.manuscripts.length > 0
  edits.inManuscripts(
    retired,
    opened.library,
    cited.citing.filter((file) => !(allReadAliases && isReadByBiber(file))),
  )
  return allReadAliases ? [] : [...retired.keys()]
}
