import { type Work } from '../../convert/records/work.js'
import type { BibAuthor } from '../../model/author.js'
import { startOfDate } from '../../model/dates/calendar.js'
import type { BibEntry } from '../../model/entry.js'
import { comparePeople, type PeopleComparison } from '../../model/likeness/people.js'
import { compareTitles, type Likeness } from '../../model/likeness/titles.js'
import { isSameVenue } from '../../model/likeness/venues.js'
import { fullLastPage } from '../../model/numbers/pages.js'
import { canonicalType, isPartOfBook } from '../../model/schema/types.js'

/** Each is true, false, or undefined where a side is silent. */
export interface Comparison {
  readonly title: Likeness
  readonly people: PeopleComparison | undefined
  readonly year: boolean | undefined
  readonly venue: boolean | undefined
  readonly volume: boolean | undefined
  readonly pages: boolean | undefined
  readonly kind: boolean
}

export type Kind = 'article' | 'part' | 'book' | 'thesis' | 'report' | 'other'

const PREPRINT = /^\W*(?:arxiv|corr\b|(?:bio|med|chem|psy|soc)a?rxiv|preprint|(?:available at )?ssrn)/i
/** What people put in `journal` for a work that has appeared in none, and the publishers that Scholar puts there. */
const NO_VENUE =
  /\bblog\b|github|https?:|www\.|tech(?:nical|\.) ?rep|working paper|manuscript|submitted|in prep|under review|unpublished|\bthesis\b|personal comm|business media|prentice|verlag|university press|\bmit press|wiley (?:\\&|and) sons/i

/** The journal, meeting or book in which an entry says that it has appeared. */
export function venueOf(entry: BibEntry): string | undefined {
  const kind = kindOf(entry)
  const names =
    kind === 'article' ? ['journaltitle', 'booktitle'] : ['booktitle', 'eventtitle', 'journaltitle']
  const venue = names.map((name) => entry.text(name)).find((text) => text !== undefined)
  return (kind === 'article' || kind === 'part') && !NO_VENUE.test(venue ?? '') ? venue : undefined
}

export function venuesOf({ entry, otherVenues = [], isPreprint }: Work): string[] {
  return isPreprint ? [] : [venueOf(entry) ?? [], otherVenues].flat()
}

export function isPaper(kind: Kind): boolean {
  return kind === 'article' || kind === 'part'
}

export function kindOf(entry: BibEntry): Kind {
  const type = canonicalType(entry.type)
  if (PREPRINT.test(entry.text('journaltitle') ?? entry.text('booktitle') ?? '')) return 'other'
  if (type === 'article') return 'article'
  if (type === 'thesis' || type === 'report') return type
  if (isPartOfBook(type)) return 'part'
  return /(?:book|collection|proceedings|reference)$/.test(type) ? 'book' : 'other'
}

export function peopleOf(entry: BibEntry): readonly BibAuthor[] {
  return entry.has('author') ? entry.authors : entry.editors
}

export function fullTitle(entry: BibEntry, prefix = ''): string {
  return [entry.text(`${prefix}title`), entry.text(`${prefix}subtitle`)]
    .filter((part) => part !== undefined)
    .join(': ')
}

const BY_LIKENESS: readonly Likeness[] = ['same', 'similar', 'unknown', 'different']

export function bestLikeness(mine: readonly string[], work: Work): Likeness {
  const theirs = [fullTitle(work.entry), ...(work.otherTitles ?? [])]
  const found = mine
    .filter((title) => title !== '')
    .flatMap((title) => theirs.map((other) => compareTitles(title, other)))
  // A translated title on the record does not make a different one unknown.
  const telling = found.includes('different') ? found.filter((each) => each !== 'unknown') : found
  return BY_LIKENESS.find((likeness) => telling.includes(likeness)) ?? 'unknown'
}

