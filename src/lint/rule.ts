import type { Fix } from '../model/diagnostic.js'
import type { BibEntry } from '../model/entry.js'
import type { Field } from '../model/field.js'
import type { BibFile } from '../model/file.js'
import type { Library } from '../model/library.js'
import type { FieldSpec } from '../model/schema/fields.js'
import type { Settings, Severity } from '../model/settings.js'
import type { Edit } from '../syntax/edits.js'
import type { Dialect, Span } from '../syntax/tree.js'

export interface RuleInfo {
  readonly name: string
  /** The default; a `strict` rule is a warning under that preset and off otherwise. */
  readonly level: Severity | 'strict'
  readonly summary: string
  readonly explanation: string
}

export interface RuleContext {
  readonly settings: Settings
  readonly file: BibFile
  readonly library: Library
  /** Reports for the entry being checked; `key` names another. */
  readonly report: (span: Span, message: string, fix?: Fix, key?: string) => void
}

export interface Rule extends RuleInfo {
  /** The rule reports the first and is silent on the second; a test holds both to that. */
  readonly bad: string
  readonly good: string
  /** Set where the rule makes sense in one dialect only. */
  readonly dialect?: Dialect
  /** Whether the library's readers give the rule anything to go by. By default they do. */
  readonly appliesTo?: (settings: Settings) => boolean
  /** For such a rule: the document, as a file's name and its text, beside which the examples hold. */
  readonly document?: readonly [name: string, text: string]
  /** Set where a finding in a field that no reader prints would be none. */
  readonly isAboutPrint?: boolean
  /** Which fields `checkValue` and `checkField` are given. */
  readonly fields?: (spec: FieldSpec) => boolean
  /** For a rule that goes by the value alone: it is not asked again about a value that has passed. */
  checkValue?(field: Field, context: RuleContext): void
  checkField?(field: Field, context: RuleContext, entry: BibEntry): void
  checkEntry?(entry: BibEntry, context: RuleContext): void
  checkFile?(context: RuleContext): void
}

/** A fix that can be given only for a literal value, where `spanOf` is exact. */
export function fixIn(field: Field, fix: Fix): Fix | undefined {
  return field.literal === undefined ? undefined : fix
}

/** Replaces the whole of a literal value. */
export function valueFix(field: Field, text: string, safe: boolean): Fix | undefined {
  const edits: Edit[] = [{ ...field.valueSpan, text: `{${text}}` }]
  return fixIn(field, { description: `Write \`${text}\``, safe, edits })
}

export function spanFix(field: Field, { start, end }: Span, text: string, safe: boolean): Fix | undefined {
  const description = text === '' ? 'Remove it' : `Write \`${text}\``
  return fixIn(field, { description, safe, edits: [{ ...field.spanOf(start, end), text }] })
}

/** The document beside which the examples of the rules about LaTeX hold. */
export const LATEX_EXAMPLE = [
  'main.tex',
  '\\documentclass{article}\n\\begin{document}\n\\bibliographystyle{plain}\n\\bibliography{refs}\n\\end{document}',
] as const

export function hasLatexDocument({ readers }: Settings): boolean {
  return readers.some(({ typesetting }) => typesetting !== undefined)
}

/** The span of `@type{key`. */
export function headOf(entry: BibEntry): Span {
  return { start: entry.origin.node.start, end: entry.keySpan.end }
}

/** The entry with all that it inherits, or undefined if a parent is missing and that cannot be known. */
export function withInherited(entry: BibEntry, library: Library): BibEntry | undefined {
  const { entries, isComplete } = library.ancestryOf(entry)
  if (!isComplete) return undefined
  return entries.length === 0 ? entry : library.withInherited(entry)
}

/** Chooses the fields that standard styles print. */
export function isPrinted(spec: FieldSpec): boolean {
  return spec.isTypeset && spec.kind !== 'long-text'
}
