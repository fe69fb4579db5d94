// What the page and its worker tell each other. All offsets are into the editor's text.
import type { OutputFormat } from '../convert/format-names.js'
import type { Finding } from '../model/diagnostic.js'
import type { Options } from '../model/settings.js'
import type { Span } from '../syntax/tree.js'

export type ReaderChoice = 'unknown' | 'bibtex' | 'biblatex' | 'pandoc' | 'typst'

/** The file from which the editor's text came. The worker keeps its bytes under `id`. */
export interface Origin {
  readonly id: number
  readonly name: string
  /** Set for a file that is not in Unicode. */
  readonly encoding?: string | undefined
}

export const NO_FILE: Origin = { id: 0, name: 'references.bib' }

/** All that the user has put before us. The text has no byte-order mark, and its lines end in LF. */
export interface Desk {
  readonly text: string
  readonly origin: Origin
  readonly reader: ReaderChoice
  readonly options: Options
}

export const COLOURS = ['type', 'key', 'field', 'macro', 'comment'] as const

export interface Listed {
  /** Such as `line 3` or `main.tex:12`. */
  readonly place: string
  readonly finding: Finding
  readonly isInLibrary: boolean
}

export interface RuleGroup {
  readonly rule: string
  readonly summary: string
  readonly explanation: string
  readonly isError: boolean
  readonly count: number
  /** The first few. */
  readonly listed: readonly Listed[]
}

export interface Duplicate {
  readonly members: readonly (Span & { readonly key: string })[]
  readonly reason: string
  /** Why they cannot be merged. */
  readonly obstacle: string | undefined
}

export interface Review {
  readonly entryCount: number
  readonly safeFixCount: number
  readonly marks: readonly Finding[]
  readonly groups: readonly RuleGroup[]
  readonly duplicates: readonly Duplicate[]
  readonly duplicateCount: number
  readonly config: string
}

export interface Hunk {
  readonly title: string
  readonly lines: readonly { readonly sign: '+' | '-' | ' '; readonly text: string }[]
}

export interface Diff {
  readonly hunks: readonly Hunk[]
  /** How many more there are. */
  readonly omitted: number
  readonly isReordered: boolean
}

/** What an action came to. Text between backticks is code. */
export interface Outcome {
  readonly message: string
  readonly notes?: readonly string[]
  readonly text?: string
  readonly origin?: Origin
  readonly diff?: Diff
}

/** What the manuscript that was dropped says. */
export interface Documents {
  readonly names: readonly string[]
  readonly reader: ReaderChoice | undefined
  readonly notes: readonly string[]
}

export interface Saved {
  readonly name: string
  readonly text: string
  readonly bytes: Uint8Array<ArrayBuffer>
  readonly notes: readonly string[]
}

export interface Operations {
  /** Three numbers for each piece: start, end, and index into `COLOURS`. */
  colours(desk: Desk): Int32Array
  review(desk: Desk): Review
  format(desk: Desk): Outcome
  fixAll(desk: Desk): Outcome
  /** `start` is that of the group's first member. */
  merge(desk: Desk, start: number): Outcome
  /** The only one that uses the network. */
  lookUp(doi: string): Promise<unknown>
  add(desk: Desk, record: unknown): Outcome
  /** Keeps the files of a manuscript, and hands back the others. */
  receive(files: readonly File[]): Promise<{ documents: Documents | undefined; others: File[] }>
  forgetDocuments(): void
  open(desk: Desk, file: File): Promise<Outcome>
  /** Reads the file again for other choices. Undefined if it has been edited, or comes out the same. */
  reopen(desk: Desk, encoding: string | undefined): Promise<Outcome | undefined>
  /** Undefined unless the pasted text is an export. */
  convertPasted(desk: Desk, pasted: Span): Promise<Outcome | undefined>
  save(desk: Desk, format: OutputFormat | undefined): Saved
}

export interface Request {
  readonly id: number
  readonly name: keyof Operations
  readonly args: readonly unknown[]
}

export type Reply =
  { readonly id: number; readonly result: unknown } | { readonly id: number; readonly failure: string }
