import type { Work } from '../../convert/records/work.js'
import { asFailure, type BibtoolsError } from '../../support/errors.js'
import { crossrefSearch } from '../doi/crossref.js'
import { doiRecordToWork } from '../doi/to-work.js'
import { CROSSREF, keyOf } from '../http/services.js'
import type { Session } from '../http/session.js'
import type { Index } from './listing.js'
import { openAlex } from './openalex.js'
import { semanticScholar } from './semantic-scholar.js'

const MAX_QUERY_LENGTH = 400

async function searchCrossref(words: string, session: Session): Promise<Work[]> {
  const records = (await session.require(crossrefSearch, words.slice(0, MAX_QUERY_LENGTH))) ?? []
  return records.flatMap((record) => {
    try {
      const work = doiRecordToWork(record, false)
      return work.entry.has('doi') ? [work] : []
    } catch (error) {
      // A record without title or author is no candidate.
      asFailure(error)
      return []
    }
  })
}

export const crossref: Index = {
  service: CROSSREF,
  seek: (title, firstAuthor, session): Promise<Work[]> => searchCrossref(`${title} ${firstAuthor}`, session),
  search: searchCrossref,
}

/** In the order in which they are asked: the last two have small quotas. */
export const INDEXES: Readonly<Record<string, Index>> = {
  crossref,
  openalex: openAlex,
  semanticscholar: semanticScholar,
}

/** What to tell the user when one of those with a quota has failed. */
export function refusalNote({ service }: Index, failure: BibtoolsError): string {
  const needsKey = keyOf(service) === undefined && /status 4(?:29|0[13])/.test(failure.message)
  const advice = needsKey
    ? `. Get a free key at ${service.key?.offeredAt}, and set ${service.key?.variable}`
    : ''
  return `${failure.message}${advice}. The next run goes on from the cache`
}
