import type { Span } from '../syntax/tree.js'

export interface Citation extends Span {
  /** `*` for `\nocite{*}` and its like. */
  readonly key: string
  /** False where a command only names the key. */
  readonly cites: boolean
}

/** Stands for the name of a bibliography that only running the document would tell. */
export const UNKNOWN_NAME = '?'
