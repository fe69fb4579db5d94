import { words } from '../support/strings.js'
import { lowerAscii, quoted } from '../syntax/characters.js'
import { type EntryNode, type FieldNode, fieldsOf, type Span } from '../syntax/tree.js'
import { BibAuthor } from './author.js'
import { certainDate, dateFromParts, isoDate, startOfDate } from './dates/calendar.js'
import { Field } from './field.js'
import type { BibFile } from './file.js'
import { DEFAULT_LAYOUT, printEntry } from './notation/print-entry.js'
import { type EntryBody, emptyBody } from './notation/read-entry.js'
import { fieldSpec } from './schema/fields.js'
import { hasBalancedBraces, isBraced, unbraced } from './tex/braces.js'
import { splitList } from './tex/lists.js'
import { escapeProse, unescapeProse } from './tex/prose.js'

/** @internal Where an entry was read. */
export interface EntryOrigin {
  readonly file: BibFile
  readonly node: EntryNode
}

/**
 * One entry of a bibliography. Values are TeX text with macros expanded.
 * A field is found under any of its names: `journal` and `journaltitle` are one.
 */
export class BibEntry {
  /** In lower case, without the `@`. */
  type: string
  key: string
  #origin: EntryOrigin | undefined
  #body: EntryBody | undefined

  constructor(type: string, key: string, fields?: Readonly<Record<string, string | undefined>>) {
    this.type = lowerAscii(type)
    this.key = key
    if (fields !== undefined) for (const [name, value] of Object.entries(fields)) this.set(name, value)
  }

  /** @internal */
  static at(origin: EntryOrigin): BibEntry {
    const entry = new BibEntry(origin.node.type, origin.node.key)
    entry.#origin = origin
    return entry
  }

  /** The names of the fields as they are written, in lower case. */
  get fieldNames(): string[] {
    return this.fields.map((field) => field.name)
  }

  /** The value of any field, with its escapes as they are written. */
  get(name: string): string | undefined {
    const field = this.find(name)
    if (field === undefined) return undefined
    return field.spec.kind === 'verbatim' || field.spec.kind === 'long-text'
      ? field.content.trim()
      : field.text
  }

  /** Whether the field is there and not empty. */
  has(name: string): boolean {
    return this.find(name)?.isEmpty === false
  }

