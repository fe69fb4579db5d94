import {
  buildEntry,
  type FieldValues,
  knownLanguage,
  tidyPages,
  validDoi,
  withoutClosingStop,
} from '../../convert/records/build-entry.js'
import { EmptyRecordError, type Work } from '../../convert/records/work.js'
import { fromMarkup } from '../../convert/text/markup.js'
import { organisation } from '../../convert/text/people.js'
import type { BibAuthor } from '../../model/author.js'
import { type CalendarDate, dateFromParts, isoDate } from '../../model/dates/calendar.js'
import { arxivIdOfDoi, isPreprintDoi } from '../../model/identifiers/of-entry.js'
import { ISBN, ISSN, type NumberKind, validNumbers } from '../../model/identifiers/standard-numbers.js'
import { fingerprint } from '../../model/tex/plain.js'
import { quoted } from '../../syntax/characters.js'
import { readContributors } from './contributors.js'
import type { DateParts, DoiRecord } from './record.js'

/** Each entry type with the types of Crossref and CSL that become it. */
const TYPES: Readonly<Record<string, string>> = {
  article: 'journal-article article-journal article-magazine article-newspaper',
  inproceedings: 'proceedings-article paper-conference paper_conference',
  proceedings: 'proceedings',
  mvproceedings: 'proceedings-series',
  book: 'book monograph edited-book reference-book',
  mvbook: 'book-set book-series',
  incollection: 'book-chapter book-part book-section book-track chapter',
  inreference: 'reference-entry entry entry-encyclopedia entry-dictionary',
  thesis: 'dissertation thesis',
  report: 'report report-component report-series standard',
  dataset: 'dataset database',
  software: 'software',
  periodical: 'journal journal-volume journal-issue',
  online: 'posted-content peer-review webpage post post-weblog',
}

const SERIES =
  /lecture notes|\bseries\b|\b(?:studies|texts|monographs|notes|communications|progress|proceedings|topics|tracts) in\b|^ifip |^contemporary mathematics$|^proceedings of symposia|methods in molecular biology/i
const RETRACTION = /^(?:retraction|withdrawal|removal)$/

export function doiRecordToWork(record: DoiRecord, prefersPrint: boolean): Work {
  const authors = readContributors(record.author)
  const editors = readContributors(record.editor).people
  const type = entryType(record, authors.people.length === 0 && editors.length > 0)
  const titles = [...record.title, ...record['original-title']].map(titleText).filter((title) => title !== '')
  const title = titles[0] ?? (type === 'periodical' ? tex(record['container-title'][0]) : undefined)
  if (title === undefined && authors.people.length + editors.length === 0) {
    throw new EmptyRecordError(
      `the DOI exists, but its record (${record.type ?? 'of no type'}) has neither a title nor an author`,
    )
  }

  const subtitle = record.subtitle.map(titleText)[0]
  const date = dateOf(record, type, prefersPrint)
  const entry = buildEntry(type, {
    author: record.type === 'standard' && authors.people.length === 0 ? issuingBody(record) : authors.people,
    // A paper's handling editor is not cited.
    editor: type === 'article' && authors.people.length > 0 ? [] : editors,
    translator: readContributors(record.translator).people,
    title,
    subtitle:
      subtitle !== undefined && fingerprint(title ?? '').endsWith(fingerprint(subtitle))
        ? undefined
        : subtitle,
    date: date && isoDate(date),
    doi: validDoi(record.DOI),
    language: knownLanguage(record.language),
    ...fieldsOfType(type, record, prefersPrint),
  })

  const isRetracted =
    record['updated-by'].some((update) => RETRACTION.test(update.type)) ||
    /^(?:RETRACTED|WITHDRAWN)(?: ARTICLE| CHAPTER)?:/.test(title ?? '')
  const printed = calendarDate(record['published-print'])?.year
  const dates = [
    record.issued,
    record['published-print'],
    record['published-online'],
    record.posted,
    record.approved,
    record.event?.start,
  ]
  return {
    entry,
    isRetracted,
    notes: [
      ...authors.dropped.map(
        (name) => `${quoted(name)} is listed as an author, but looks like an affiliation and was left out`,
      ),
      ...(entry.has('volume') && printed !== undefined && date !== undefined && printed > date.year
        ? [`The date is that of the online version. The printed volume is of ${printed}, which --print gives`]
        : []),
    ],
    otherTitles: titles.slice(1),
    otherVenues: [
      ...record['container-title'],
      ...record['short-container-title'],
      ...record['container-title-short'],
      record.event?.name,
      record.event?.acronym,
    ].flatMap((name) => tex(name) ?? []),
    isPreprint: record.type === 'posted-content' || isPreprintDoi(record.DOI),
    otherYears: dates.flatMap((parts) => calendarDate(parts)?.year ?? []),
    publishedAs: validDoi(record.relation?.['is-preprint-of'][0]?.id),
  }
}

function tex(markup: string | undefined): string | undefined {
  return markup === undefined ? undefined : fromMarkup(markup) || undefined
}

function issuingBody({ publisher }: DoiRecord): BibAuthor[] {
  return publisher === undefined ? [] : [organisation(fromMarkup(publisher))]
}

function titleText(markup: string): string {
  return withoutClosingStop(fromMarkup(markup))
}

