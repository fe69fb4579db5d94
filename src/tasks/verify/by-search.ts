import type { Work } from '../../convert/records/work.js'
import type { BibEntry } from '../../model/entry.js'
import { canonicalType } from '../../model/schema/types.js'
import { foldedWords, plainText } from '../../model/tex/plain.js'
import type { Session } from '../../sources/http/session.js'
import { crossref, INDEXES } from '../../sources/indexes/index.js'
import type { Index } from '../../sources/indexes/listing.js'
import { asFailure, BibtoolsError } from '../../support/errors.js'
import { listed } from '../../support/wording.js'
import { isSureMatch, peopleOf, venueOf } from './compare.js'
import { type Hit, hitOf, isOfSameWork, joinedComparison } from './hits.js'
import { differences, laterEvents } from './judge.js'
import { doubtAfter, type Judgement, unverified } from './verdict.js'
import { judgeAbsence, judgeNearMiss } from './without-match.js'

export interface Search {
  readonly session: Session
  /** The indexes with a quota that have failed in this run, each with its first failure. */
  readonly refusals: Map<Index, BibtoolsError>
}

/** Asks one index after the other, until `isSettled` holds. */
export async function gatherHits(
  entry: BibEntry,
  { session, refusals }: Search,
  isSettled: (hits: readonly Hit[]) => boolean,
): Promise<{ hits: Hit[]; silent: Map<Index, BibtoolsError> }> {
  const hits: Hit[] = []
  const silent = new Map<Index, BibtoolsError>()
  const [title = '', family = ''] = [entry.text('title'), peopleOf(entry)[0]?.family].map((text) =>
    plainText(text ?? ''),
  )
  for (const index of Object.values(INDEXES)) {
    const works = await index.seek(title, family, session).catch(asFailure)
    if (works instanceof BibtoolsError) {
      silent.set(index, works)
      if (index !== crossref && !refusals.has(index)) refusals.set(index, works)
      continue
    }
    hits.push(...works.map((work) => hitOf(entry, work)))
    if (isSettled(hits)) break
  }
  return { hits, silent }
}

/** `entry` has what it inherits. `preprint` is the record of its own arXiv id, where it cites a published version. */
export async function verifyBySearch(entry: BibEntry, search: Search, preprint?: Work): Promise<Judgement> {
  if (canonicalType(entry.type) === 'online') return unverified('It is a web page without an identifier')
  if (foldedWords(entry.text('title') ?? '').length === 0 || peopleOf(entry).length === 0)
    return unverified('It has no identifier, and no title and author to search by')

  const known = preprint === undefined ? [] : [hitOf(entry, preprint)]
  const { hits, silent } = await gatherHits(entry, search, (sofar) => {
    const judgement = judgeSameWork(entry, sofar.filter(isOfSameWork), true)
    // The publisher's own record of this very version is the last word.
    return (
      judgement !== undefined &&
      ((judgement.objections.length === 0 && judgement.doubt === undefined) || sofar.some(isOwnRecord))
    )
  })
  const isComplete = silent.size === 0
  const same = [...hits, ...known].filter(isOfSameWork)
  const judgement =
    judgeSameWork(entry, same, isComplete) ??
    (preprint === undefined
      ? (judgeNearMiss(entry, hits, isComplete) ?? judgeAbsence(entry, hits, isComplete))
      : unverified(ONLY_PREPRINT))
  if (judgement.objections.length > 0 || judgement.doubt === undefined || isComplete) return judgement
  const names = [...silent.keys()].map(({ service }) => service.label)
  return unverified(`${judgement.doubt}; ${listed(names)} did not answer`, silent.get(crossref))
}

const ONLY_PREPRINT = 'Only its preprint is listed, so its venue could not be compared'

function isOwnRecord({ work, comparison: { title, people, year, venue } }: Hit): boolean {
  return (
    work.index === undefined &&
    title === 'same' &&
    people?.firstAgrees === true &&
    year === true &&
    venue === true
  )
}

/** The hits have the entry's title and some of its authors. They may be its versions, or one version in several indexes. */
function judgeSameWork(entry: BibEntry, hits: readonly Hit[], isComplete: boolean): Judgement | undefined {
  const joined = joinedComparison(entry, hits, isComplete)
  if (joined === undefined) return undefined
  const { work, comparison } = joined
  const sure = hits.filter((hit) => hit.work.index === undefined && isSureMatch(hit.comparison))
  const isOnlyPreprint = venueOf(entry) !== undefined && hits.every((hit) => hit.work.isPreprint)
  return {
    objections: [...laterEvents(entry, work, 'title'), ...differences(entry, work, comparison)],
    doubt: isOnlyPreprint ? ONLY_PREPRINT : doubtAfter(entry, comparison),
    match: sure.length === 1 ? sure[0]?.work : undefined,
  }
}