  /**
   * Sets a field, or with `undefined` removes it. A bare `&` in running text is escaped.
   * @throws RangeError for a name or a value that could not be read back, as with unbalanced braces.
   */
  set(name: string, value: string | undefined): void {
    const typed = lowerAscii(name)
    const spec = fieldSpec(typed)
    if (value === undefined) {
      this.fields = this.fields.filter((field) => field.spec.name !== spec.name)
      return
    }
    if (!/^[^\s"#%'(),={}]+$/.test(name)) throw new RangeError(`${quoted(name)} is not a field name`)
    if (!hasBalancedBraces(value))
      throw new RangeError(`The braces in the value of ${quoted(name)} are not balanced`)
    const text = spec.isTypeset ? escapeProse(value, false) : value
    const old = this.field(spec.name)
    if (old === undefined) this.fields.push(Field.of(typed, text))
    else this.replace(old, old.withValue(text))
  }

  delete(name: string): void {
    this.set(name, undefined)
  }

  /** The people in any name list, each with its `short` name. A shortened list ends in `others`. */
  getNames(name: string): BibAuthor[] {
    const shorts = splitList(this.get(`short${name}`) ?? '')
    return splitList(this.get(name) ?? '').map((item, index) =>
      BibAuthor.parse(item.text, shorts[index]?.text),
    )
  }

  /** Sets a name list and its short names. Where only some names have one, the others use their family name. */
  setNames(name: string, people: readonly BibAuthor[]): void {
    const shortOf = ({ short, family }: BibAuthor): string => {
      const text = short ?? family
      return /\s/.test(text) && !isBraced(text) ? `{${text}}` : text
    }
    const hasShort = people.some((person) => person.short !== undefined)
    this.set(name, people.length === 0 ? undefined : people.join(' and '))
    this.set(`short${name}`, hasShort ? people.map(shortOf).join(' and ') : undefined)
  }

  /** The items of any `and` list. */
  getList(name: string): string[] {
    return splitList(this.get(name) ?? '').map((item) => unescapeProse(unbraced(item.text)))
  }

  setList(name: string, items: readonly string[]): void {
    const guarded = items.map((item) => (splitList(item).length > 1 ? `{${item}}` : item))
    this.set(name, items.length === 0 ? undefined : guarded.join(' and '))
  }

  get authors(): readonly BibAuthor[] {
    return this.getNames('author')
  }
  set authors(people: readonly BibAuthor[]) {
    this.setNames('author', people)
  }

  get editors(): readonly BibAuthor[] {
    return this.getNames('editor')
  }
  set editors(people: readonly BibAuthor[]) {
    this.setNames('editor', people)
  }

  get translators(): readonly BibAuthor[] {
    return this.getNames('translator')
  }
  set translators(people: readonly BibAuthor[]) {
    this.setNames('translator', people)
  }

  get languages(): readonly string[] {
    return this.getList('language')
  }
  set languages(items: readonly string[]) {
    this.setList('language', items)
  }

  get publishers(): readonly string[] {
    return this.getList('publisher')
  }
  set publishers(items: readonly string[]) {
    this.setList('publisher', items)
  }

  get locations(): readonly string[] {
    return this.getList('location')
  }
  set locations(items: readonly string[]) {
    this.setList('location', items)
  }

  get institutions(): readonly string[] {
    return this.getList('institution')
  }
  set institutions(items: readonly string[]) {
    this.setList('institution', items)
  }

  /** The `date` field, or else `year`, `month` and `day` joined as far as they are certain. */
  get date(): string | undefined {
    const [year = '', month, day] = [this.text('year'), this.text('month'), this.text('day')]
    const legacy = certainDate(year, month, day)
    // biber adds a `month` to a `date` that has only a year.
    const date = this.text('date')
    const completed = date === undefined ? legacy : dateFromParts(date, month)
    return completed === undefined ? date : isoDate(completed)
  }
  set date(value: string | undefined) {
    for (const part of ['year', 'month', 'day']) this.delete(part)
    this.set('date', value)
  }

  /** The year in which the date starts. */
  get year(): number | undefined {
    const date = this.text('date')
    return ((date === undefined ? undefined : startOfDate(date)) ?? dateFromParts(this.text('year') ?? ''))
      ?.year
  }

  declare title: string | undefined
  declare subtitle: string | undefined
  declare booktitle: string | undefined
  declare journal: string | undefined
  declare journaltitle: string | undefined
  declare series: string | undefined
  declare edition: string | undefined
  declare volume: string | undefined
  declare number: string | undefined
  declare pages: string | undefined
  declare note: string | undefined
  declare doi: string | undefined
  declare isbn: string | undefined
  declare issn: string | undefined
  declare url: string | undefined
  declare eprint: string | undefined
  declare eprinttype: string | undefined
  declare eprintclass: string | undefined
  declare crossref: string | undefined

  static {
    const properties = `title subtitle booktitle journal journaltitle series edition volume number pages note doi
      isbn issn url eprint eprinttype eprintclass crossref`
    for (const name of words(properties)) {
      Object.defineProperty(BibEntry.prototype, name, {
        get(this: BibEntry): string | undefined {
          const value = this.get(name)
          return value !== undefined && fieldSpec(name).isTypeset ? unescapeProse(value) : value
        },
        set(this: BibEntry, value: string | undefined): void {
          this.set(name, value)
        },
      })
    }
  }

  /** A copy that also has the fields inherited through `crossref` and `xdata`. */
  resolved(): BibEntry {
    const copy = this.clone()
    if (this.#origin !== undefined) copy.fields = [...this.#origin.file.library.fieldsAfterInheritance(this)]
    return copy
  }

  clone(): BibEntry {
    const copy = new BibEntry(this.type, this.key)
    copy.#origin = this.#origin
    // An entry that is not yet read stays so: the copy reads for itself, and that is soon garbage.
    copy.#body = this.#body && { ...this.#body, fields: this.#body.fields.slice() }
    return copy
  }

  /** The entry as `.bib` text, with its fields in their present order and its macros unexpanded. */
  toString(): string {
    return printEntry(this.type, this.key, this.body, DEFAULT_LAYOUT)
  }

  toJSON(): { type: string; key: string; fields: Record<string, string> } {
    return {
      type: this.type,
      key: this.key,
      fields: Object.fromEntries(this.fields.map((field) => [field.name, field.text])),
    }
  }

  /** @internal */
  get origin(): EntryOrigin {
    if (this.#origin === undefined) throw new TypeError(`Entry ${quoted(this.key)} was not read from a file`)
    return this.#origin
  }

  /** @internal */
  get keySpan(): Span {
    const { keyStart, key } = this.origin.node
    return { start: keyStart, end: keyStart + key.length }
  }

  /** @internal */
  get body(): EntryBody {
    this.#body ??= this.#origin?.file.reader.body(this.#origin.node) ?? emptyBody()
    return this.#body
  }

  /** @internal The fields as they stand in the file. */
  get fieldNodes(): FieldNode[] {
    return fieldsOf(this.origin.file.document, this.origin.node)
  }

  /** @internal Whether a field is typed under this very name. It reads no value. */
  hasTyped(name: string): boolean {
    const { file, node } = this.origin
    return file.document.fieldTable.has(name, node.firstField, node.fieldsEnd)
  }

  /** @internal Fields that `look` is the first to read are let go after it, which keeps a large library small. */
  visitAndRelease(look: (entry: BibEntry) => void): void {
    const before = this.#body
    look(this)
    this.#body = before
  }

  /** @internal */
  get fields(): Field[] {
    return this.body.fields
  }
  /** @internal */
  set fields(fields: Field[]) {
    this.body.fields = fields
  }

  /** @internal The field that counts, by its BibLaTeX name: biber takes the last repeat, BibTeX the first. */
  field(name: string): Field | undefined {
    const { fields } = this.#body ?? this.body
    let found: Field | undefined
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index]
      if (field?.spec.name !== name) continue
      if (found === undefined) found = field
      else if (this.#origin?.file.dialect !== 'bibtex' && (field.name === name || found.name !== name))
        found = field
    }
    return found
  }

  /** @internal The text of a field that is not empty, by its BibLaTeX name. */
  text(name: string): string | undefined {
    return this.field(name)?.text || undefined
  }

  /** @internal */
  replace(old: Field, field: Field): void {
    this.fields[this.fields.indexOf(old)] = field
  }

  private find(name: string): Field | undefined {
    return this.field(fieldSpec(lowerAscii(name)).name)
  }
}
