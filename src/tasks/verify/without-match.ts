import type { BibEntry } from '../../model/entry.js'
import { isInOtherScript } from '../../model/likeness/spelling.js'
import { isSameWholeTitle, isShortTitle, titleOverlap } from '../../model/likeness/titles.js'
import { canonicalType } from '../../model/schema/types.js'
import { foldedWords } from '../../model/tex/plain.js'
import { INDEXES } from '../../sources/indexes/index.js'
import { listed } from '../../support/wording.js'
import { fullTitle, isPaper, kindOf, peopleOf, venueOf } from './compare.js'
import { type Hit } from './hits.js'
import { describeWork, differences } from './judge.js'
import { type Judgement, unverified } from './verdict.js'

const NEARLY_EQUAL = 0.6
const TELLING_TITLE_WORDS = 4

/** A nearly equal title by the same authors, or the same title by others. */
export function judgeNearMiss(
  entry: BibEntry,
  hits: readonly Hit[],
  isComplete: boolean,
): Judgement | undefined {
  const title = fullTitle(entry)
  const overlapOf = ({ work }: Hit): number => titleOverlap(title, fullTitle(work.entry))
  const isAtSamePlace = ({ comparison: { year, venue } }: Hit): boolean => year === true && venue === true
  const retitled = hits
    .filter(({ comparison: { people } }) => people?.allAgree === true)
    .filter((hit) => overlapOf(hit) >= NEARLY_EQUAL && (isComplete || isAtSamePlace(hit)))
    .toSorted((a, b) => overlapOf(b) - overlapOf(a))[0]
  if (retitled !== undefined) {
    const { work, comparison } = retitled
    // A title often changes between a preprint and its publication.
    if ((work.isPreprint !== true) === (venueOf(entry) === undefined))
      return unverified(`Only another version is listed: ${describeWork(work)}`)
    return {
      objections: differences(entry, work, {
        ...comparison,
        year: undefined,
        venue: undefined,
        volume: undefined,
        pages: undefined,
      }),
    }
  }

  const isTelling = foldedWords(title).length >= TELLING_TITLE_WORDS
  const namesake = hits.find(
    (hit) =>
      hit.comparison.people?.anyAgrees === false &&
      isSameWholeTitle(title, fullTitle(hit.work.entry)) &&
      // A review has the title of the book, and a body is often cited for its people.
      isPaper(kindOf(entry)) &&
      !peopleOf(entry).every(({ verbatim }) => verbatim) &&
      (isAtSamePlace(hit) || (isComplete && isTelling)),
  )
  return (
    namesake && {
      objections: differences(entry, namesake.work, {
        ...namesake.comparison,
        volume: undefined,
        pages: undefined,
      }),
    }
  )
}

const FULL_PAGE = 10

export function judgeAbsence(entry: BibEntry, hits: readonly Hit[], isComplete: boolean): Judgement {
  if (entry.has('url')) return unverified('No sure match is listed, so follow its link')
  // The work may rank below the hits that were sent, or be too new to be listed.
  const age = new Date().getFullYear() - (entry.year ?? 0)
  const mayBeHidden = hits.length >= FULL_PAGE && (isShortTitle(fullTitle(entry)) || age === 0 || age === 1)
  const isExpected =
    !mayBeHidden &&
    (canonicalType(entry.type) === 'inproceedings' ||
      (entry.type === 'article' && venueOf(entry) !== undefined)) &&
    !entry.has('pubstate') &&
    !/in press|to appear|forthcoming|accepted|submitted/i.test(
      `${entry.text('note')} ${entry.text('year')}`,
    ) &&
    !isInOtherScript(fullTitle(entry))
  if (!isExpected || !isComplete) return unverified('It has no identifier, and no sure match is listed')
  const places = listed(Object.values(INDEXES).map(({ service }) => service.label))
  const message = `This paper was sought by its title in ${places}, and none of them lists it. Check it against the publication, and add its DOI`
  return { objections: [{ rule: 'unknown-work', fields: ['title'], message }] }
}
