import { EmptyRecordError, type Work } from '../../convert/records/work.js'
import type { BibEntry } from '../../model/entry.js'
import { CYRILLIC } from '../../model/names/cyrillic.js'
import type { Session } from '../../sources/http/session.js'
import { asFailure, BibtoolsError } from '../../support/errors.js'
import { type Outcome } from '../fetch/look-up.js'
import {
  bestLikeness,
  type Comparison,
  compare,
  fullTitle,
  isOtherWork,
  isSureMatch,
  kindOf,
} from './compare.js'
import { type EntryIdentifier } from './identifiers.js'
import { describeWork, differences, laterEvents } from './judge.js'
import { doubtAfter, type Judgement } from './verdict.js'

export interface Answer {
  readonly reference: EntryIdentifier
  readonly outcome: Outcome
}

/** A Math-Net.Ru id stands for the original and its translation. The page is at hand, so no request is made. */
export async function inLanguageOf(
  entry: BibEntry,
  { source, id }: EntryIdentifier,
  outcome: Outcome | undefined,
  session: Session,
): Promise<Outcome | undefined> {
  const citesTranslation = source.name === 'mathnet' && !CYRILLIC.test(entry.text('title') ?? '')
  return citesTranslation
    ? source.lookUp(id, { session, upcoming: [], english: true }).catch(asFailure)
    : outcome
}

/** `entry` has what it inherits. */
export function verifyByIdentifiers(entry: BibEntry, answers: readonly Answer[]): Judgement {
  const linkedDois = answers.map(({ outcome }) =>
    outcome instanceof BibtoolsError ? undefined : outcome.publishedAs?.toLowerCase(),
  )
  // arXiv's own word that a DOI is the published version outweighs a changed title.
  const areLinked = answers.some(({ reference }) => linkedDois.includes(reference.id.toLowerCase()))
  const parts = answers.map(({ reference, outcome }, index) =>
    outcome instanceof BibtoolsError
      ? judgeFailure(reference, outcome)
      : judgeRecord(
          entry,
          reference,
          outcome,
          index === 0 ? 'cited' : areLinked ? 'linked' : 'other-version',
        ),
  )
  return {
    objections: parts.flatMap((part) => part.objections),
    doubt: parts.find((part) => part.outage)?.doubt ?? parts[0]?.doubt,
    outage: parts.find((part) => part.outage)?.outage,
    match: parts[0]?.match,
    preprint: parts[0]?.preprint,
  }
}

function judgeFailure({ source, id, field }: EntryIdentifier, failure: BibtoolsError): Judgement {
  if (failure.code !== 'not-found') return { objections: [], doubt: failure.message, outage: failure }
  // Only these two are registries; a catalogue that lacks a book proves nothing.
  const isRegistry = source.name === 'doi' || source.name === 'arxiv'
  if (!isRegistry || failure instanceof EmptyRecordError) return { objections: [], doubt: failure.message }
  return {
    objections: [
      {
        rule: 'unknown-identifier',
        fields: [field],
        message: `The ${source.noun} \`${id}\` does not exist. It is mistyped, or invented`,
      },
    ],
  }
}

function judgeRecord(
  entry: BibEntry,
  { source, id, field }: EntryIdentifier,
  work: Work,
  role: 'cited' | 'linked' | 'other-version',
): Judgement {
  const isCatalogue = source.name === 'isbn'
  const comparison = compare(entry, work, isCatalogue)
  const events = laterEvents(entry, work, field)
  if (role === 'linked') return { objections: events }

  if (kindOf(entry) === 'part' && kindOf(work.entry) === 'book' && comparison.title !== 'same') {
    const book = bestLikeness([fullTitle(entry, 'book'), fullTitle(entry, 'main')], work)
    if (book !== 'different')
      return { objections: events, doubt: `Its ${source.noun} is that of the whole book` }
  }
  // A preprint and its published version differ in year and pages, and often in title.
  const isOtherVersion =
    role === 'other-version' || (work.isPreprint === true && kindOf(entry) !== 'other' && hasVenue(entry))
  const relevant: Comparison = isOtherVersion
    ? { ...comparison, year: undefined, volume: undefined, pages: undefined }
    : // Math-Net.Ru has its own short names for journals, in two languages.
      { ...comparison, venue: source.name === 'mathnet' ? comparison.venue || undefined : comparison.venue }
  if (isOtherWork(relevant, isCatalogue || isOtherVersion)) {
    return {
      objections: [
        {
          rule: 'wrong-identifier',
          fields: [field],
          message: `The ${source.noun} \`${id}\` belongs to another work: ${describeWork(work)}`,
        },
      ],
    }
  }
  if (role === 'other-version') return { objections: events }
  return {
    objections: [...events, ...differences(entry, work, relevant)],
    doubt: doubtAfter(entry, relevant),
    preprint: work.isPreprint ? work : undefined,
    match: isSureMatch(comparison) ? work : undefined,
  }
}

function hasVenue(entry: BibEntry): boolean {
  return entry.type !== 'article' || entry.has('journaltitle')
}
