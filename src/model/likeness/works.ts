import { remembering } from '../../support/collections.js'
import type { BibEntry } from '../entry.js'
import { withoutArxivVersion } from '../identifiers/links.js'
import { identifierOf } from '../identifiers/of-entry.js'
import { ARXIV, DOI } from '../identifiers/schemes.js'
import { ISBN, isbnCore, validNumbers } from '../identifiers/standard-numbers.js'
import type { Library } from '../library.js'
import { editionNumber } from '../numbers/editions.js'
import { canonicalType, isPartOfBook } from '../schema/types.js'
import { fingerprint } from '../tex/plain.js'
import { firstFamilyKey } from './people.js'
import { areWholeAndPiece, isPageAbout } from './pieces.js'
import { numberOtherParts, oneHoldsOther, titleKey } from './titles.js'

const WHOLE_BOOKS = new Set([
  'book',
  'mvbook',
  'collection',
  'mvcollection',
  'proceedings',
  'reference',
  'manual',
])

export type Clue = 'DOI' | 'arXiv id' | 'ISBN' | 'title, first author and year'

/** Names and journals recur, so their folded forms are kept for the length of one search. */
interface Memory {
  readonly fold: (text: string) => string
  readonly firstFamily: (people: string) => string
}

export function newMemory(): Memory {
  return { fold: remembering(fingerprint), firstFamily: remembering(firstFamilyKey) }
}

/** What tells one work from another. */
export class WorkIdentity {
  private readonly type: string
  readonly title: string
  readonly doi: string | undefined
  readonly arxiv: string | undefined
  private readonly full: BibEntry

  constructor(
    readonly entry: BibEntry,
    library: Library,
    private readonly memory: Memory,
  ) {
    this.full = library.withInherited(entry)
    this.type = canonicalType(entry.type)
    this.title = titleKey(entry.text('title') ?? '')
    const mayHaveIdentifier =
      entry.field('doi') ?? entry.field('eprint') ?? /doi|arxiv/i.test(entry.field('url')?.content ?? '')
    this.doi = mayHaveIdentifier ? identifierOf(entry, DOI)?.toLowerCase() : undefined
    this.arxiv = mayHaveIdentifier ? identifierOf(entry, ARXIV) : undefined
  }

  isbnCores(): string[] {
    const isbns = WHOLE_BOOKS.has(this.type) ? this.entry.text('isbn') : undefined
    return isbns === undefined ? [] : validNumbers(ISBN, isbns).map(isbnCore)
  }

  publicationKey(): string | undefined {
    const people = this.full.text('author') ?? this.full.text('editor')
    return (
      people && `${this.title} ${this.memory.firstFamily(people)} ${this.full.year ?? this.full.text('year')}`
    )
  }

  isSameAs(other: WorkIdentity, clue: Clue): boolean {
    if (clue === 'title, first author and year')
      return this.isSamePublicationAs(other) && !this.isApartFrom(other)
    if (clue === 'ISBN' && (!this.hasTitleLike(other) || this.differsIn(other, 'subtitle'))) return false
    return !this.isOtherPartThan(other) && !this.isApartFrom(other)
  }

  /** Two editions, two volumes, two versions, or a part and its whole. */
  private isApartFrom(other: WorkIdentity): boolean {
    const versions = [this.arxiv, other.arxiv].map((id) => /v\d+$/.exec(id ?? '')?.[0])
    const editions = [this, other].map(
      ({ full }) => editionNumber(full.text('edition') ?? '') ?? full.text('edition'),
    )
    const refersTo = (from: WorkIdentity, to: WorkIdentity): boolean =>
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
      areWholeAndPiece(this.entry, other.entry) ||
      refersTo(this, other) ||
      refersTo(other, this)
    )
  }

  /** Chapters often carry their book's identifier, and the parts of a series one another's. */
  private isOtherPartThan(other: WorkIdentity): boolean {
    const isContained = [this, other].map(({ type }) => isPartOfBook(type))
    if (this.title === other.title || this.title === '' || other.title === '') {
      return isContained.includes(true) && this.startsOnOtherPageThan(other)
    }
    if (numberOtherParts(this.entry.text('title') ?? '', other.entry.text('title') ?? '')) return true
    return this.startsOnOtherPageThan(other) || (isContained.includes(true) && !this.hasTitleLike(other))
  }

  private isSamePublicationAs(other: WorkIdentity): boolean {
    if (this.differsIn(other, 'number', 'volume', 'issue', 'eid') || this.startsOnOtherPageThan(other))
      return false
    if (isPageAbout(this.entry, other.entry) || isPageAbout(other.entry, this.entry)) return false
    const kinds = [this, other].map(({ type }) => (type === 'incollection' ? 'inproceedings' : type))
    const isVague = kinds.includes('misc')
    return (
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

  private hasTitleLike(other: WorkIdentity): boolean {
    return oneHoldsOther(this.title, other.title)
  }

  private firstPage(): string | undefined {
    return /[A-Za-z\d:]+/.exec(this.entry.text('pages') ?? '')?.[0]
  }

  private startsOnOtherPageThan(other: WorkIdentity): boolean {
    return conflict(this.firstPage(), other.firstPage())
  }

  private sharesPagesWith(other: WorkIdentity): boolean {
    return this.firstPage() !== undefined && this.firstPage() === other.firstPage()
  }

  private differsIn(other: WorkIdentity, ...names: string[]): boolean {
    return names.some((name) => {
      const mine = this.full.text(name)
      const theirs = other.full.text(name)
      return (
        mine !== undefined &&
        theirs !== undefined &&
        mine !== theirs &&
        this.memory.fold(mine) !== this.memory.fold(theirs)
      )
    })
  }
}

function conflict<Value>(a: Value | undefined, b: Value | undefined): boolean {
  return a !== undefined && b !== undefined && a !== b
}
