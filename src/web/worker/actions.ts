import { type FinishedEntry, finishEntry } from '../../convert/records/finish-entry.js'
import { formatFile } from '../../format/format-file.js'
import { refuseDamage } from '../../format/guard.js'
import { ownCommandsOf } from '../../manuscript/latex/citations.js'
import { BibtoolsError } from '../../support/errors.js'
import { counted, listed } from '../../support/wording.js'
import { parseDocument } from '../../syntax/parser.js'
import { findGroups } from '../../tasks/dedupe/groups.js'
import { obstacleTo } from '../../tasks/dedupe/merge.js'
import { mergeInto } from '../../tasks/dedupe/retire-keys.js'
import { findHolders, insertEntries, takenKeys } from '../../tasks/fetch/add-entries.js'
import { refuseSyntaxErrors } from '../../tasks/refuse-syntax-errors.js'
import { KeyEdits } from '../../tasks/rename/edits.js'
import { fixProject } from '../../workspace/lint-project.js'
import type { Desk, Outcome } from '../protocol.js'
import { workOf } from './crossref.js'
import { type OpenDesk, openDesk } from './desk.js'
import { diffOf } from './diff.js'
import { manuscriptsOf } from './documents.js'

const asCode = (keys: readonly string[]): string => listed(keys.map((key) => `\`${key}\``))

function changedTo(text: string, { bib }: OpenDesk, moreEntries = 0): Pick<Outcome, 'text' | 'diff'> {
  const result = parseDocument(text, bib.dialect)
  refuseDamage(bib.path, result, bib.entries.length + moreEntries)
  return { text, diff: diffOf(bib.document, result) }
}

function openSound(desk: Desk): OpenDesk {
  const opened = openDesk(desk)
  refuseSyntaxErrors([opened.bib])
  return opened
}

export function format(desk: Desk): Outcome {
  const opened = openSound(desk)
  const { bib, settings, stored } = opened
  const { text } = formatFile(bib, settings, { canWrite: (added) => stored.codec.canWrite(added) })
  if (text === desk.text) return { message: 'Already in order' }
  const whom = listed([...new Set(settings.readers.map(({ label }) => label))])
  return { ...changedTo(text, opened), message: `Formatted for ${whom}` }
}

export function fixAll(desk: Desk): Outcome {
  const opened = openSound(desk)
  const result = fixProject(opened.project, false).get(opened.stored)
  return result === undefined
    ? { message: 'Nothing can be fixed safely' }
    : { ...changedTo(result.text, opened), message: `Fixed ${counted(result.fixed, 'finding')}` }
}

export function merge(desk: Desk, start: number): Outcome {
  const opened = openSound(desk)
  const group = findGroups(opened).find(({ first }) => first.keySpan.start === start)
  const obstacle = group === undefined ? 'they are no longer duplicates' : obstacleTo(group, [])
  if (group === undefined || obstacle !== undefined)
    throw new BibtoolsError('refused', `They are left as they are: ${obstacle}`)
  const edits = new KeyEdits()
  const ownCommands = manuscriptsOf(desk.origin)[0]?.ownCommands ?? ownCommandsOf([], [])
  const gone = mergeInto(edits, [group], opened, {
    project: opened.project,
    manuscripts: [],
    citing: [],
    ownCommands,
  })
  const { first, others } = group
  return {
    ...changedTo(edits.rewrites[0]?.text ?? desk.text, opened, -others.length),
    message: `Merged ${asCode(others.map(({ key }) => key))} into \`${first.key}\``,
    notes: gone.length === 0 ? [] : [`Where your document cites ${asCode(gone)}, write \`${first.key}\``],
  }
}

export function add(desk: Desk, record: unknown): Outcome {
  const opened = openDesk(desk)
  const entry = finishEntry(workOf(record), opened.settings, takenKeys(opened.library))
  const outcome = withEntries(opened, [entry])
  return { ...outcome, notes: [...(outcome.notes ?? []), ...entry.notes] }
}

/** Adds those that the library lacks. */
export function withEntries(opened: OpenDesk, entries: readonly FinishedEntry[]): Outcome {
  const { bib, library, settings } = opened
  refuseSyntaxErrors([bib])
  const holders = findHolders(library, entries)
  const newcomers = entries.filter((entry) => !holders.has(entry))
  const held = `Already here as ${asCode([...holders.values()].map(({ key }) => key))}`
  if (newcomers.length === 0) return { text: bib.text, message: held }
  const keys = newcomers.map(({ entry }) => entry.key)
  return {
    ...changedTo(insertEntries(bib, newcomers, settings), opened, newcomers.length),
    message: `Added ${keys.length > 3 ? counted(keys.length, 'entry', 'entries') : asCode(keys)}`,
    notes: holders.size > 0 ? [held] : [],
  }
}
