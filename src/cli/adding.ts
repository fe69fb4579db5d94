import { dirname } from 'node:path'
import type { FinishedEntry } from '../convert/records/finish-entry.js'
import type { Settings } from '../model/settings.js'
import { findHolders, insertEntries } from '../tasks/fetch/add-entries.js'
import { refuseSyntaxErrors } from '../tasks/refuse-syntax-errors.js'
import { type Config, configFinder } from '../workspace/config/find.js'
import { statsOf } from '../workspace/files/paths.js'
import { newFile, readTextFile } from '../workspace/files/read.js'
import { writeAll } from '../workspace/files/write.js'
import {
  type OpenFile,
  type OpenProject,
  openProject,
  projectOfNameless,
  projectsOf,
} from '../workspace/project.js'
import { type ConfigFlags, optionsOf } from './flags.js'
import { note, print } from './terminal.js'

/** The library for which new entries are made: that of a file, which need not exist yet, or else the config's. */
export async function openTarget(
  path: string | undefined,
  flags: ConfigFlags,
  { mayBeBroken = false } = {},
): Promise<{ config: Config; project: OpenProject }> {
  const config = await configFinder(optionsOf(flags))(path === undefined ? '' : dirname(path))
  const stored =
    path === undefined
      ? []
      : [statsOf(path) === undefined ? newFile(path) : await readTextFile(path, config.options.encoding)]
  const notes: string[] = []
  const [found = await projectOfNameless(config, [], notes)] = await projectsOf(config, stored, notes)
  for (const line of notes) note(line)
  const project = openProject(found)
  if (!mayBeBroken) refuseSyntaxErrors(project.targets.map(({ bib }) => bib))
  return { config, project }
}

/** Writes the entries that the library lacks, and says what became of each. */
export function addEntries(
  entries: readonly FinishedEntry[],
  { stored, bib }: OpenFile,
  settings: Settings,
): void {
  const holders = findHolders(bib.library, entries)
  const newcomers = entries.filter((entry) => !holders.has(entry))
  if (newcomers.length > 0) writeAll([{ file: stored, text: insertEntries(bib, newcomers, settings) }])
  for (const each of entries) {
    const holder = holders.get(each)
    if (holder === undefined) print(`Added ${each.entry.key} to ${stored.path}`)
    else print(`Already in ${holder.origin.file.path || stored.path} as ${holder.key}`)
  }
}
