import { monthMacro, startOfDate } from '../../model/dates/calendar.js'
import { BibEntry } from '../../model/entry.js'
import { Field } from '../../model/field.js'
import { joinName, splitName } from '../../model/names/parts.js'
import { texFor } from '../../model/tex/from-unicode.js'
import { splitList } from '../../model/tex/lists.js'

const TYPES: Readonly<Record<string, string>> = {
  collection: 'book',
  mvbook: 'book',
  mvcollection: 'book',
  mvproceedings: 'proceedings',
  inreference: 'incollection',
  report: 'techreport',
  thesis: 'phdthesis',
  online: 'misc',
  dataset: 'misc',
  software: 'misc',
  periodical: 'misc',
}

const FIELDS: Readonly<Record<string, string>> = {
  location: 'address',
  eprinttype: 'archiveprefix',
  eprintclass: 'primaryclass',
}

const ORDINAL_SUFFIXES = ['th', 'st', 'nd', 'rd']

/** A fetched entry with the types and fields that classic BibTeX styles print. */
export function toClassic(modern: BibEntry): BibEntry {
  const kind = modern.get('type')
  const entry = new BibEntry(
    kind === 'mathesis' ? 'mastersthesis' : (TYPES[modern.type] ?? modern.type),
    modern.key,
  )
  for (const { name, text } of modern.fields) {
    const classicName = name === 'institution' && modern.type === 'thesis' ? 'school' : (FIELDS[name] ?? name)
    entry.set(classicName, text)
  }
  const title = [modern.get('title'), modern.get('subtitle')].filter((part) => part !== undefined).join(': ')
  entry.set('title', title || undefined)
  if (modern.has('eid') && !modern.has('pages')) entry.set('pages', modern.get('eid'))
  if (/^(?:phdthesis|mathesis|techreport)$/.test(kind ?? '')) entry.delete('type')
  entry.set('edition', classicEdition(modern.get('edition')))
  if (entry.type === 'misc' && !entry.has('howpublished')) entry.set('howpublished', whereToFind(modern))
  for (const name of ['subtitle', 'eid', 'date', 'urldate']) entry.delete(name)

  const date = startOfDate(modern.get('date') ?? '')
  if (date !== undefined) entry.set('year', String(date.year))
  if (date?.month !== undefined)
    entry.fields.push(Field.of('month', [{ isMacro: true, text: monthMacro(date.month) }]))
  return entry
}

/** Only a comma makes all readers split a name alike: BibTeX takes `Émile` for a word in lower case, and so for a prefix. */
export function putFamilyNamesFirst(entry: BibEntry): void {
  for (const { name, text, spec } of entry.fields)
    if (spec.kind === 'names') entry.set(name, familyFirst(text))
}

function familyFirst(list: string): string {
  const names = splitList(list).map(({ text }) => {
    const parts = splitName(text)
    return parts.form === 'given-first' ? joinName(parts, 'family-first') : text
  })
  return names.join(' and ')
}

/** A style that shortens given names takes their first byte, which is half of an `É`. */
export function spellInitialsInTex(entry: BibEntry): void {
  for (const { name, text, spec } of entry.fields)
    if (spec.kind === 'names')
      entry.set(
        name,
        text.replace(/(?<=, (?:(?! and )[^,{}])*)(?<=[ -])[À-ɏ]/g, (letter) => texFor(letter) ?? letter),
      )
}

/** The classic styles add the word "edition" to whatever stands there. */
function classicEdition(edition: string | undefined): string | undefined {
  return /^\d+$/.test(edition ?? '')
    ? ordinal(Number(edition))
    : edition?.replace(/[ ~]+(?:edition|edn?\.?)$/i, '')
}

function ordinal(number: number): string {
  const isTeen = number % 100 > 10 && number % 100 < 14
  return `${number}${(isTeen ? undefined : ORDINAL_SUFFIXES[number % 10]) ?? 'th'}`
}

/** The standard styles print none of `eprint`, `url` and `organization` for a `@misc`. */
function whereToFind(entry: BibEntry): string | undefined {
  if (entry.eprinttype === 'arXiv') return `arXiv:${entry.eprint}`
  const parts = [entry.get('organization') ?? entry.get('publisher'), entry.url && `\\url{${entry.url}}`]
  return parts.filter((part) => part !== undefined).join(', ') || undefined
}
