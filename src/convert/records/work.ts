import type { BibEntry } from '../../model/entry.js'
import { BibtoolsError } from '../../support/errors.js'

/** What a service or an export says of a work. */
export interface Work {
  /** In the `biblatex` dialect, without a key and not yet formatted. */
  readonly entry: BibEntry
  /** What the user should know about the entry. */
  readonly notes: readonly string[]
  /** Other titles and years under which the work is rightly cited. */
  readonly otherTitles?: readonly string[]
  readonly otherYears?: readonly number[]
  /** Other names of its journal or meeting. */
  readonly otherVenues?: readonly string[]
  readonly isRetracted?: boolean
  readonly isPreprint?: boolean
  /** Set for a record that an index has put together. Its year may be that of a preprint, and its authors are rough. */
  readonly index?: { readonly mayHavePreprintYear: boolean }
  /** For a preprint: the DOI of its published version, or else a reference to it. */
  readonly publishedAs?: string | undefined
}

/** The record exists, but is of no use as a reference. */
export class EmptyRecordError extends BibtoolsError {
  constructor(reason: string) {
    super('not-found', `No entry can be made: ${reason}`)
  }
}
