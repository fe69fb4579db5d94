import { type Work } from '../../convert/records/work.js'
import type { BibAuthor } from '../../model/author.js'
import { startOfDate } from '../../model/dates/calendar.js'
import type { BibEntry } from '../../model/entry.js'
import { comparePeople, type PeopleComparison } from '../../model/likeness/people.js'
import { compareTitles, type Likeness } from '../../model/likeness/titles.js'
import { fullLastPage } from '../../model/numbers/pages.js'
import { canonicalType, isPartOfBook } from '../../model/schema/types.js'

/** Each is true, false, or undefined where a side is silent. */
export interface Comparison {
  readonly title: Likeness
  readonly people: PeopleComparison | undefined
  readonly year: boolean | undefined
  readonly volume: boolean | undefined
  readonly pages: boolean | undefined
  readonly kind: boolean
}

export type Kind = 'article' | 'part' | 'book' | 'thesis' | 'report' | 'other'

export function kindOf(entry: BibEntry): Kind {
  const type = canonicalType(entry.type)
  if (type === 'article')
    return /^(?:arxiv|corr$|(?:bio|med|chem)rxiv)/i.test(entry.text('journaltitle') ?? '')
      ? 'other'
      : 'article'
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
  return {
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
    kind: kindOf(entry) === kindOf(record),
  }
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
export function isSureMatch({ title, people, year, volume, pages, kind }: Comparison): boolean {
  return (
    title === 'same' &&
    people?.firstAgrees === true &&
    year === true &&
    kind &&
    volume !== false &&
    pages !== false
  )
}

/** A search hit that is the same work, though the entry has its first author, year, volume or pages wrong. */
export function isNearMatch({ title, people, year, volume, pages, kind }: Comparison): boolean {
  const facts = [people?.firstAgrees, year, volume, pages]
  return (
    title === 'same' &&
    kind &&
    facts.filter((fact) => fact === false).length === 1 &&
    facts.filter((fact) => fact === true).length >= 2
  )
}
