import type { BibAuthor } from '../../model/author.js'
import { startOfDate } from '../../model/dates/calendar.js'
import type { BibEntry } from '../../model/entry.js'
import { linkTo } from '../../model/identifiers/links.js'
import { identifierOf, withoutTexEscapes } from '../../model/identifiers/of-entry.js'
import { DOI, SCHEMES } from '../../model/identifiers/schemes.js'
import { languageTag } from '../../model/schema/languages.js'
import { canonicalType, isPartOfBook } from '../../model/schema/types.js'
import { genreOf } from '../dialects/genres.js'
import { type Markup, PLAIN } from './markups.js'
import { renderTex } from './render-tex.js'

export interface DateView {
  /** The year, month and day of the start, and of any end. None for a date in words. */
  readonly parts: readonly (readonly number[])[]
  /** From 1, for spring. */
  readonly season: number | undefined
  readonly isRough: boolean
  readonly literal: string
}

/** An object without what is undefined or empty. */
export function defined(values: Record<string, unknown>): Record<string, unknown> {
  const isEmpty = (value: unknown): boolean =>
    value === undefined || value === '' || (Array.isArray(value) && value.length === 0)
  return Object.fromEntries(Object.entries(values).filter(([, value]) => !isEmpty(value)))
}

const SEASONS = [21, 22, 23, 24]
/** These have done their work once inheritance is resolved. */
const RESOLVED = ['crossref', 'xdata']

/** An entry as the writer of another format sees it. What the writer never asks for is lost, and is counted. */
export class EntryView {
  readonly key: string
  /** The entry type, with the kinds that only BibLaTeX tells apart taken together. */
  readonly family: string
  readonly subtype: '' | 'magazine' | 'newspaper' = ''
  /** Whether the `van` of a name counts in sorting and citing. */
  readonly usesPrefix: boolean
  private readonly unread: Set<string>
  private readonly lost = new Set<string>()

  /** `entry` has what it inherits. */
  constructor(private readonly entry: BibEntry) {
    this.key = entry.key
    this.unread = new Set(
      entry.fields
        .filter(({ isEmpty, name }) => !isEmpty && !RESOLVED.includes(name))
        .map(({ spec }) => spec.name),
    )
    const type = canonicalType(entry.type)
      .replace(/^mv/, '')
      .replace(/^reference$/, 'collection')
      .replace(/^(?:review|suppperiodical)$/, 'article')
    this.family = /^in(?:proceedings|reference)$/.test(type) || !isPartOfBook(type) ? type : 'incollection'
    this.usesPrefix = /useprefix(?!\s*=\s*false)/.test(entry.text('options') ?? '')
    const subtype = entry.text('entrysubtype')
    if (type === 'article' && (subtype === 'magazine' || subtype === 'newspaper'))
      this.subtype = this.take('entrysubtype') ? subtype : ''
  }

  get losses(): string[] {
    return [...this.unread, ...this.lost]
  }

  lose(what: string): false {
    this.lost.add(what)
    return false
  }

  /** A value as it is typed, which does not count as written. */
  peek(name: string): string | undefined {
    return this.entry.text(name)
  }

  render(tex: string, markup: Markup, keepsCase = false): string {
    return renderTex(tex, { markup, keepsCase, onUnknown: (command) => this.lose(command) })
  }

  /** The first of these fields that is there. */
  text(markup: Markup, ...names: readonly string[]): string | undefined {
    const name = names.find((each) => this.entry.has(each)) ?? ''
    const tex = this.take(name)
    return tex && this.render(tex, markup, name.endsWith('title'))
  }

  /** The title, or with a prefix such as `book` the book's, with its subtitle and its addition. */
  title(markup: Markup, prefix = ''): string | undefined {
    const [title, subtitle] = [this.text(markup, `${prefix}title`), this.text(markup, `${prefix}subtitle`)]
    const joined = [title, subtitle].filter((part) => part).join(/[?!:]$/.test(title ?? '') ? ' ' : ': ')
    return (
      [joined, this.text(markup, `${prefix}titleaddon`)]
        .filter((part) => part)
        .join(/[.?!]$/.test(joined) ? ' ' : '. ') || undefined
    )
  }

  list(markup: Markup, ...names: readonly string[]): string | undefined {
    const name = names.find((each) => this.entry.has(each)) ?? ''
    return (
      this.take(name) &&
      this.entry
        .getList(name)
        .map((item) => this.render(item, markup))
        .join('; ')
    )
  }

  people(role: string): readonly BibAuthor[] {
    return this.take(role) === undefined ? [] : this.entry.getNames(role)
  }

  verbatim(name: string): string | undefined {
    const value = this.take(name)
    return value && ((name === 'doi' && identifierOf(this.entry, DOI)) || withoutTexEscapes(value))
  }

  genre(markup: Markup): string | undefined {
    const genre = genreOf(
      this.take('type') ??
        (this.entry.type.endsWith('thesis') && this.entry.type !== 'thesis' ? this.entry.type : ''),
    )
    return genre === '' ? undefined : this.render(genre, markup)
  }

  keywords(): string[] {
    return (this.take('keywords')?.split(/[,;]/) ?? [])
      .map((word) => this.render(word, PLAIN))
      .filter((word) => word !== '')
  }

  /** As a tag such as `de`, where one is known. */
  language(): string | undefined {
    const [name] = [this.take('langid'), this.take('language')].filter((each) => each !== undefined)
    return name && (languageTag(name) ?? this.render(name, PLAIN))
  }

  eprint(archive: string): string | undefined {
    return this.peek('eprinttype')?.toLowerCase() === archive && this.take('eprinttype')
      ? this.take('eprint')
      : undefined
  }

  /** The `url`, or else the address of an identifier that the format has no place for. */
  link(): string | undefined {
    if (this.entry.has('url')) return this.verbatim('url')
    for (const scheme of SCHEMES.filter(
      ({ name }) => name !== 'doi' && (name !== 'pubmed' || this.unread.has('eprint')),
    )) {
      const id = this.entry.has(scheme.field ?? 'eprint') ? identifierOf(this.entry, scheme) : undefined
      if (id === undefined) continue
      if (this.take(scheme.field ?? 'eprint') === this.peek('eprint')) this.take('eprinttype')
      return linkTo({ scheme, id })
    }
    return undefined
  }

  date(name: string): DateView | undefined {
    const text =
      name === 'date'
        ? (this.entry.date ?? this.peek('year'))
        : (this.peek(name) ?? this.take(name.replace(/date$/, 'year')))
    if (text === undefined) return undefined
    const ends = text.split(/\/|(?<=^\d{4})(?:--?|–)(?=\d{4}$)/, 2).flatMap((end) => startOfDate(end) ?? [])
    const [start] = ends
    for (const part of name === 'date'
      ? ['date', 'year', start?.month && 'month', start?.day && 'day']
      : [name])
      if (part) this.take(part)
    return {
      parts: ends.map(({ year, month = 13, day }) =>
        month > 12 ? [year] : day === undefined ? [year, month] : [year, month, day],
      ),
      season: SEASONS.indexOf(start?.month ?? 0) + 1 || undefined,
      isRough: /[~?%]/.test(text),
      literal: this.render(text, PLAIN),
    }
  }

  private take(name: string): string | undefined {
    this.unread.delete(name)
    return this.entry.text(name)
  }
}
