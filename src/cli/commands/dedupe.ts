import { placeName } from '../../model/diagnostic.js'
import { everydayName } from '../../model/schema/fields.js'
import { counted, listed } from '../../support/wording.js'
import { quoted } from '../../syntax/characters.js'
import { type CitedLibrary, loadCitedLibrary } from '../../tasks/cited-library.js'
import { findGroups, type Group } from '../../tasks/dedupe/groups.js'
import { applyMerges, obstacleTo } from '../../tasks/dedupe/merge.js'
import { refuseSyntaxErrors } from '../../tasks/refuse-syntax-errors.js'
import { applyRenames } from '../../tasks/rename.js'
import type { Rewrite } from '../../workspace/files/write.js'
import { type OpenProject, openProject } from '../../workspace/project.js'
import { commit } from '../changes.js'
import { type ConfigFlags, optionsOf } from '../flags.js'
import { EXIT, type ExitStatus, note, print, tell } from '../terminal.js'

export interface DedupeFlags extends ConfigFlags {
  readonly merge?: boolean
  readonly diff?: boolean
}

export async function runDedupe(paths: readonly string[], flags: DedupeFlags): Promise<ExitStatus> {
  const cited = await loadCitedLibrary(paths, optionsOf(flags))
  const opened = openProject(cited.project)
  refuseSyntaxErrors(opened.library.files)
  const groups = findGroups(opened)
  const mergeable = groups.filter((group) => obstacleTo(group) === undefined)
  const found = groups.length === 0 ? 'No duplicates' : counted(groups.length, 'group')

  if (!flags.merge && !flags.diff) {
    for (const group of groups) describe(group).forEach(print)
    tell(
      groups.length === 0 ? found : `${found} of duplicates, of which --merge can join ${mergeable.length}`,
    )
    return EXIT.fine
  }

  commit(merged(mergeable, opened, cited), flags)
  const say = flags.diff ? tell : print
  for (const group of groups) {
    if (!mergeable.includes(group)) describe(group).forEach(say)
    else
      say(
        `${flags.diff ? 'Would merge' : 'Merged'} ${listed(group.others.map(({ key }) => key))} into ${group.first.key}`,
      )
  }
  if (opened.settings.dialect === 'bibtex' && mergeable.length > 0) {
    for (const line of cited.notes) note(line)
    if (cited.texFiles.length === 0)
      note('No .tex file was found, so citations of the merged keys were not changed')
  }
  tell(
    groups.length === 0
      ? found
      : `${found}: ${mergeable.length} ${flags.diff ? 'would be merged' : 'merged'}, ${groups.length - mergeable.length} left`,
  )
  return EXIT.fine
}

function merged(
  groups: readonly Group[],
  opened: OpenProject,
  { project, texFiles }: CitedLibrary,
): Rewrite[] {
  const texts = applyMerges(groups)
  const result = openProject(
    project,
    new Map(opened.files.map(({ stored, bib }) => [stored, texts.get(bib) ?? bib.text])),
  )
  refuseSyntaxErrors(result.library.files)
  // A key that another entry has as well goes on meaning that entry.
  const retired = groups.flatMap(({ first, others }) =>
    others
      .filter(({ key }) => (result.library.find(key)?.key ?? first.key) === first.key && key !== first.key)
      .map(({ key }): [string, string] => [key, first.key]),
  )
  const { options } = project.config
  return applyRenames(new Map(retired), {
    bibFiles: result.files,
    texFiles,
    citeCommands: options.citeCommands ?? [],
    keepsAliases: opened.settings.dialect === 'biblatex',
  })
}

function describe(group: Group): string[] {
  const { first, others, reasons, differences } = group
  const entries = [first, ...others]
  const obstacle = obstacleTo(group)
  return [
    `${listed(entries.map(({ key }) => key))} have ${listed(reasons, 'or')}`,
    ...entries.map(({ key, origin }) => `  ${placeName(origin.file, origin.node.start)}: ${key}`),
    ...differences.map(({ name, values, isConflict }) => {
      const shown = values.map((value) => (value === undefined ? 'none' : quoted(value))).join(' | ')
      return `  ${isConflict ? 'conflict' : 'differs '} ${everydayName(name)}: ${shown}`
    }),
    ...(obstacle === undefined ? [] : [`  Left as they are: ${obstacle}`]),
    '',
  ]
}
