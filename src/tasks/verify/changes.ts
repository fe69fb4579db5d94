import { findingsFor } from '../../lint/command-findings.js'
import { isIgnored } from '../../lint/lint-file.js'
import type { Finding } from '../../model/diagnostic.js'
import type { BibEntry } from '../../model/entry.js'
import type { Field } from '../../model/field.js'
import type { EntryChange } from '../../model/notation/entry-changes.js'
import { allHave } from '../../model/readers/table.js'
import type { Settings } from '../../model/settings.js'
import { missingFields } from './fill.js'
import { updateOf } from './update.js'
import type { Objection, Verdict } from './verdict.js'

export interface Wishes {
  readonly fill?: boolean | undefined
  readonly update?: boolean | undefined
  readonly unsafeFixes?: boolean | undefined
}

export interface PlannedChange extends EntryChange {
  /** Such as `filled doi, pages in`, to stand before the key. */
  readonly description: string
  /** The objections that the change does away with. */
  readonly settles: readonly Objection[]
}

function mayChange({ origin: { file, node } }: BibEntry): boolean {
  return file.problems.length === 0 && !file.directivesOf(node).skip
}

/** What is to be changed in an entry after its verdict, if anything. */
export function changeAfter(verdict: Verdict, wishes: Wishes, settings: Settings): PlannedChange | undefined {
  const { entry, match, published, objections } = verdict
  if (!mayChange(entry)) return undefined
  // Its children would inherit the new fields.
  const isParent = entry.origin.file.library.descendantsOf(entry).length > 0
  const isKeptOnPurpose = isIgnored(entry, 'published-preprint')
  if (wishes.update && published !== undefined && !isParent && !isKeptOnPurpose && !entry.has('crossref'))
    return {
      ...updateOf(entry, published, settings),
      description: 'cited the published version in',
      settles: objections,
    }

  const settles = wishes.unsafeFixes
    ? objections.filter((each) => findingsOf(each, entry, settings)[0]?.fix)
    : []
  const fixed = settles.flatMap((each) => correctedField(each, entry, settings) ?? [])
  const filled = wishes.fill && match !== undefined ? missingFields(entry, match, settings) : []
  const said = (verb: string, fields: readonly Field[]): string[] =>
    fields.length === 0 ? [] : [`${verb} ${fields.map(({ name }) => name).join(', ')}`]
  const description = `${[...said('corrected', fixed), ...said('filled', filled)].join(' and ')} in`
  return fixed.length + filled.length === 0 ? undefined : { set: [...fixed, ...filled], description, settles }
}

function fieldOf({ fields }: Objection, entry: BibEntry): Field | undefined {
  return fields.map((name) => entry.field(name)).find((field) => field !== undefined)
}

function correctedField(objection: Objection, entry: BibEntry, { readers }: Settings): Field | undefined {
  const { recorded, rule } = objection
  const field = fieldOf(objection, entry)
  if (recorded === undefined || field?.literal === undefined || !mayChange(entry)) return undefined
  const needsDashes =
    rule === 'pages-mismatch' && (field.text.includes('--') || !allHave('single-hyphens', readers))
  return field.withValue(needsDashes ? recorded.replace(/(?<!-)-(?!-)/, '--') : recorded)
}

/** The finding for an objection, placed in the entry as it now stands; none if its rule is off or ignored. */
export function findingsOf(objection: Objection, entry: BibEntry, settings: Settings): Finding[] {
  const { rule, message } = objection
  const span = fieldOf(objection, entry)?.valueSpan ?? entry.keySpan
  const text = correctedField(objection, entry, settings)?.text
  const fix =
    text === undefined
      ? undefined
      : { description: `Write \`${text}\``, safe: false, edits: [{ ...span, text: `{${text}}` }] }
  return findingsFor({ rule, span, message, key: entry.key, entry, fix }, settings)
}
