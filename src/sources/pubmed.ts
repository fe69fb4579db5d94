import * as v from 'valibot'
import { articleNumberIn, fromCatalogueForm } from '../convert/mending/medline.js'
import {
  buildEntry,
  knownLanguage,
  tidyPages,
  validDoi,
  withoutClosingStop,
} from '../convert/records/build-entry.js'
import { EmptyRecordError, type Work } from '../convert/records/work.js'
import { fromMarkup } from '../convert/text/markup.js'
import { OTHERS, organisation, person } from '../convert/text/people.js'
import { type Element, markupOf, parseXml, select, type TreeNode, textOf } from '../convert/text/tree.js'
import type { BibAuthor } from '../model/author.js'
import { dateFromParts, isoDate } from '../model/dates/calendar.js'
import { readIdentifier } from '../model/identifiers/links.js'
import { PUBMED } from '../model/identifiers/schemes.js'
import { ISSN, validNumbers } from '../model/identifiers/standard-numbers.js'
import { unexpected } from './http/decode.js'
import { PUBMED_API } from './http/services.js'
import type { Endpoint } from './http/session.js'
import { notFound, type Source } from './source.js'

/** The record is the content of an article's element; empty for a book, which has another layout. */
const articles: Endpoint<string> = {
  service: PUBMED_API,
  name: 'article',
  batchSize: 50,
  schema: v.string(),
  async request(ids, client): Promise<ReadonlyMap<string, string>> {
    const query = {
      db: 'pubmed',
      retmode: 'xml',
      id: ids.join(','),
      tool: 'bibtools',
      email: client.options.mailto,
    }
    const reply = await client.get({
      service: PUBMED_API,
      path: '/entrez/eutils/efetch.fcgi',
      query,
      accept: 'application/xml',
    })
    const xml = reply.body.toString()
    if (
      reply.status !== 200 ||
      !/<\/PubmedArticleSet>|<PubmedArticleSet ?\/>/.test(xml) ||
      xml.includes('<ERROR>')
    )
      throw unexpected(reply)
    const nodes = parseXml(xml)
    return new Map([
      ...select(nodes, 'PubmedArticleSet/PubmedBookArticle/BookDocument/PMID').map((id): [string, string] => [
        textOf(id),
        '',
      ]),
      ...select(nodes, 'PubmedArticleSet/PubmedArticle').map((article): [string, string] => [
        textAt(article.children, 'MedlineCitation/PMID') ?? '',
        markupOf(article),
      ]),
    ])
  },
}

export const pubmed: Source = {
  name: 'pubmed',
  noun: 'PubMed id',
  example: '9997',
  readId: (text: string): string | undefined => readIdentifier(PUBMED, text.replace(/^pmid[: ] ?/i, '')),
  async lookUp(id, { session, upcoming }): Promise<Work> {
    const xml = await session.require(articles, id, upcoming)
    if (xml === undefined) throw notFound('in PubMed')
    if (xml === '')
      throw new EmptyRecordError('this is a book of the NCBI Bookshelf, and only articles are read')
    return toWork(parseXml(xml), id)
  },
}

function textAt(nodes: readonly TreeNode[], path: string): string | undefined {
  const [element] = select(nodes, path)
  return element === undefined ? undefined : textOf(element).trim()
}

function texAt(nodes: readonly TreeNode[], path: string): string | undefined {
  const [element] = select(nodes, path)
  return element === undefined ? undefined : fromMarkup(markupOf(element)) || undefined
}

function toWork(record: readonly TreeNode[], id: string): Work {
  const article = select(record, 'MedlineCitation/Article')[0]?.children ?? []
  const issue = select(article, 'Journal/JournalIssue')[0]?.children ?? []
  const [year, month, day] = ['Year', 'Month', 'Day'].map((part) => textAt(issue, `PubDate/${part}`))
  const anyYear = year ?? textAt(issue, 'PubDate/MedlineDate')?.slice(0, 4) ?? ''
  const date = dateFromParts(anyYear, month, day) ?? dateFromParts(anyYear)

  // A title in square brackets is PubMed's own translation.
  const english = withoutClosingStop(texAt(article, 'ArticleTitle') ?? '')
  const translated = /^\[(.*)\]$/.exec(english)?.[1]
  const vernacular =
    translated === undefined && english !== '' ? undefined : texAt(article, 'VernacularTitle')
  const isShortened = select(article, 'AuthorList')[0]?.attribs.CompleteYN === 'N'
  const doi = select(record, 'PubmedData/ArticleIdList/ArticleId').find(
    ({ attribs }) => attribs.IdType === 'doi',
  )
  const journal = texAt(article, 'Journal/Title')
  const language = knownLanguage(textAt(article, 'Language'))
  const pages = tidyPages(texAt(article, 'Pagination/MedlinePgn'))
  const locator = select(article, 'ELocationID').find(({ attribs }) => attribs.EIdType === 'pii')

  const entry = buildEntry('article', {
    author: [...select(article, 'AuthorList/Author').flatMap(authorOf), ...(isShortened ? [OTHERS] : [])],
    title: vernacular === undefined ? (translated ?? english) : withoutClosingStop(vernacular),
    titleaddon: vernacular === undefined ? undefined : translated,
    journal: journal && fromCatalogueForm(journal, language),
    volume: texAt(issue, 'Volume'),
    number: texAt(issue, 'Issue'),
    pages,
    eid:
      pages === undefined && locator !== undefined
        ? articleNumberIn(fromMarkup(markupOf(locator)))
        : undefined,
    date: date && isoDate(date),
    issn: validNumbers(ISSN, textAt(article, 'Journal/ISSN') ?? '')[0],
    language,
    doi: validDoi(doi && textOf(doi).trim()),
    eprint: id,
    eprinttype: 'pubmed',
  })
  return {
    entry,
    notes: [],
    otherTitles: translated === undefined ? [] : [translated],
    otherVenues: [journal, texAt(article, 'Journal/ISOAbbreviation')].filter((name) => name !== undefined),
    otherYears: select(article, 'ArticleDate/Year').map((each) => Number(textOf(each))),
    isRetracted: select(article, 'PublicationTypeList/PublicationType').some(
      (type) => textOf(type) === 'Retracted Publication',
    ),
  }
}

function authorOf({ children, attribs }: Element): BibAuthor[] {
  const [family, collective] = [texAt(children, 'LastName'), texAt(children, 'CollectiveName')]
  if (attribs.ValidYN === 'N') return []
  if (family !== undefined) return [person(family, texAt(children, 'ForeName'), texAt(children, 'Suffix'))]
  return collective === undefined ? [] : [organisation(collective)]
}