function entryType(record: DoiRecord, hasOnlyEditors: boolean): string {
  if (arxivIdOfDoi(record.DOI) !== undefined) return 'online'
  const [container] = record['container-title']
  // JaLC gives no type.
  const given = record.type ?? (container === undefined ? '' : 'journal-article')
  if (isDataciteCsl(record)) {
    if (given === 'book' && record.version !== undefined) return 'software'
    // Any text is called an article, with its repository as the journal.
    if (given === 'article-journal' && (container ?? record.publisher) === record.publisher) return 'misc'
  }
  if (given === 'other' && container !== undefined && record.page !== undefined) return 'incollection'
  const type = Object.keys(TYPES).find((name) => TYPES[name]?.split(' ').includes(given)) ?? 'misc'
  return hasOnlyEditors && type.endsWith('book') ? type.replace('book', 'collection') : type
}

export function isDataciteCsl({ id, source }: DoiRecord): boolean {
  return source === undefined && id?.startsWith('http') === true
}

function calendarDate(parts: DateParts): CalendarDate | undefined {
  const [year = '', month, day] = parts?.['date-parts'][0] ?? []
  return dateFromParts(year, month, day) ?? dateFromParts(year, month) ?? dateFromParts(year)
}

function dateOf(record: DoiRecord, type: string, prefersPrint: boolean): CalendarDate | undefined {
  const candidates = [
    prefersPrint ? record['published-print'] : undefined,
    record.issued,
    record['published-print'],
    record['published-online'],
    record.posted,
  ]
  const published = candidates.map(calendarDate).find((date) => date !== undefined)
  if (published !== undefined) return published
  const yearOfMeeting =
    type === 'inproceedings' ? /\b(?:19|20)\d\d\b/.exec(record['container-title'].join(' '))?.[0] : undefined
  const near =
    calendarDate(record.approved) ?? calendarDate(record.event?.start) ?? dateFromParts(yearOfMeeting ?? '')
  // An approval or a meeting dates the work only roughly.
  return near === undefined || type === 'thesis' ? near : { year: near.year }
}

function fieldsOfType(type: string, record: DoiRecord, prefersPrint: boolean): FieldValues {
  const containers = record['container-title'].flatMap((each) => tex(each) ?? [])
  const [institution] = record.institution
  const publisher = tex(record.publisher)
  const eid = tex(record['article-number'])
  const pages = tidyPages(tex(record.page))
  const volume = tex(record.volume)
  const number = tex(record.issue ?? record.number)
  const issn = standardNumber(ISSN, record.ISSN, record['issn-type'], prefersPrint)
  const asBook = {
    publisher,
    volume,
    location: tex(record['publisher-location']),
    edition: /^[01]$/.test(record['edition-number'] ?? '') ? undefined : tex(record['edition-number']),
    isbn: standardNumber(ISBN, record.ISBN, record['isbn-type'], prefersPrint),
  }
  const byInstitution = {
    institution: tex(institution?.name) ?? publisher,
    location: tex(institution?.place[0]),
    isbn: asBook.isbn,
  }

  switch (type) {
    case 'article':
      return {
        journal: containers[0],
        volume,
        number,
        eid,
        pages: pages === eid ? undefined : pages,
        issn,
        publisher,
      }
    case 'periodical':
      return { volume, number, issn, publisher }
    case 'inproceedings':
    case 'incollection':
    case 'inreference':
      return {
        ...asBook,
        // Those who type a chapter as `other` name the book first.
        ...bookAndSeries(record.type === 'other' ? containers.toReversed() : containers, issn !== undefined),
        eid,
        pages: pages === eid ? undefined : pages,
      }
    case 'thesis':
      return { ...byInstitution, type: thesisType(record.degree[0]) }
    case 'report':
      return {
        ...byInstitution,
        type: record.type === 'standard' ? 'Standard' : (containers[0] ?? 'techreport'),
        number,
      }
    case 'online':
      return onlineFields(record, tex(institution?.name) ?? publisher)
    case 'dataset':
    case 'software':
    case 'misc':
      return {
        [type === 'dataset' ? 'publisher' : 'organization']: publisher,
        version: tex(record.version),
        howpublished: containers.find((each) => each !== publisher && type === 'misc'),
      }
    default:
      return { ...asBook, series: containers[0] }
  }
}

/** A chapter's record may list its book, its series or both, in any order. */
function bookAndSeries(containers: readonly string[], hasIssn: boolean): FieldValues {
  const [first, second] = containers
  if (second === undefined)
    return hasIssn && SERIES.test(first ?? '') ? { series: first } : { booktitle: first }
  return SERIES.test(second) && !SERIES.test(first ?? '')
    ? { booktitle: first, series: second }
    : { booktitle: second, series: first }
}

function thesisType(degree: string | undefined): string {
  if (degree === undefined || /ph\.? ?d|doct/i.test(degree)) return 'phdthesis'
  return /master|^m\.?(?:a|sc?)\b/i.test(degree) ? 'mathesis' : fromMarkup(degree)
}

function onlineFields(record: DoiRecord, host: string | undefined): FieldValues {
  const eprint = arxivIdOfDoi(record.DOI)?.toLowerCase()
  if (eprint !== undefined) return { eprint, eprinttype: 'arXiv' }
  // OSF names the preprint server as the group; others put a subject there.
  const server = /r[xχ]iv$/i.test(record['group-title'] ?? '') ? tex(record['group-title']) : host
  return { organization: server, note: record.subtype === 'preprint' ? 'Preprint' : undefined }
}

function standardNumber(
  kind: NumberKind,
  all: readonly string[],
  typed: DoiRecord['isbn-type'],
  prefersPrint: boolean,
): string | undefined {
  const preferred = typed
    .filter(({ type }) => type === (prefersPrint ? 'print' : 'electronic'))
    .map(({ value }) => value)
  return [...preferred, ...all].flatMap((value) => validNumbers(kind, value))[0]
}
