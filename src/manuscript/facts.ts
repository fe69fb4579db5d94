import type { Span } from '../syntax/tree.js'

/** The ways to write a citation. */
export type Syntax = 'tex' | 'pandoc' | 'typst' | 'sphinx' | 'documenter' | 'jekyll' | 'lyx'

export interface Citation extends Span {
  /** `*` for `\nocite{*}` and its like. */
  readonly key: string
  /** False where a command only names the key. */
  readonly cites: boolean
  /** Set where it is a citation only if there is such an entry: `@fig-moss` is mostly a cross-reference. */
  readonly isDoubtful?: boolean
  /** Set for Pandoc's `@key`, which has no room for every character. */
  readonly isBare?: boolean
}

export interface FileReference {
  /** Undefined if only running the document would tell. */
  readonly name: string | undefined
  readonly offset: number
}

/** What one file of a manuscript says about citations and other files. */
export interface TextFacts {
  readonly citations: readonly Citation[]
  /** What can be cited though it is no entry: a `\bibitem`, a set, a label. */
  readonly definedKeys?: readonly string[]
  /** What code may turn into a label, or into the start of one before a `:`. */
  readonly possibleLabels?: readonly string[]
  readonly includes?: readonly FileReference[]
}

/** Stands for the name of a bibliography that only running the document would tell. */
export const UNKNOWN_NAME = '?'

/** Spaces in place of all but the line ends, so that offsets hold. */
export function blanked(text: string): string {
  return text.replace(/[^\r\n]/g, ' ')
}

export function citationAt(start: number, key: string): Citation {
  return { key, start, end: start + key.length, cites: true }
}

/** A citation for each match of a global pattern in a list that starts at `offset`. */
export function citationsIn(list: string, offset: number, key: RegExp = /[^\s,]+/g): Citation[] {
  return Array.from(list.matchAll(key), (match) => citationAt(offset + match.index, match[0]))
}
