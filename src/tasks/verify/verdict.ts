import type { Work } from '../../convert/records/work.js'
import type { CommandRuleName } from '../../lint/command-rules.js'
import type { BibEntry } from '../../model/entry.js'
import type { BibtoolsError } from '../../support/errors.js'
import { listed } from '../../support/wording.js'
import { type Comparison, venueOf } from './compare.js'

/** A finding, placed at the first of `fields` that the entry itself has. */
export interface Objection {
  readonly rule: CommandRuleName
  readonly fields: readonly string[]
  readonly message: string
  /** What the record has, where that can be written into the field. */
  readonly recorded?: string | undefined
}

/** With neither an objection nor a doubt, the entry is confirmed. */
export interface Judgement {
  readonly objections: readonly Objection[]
  /** Why the entry could not be verified. It is then neither right nor wrong. */
  readonly doubt?: string | undefined
  /** Set if that is because a registry failed. */
  readonly outage?: BibtoolsError | undefined
  /** A record that is surely of this work, from which fields may be filled. */
  readonly match?: Work | undefined
  /** The record of the preprint that the entry names. */
  readonly preprint?: Work | undefined
}

export interface Verdict extends Judgement {
  readonly entry: BibEntry
  /** For a preprint, on request: its published version. */
  readonly published?: Work | undefined
}

export function unverified(doubt: string, outage?: BibtoolsError): Judgement {
  return { objections: [], doubt, outage }
}

/** Why an entry that agrees with its record is still not confirmed. */
export function doubtAfter(entry: BibEntry, { title, people, year, venue }: Comparison): string | undefined {
  if ((entry.year ?? 0) > new Date().getFullYear()) return `Its year, ${entry.year}, is in the future`
  const open = [
    ...(title === 'unknown' ? ['title'] : []),
    ...(people === undefined ? ['authors'] : []),
    ...(year === undefined ? ['year'] : []),
    ...(venue === undefined && venueOf(entry) !== undefined ? ['venue'] : []),
  ]
  return open.length === 0 ? undefined : `The work exists, but its ${listed(open)} could not be compared`
}
