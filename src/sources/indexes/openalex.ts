import * as v from 'valibot'
import type { Work } from '../../convert/records/work.js'
import { decodeJson, listOf, many, maybe, maybeText, text } from '../http/decode.js'
import { OPENALEX } from '../http/services.js'
import { type Endpoint, type Session, singleEndpoint } from '../http/session.js'
import { bareWords, type Index, type Listing, listingToWork } from './listing.js'

const Location = v.object({
  landing_page_url: maybeText,
  raw_source_name: maybeText,
  source: maybe(v.object({ display_name: text, type: maybeText })),
})
const Hit = v.object({
  title: text,
  doi: maybeText,
  publication_year: maybeText,
  type: maybeText,
  is_retracted: maybe(v.boolean()),
  authorships: many(
    v.object({ raw_author_name: maybeText, author: maybe(v.object({ display_name: maybeText })) }),
  ),
  primary_location: maybe(Location),
  locations: many(Location),
  biblio: maybe(v.object({ volume: maybeText, first_page: maybeText, last_page: maybeText })),
})
type Hit = v.InferOutput<typeof Hit>

function hitsBy(name: string, queryFor: (words: string) => Record<string, string>): Endpoint<Hit[]> {
  return singleEndpoint({ service: OPENALEX, name, schema: v.array(Hit) }, async (words, client) => {
    const query = { ...queryFor(words), select: Object.keys(Hit.entries).join(','), 'per-page': '10' }
    const reply = await client.get({ service: OPENALEX, path: '/works', query })
    return decodeJson(reply, v.object({ results: listOf(Hit) })).results
  })
}

const byTitle = hitsBy('title', (words) => ({ filter: `title.search:${words}` }))
const byAnyWords = hitsBy('search', (words) => ({ search: words }))

const TYPES: Readonly<Record<string, Listing['type']>> = {
  book: 'book',
  'book-chapter': 'incollection',
  dissertation: 'thesis',
}

function toWork(hit: Hit): Work {
  const locations = [hit.primary_location ?? [], hit.locations].flat()
  const published = locations.filter(({ source }) => source?.type !== 'repository')
  const pages = [hit.biblio?.first_page, hit.biblio?.last_page].filter((page) => page !== undefined)
  const venues = published.flatMap(({ source, raw_source_name: raw }) =>
    /journal|conference/.test(source?.type ?? 'journal') ? [source?.display_name, raw] : [raw],
  )
  const work = listingToWork({
    title: hit.title,
    authors: hit.authorships.flatMap(({ author, raw_author_name: raw }) => raw ?? author?.display_name ?? []),
    year: hit.publication_year,
    // Where it knows no source, OpenAlex may give the address of a copy.
    venues: venues.filter((name) => !/^(?:https?:|www\.|\()/.test(name ?? '')),
    type: Object.hasOwn(TYPES, hit.type ?? '') ? TYPES[hit.type ?? ''] : undefined,
    doi: hit.doi,
    arxivId: locations.flatMap(
      ({ landing_page_url: url }) => /arxiv\.org\/abs\/(.+)/.exec(url ?? '')?.[1] ?? [],
    )[0],
    volume: hit.biblio?.volume,
    pages: pages.join('-') || undefined,
    mayHavePreprintYear:
      published.length < locations.length && hit.primary_location?.source?.type !== 'journal',
    isRetracted: hit.is_retracted,
  })
  return hit.type === 'preprint' && work.otherVenues?.length === 0 ? { ...work, isPreprint: true } : work
}

async function works(endpoint: Endpoint<Hit[]>, words: string, session: Session): Promise<Work[]> {
  return ((await session.require(endpoint, bareWords(words))) ?? []).map(toWork)
}

export const openAlex: Index = {
  service: OPENALEX,
  seek: (title, _, session): Promise<Work[]> => works(byTitle, title, session),
  search: (words, session): Promise<Work[]> => works(byAnyWords, words, session),
}