/** `entry` has what it inherits. */
export function compare(entry: BibEntry, work: Work, isCatalogue = false): Comparison {
  const record = work.entry
  const volumeTitle = entry.has('maintitle') ? `${entry.text('maintitle')}: ${entry.text('title')}` : ''
  const years = [record.year, ...(work.otherYears ?? [])].filter((year) => year !== undefined)
  const ownYears = [
    entry.year,
    startOfDate(entry.text('date')?.split('/')[1] ?? '')?.year,
    kindOf(entry) === 'book' ? startOfDate(entry.text('origdate') ?? '')?.year : undefined,
  ]
  // Catalogues do not tell editors from authors.
  const candidates = [peopleOf(entry), ...(kindOf(entry) === 'book' ? [entry.editors] : [])]
  const people = candidates.map((list) => comparePeople(list, peopleOf(record), isCatalogue))
  const venue = compareVenues(entry, work)
  return {
    venue,
    title: bestLikeness([fullTitle(entry), volumeTitle, entry.text('origtitle') ?? ''], work),
    people: people.find((each) => each?.allAgree) ?? people[0],
    year:
      entry.year === undefined || years.length === 0
        ? undefined
        : years.some((year) => ownYears.includes(year)),
    volume:
      record.type === 'article'
        ? agree(entry.text('volume'), record.text('volume'), isSameVolume)
        : undefined,
    pages:
      kindOf(entry) === 'book' ? undefined : agree(entry.text('pages'), record.text('pages'), isSamePages),
    // Some proceedings are registered as a journal.
    kind: kindOf(entry) === kindOf(record) || venue === true,
  }
}

function compareVenues(entry: BibEntry, work: Work): boolean | undefined {
  const claimed = venueOf(entry)
  if (claimed === undefined) return undefined
  const mine = [claimed, entry.text('shortjournal'), entry.text('eventtitle'), entry.text('maintitle')]
  const answers = venuesOf(work).flatMap((theirs) =>
    mine.flatMap((name) => (name === undefined ? [] : [isSameVenue(name, theirs)])),
  )
  if (answers.includes(true)) return true
  const isPublisher = isSameVenue(claimed, work.entry.text('publisher') ?? '') === true
  return answers.length === 0 || answers.includes(undefined) || isPublisher ? undefined : false
}

function agree(
  a: string | undefined,
  b: string | undefined,
  isSame: (a: string, b: string) => boolean | undefined,
): boolean | undefined {
  return a === undefined || b === undefined ? undefined : isSame(a, b)
}

/** `24(66)` is also cited as `24` or as `66`. */
function isSameVolume(a: string, b: string): boolean | undefined {
  const [mine, theirs] = [a, b].map((volume) => volume.match(/\d+/g)?.map(Number))
  return mine && theirs?.some((number) => mine.includes(number))
}

function isSamePages(a: string, b: string): boolean | undefined {
  const [mine, theirs] = [a, b].map((pages) => {
    // In `7:1-7:24` the 7 is the number of the article.
    const [first, last] = pages.replace(/\d+:(?=\d)/g, '').match(/\d+/g) ?? []
    return first === undefined
      ? undefined
      : { first: Number(first), last: last === undefined ? undefined : Number(fullLastPage(first, last)) }
  })
  if (mine === undefined || theirs === undefined) return undefined
  return (
    mine.first === theirs.first &&
    (mine.last === undefined || theirs.last === undefined || mine.last === theirs.last)
  )
}

/** Whether an identifier's record is of another work than the entry. */
export function isOtherWork(
  { title, people, year, volume, pages }: Comparison,
  isCatalogue: boolean,
): boolean {
  if (title === 'same') return people?.anyAgrees === false && year === false
  if (title === 'unknown') return people?.anyAgrees === false && [year, volume, pages].includes(false)
  if (people?.anyAgrees === false) return title === 'different' || year !== true || pages === false
  if (title === 'similar') return pages === false && (year === false || volume === false)
  // The titles differ: it is the same work only if it stands at the same place, or a catalogue knows the author.
  return !(
    people?.firstAgrees === true &&
    (isCatalogue || (pages === true && year !== false && volume !== false))
  )
}

/** Sure enough to copy from: title, first author, year and kind of work agree, and nothing else disagrees. */
export function isSureMatch({ title, people, year, venue, volume, pages, kind }: Comparison): boolean {
  return (
    title === 'same' &&
    people?.firstAgrees === true &&
    year === true &&
    kind &&
    venue !== false &&
    volume !== false &&
    pages !== false
  )
}
