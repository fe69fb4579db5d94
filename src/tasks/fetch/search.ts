import { type Work } from '../../convert/records/work.js'
import { crossrefSearch } from '../../sources/doi/crossref.js'
import { doiRecordToWork } from '../../sources/doi/to-work.js'
import type { Session } from '../../sources/http/session.js'
import { asFailure } from '../../support/errors.js'

const MAX_QUERY_LENGTH = 400

/** Crossref's candidates for a free-text reference, the best first. Each has a DOI. */
export async function searchWorks(reference: string, session: Session): Promise<Work[]> {
  const records = (await session.require(crossrefSearch, reference.slice(0, MAX_QUERY_LENGTH))) ?? []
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
