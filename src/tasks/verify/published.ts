import type { Work } from '../../convert/records/work.js'
import type { BibEntry } from '../../model/entry.js'
import { DOI } from '../../model/identifiers/schemes.js'
import { isSameWholeTitle } from '../../model/likeness/titles.js'
import { SOURCES } from '../../sources/index.js'
import { asFailure, BibtoolsError } from '../../support/errors.js'
import { gatherHits, type Search } from './by-search.js'
import { compare, fullTitle, isPaper, kindOf, venueOf } from './compare.js'
import type { Hit } from './hits.js'
import type { Judgement } from './verdict.js'

/** The years within which a preprint is taken to be published. */
const EARLIEST = -1
const LATEST = 6

/** The published version of an entry that cites a preprint, if that is beyond doubt. */
export async function publishedVersionOf(
  entry: BibEntry,
  { preprint, objections }: Judgement,
  search: Search,
): Promise<Work | undefined> {
  const citesPreprint =
    kindOf(entry) === 'other' || (kindOf(entry) === 'article' && venueOf(entry) === undefined)
  const saysSo = preprint !== undefined || /rxiv|preprint|^corr$/i.test(entry.text('journaltitle') ?? '')
  if (!citesPreprint || !saysSo || objections.some(({ rule }) => rule !== 'published-preprint'))
    return undefined

  const atRegistry = async (doi: string): Promise<Work | undefined> => {
    const work = await SOURCES.doi.lookUp(doi, { session: search.session, upcoming: [] }).catch(asFailure)
    return work instanceof BibtoolsError || !isPublication(work) ? undefined : work
  }
  if (DOI.pattern.test(preprint?.publishedAs ?? '')) {
    // The authors' own word outweighs a changed title, but they too mistype a DOI, or give an erratum's.
    const work = await atRegistry(preprint?.publishedAs ?? '')
    const comparison = work && compare(entry, work)
    const isNotice = /^(?:errat|corrig|correction)/i.test(work?.entry.title ?? '')
    return comparison?.people?.firstAgrees && comparison.title !== 'different' && !isNotice ? work : undefined
  }

  const isSure = ({ work }: Hit): boolean => {
    const delay = (work.entry.year ?? Number.NaN) - (entry.year ?? preprint?.entry.year ?? Number.NaN)
    const hasOwnYear = work.index?.mayHavePreprintYear !== true || work.entry.has('doi')
    return (
      isPublication(work) &&
      hasOwnYear &&
      delay >= EARLIEST &&
      delay <= LATEST &&
      isSameWholeTitle(fullTitle(entry), fullTitle(work.entry)) &&
      compare(entry, work).people?.allAgree === true
    )
  }
  const { hits } = await gatherHits(entry, search, (sofar) => sofar.some(isSure))
  // With a conference version and a journal version, the choice is the writer's.
  const [only, another] = hits.filter(isSure)
  if (only === undefined || another !== undefined) return undefined
  const { doi } = only.work.entry
  return only.work.index === undefined || doi === undefined ? only.work : atRegistry(doi)
}

function isPublication({ entry, isPreprint, isRetracted }: Work): boolean {
  return !isPreprint && !isRetracted && isPaper(kindOf(entry)) && venueOf(entry) !== undefined
}
