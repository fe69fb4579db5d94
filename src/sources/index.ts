import { BibtoolsError } from '../support/errors.js'
import { arxiv } from './arxiv/index.js'
import { doi } from './doi/index.js'
import { isbn } from './isbn/index.js'
import { mathnet } from './mathnet/index.js'
import { pubmed } from './pubmed.js'
import { SOURCE_NAMES, type Source, type SourceName } from './source.js'
import { stackexchange } from './stackexchange.js'
import { zbmath } from './zbmath.js'

export const SOURCES: Readonly<Record<SourceName, Source>> = {
  doi,
  isbn,
  arxiv,
  mathnet,
  zbmath,
  pubmed,
  stackexchange,
}

export interface Reference {
  readonly source: Source
  readonly id: string
}

const MAX_ID_LENGTH = 600

/**
 * Reads an id or a link, as one of the named source or else of whichever it fits. A link is never requested.
 * @throws BibtoolsError with the code `invalid-id`.
 */
export function recognise(typed: string, name?: SourceName): Reference {
  const text = typed.trim().slice(0, MAX_ID_LENGTH)
  // A bare number is an ISBN or nothing: PubMed and zbMATH both count from 1.
  const isNumber = /^[\d -]+X?$/i.test(text)
  const candidates =
    name !== undefined ? [SOURCES[name]] : isNumber ? [isbn] : SOURCE_NAMES.map((each) => SOURCES[each])
  for (const source of candidates) {
    const id = source.readId(text)
    if (id !== undefined) return { source, id }
  }
  const [only] = candidates
  const fault = only?.faultOf?.(text)
  if (only !== undefined && (name !== undefined || fault !== undefined)) {
    throw new BibtoolsError(
      'invalid-id',
      `Not a valid ${only.noun}${fault === undefined ? `. One looks like ${only.example}` : `: ${fault}`}`,
    )
  }
  const advice = isNumber
    ? 'For a bare number name the source, as in `fetch pubmed 9997`'
    : `The sources are ${SOURCE_NAMES.join(', ')}`
  throw new BibtoolsError('invalid-id', `Not a valid id or link of any source. ${advice}`)
}
