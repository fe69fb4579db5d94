import type { Reference } from './reading/reference.js'
import type { EntryView } from './writing/entry-view.js'

/** A stretch of an export from which no entry can be made. */
export interface Unreadable {
  readonly offset: number
  readonly reason: string
}

export type Reading = readonly (Reference | Unreadable)[]

/** A format other than `.bib`. It is read, written or both. */
export interface ForeignFormat {
  /** As messages call it. */
  readonly label: string
  /** Takes the start of a text. */
  readonly recognises?: (head: string) => boolean
  readonly read?: (text: string) => Reading
  readonly write?: (entries: readonly EntryView[]) => string
}

/** The limit on nesting that holds for braces in a `.bib` file. */
export const MAX_DEPTH = 1000
