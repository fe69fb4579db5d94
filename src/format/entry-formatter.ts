import type { BibEntry } from '../model/entry.js'
import type { Field, Value } from '../model/field.js'
import { fieldSpec, SUPPORT_FIELDS } from '../model/fields.js'
import { type Layout, printEntry } from '../model/print-entry.js'
import type { Settings } from '../model/settings.js'
import { squeezeSpace } from '../model/text.js'
import { type Change, changeBetween } from './changes.js'
import { type Normalizer, type NormalizerContext, removeFields } from './normalizer.js'
import { NORMALIZERS } from './normalizers/index.js'
import { type Comparison, fieldOrder } from './order.js'

/** Changes that need something of the document: BibLaTeX for `date`, the support files for `zbmath` and its like. */
export type Consequence = 'date' | 'support-field'

export function layoutOf({ indent, align, trailingComma }: Settings): Layout {
  return { indent: indent === 'tab' ? '\t' : ' '.repeat(indent), align, trailingComma }
}

/** Normalises and prints the entries of one file. */
export class EntryFormatter {
  readonly consequences = new Set<Consequence>()
  private readonly normalizers: readonly Normalizer[]
  private readonly omitted: ReadonlySet<string>
  private readonly order: Comparison<Field> | undefined
  private readonly layout: Layout

  constructor(
    private readonly context: NormalizerContext,
    private readonly onChange?: (change: Change) => void,
  ) {
    const { settings } = context
    this.normalizers = NORMALIZERS.filter(
      ({ name, suitsBibtex }) =>
        settings.normalize[name] !== false && (suitsBibtex || settings.dialect === 'biblatex'),
    )
    this.omitted = new Set(settings.omit.map((name) => fieldSpec(name).name))
    this.order = fieldOrder(settings)
    this.layout = layoutOf(settings)
  }

  /** The entry's new text, or undefined if it must stay as typed. */
  format(entry: BibEntry): string | undefined {
    if (mustStayAsTyped(entry)) return undefined
    const draft = entry.clone()
    draft.fields = entry.fields.map(withTidySpace)
    if (this.omitted.size > 0) {
      const before = draft.fields
      removeFields(
        draft,
        before.filter((field) => this.omitted.has(field.spec.name)),
      )
      this.report('omit', before, draft)
    }
    for (const normalizer of this.normalizers) {
      const before = this.onChange && draft.fields.slice()
      normalizer.apply(draft, this.context, entry)
      if (before !== undefined) this.report(normalizer.name, before, draft)
    }
    this.noteConsequences(draft)
    if (this.order !== undefined) draft.fields.sort(this.order)
    return printEntry(draft.type, draft.key, draft.body, this.layout)
  }

  private report(step: string, before: readonly Field[], draft: BibEntry): void {
    const change =
      this.onChange &&
      changeBetween(before, draft.fields, { offset: draft.origin.node.start, key: draft.key, step })
    if (change !== undefined) this.onChange?.(change)
  }

  private noteConsequences({ fields }: BibEntry): void {
    for (const { name, node } of fields) {
      if (node === undefined || node.name === name) continue
      if (name === 'date') this.consequences.add('date')
      else if (SUPPORT_FIELDS.includes(name)) this.consequences.add('support-field')
    }
  }
}

/** A `%` that starts a line inside a value was meant as a comment: joining the lines would bury it. */
const COMMENT_IN_VALUE = /[\n\r][ \t]*%/

function mustStayAsTyped(entry: BibEntry): boolean {
  const { file, node } = entry.origin
  if (file.directivesOf(node).skip || /[{}]/.test(entry.key)) return true
  const source = file.text.slice(node.start, node.end)
  if (source.includes("'") && entry.fields.some(hasApostropheInName)) return true
  if (!source.includes('%')) return false
  if (entry.key.includes('%') && file.text[entry.keySpan.end] !== ',') return true
  return entry.fields.some(({ value }) =>
    typeof value === 'string'
      ? COMMENT_IN_VALUE.test(value)
      : value.some((part) => COMMENT_IN_VALUE.test(part.text)),
  )
}

/** biber drops a `'` in a name together with the next character, which might come to be a comma. */
function hasApostropheInName({ name, value }: Field): boolean {
  return (
    name.includes("'") ||
    (typeof value !== 'string' && value.some((part) => part.isMacro && part.text.includes("'")))
  )
}

function withTidySpace(field: Field): Field {
  const { kind } = field.spec
  if (kind === 'verbatim' || kind === 'long-text') return field
  const value = tidyValue(field)
  if (value === field.value) return field
  const hasParagraphs = kind === 'unknown' && /\n[ \t\r]*\n|\r[ \t]*\r/.test(field.content)
  return hasParagraphs ? field : field.withValue(value)
}

function tidyValue(field: Field): Value {
  const { value } = field
  if (typeof value === 'string') return field.text
  // A space at the edge of an operand parts it from its neighbour.
  return value.length === 1
    ? value
    : value.map(({ isMacro, text }) => ({ isMacro, text: squeezeSpace(text) }))
}
