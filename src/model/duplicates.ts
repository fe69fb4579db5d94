import { append, oncePer, remembering } from './collections.js'
import type { BibEntry } from './entry.js'
import { withoutArxivVersion } from './identifiers/links.js'
import { identifierOf } from './identifiers/of-entry.js'
import { ARXIV, DOI } from './identifiers/schemes.js'
import { ISBN, isbnCore, validNumbers } from './identifiers/standard-numbers.js'
import { hasParents, type Library } from './library.js'
import { splitName } from './names.js'
import { editionNumber } from './ordinals.js'
import { fingerprint, foldedWords } from './tex-plain.js'
import { splitList } from './text.js'
import { canonicalType } from './types.js'

export interface Duplicate {
  /** The earliest entry for the same work. */
  readonly first: BibEntry
  /** Such as `the same DOI`. */
  readonly reason: string
}

/** Entries that share a clue are compared with only so many others, which keeps the search linear. */
const MAX_COMPARISONS = 24

const WHOLE_BOOKS = new Set([
  'book',
  'mvbook',
  'collection',
  'mvcollection',
  'proceedings',
  'reference',
  'manual',
])
const CONTAINED = /^(?:in|supp|bookinbook)/
const NUMERAL = /^(?:\d+|[ivx]+)$/

/** Maps each entry that repeats an earlier work to that work's first entry. */
export const findDuplicates: (library: Library) => ReadonlyMap<BibEntry, Duplicate> = oncePer((library) => {
  const duplicates = new Map<BibEntry, Duplicate>()
  const buckets = new Map<string, Work[]>()
  const fold = remembering(fingerprint)
  for (const entry of library.entries) {
    if (entry.type === 'xdata' || entry.type === 'set') continue
    const work = new Work(entry, fold)
    for (const clue of work.clues()) {
      const match = duplicates.has(entry)
        ? undefined
        : buckets
            .get(clue.key)
            ?.slice(-MAX_COMPARISONS)
            .find((other) => clue.confirms(other) && !work.isApartFrom(other))
      if (match === undefined) append(buckets, clue.key, work)
      else
        duplicates.set(entry, {
          first: duplicates.get(match.entry)?.first ?? match.entry,
          reason: clue.reason,
        })
    }
  }
  return duplicates
})

interface Clue {
  readonly key: string
  readonly reason: string
  confirms(other: Work): boolean
}

/** What tells one work from another. */
class Work {
  private readonly type: string
  private readonly title: string
  private readonly doi: string | undefined
  private readonly arxiv: string | undefined
  private readonly full: BibEntry

  constructor(
    readonly entry: BibEntry,
    private readonly fold: (text: string) => string,
  ) {
    this.full = hasParents(entry) ? entry.resolved() : entry
    this.type = canonicalType(entry.type)
    this.title = fingerprint(entry.text('title') ?? '')
    this.doi = identifierOf(entry, DOI)?.toLowerCase()
    this.arxiv = identifierOf(entry, ARXIV)
  }

  clues(): Clue[] {
    const clues: Clue[] = []
    const isSamePart = (other: Work): boolean => !this.isOtherPartThan(other)
    if (this.doi !== undefined)
      clues.push({ key: `doi ${this.doi}`, reason: 'the same DOI', confirms: isSamePart })
    if (this.arxiv !== undefined) {
      clues.push({
        key: `arxiv ${withoutArxivVersion(this.arxiv)}`,
        reason: 'the same arXiv id',
        confirms: isSamePart,
      })
    }
    const isbns = WHOLE_BOOKS.has(this.type) ? validNumbers(ISBN, this.entry.text('isbn') ?? '') : []
    for (const core of new Set(isbns.map(isbnCore))) {
      const confirms = (other: Work): boolean =>
        isSamePart(other) && this.hasTitleLike(other) && !this.differsIn(other, 'subtitle')
      clues.push({ key: `isbn ${core}`, reason: 'the same ISBN', confirms })
    }
    const people = this.full.text('author') ?? this.full.text('editor')
    if (this.title !== '' && people !== undefined) {
      const family = this.fold(splitName(splitList(people)[0]?.text ?? '').family)
      const key = `${this.title} ${family} ${this.full.year ?? this.full.text('year')}`
      clues.push({
        key,
        reason: 'the same title, first author and year',
        confirms: (other) => this.isSamePublicationAs(other),
      })
    }
    return clues
  }

