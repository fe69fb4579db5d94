import { placeName } from '../../model/diagnostic.js'
import { everydayName } from '../../model/schema/fields.js'
import { counted, listed } from '../../support/wording.js'
import { quoted } from '../../syntax/characters.js'
import { findGroups, type Group } from '../../tasks/dedupe/groups.js'
import { obstacleTo } from '../../tasks/dedupe/merge.js'
import { mergeInto } from '../../tasks/dedupe/retire-keys.js'
import { refuseSyntaxErrors } from '../../tasks/refuse-syntax-errors.js'
import { loadCitedLibraries } from '../../tasks/rename/cited-libraries.js'
import { KeyEdits } from '../../tasks/rename/edits.js'
import { leftoverNotes } from '../../tasks/rename/leftovers.js'
import { hasExtension } from '../../workspace/files/paths.js'
import { openProject } from '../../workspace/project.js'
import { commit } from '../changes.js'
import { type ConfigFlags, optionsOf } from '../flags.js'
import { EXIT, type ExitStatus, note, print, tell } from '../terminal.js'

export interface DedupeFlags extends ConfigFlags {
  readonly merge?: boolean
  readonly diff?: boolean
}

export async function runDedupe(paths: readonly string[], flags: DedupeFlags): Promise<ExitStatus> {
  const notes: string[] = []
  const plans = (await loadCitedLibraries(paths, optionsOf(flags), notes)).map((cited) => {
    const opened = openProject(cited.project)
    refuseSyntaxErrors(opened.library.files)
    const groups = findGroups(opened).map((group) => ({
      ...group,
      obstacle: obstacleTo(group, cited.manuscripts),
    }))
    return { cited, opened, groups }
  })
  const groups = plans.flatMap((plan) => plan.groups)
  const mergeable = groups.filter(({ obstacle }) => obstacle === undefined)
  const found = groups.length === 0 ? 'No duplicates' : counted(groups.length, 'group')

  if (!flags.merge && !flags.diff) {
    for (const group of groups) describe(group).forEach(print)
    tell(
      groups.length === 0 ? found : `${found} of duplicates, of which --merge can join ${mergeable.length}`,
    )
    return EXIT.fine
  }

  const edits = new KeyEdits()
  const gone = plans.flatMap((plan) =>
    mergeInto(
      edits,
      plan.groups.filter((group) => mergeable.includes(group)),
      plan.opened,
      plan.cited,
    ),
  )
  const { rewrites } = edits
  const libraries = plans.map(({ cited }) => cited)
  notes.push(...leftoverNotes(new Set(gone), libraries, rewrites))
  commit(rewrites, flags)

  const say = flags.diff ? tell : print
  for (const group of groups) {
    if (group.obstacle !== undefined) describe(group).forEach(say)
    else
      say(
        `${flags.diff ? 'Would merge' : 'Merged'} ${listed(group.others.map(({ key }) => key))} into ${group.first.key}`,
      )
  }
  for (const { file, edits } of rewrites.filter((each) => !hasExtension(each.file.path, 'bib')))
    tell(`${file.path}: ${counted(edits.length, 'key')} ${flags.diff ? 'would be replaced' : 'replaced'}`)
  if (gone.length > 0 && libraries.every(({ citing }) => citing.length === 0))
    note('No manuscript was found, so citations of the merged keys were not changed')
  for (const line of notes) note(line)
  const merged = `${mergeable.length} ${flags.diff ? 'would be merged' : 'merged'}`
  tell(groups.length === 0 ? found : `${found}: ${merged}, ${groups.length - mergeable.length} left`)
  return EXIT.fine
}

function describe({
  first,
  others,
  reasons,
  differences,
  obstacle,
}: Group & { readonly obstacle: string | undefined }): string[] {
  const entries = [first, ...others]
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
