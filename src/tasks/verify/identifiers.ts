import type { BibEntry } from '../../model/entry.js'
import { MENTIONING_FIELDS, mentionedArxivId, mentionedDoi } from '../../model/identifiers/mentions.js'
import { arxivIdOfDoi, identifierOf } from '../../model/identifiers/of-entry.js'
import { ARXIV, DOI, MATHNET, PUBMED, type Scheme, ZBMATH } from '../../model/identifiers/schemes.js'
import { ISBN, validNumbers } from '../../model/identifiers/standard-numbers.js'
import { lookUpInBulk } from '../../sources/doi/index.js'
import { type Reference, SOURCES } from '../../sources/index.js'
import type { Source } from '../../sources/source.js'
import { kindOf } from './compare.js'

const DOIS_IN_BULK: Source = { ...SOURCES.doi, lookUp: lookUpInBulk }

export interface EntryIdentifier extends Reference {
  /** The field at which a finding about the identifier is placed. */
  readonly field: string
}

/**
 * The identifiers by which an entry is checked. The first is that of the version cited; a DOI and an arXiv id
 * are both checked. Only the entry's own count: an inherited one is its parent's.
 */
export function identifiersOf(entry: BibEntry): EntryIdentifier[] {
  const by = (source: Source, scheme: Scheme): EntryIdentifier[] => {
    const id = source.readId(identifierOf(entry, scheme) ?? '')
    const field = [scheme.field ?? 'eprint', 'url', 'doi'].find((name) => entry.has(name)) ?? 'url'
    return id === undefined ? mentioned(entry, source) : [{ source, id, field }]
  }
  const arxiv = by(SOURCES.arxiv, ARXIV)
  const doi = by(DOIS_IN_BULK, DOI).filter(({ id }) => arxiv.length === 0 || arxivIdOfDoi(id) === undefined)
  if (doi.length + arxiv.length > 0)
    return kindOf(entry) === 'other' ? [...arxiv, ...doi] : [...doi, ...arxiv]

  const isbns = kindOf(entry) === 'book' ? validNumbers(ISBN, entry.text('isbn') ?? '') : []
  const isbn = isbns.map((id) => ({ source: SOURCES.isbn, id, field: 'isbn' }))
  return [
    ...isbn,
    ...by(SOURCES.mathnet, MATHNET),
    ...by(SOURCES.pubmed, PUBMED),
    ...by(SOURCES.zbmath, ZBMATH),
  ].slice(0, 1)
}

/** A note that says this speaks of another work. */
const OF_ANOTHER_WORK =
  /errat|corrig|correction|\bsee\b|\bcf\b|\breprint|translat|comment|reply|supersed|review/i

function mentioned(entry: BibEntry, source: Source): EntryIdentifier[] {
  const find = source.name === 'arxiv' ? mentionedArxivId : source.name === 'doi' ? mentionedDoi : undefined
  return MENTIONING_FIELDS.flatMap((field) => {
    const text = entry.text(field) ?? ''
    const id = OF_ANOTHER_WORK.test(text) ? undefined : source.readId(find?.(text) ?? '')
    return id === undefined ? [] : [{ source, id, field }]
  }).slice(0, 1)
}
