import * as v from 'valibot'
import { parseStringPromise } from 'xml2js'
import { buildEntry, validDoi } from '../convert/records/build-entry.js'
import { type Work } from '../convert/records/work.js'
import { unsplitName } from '../convert/text/people.js'
import { fromTex } from '../convert/text/safe-tex.js'
import { readIdentifier, withoutArxivVersion } from '../model/identifiers/links.js'
import { ARXIV } from '../model/identifiers/schemes.js'
import { collapseSpace } from '../model/tex/space.js'
import { quoted } from '../syntax/characters.js'
import { many, maybeText, text, unexpected } from './http/decode.js'
import type { Reply } from './http/exchange.js'
import { ARXIV_API, unavailable } from './http/services.js'
import type { Endpoint } from './http/session.js'
import { notFound, type Source } from './source.js'

const ATOM = 'http://www.w3.org/2005/Atom'
const EXTENSION = 'http://arxiv.org/schemas/atom'

const Paper = v.object({
  id: text,
  title: text,
  authors: many(text),
  published: maybeText,
  updated: maybeText,
  category: maybeText,
  doi: maybeText,
  journalReference: maybeText,
  comment: maybeText,
})
type Paper = v.InferOutput<typeof Paper>

/** An element as xml2js gives it with `xmlns` and `explicitChildren`. */
interface XmlElement {
  readonly $ns?: { readonly uri: string; readonly local: string }
  readonly $?: Readonly<Record<string, { readonly value: string }>>
  readonly $$?: readonly XmlElement[]
  readonly _?: string
}

function childrenOf(element: XmlElement, uri: string, local: string): XmlElement[] {
  return element.$$?.filter(({ $ns }) => $ns?.uri === uri && $ns.local === local) ?? []
}

async function entriesOf(reply: Reply): Promise<XmlElement[]> {
  const options = { xmlns: true, explicitRoot: false, explicitChildren: true, preserveChildrenOrder: true }
  const feed = (await parseStringPromise(reply.body.toString(), options).catch(
    () => null,
  )) as XmlElement | null
  if (feed?.$ns?.uri !== ATOM || feed.$ns.local !== 'feed') throw unexpected(ARXIV_API, reply)
  return childrenOf(feed, ATOM, 'entry')
}

function textIn(element: XmlElement, local: string, uri = ATOM): string | undefined {
  const found = childrenOf(element, uri, local)[0]?._
  return found === undefined ? undefined : collapseSpace(found)
}

/** A version that does not exist has an entry with an id and no title, and is dropped here. */
function papersOf(entries: readonly XmlElement[]): Paper[] {
  const fields = entries.map((entry) => ({
    id: textIn(entry, 'id')?.replace(/^.*?\/abs\//, ''),
    title: textIn(entry, 'title'),
    authors: childrenOf(entry, ATOM, 'author').map((author) => textIn(author, 'name')),
    published: textIn(entry, 'published'),
    updated: textIn(entry, 'updated'),
    category: childrenOf(entry, EXTENSION, 'primary_category')[0]?.$?.term?.value,
    doi: textIn(entry, 'doi', EXTENSION),
    journalReference: textIn(entry, 'journal_ref', EXTENSION),
    comment: textIn(entry, 'comment', EXTENSION),
  }))
  return v.parse(many(Paper), fields)
}

const papers: Endpoint<Paper> = {
  service: ARXIV_API,
  name: 'paper',
  batchSize: 100,
  schema: Paper,
  async request(ids, client): Promise<ReadonlyMap<string, Paper>> {
    const query = { id_list: ids.join(','), max_results: String(ids.length) }
    const reply = await client.get({
      service: ARXIV_API,
      path: '/api/query',
      query,
      accept: 'application/atom+xml',
    })
    const entries = await entriesOf(reply)
    const error = entries.find((entry) => textIn(entry, 'id')?.includes('/api/errors'))
    if (error !== undefined)
      throw unavailable(ARXIV_API, `it reports ${quoted(textIn(error, 'summary') ?? 'an error')}`)
    if (reply.status !== 200) throw unexpected(ARXIV_API, reply)

    // Unknown ids are dropped from the feed, so papers are matched by id. The latest version is set last.
    const byId = new Map<string, Paper>()
    for (const paper of papersOf(entries).sort((a, b) => versionOf(a.id) - versionOf(b.id))) {
      byId.set(paper.id, paper).set(withoutArxivVersion(paper.id), paper)
    }
    return byId
  },
}

function versionOf(id: string): number {
  return Number(/v(\d+)$/.exec(id)?.[1] ?? 0)
}

function toWork(paper: Paper, id: string): Work {
  const [first, latest] = [paper.published, paper.updated].map(
    (time) => /^\d{4}-\d\d-\d\d/.exec(time ?? '')?.[0],
  )
  const doi = validDoi(paper.doi?.split(' ')[0])
  const entry = buildEntry('online', {
    author: paper.authors
      .map(fromTex)
      .filter((name) => /\p{L}/u.test(name))
      .map(unsplitName),
    title: fromTex(paper.title),
    date: versionOf(id) > 1 ? (latest ?? first) : first,
    eprint: id,
    eprinttype: 'arXiv',
    eprintclass: /^[\w.-]+$/.test(paper.category ?? '') ? fromTex(paper.category ?? '') : undefined,
    doi,
  })
  const [from = 0, to = from] = [first, latest].flatMap((date) =>
    date === undefined ? [] : [Number(date.slice(0, 4))],
  )
  return {
    entry,
    notes: /\bwithdrawn\b/i.test(paper.comment ?? '')
      ? ['The comment on arXiv says that this paper is withdrawn']
      : [],
    otherYears:
      from === 0 ? [] : Array.from({ length: Math.max(1, to - from + 1) }, (_, index) => from + index),
    publishedAs: doi ?? paper.journalReference,
  }
}

/** One malformed id fails a whole batch, so the number of digits is held to the year. */
function isPossible(id: string): boolean {
  const modern = /^(\d{4})\.(\d+)/.exec(id)
  if (modern === null) return /\/(?:9[1-9]|0[0-7])(?:0[1-9]|1[0-2])/.test(id)
  const month = Number(modern[1])
  return month >= 704 && modern[2]?.length === (month < 1501 ? 4 : 5)
}

export const arxiv: Source = {
  name: 'arxiv',
  noun: 'arXiv id',
  example: '0903.0340v3 or math/0211159',
  readId(typed): string | undefined {
    const id = readIdentifier(
      ARXIV,
      typed
        .replace(/[?#].*/, '')
        .replace(/^(?=10\.48550\/)/, 'doi.org/')
        .replace('.org/html/', '.org/abs/'),
    )
    return id !== undefined && isPossible(id) ? id.toLowerCase().replace(/\.[a-z]{2}\//, '/') : undefined
  },
  async lookUp(id, { session, upcoming }): Promise<Work> {
    const paper = await session.require(papers, id, upcoming)
    if (paper === undefined)
      throw notFound(versionOf(id) > 1 ? 'on arXiv, or no such version of it' : 'on arXiv')
    return toWork(paper, id)
  },
}
