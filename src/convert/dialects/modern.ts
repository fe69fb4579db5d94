import type { BibEntry } from '../../model/entry.js'
import { editionNumber } from '../../model/numbers/editions.js'
import { canonicalType } from '../../model/schema/types.js'
import { CLASSIC_FIELDS, whereToFind } from './classic.js'

const KINDS: Readonly<Record<string, string>> = {
  phdthesis: 'phdthesis',
  mastersthesis: 'mathesis',
  techreport: 'techreport',
}

/** An entry with BibLaTeX's own types and fields. The formatter then folds the date. */
export function toModern(classic: BibEntry): BibEntry {
  const entry = classic.clone()
  entry.type = canonicalType(classic.type)
  if (Object.hasOwn(KINDS, classic.type) && !entry.has('type')) entry.set('type', KINDS[classic.type])
  entry.fields = entry.fields.map((field) => {
    const { name } = field.spec
    // `journal` is as good in BibLaTeX, and is what a fetched entry has.
    const isRenamed =
      name !== 'journaltitle' && (Object.hasOwn(CLASSIC_FIELDS, name) || name === 'institution')
    return isRenamed && !classic.fieldNames.includes(name) ? field.renamed(name) : field
  })

  const link = /^\\url\{([^{}]+)\}$/.exec(entry.text('howpublished') ?? '')?.[1]
  if (entry.type === 'misc' && link !== undefined && !entry.has('url')) entry.url = link
  const saysNoMore =
    entry.type === 'misc' && entry.has('howpublished') && entry.text('howpublished') === whereToFind(entry)
  if (saysNoMore && !entry.field('howpublished')?.comments) {
    entry.delete('howpublished')
    if (entry.has('url') || entry.has('eprint')) entry.type = 'online'
  }
  const edition = editionNumber(entry.text('edition') ?? '')
  if (edition !== undefined) entry.set('edition', String(edition))
  // A year beside a fuller date was there for BibTeX alone.
  if (entry.has('date') && entry.text('year')?.startsWith(String(entry.year))) {
    entry.delete('year')
    if (/^-?\d{4}-\d\d/.test(entry.text('date') ?? '')) entry.delete('month')
  }
  return entry
}
