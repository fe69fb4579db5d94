import type { BibEntry } from '../../model/entry.js'
import type { Session } from '../../sources/http/session.js'
import { refusalNote } from '../../sources/indexes/index.js'
import { lookUpAll } from '../fetch/look-up.js'
import { type Answer, inLanguageOf, verifyByIdentifiers } from './by-identifier.js'
import { type Search, verifyBySearch } from './by-search.js'
import { venueOf } from './compare.js'
import { identifiersOf } from './identifiers.js'
import { publishedVersionOf } from './published.js'
import type { Judgement, Verdict } from './verdict.js'

export interface ProgressListener {
  expect(count: number): void
  advance(): void
}

export interface Verification {
  readonly verdicts: readonly Verdict[]
  /** About the indexes that did not answer. */
  readonly notes: readonly string[]
}

export async function verifyEntries(
  all: readonly BibEntry[],
  session: Session,
  progress: ProgressListener,
  { seeksPublished }: { readonly seeksPublished: boolean },
): Promise<Verification> {
  const plans = all
    .filter(({ type }) => type !== 'xdata' && type !== 'set')
    .map((entry) => ({ entry, references: identifiersOf(entry) }))
  const references = plans.flatMap((plan) => plan.references)
  progress.expect(references.length + plans.length)
  const outcomes = await lookUpAll(references, { session }, () => progress.advance())

  const search: Search = { session, refusals: new Map() }
  const verdicts: Verdict[] = []
  for (const { entry, references: own } of plans) {
    const answers: Answer[] = []
    for (const reference of own) {
      const outcome = await inLanguageOf(entry, reference, outcomes.get(reference), session)
      if (outcome !== undefined) answers.push({ reference, outcome })
    }
    const full = entry.resolved()
    const judgement = await judge(full, answers, search)
    const published = seeksPublished ? await publishedVersionOf(full, judgement, search) : undefined
    verdicts.push({ ...judgement, entry, published })
    progress.advance()
  }
  return { verdicts, notes: [...search.refusals].map(([index, failure]) => refusalNote(index, failure)) }
}

async function judge(entry: BibEntry, answers: readonly Answer[], search: Search): Promise<Judgement> {
  if (answers.length === 0) return verifyBySearch(entry, search)
  const judgement = verifyByIdentifiers(entry, answers)
  const { objections, preprint, outage } = judgement
  // A preprint's record cannot bear out a journal or a conference.
  const needsSearch = preprint !== undefined && venueOf(entry) !== undefined && objections.length === 0
  return needsSearch && outage === undefined ? verifyBySearch(entry, search, preprint) : judgement
}
