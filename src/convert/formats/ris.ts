import type { BibAuthor } from '../../model/author.js'
import { isPartOfBook } from '../../model/schema/types.js'
import { words } from '../../support/strings.js'
import type { ForeignFormat } from '../foreign-format.js'
import { readDate } from '../reading/dates.js'
import { typeByName } from '../reading/endnote-types.js'
import { readNames } from '../reading/names.js'
import { numbering, pageRange, type Reference } from '../reading/reference.js'
import { readTagged, type TaggedRecord } from '../reading/tagged.js'
import type { EntryView } from '../writing/entry-view.js'
import { PLAIN } from '../writing/markups.js'

/** Each entry type with the types of RIS that become it. The first is written. */
const TYPES: Readonly<Record<string, string>> = {
  article: 'JOUR EJOUR ABST INPR MGZN NEWS',
  book: 'BOOK EBOOK CLSWK ANCIENT',
  collection: 'EDBOOK',
  incollection: 'CHAP ECHAP SER',
  inproceedings: 'CPAPER CONF',
  inreference: 'ENCYC DICT',
  periodical: 'JFULL',
  thesis: 'THES',
  report: 'RPRT GOVDOC STAND',
  online: 'ELEC WEB BLOG',
  dataset: 'DATA DBASE AGGR',
  software: 'COMP',
  patent: 'PAT',
  unpublished: 'UNPB MANSCPT',
  booklet: 'PAMP',
  misc: 'GEN',
}
const BY_CODE = new Map(
  Object.entries(TYPES).flatMap(([type, codes]) => words(codes).map((code) => [code, type] as const)),
)

function toReference(record: TaggedRecord): Reference {
  const code = record.first('TY') ?? 'GEN'
  const type = BY_CODE.get(code.toUpperCase()) ?? typeByName(code)
  const isArticle = type === 'article'
  const authors = readNames(record.lines('AU', 'A1'))
  // For an article, Ovid puts the authors that it cites in `A2`.
  const editors = isArticle ? [] : readNames(record.lines('A2', 'ED', ...(type === 'book' ? ['A3'] : [])))
  // Which tag has the full name of a journal differs from one database to the next.
  const containers = record.all(
    ...(isArticle ? ['T2', 'JF', 'JO', 'JA', 'J1', 'J2'] : ['T2', 'BT', 'JF', 'JO']),
  )
  const title = record.first('TI', 'T1') ?? (isPartOfBook(type) ? undefined : record.first('BT', 'CT'))
  const container = isArticle
    ? (record.first('JF', 'T2') ?? containers.toSorted((a, b) => b.length - a.length)[0])
    : containers.find((each) => each !== title || isPartOfBook(type))
  const date = readDate(...record.all('PY'), ...record.all('Y1'), ...record.all('DA', 'PD'))
  const later = record.first('Y2')
  const genre = record.first('M3')
  return {
    offset: record.offset,
    type,
    key: record.first('ID'),
    people: {
      author: type === 'collection' ? [] : authors,
      editor: type === 'collection' ? [...authors, ...editors] : editors,
      translator: readNames(record.lines('A4')),
    },
    container: container ?? (type === 'inproceedings' ? record.first('C3') : undefined),
    publisher: record.first('PB', 'PU'),
    pages: pageRange(record.first('SP'), record.first('EP')),
    // `Y2` is the day of access in some databases, and the date of the issue in others.
    dates: {
      date: date ?? (isArticle ? readDate(later) : undefined),
      urldate: type === 'online' ? readDate(later) : undefined,
    },
    dois: [...record.all('DO', 'DI'), ...record.all('L3'), genre],
    links: record.lines('UR', 'LK', 'L2'),
    numbers: record.lines('SN'),
    pmid: record.first('PMID'),
    language: record.first('LA'),
    keywords: record.lines('KW'),
    fields: {
      title,
      shorttitle: record.all('ST').find((short) => short.length < (title?.length ?? 0) - 1),
      series: isArticle ? undefined : record.first('T3'),
      volume: numbering(record.first('VL', 'VO')),
      number: numbering(record.first('IS', ...(isArticle ? ['CP'] : ['M1']))),
      eid: isArticle ? record.first('C7') : undefined,
      edition: /book|collection/.test(type) ? record.first('ET') : undefined,
      version: type === 'software' || type === 'dataset' ? record.first('ET') : undefined,
      location: isArticle ? undefined : record.first('CY', 'PP', 'PI'),
      type: /^(?:thesis|report)$/.test(type) && !genre?.includes('10.') ? genre : undefined,
      entrysubtype: code === 'MGZN' ? 'magazine' : code === 'NEWS' ? 'newspaper' : undefined,
      abstract: record.first('AB', 'N2'),
      // A database's notes are about the export, and are not to be printed.
      annotation: record.all('N1').join(' ') || undefined,
    },
    leftOut: record.leftOut,
  }
}

