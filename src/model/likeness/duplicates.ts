import { append, oncePer } from '../../support/collections.js'
import type { BibEntry } from '../entry.js'
import { withoutArxivVersion } from '../identifiers/links.js'
import type { Library } from '../library.js'
import { MAX_VALUE_LENGTH } from '../notation/macros.js'
import { type Clue, newMemory, WorkIdentity } from './works.js'

export interface Duplicate {
  /** The earliest entry for the same work. */
  readonly first: BibEntry
  /** Such as `the same DOI`. */
  readonly reason: string
}

/** Entries that share a clue are compared with only so many others, which keeps the search linear. */
const MAX_COMPARISONS = 24

const searchOf = oncePer((library: Library) => new Search(library))

/** Maps each entry that repeats an earlier work to that work's first entry. */
export function findDuplicates(library: Library): ReadonlyMap<BibEntry, Duplicate> {
  return searchOf(library).upTo(undefined)
}

/** Searches no further than this entry, so that a caller who goes in order has each entry read once. */
export function duplicateOf(entry: BibEntry, library: Library): Duplicate | undefined {
  return searchOf(library).upTo(entry).get(entry)
}

class Search {
  private searched = 0
  private readonly memory = newMemory()
  private readonly duplicates = new Map<BibEntry, Duplicate>()
  private readonly buckets = new Map<string, WorkIdentity[]>()
  /** A title that has come up once, with its work. Most never come again, and then no names are split. */
  private readonly firstWithTitle = new Map<string, WorkIdentity | undefined>()

  constructor(private readonly library: Library) {}

  upTo(last: BibEntry | undefined): ReadonlyMap<BibEntry, Duplicate> {
    const { entries } = this.library
    while (this.searched < entries.length) {
      const entry = entries[this.searched++]
      entry?.visitAndRelease(this.add)
      if (entry === last) break
    }
    return this.duplicates
  }

  private readonly add = (entry: BibEntry): void => {
    const { start, end } = entry.origin.node
    if (entry.type === 'xdata' || entry.type === 'set' || end - start > MAX_VALUE_LENGTH) return
    const work = new WorkIdentity(entry, this.library, this.memory)
    const { doi, arxiv, title } = work
    if (doi !== undefined) this.follow(work, 'DOI', doi)
    if (arxiv !== undefined) this.follow(work, 'arXiv id', withoutArxivVersion(arxiv))
    for (const core of work.isbnCores()) this.follow(work, 'ISBN', core)
    if (title === '') return
    if (!this.firstWithTitle.has(title)) {
      this.firstWithTitle.set(title, work)
      return
    }
    for (const each of [this.firstWithTitle.get(title), work]) {
      const key = each?.publicationKey()
      if (each !== undefined && key !== undefined) this.follow(each, 'title, first author and year', key)
    }
    this.firstWithTitle.set(title, undefined)
  }

  private follow(work: WorkIdentity, clue: Clue, value: string): void {
    const { duplicates, buckets } = this
    const key = clue.charAt(0) + value
    const earlier = duplicates.has(work.entry) ? undefined : buckets.get(key)
    const match = earlier
      ?.slice(-MAX_COMPARISONS)
      .find((other) => other !== work && work.isSameAs(other, clue))
    if (match === undefined) append(buckets, key, work)
    else
      duplicates.set(work.entry, {
        first: duplicates.get(match.entry)?.first ?? match.entry,
        reason: `the same ${clue}`,
      })
  }
}
