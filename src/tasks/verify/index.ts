import { EmptyRecordError, type Work } from '../../convert/records/work.js'
import type { BibEntry } from '../../model/entry.js'
import { CYRILLIC } from '../../model/names/cyrillic.js'
import { canonicalType } from '../../model/schema/types.js'
import { plainText } from '../../model/tex/plain.js'
import type { Session } from '../../sources/http/session.js'
import { asFailure, BibtoolsError } from '../../support/errors.js'
import { lookUpAll, type Outcome } from '../fetch/look-up.js'
import { searchWorks } from '../fetch/search.js'
import {
  bestLikeness,
  type Comparison,
  compare,
  fullTitle,
  isNearMatch,
  isOtherWork,
  isSureMatch,
  kindOf,
  peopleOf,
} from './compare.js'
import { type EntryIdentifier, identifiersOf } from './identifiers.js'
import { describeWork, differences, laterEvents, type Objection } from './judge.js'

export interface Verdict {
  readonly entry: BibEntry
  readonly objections: readonly Objection[]
  /** Why the entry could not be verified. It is then neither right nor invented. */
  readonly doubt?: string | undefined
  /** Set if that is because a service failed. */
  readonly outage?: BibtoolsError | undefined
  /** A record that is surely of this work, from which fields may be filled. */
  readonly match?: Work | undefined
}

export interface ProgressListener {
  expect(count: number): void
  advance(): void
}

export async function verifyEntries(
  all: readonly BibEntry[],
  session: Session,
  progress: ProgressListener,
): Promise<Verdict[]> {
  const plans = all
    .filter(({ type }) => type !== 'xdata' && type !== 'set')
    .map((entry) => ({ entry, references: identifiersOf(entry) }))
  const references = plans.flatMap((plan) => plan.references)
  progress.expect(references.length + plans.filter((plan) => plan.references.length === 0).length)
  const outcomes = await lookUpAll(references, { session }, () => progress.advance())

  const verdicts: Verdict[] = []
  for (const { entry, references: own } of plans) {
    if (own.length === 0) {
      verdicts.push(await verifyBySearch(entry, session))
      progress.advance()
      continue
    }
    const answers: Answer[] = []
    for (const reference of own) {
      const outcome = await inLanguageOf(entry, reference, outcomes.get(reference), session)
      if (outcome !== undefined) answers.push({ reference, outcome })
    }
    verdicts.push(verifyByIdentifiers(entry, answers))
  }
  return verdicts
}

interface Answer {
  readonly reference: EntryIdentifier
  readonly outcome: Outcome
}

/** A Math-Net.Ru id stands for the original and its translation. The page is at hand, so no request is made. */
async function inLanguageOf(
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

function verifyByIdentifiers(entry: BibEntry, answers: readonly Answer[]): Verdict {
  const full = entry.resolved()
  const linkedDois = answers.map(({ outcome }) =>
    outcome instanceof BibtoolsError ? undefined : outcome.publishedAs?.toLowerCase(),
  )
  // arXiv's own word that a DOI is the published version outweighs a changed title.
  const areLinked = answers.some(({ reference }) => linkedDois.includes(reference.id.toLowerCase()))
  const parts = answers.map(({ reference, outcome }, index) =>
    outcome instanceof BibtoolsError
      ? judgeFailure(reference, outcome)
      : judgeRecord(full, reference, outcome, index === 0 ? 'cited' : areLinked ? 'linked' : 'other-version'),
  )
  return {
    entry,
    objections: parts.flatMap((part) => part.objections),
    doubt: parts.find((part) => part.outage)?.doubt ?? parts[0]?.doubt,
    outage: parts.find((part) => part.outage)?.outage,
    match: parts[0]?.match,
  }
}

type Judgement = Omit<Verdict, 'entry'>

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
    role === 'other-version' || (source.name === 'arxiv' && kindOf(entry) !== 'other' && hasVenue(entry))
  const relevant: Comparison = isOtherVersion
    ? { ...comparison, year: undefined, volume: undefined, pages: undefined }
    : comparison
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
  const hasNothingToCompare = relevant.title === 'unknown' && relevant.people === undefined
  return {
    objections: [...events, ...differences(entry, work, relevant)],
    doubt: hasNothingToCompare ? 'The record exists, but there is no title or author to compare' : undefined,
    match: isSureMatch(comparison) ? work : undefined,
  }
}

function hasVenue(entry: BibEntry): boolean {
  return entry.type !== 'article' || entry.has('journaltitle')
}

async function verifyBySearch(entry: BibEntry, session: Session): Promise<Verdict> {
  const full = entry.resolved()
  const [first] = peopleOf(full)
  const title = full.text('title')
  const unverified = (doubt: string, outage?: BibtoolsError): Verdict => ({
    entry,
    objections: [],
    doubt,
    outage,
  })
  if (canonicalType(entry.type) === 'online') return unverified('It is a web page without an identifier')
  if (title === undefined || first === undefined)
    return unverified('It has no identifier, and no title and author to search by')

  const works = await searchWorks(plainText(`${title} ${first.family}`), session).catch(asFailure)
  if (works instanceof BibtoolsError) return unverified(works.message, works)
  const compared = works.map((work) => ({ work, comparison: compare(full, work) }))
  const sure = compared.filter(({ comparison }) => isSureMatch(comparison))
  const [best] = sure.length > 0 ? sure : compared.filter(({ comparison }) => isNearMatch(comparison))
  if (best === undefined) return unverified('It has no identifier, and Crossref lists no sure match')
  const objections = [
    ...laterEvents(full, best.work, 'title'),
    ...differences(full, best.work, best.comparison),
  ]
  return { entry, objections, match: sure.length === 1 ? best.work : undefined }
}
