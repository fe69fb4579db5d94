import * as v from 'valibot'
import { decodeJson, listOf } from '../http/decode.js'
import { CROSSREF } from '../http/services.js'
import { type Endpoint, singleEndpoint } from '../http/session.js'
import { DoiRecord, encodeDoi } from './record.js'

const WorkReply = v.object({ message: DoiRecord })
const ListReply = v.object({ message: v.object({ items: listOf(DoiRecord) }) })

const SEARCH_ROWS = 10

/** One work, with what content negotiation leaves out. */
export const crossrefWork: Endpoint<DoiRecord> = singleEndpoint(
  { service: CROSSREF, name: 'work', schema: DoiRecord },
  async (doi, client) => {
    const reply = await client.get({ service: CROSSREF, path: `/works/${encodeDoi(doi)}` })
    return reply.status === 404 ? undefined : decodeJson(reply, WorkReply).message
  },
)

/** Many works at once, by DOIs in lower case. It knows no aliases, and a DOI with a comma cannot be asked for. */
export const crossrefBatch: Endpoint<DoiRecord> = {
  service: CROSSREF,
  name: 'listed',
  batchSize: 20,
  schema: DoiRecord,
  async request(dois, client): Promise<ReadonlyMap<string, DoiRecord>> {
    const query = { filter: dois.map((doi) => `doi:${doi}`).join(','), rows: String(dois.length) }
    const reply = await client.get({ service: CROSSREF, path: '/works', query })
    // One DOI that the filter rejects must not spoil the batch: each is then asked for alone.
    const items = reply.status === 400 ? [] : decodeJson(reply, ListReply).message.items
    return new Map(items.map((item) => [item.DOI.toLowerCase(), item]))
  },
}

/** The best matches for a free-text reference. They are fuzzy: the first may be another work. */
export const crossrefSearch: Endpoint<DoiRecord[]> = singleEndpoint(
  { service: CROSSREF, name: 'search', schema: v.array(DoiRecord) },
  async (reference, client) => {
    const query = { 'query.bibliographic': reference, rows: String(SEARCH_ROWS) }
    return decodeJson(await client.get({ service: CROSSREF, path: '/works', query }), ListReply).message.items
  },
)