  /** Two editions, two volumes, two versions, or a part and its whole. */
  isApartFrom(other: Work): boolean {
    const versions = [this.arxiv, other.arxiv].map((id) => /v\d+$/.exec(id ?? '')?.[0])
    const editions = [this, other].map(
      ({ full }) => editionNumber(full.text('edition') ?? '') ?? full.text('edition'),
    )
    const refersTo = (from: Work, to: Work): boolean =>
      ['crossref', 'xref', 'related'].some((name) =>
        from.entry
          .text(name)
          ?.split(/\s*,\s*/)
          .includes(to.entry.key),
      )
    return (
      conflict(versions[0], versions[1]) ||
      conflict(editions[0], editions[1]) ||
      (this.type !== 'article' && this.differsIn(other, 'volume', 'part', 'chapter', 'version')) ||
      refersTo(this, other) ||
      refersTo(other, this)
    )
  }

  /** Chapters often carry their book's identifier, and the parts of a series one another's. */
  private isOtherPartThan(other: Work): boolean {
    const isContained = [this, other].map(({ type }) => CONTAINED.test(type))
    if (this.title === other.title || this.title === '' || other.title === '') {
      return isContained.includes(true) && this.startsOnOtherPageThan(other)
    }
    const numerals = ({ entry }: Work): string =>
      foldedWords(entry.text('title') ?? '')
        .filter((word) => NUMERAL.test(word))
        .join(' ')
    if (conflict(numerals(this) || undefined, numerals(other) || undefined)) return true
    return this.startsOnOtherPageThan(other) || (isContained.includes(true) && !this.hasTitleLike(other))
  }

  private isSamePublicationAs(other: Work): boolean {
    const kinds = [this, other].map(({ type }) => (type === 'incollection' ? 'inproceedings' : type))
    const isVague = kinds.includes('misc')
    return (
      !this.differsIn(other, 'number', 'volume', 'issue', 'eid') &&
      !this.startsOnOtherPageThan(other) &&
      (isVague || kinds[0] === kinds[1]) &&
      !conflict(this.doi, other.doi) &&
      !conflict(
        this.arxiv && withoutArxivVersion(this.arxiv),
        other.arxiv && withoutArxivVersion(other.arxiv),
      ) &&
      !this.differsIn(other, 'subtitle', 'titleaddon', 'translator', 'language') &&
      (this.sharesPagesWith(other) ||
        !this.differsIn(other, 'journaltitle', 'booktitle', 'howpublished', 'institution', 'url', 'note')) &&
      !conflict(this.month(), other.month())
    )
  }

  private month(): string | undefined {
    return this.full.date?.slice(5, 7) || undefined
  }

  private hasTitleLike(other: Work): boolean {
    return this.title.includes(other.title) || other.title.includes(this.title)
  }

  private firstPage(): string | undefined {
    return /[A-Za-z\d:]+/.exec(this.entry.text('pages') ?? '')?.[0]
  }

  private startsOnOtherPageThan(other: Work): boolean {
    return conflict(this.firstPage(), other.firstPage())
  }

  private sharesPagesWith(other: Work): boolean {
    return this.firstPage() !== undefined && this.firstPage() === other.firstPage()
  }

  private differsIn(other: Work, ...names: string[]): boolean {
    return names.some((name) => {
      const [mine, theirs] = [this.full.text(name), other.full.text(name)]
      return (
        mine !== undefined && theirs !== undefined && mine !== theirs && this.fold(mine) !== this.fold(theirs)
      )
    })
  }
}

function conflict<Value>(a: Value | undefined, b: Value | undefined): boolean {
  return a !== undefined && b !== undefined && a !== b
}
