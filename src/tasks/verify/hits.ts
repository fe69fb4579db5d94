import type { Work } from '../../convert/records/work.js'
import type { BibEntry } from '../../model/entry.js'
import { type Comparison, compare, isPaper, kindOf, venueOf } from './compare.js'

/** A record that a search has found, and how it compares with the entry. */
export interface Hit {
  readonly work: Work
  readonly comparison: Comparison
}

/** The years that may pass between a preprint and its publication. */
const TIME_TO_PRINT = 3
/** An index's list of authors is put together by machine, and is taken to agree if this share of it does. */
const ROUGHLY_ALL = 0.8

function isOtherVersion(entry: BibEntry, { isPreprint = false }: Work): boolean {
  return venueOf(entry) === undefined ? kindOf(entry) === 'other' && !isPreprint : isPreprint
}

/** Compares, and forgives what an index or another version cannot be held to. */
export function hitOf(entry: BibEntry, work: Work): Hit {
  const strict = compare(entry, work)
  const hasSamePlace = work.index === undefined && strict.kind && strict.venue !== false
  return {
    work,
    comparison: {
      ...strict,
      people: forgivenPeople(entry, work, strict),
      year: strict.year === false && mayHaveOtherYear(entry, work, strict) ? undefined : strict.year,
      ...(!hasSamePlace && { volume: undefined, pages: undefined }),
    },
  }
}

function forgivenPeople(entry: BibEntry, work: Work, { people }: Comparison): Comparison['people'] {
  if (people === undefined || people.allAgree) return people
  if (work.index !== undefined && people.share >= ROUGHLY_ALL)
    return { ...people, firstAgrees: true, allAgree: true }
  // Authors join and leave between a preprint and its publication.
  return isOtherVersion(entry, work) && people.share >= 0.5 ? undefined : people
}

function mayHaveOtherYear(entry: BibEntry, work: Work, { venue }: Comparison): boolean {
  const delay = (entry.year ?? 0) - (work.entry.year ?? 0)
  if ((work.isPreprint || work.index?.mayHavePreprintYear) && delay > 0 && delay <= TIME_TO_PRINT) return true
  if (isOtherVersion(entry, work)) return Math.abs(delay) <= (work.isPreprint ? 1 : TIME_TO_PRINT)
  // An index has one year for an article, and that is often the year online.
  return work.index !== undefined && venue === true && kindOf(entry) === 'article' && Math.abs(delay) === 1
}

export function isOfSameWork({ comparison: { title, people, year, venue } }: Hit): boolean {
  return title === 'same' && (people === undefined ? year !== false || venue === true : people.anyAgrees)
}

function closeness({ comparison: { people, year, venue, volume, pages, kind } }: Hit): number {
  const points = (fact: boolean | undefined): number => (fact === undefined ? 0 : fact ? 1 : -1)
  return (
    8 * points(venue) +
    4 * points(people?.allAgree) +
    3 * points(year) +
    points(volume) +
    points(pages) +
    Number(kind)
  )
}

/**
 * The closest of several records of one work. Authors and year count against the entry only if no other record bears
 * them out. `isComplete` says that every index has answered.
 */
export function joinedComparison(
  entry: BibEntry,
  hits: readonly Hit[],
  isComplete: boolean,
): Hit | undefined {
  const distance = ({ work }: Hit): number => Number(isOtherVersion(entry, work))
  const [best] = hits.toSorted((a, b) => distance(a) - distance(b) || closeness(b) - closeness(a))
  if (best === undefined) return undefined
  const { work, comparison } = best
  const all = hits.map((hit) => hit.comparison)
  const people = all.find((each) => each.people?.allAgree)?.people ?? comparison.people
  const years = all
    .filter(({ venue }) => venue !== false || comparison.venue === false)
    .map(({ year }) => year)
  const isYearOpen = years.includes(undefined) && (comparison.venue !== true || comparison.year === undefined)
  const year = years.includes(true) || (isYearOpen ? undefined : false)
  if (year === true || !mayCiteUnlistedVersion(entry, best, isComplete))
    return { work, comparison: { ...comparison, people, year } }
  const open = { year: undefined, venue: undefined, volume: undefined, pages: undefined }
  return { work, comparison: { ...comparison, ...open, people: people?.allAgree ? people : undefined } }
}

/** Such as the talk that came before an article, or another edition of a book. */
function mayCiteUnlistedVersion(
  entry: BibEntry,
  { work, comparison: { venue, kind } }: Hit,
  isComplete: boolean,
): boolean {
  if (venue === true || (entry.year ?? 0) > new Date().getFullYear()) return false
  if (venueOf(entry) === undefined) return !kind || kindOf(entry) === 'book'
  return !isComplete || (isPaper(kindOf(work.entry)) && !kind)
}
