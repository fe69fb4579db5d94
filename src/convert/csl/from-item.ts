import type { BibAuthor } from '../../model/author.js'
import { dateFault, isoDate } from '../../model/dates/calendar.js'
import type { Unreadable } from '../foreign-format.js'
import { readDate } from '../reading/dates.js'
import { readBody, readName } from '../reading/names.js'
import type { Reference } from '../reading/reference.js'
import { fromMarkup } from '../text/markup.js'
import { OTHERS, person } from '../text/people.js'
import { DATE_VARIABLES, NAME_VARIABLES, TEXT_VARIABLES, typeFromCsl } from './vocabulary.js'

type Item = Readonly<Record<string, unknown>>

const FIRST_SEASON = 21

export function isObject(value: unknown): value is Item {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Crossref wraps a title in a list. */
function textOf(value: unknown): string | undefined {
  const single: unknown = Array.isArray(value) ? value[0] : value
  return typeof single === 'string' || typeof single === 'number'
    ? String(single).trim() || undefined
    : undefined
}

function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : value === undefined ? [] : [value]
}

/** `toMarkup` turns the rich text of the format into CSL's own tags. */
export function itemToReference(
  item: unknown,
  offset: number,
  toMarkup = (text: string): string => text,
): Reference | Unreadable {
  if (!isObject(item)) return { offset, reason: 'it is not an object with fields' }
  const unread = new Set(Object.keys(item))
  const take = (name: string): unknown => (unread.delete(name), item[name])
  const raw = (...names: string[]): string | undefined =>
    names.map((name) => textOf(take(name))).find((text) => text !== undefined)
  const rich = (value: unknown): string | undefined => {
    const text = textOf(value)
    return text && toMarkup(text)
  }
  const text = (...names: string[]): string | undefined => rich(raw(...names))

  const stated = raw('type') ?? ''
  const people = Object.fromEntries(
    NAME_VARIABLES.map(([field, name]) => [field, listOf(take(name)).flatMap((each) => nameOf(each, rich))]),
  )
  const container = text('container-title')
  const isEdited = stated === 'book' && people.author?.length === 0 && people.editor?.length !== 0
  // CSL's bare `article` is a preprint.
  const type = isEdited
    ? 'collection'
    : stated === 'article'
      ? container === undefined
        ? 'online'
        : 'article'
      : typeFromCsl(stated)
  const [volumeTitle, title] = [text('volume-title'), text('title')]
  const isVolume = volumeTitle !== undefined && container === undefined
  return {
    offset,
    type,
    key: raw('citation-key', 'id'),
    people,
    container: volumeTitle !== undefined && container !== undefined ? volumeTitle : container,
    publisher: text('publisher'),
    pages: raw('page', 'page-first'),
    dates: Object.fromEntries(DATE_VARIABLES.map(([field, name]) => [field, dateOf(take(name))])),
    dois: [raw('DOI')],
    links: [raw('URL')],
    numbers: [raw('ISBN'), raw('ISSN')],
    pmid: raw('PMID'),
    language: raw('language'),
    keywords: text('keyword')?.split(/[,;] */) ?? [],
    fields: {
      ...Object.fromEntries(
        TEXT_VARIABLES.map(([field, name]) => [field, text(name, ...(OLDER_NAMES[name] ?? []))]),
      ),
      title: isVolume ? volumeTitle : title,
      maintitle: volumeTitle && (isVolume ? title : container),
      series: text('collection-title'),
      volume: text('volume'),
      ...(type === 'article'
        ? { number: text('issue'), eid: text('number') }
        : { number: text('number', 'collection-number', 'issue') }),
      location: text('publisher-place'),
      type: text('genre'),
      entrysubtype: /^article-(magazine|newspaper)$/.exec(stated)?.[1],
      note: text('note'),
    },
    leftOut: [...unread],
  }
}

const OLDER_NAMES: Readonly<Record<string, string[]>> = {
  'title-short': ['shortTitle'],
  'container-title-short': ['journalAbbreviation'],
  'event-title': ['event'],
}

function nameOf(name: unknown, rich: (value: unknown) => string | undefined): BibAuthor[] {
  if (!isObject(name)) return readName(rich(name) ?? '')
  const tex = (...parts: string[]): string =>
    fromMarkup(parts.flatMap((part) => rich(name[part]) ?? []).join(' '))
  const family = tex('dropping-particle', 'non-dropping-particle', 'family')
  if (family !== '') return [person(family, tex('given'), tex('suffix'))]
  const whole = rich(name.literal ?? name.name ?? name.given)
  return whole === undefined ? [] : [whole === 'others' ? OTHERS : readBody(whole)]
}

/** CSL JSON has `date-parts`, Pandoc's YAML a list of years and months, and both may have a text. */
function dateOf(value: unknown): string | undefined {
  const holder = isObject(value) ? value : {}
  const written = textOf(
    isObject(value) ? (value.raw ?? value.literal) : Array.isArray(value) ? undefined : value,
  )
  const ends = listOf(holder['date-parts'] ?? value)
    .slice(0, 2)
    .map((end) => {
      const parts = isObject(end) ? [end.year, end.month, end.day] : Array.isArray(end) ? end : []
      const [year = 0, month = 0, day = 0] = parts.map((part: unknown) => Number(textOf(part)) || 0)
      const season = Number(textOf((isObject(end) ? end : holder).season))
      // Seasons also come as the months 13 to 16.
      const division =
        month >= 13 && month <= 16
          ? month - 13 + FIRST_SEASON
          : month || (season >= 1 && season <= 4 ? season - 1 + FIRST_SEASON : 0)
      const isRough = Boolean((isObject(end) ? end : holder).circa)
      const iso = isoDate({ year: Math.abs(year), month: division || undefined, day: day || undefined })
      return year === 0 ? '' : `${year < 0 ? '-' : ''}${iso}${isRough ? '~' : ''}`
    })
  const date = ends.join('/') || written || ''
  return dateFault(date) === undefined ? date : readDate(date)
}