function nameOf({ given, prefix, family, suffix, verbatim, isOthers }: BibAuthor, view: EntryView): string {
  const plain = (parts: (string | undefined)[], separator: string): string =>
    parts.flatMap((part) => (part === undefined ? [] : view.render(part, PLAIN))).join(separator)
  if (isOthers) return 'et al.'
  if (verbatim) return `${plain([family], '').replaceAll(',', ',,')},`
  return plain([[prefix, family].join(' ').trim(), given, suffix], ', ')
}

function toRecord(view: EntryView): string {
  const text = (...names: string[]): string | undefined => view.text(PLAIN, ...names)
  const people = (tag: string, role: string): [string, string][] =>
    view.people(role).map((each) => [tag, nameOf(each, view)])
  const type = view.family
  const code =
    { '': undefined, magazine: 'MGZN', newspaper: 'NEWS' }[view.subtype] ??
    words(TYPES[type] ?? (type === 'proceedings' ? 'BOOK' : 'GEN'))[0]
  const [first, last] =
    text('pages')
      ?.split(/^([^-–,]+)[-–]+([^-–,]+)$/)
      .filter((part) => part !== '') ?? []
  const [date, accessed] = ['date', 'urldate'].map((name) => view.date(name)?.parts[0])
  const slashed = (parts: readonly number[] = []): string =>
    `${[0, 1, 2].map((at) => (parts[at] === undefined ? '' : String(parts[at]).padStart(at === 0 ? 4 : 2, '0'))).join('/')}/`
  const lines: [string, string | undefined][] = [
    ['TY', code],
    ['ID', view.key],
    ...people('AU', 'author'),
    ...people('A2', 'editor'),
    ...people('A4', 'translator'),
    ['TI', view.title(PLAIN)],
    ['ST', text('shorttitle')],
    ['T2', view.title(PLAIN, 'journal') ?? view.title(PLAIN, 'book') ?? text('howpublished')],
    ['J2', text('shortjournal')],
    ['T3', text('series') ?? view.title(PLAIN, 'main')],
    ['PY', date?.[0]?.toString()],
    ['DA', date?.[1] === undefined ? undefined : slashed(date)],
    ['VL', text('volume')],
    ['IS', text('number', 'issue')],
    ['SP', first ?? (/^(?:book|collection|thesis)$/.test(type) ? text('pagetotal') : undefined)],
    ['EP', last],
    ['C7', text('eid')],
    ['ET', text('edition', 'version')],
    ['M3', view.genre(PLAIN)],
    ['PB', view.list(PLAIN, 'publisher', 'institution', 'organization')],
    ['CY', view.list(PLAIN, 'location')],
    ['SN', view.verbatim('isbn')],
    ['SN', view.verbatim('issn')],
    ['DO', view.verbatim('doi')],
    ['UR', view.link()],
    ['Y2', accessed && slashed(accessed)],
    ['LA', view.language()],
    ...view.keywords().map((word): [string, string] => ['KW', word]),
    ['AB', text('abstract')],
    ['N1', text('note')],
    ['N1', text('annotation')],
  ]
  // No value holds a line end, so none can forge a tag.
  return `${lines.flatMap(([tag, value]) => (value ? `${tag}  - ${value.replace(/[\r\n\u2028\u2029\u0085]+/g, ' ')}\n` : [])).join('')}ER  - \n`
}

export const ris: ForeignFormat = {
  label: 'RIS',
  recognises: (head): boolean => /^\uFEFF?TY {1,2}- /m.test(head),
  read: (text): Reference[] =>
    readTagged(text, {
      line: /^([A-Z][A-Z\d]|PMID) {1,2}-(?: (.*)|$)/s,
      starts: (tag, open) => open === undefined || (tag === 'TY' && open.has('TY')),
      endTag: 'ER',
    }).map(toReference),
  write: (entries): string => entries.map(toRecord).join('\n'),
}
