import type { FieldTable } from './field-table.js'

/** `biblatex` reads a file as biber does; `bibtex` keeps it fit for classic BibTeX styles. */
export type Dialect = 'biblatex' | 'bibtex'

/** A stretch of text, in UTF-16 offsets; `end` is exclusive. */
export interface Span {
  readonly start: number
  readonly end: number
}

export type PartForm = 'braced' | 'quoted' | 'number' | 'macro'

/** One operand of `#`, with its delimiters. */
export interface PartNode extends Span {
  readonly form: PartForm
}

/** `name = value`, from the name to the end of the value. */
export interface FieldNode extends Span {
  /** In lower case. */
  readonly name: string
  readonly valueStart: number
  /** The form of the first operand. */
  readonly form: PartForm
  /** Present only where `#` joins several operands. */
  readonly parts: readonly PartNode[] | undefined
}

export interface EntryNode extends Span {
  readonly kind: 'entry'
  /** In lower case. */
  readonly type: string
  readonly typeStart: number
  readonly key: string
  readonly keyStart: number
  /** The rows of the document's field table, from the first to one past the last. */
  readonly firstField: number
  readonly fieldsEnd: number
  readonly comments: readonly Span[]
}

export interface StringNode extends Span {
  readonly kind: 'string'
  readonly fields: readonly FieldNode[]
  readonly comments: readonly Span[]
}

export interface PreambleNode extends Span {
  readonly kind: 'preamble'
  readonly value: FieldNode
}

/** A block that is only ever copied. `broken` is the text skipped after a syntax error. */
export interface OpaqueNode extends Span {
  readonly kind: 'comment' | 'broken'
}

export type Block = EntryNode | StringNode | PreambleNode | OpaqueNode

export interface SyntaxProblem extends Span {
  readonly message: string
  readonly key?: string | undefined
}

/** The tree holds spans into `text` and nothing else, so no byte can be lost. Gaps are free text. */
export interface Document {
  readonly text: string
  readonly blocks: readonly Block[]
  /** The entries and macros that the engine reads: for BibTeX, also those inside comments. */
  readonly entries: readonly EntryNode[]
  readonly strings: readonly StringNode[]
  readonly fieldTable: FieldTable
  /** Every type and field name that occurs, so that work on the absent ones can be spared. */
  readonly names: ReadonlySet<string>
  /** The `@` signs in comments on which BibTeX, but not biber, reports an error. */
  readonly commentedAtSigns: readonly number[]
  readonly problems: readonly SyntaxProblem[]
}

export function fieldsOf({ fieldTable }: Document, entry: EntryNode): FieldNode[] {
  return fieldTable.nodes(entry.firstField, entry.fieldsEnd)
}

export function partsOf(field: FieldNode): readonly PartNode[] {
  return field.parts ?? [{ form: field.form, start: field.valueStart, end: field.end }]
}

/** The text of an operand without its delimiters. */
export function innerText(text: string, form: PartForm, start: number, end: number): string {
  return form === 'braced' || form === 'quoted' ? text.slice(start + 1, end - 1) : text.slice(start, end)
}
