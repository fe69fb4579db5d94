import { buildEntry, tidyPages, validDoi, withoutClosingStop } from '../../convert/records/build-entry.js'
import type { Work } from '../../convert/records/work.js'
import { fromMarkup } from '../../convert/text/markup.js'
import { unsplitName } from '../../convert/text/people.js'
import { arxivIdOfDoi, isPreprintDoi } from '../../model/identifiers/of-entry.js'
import { ARXIV } from '../../model/identifiers/schemes.js'
import { readVenueName } from '../../model/likeness/venue-name.js'
import type { Service } from '../http/services.js'
import type { Session } from '../http/session.js'

/** A service in which works are sought by their words. */
export interface Index {
  readonly service: Service
  /** The candidates for a work of this title, the best first. @throws BibtoolsError if the service did not answer. */
  seek(title: string, firstAuthor: string, session: Session): Promise<Work[]>
  /** The same for any words of a reference. */
  search(words: string, session: Session): Promise<Work[]>
}

/** What an index says of a work, as untrusted text. */
export interface Listing {
  readonly title: string
  readonly authors: readonly string[]
  readonly year: string | undefined
  /** The names of where it has appeared, the best first. */
  readonly venues: readonly (string | undefined)[]
  readonly type: 'book' | 'incollection' | 'inproceedings' | 'thesis' | undefined
  readonly doi: string | undefined
  readonly arxivId: string | undefined
  readonly volume: string | undefined
  readonly pages: string | undefined
  readonly mayHavePreprintYear: boolean
  readonly isRetracted?: boolean | undefined
}

const PREPRINT_SERVER =
  /r[xχ]iv|^corr$|\bssrn\b|social science research network|research square|\bpreprints?\b|eprint archive/i

export function listingToWork(listing: Listing): Work {
  const venues = listing.venues.flatMap((name) =>
    name === undefined || PREPRINT_SERVER.test(name) ? [] : fromMarkup(name),
  )
  const [venue] = venues
  const listedDoi = validDoi(listing.doi?.replace(/^https?:\/\/doi\.org\//, ''))
  const arxivId = [listing.arxivId, arxivIdOfDoi(listedDoi ?? '')].find((id) => ARXIV.pattern.test(id ?? ''))
  const doi = venue !== undefined && isPreprintDoi(listedDoi ?? '') ? undefined : listedDoi
  const isPreprint =
    venue === undefined &&
    (doi === undefined || isPreprintDoi(doi)) &&
    (arxivId !== undefined || doi !== undefined || listing.venues.some((name) => name !== undefined))
  const isMeeting = venues.some((name) => readVenueName(name).isMeeting)
  const type =
    listing.type ??
    (isPreprint ? 'online' : venue === undefined ? 'misc' : isMeeting ? 'inproceedings' : 'article')
  const tex = (text: string | undefined): string | undefined =>
    text === undefined ? undefined : fromMarkup(text)
  const entry = buildEntry(type, {
    author: listing.authors
      .map(fromMarkup)
      .filter((name) => /\p{L}/u.test(name))
      .map(unsplitName),
    title: withoutClosingStop(fromMarkup(listing.title)),
    date: /^\d{4}$/.exec(listing.year ?? '')?.[0],
    ...(type === 'article' && { journal: venue, volume: tex(listing.volume) }),
    ...(type.startsWith('in') && { booktitle: venue }),
    pages: isPreprint ? undefined : tidyPages(tex(listing.pages)),
    doi,
    ...(arxivId !== undefined && { eprint: arxivId, eprinttype: 'arXiv' }),
  })
  return {
    entry,
    notes: [],
    otherVenues: venues,
    otherYears: venues.flatMap((name) => name.match(/\b(?:19|20)\d\d\b/g) ?? []).map(Number),
    isRetracted: listing.isRetracted === true,
    isPreprint,
    index: { mayHavePreprintYear: listing.mayHavePreprintYear },
  }
}

/** The words of a query without punctuation, which the indexes read as operators or refuse. */
export function bareWords(text: string): string {
  return (
    text
      .slice(0, 400)
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  ).join(' ')
}
