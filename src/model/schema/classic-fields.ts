import { words } from '../../support/strings.js'
import { canonicalType } from './types.js'

const EVERY_TYPE = 'author title year month note sortkey'
const BOOK = 'editor publisher volume number series location edition isbn'
const BY_TYPE: Readonly<Record<string, string>> = {
  article: 'journaltitle volume number pages eid issn',
  book: BOOK,
  booklet: 'howpublished location isbn',
  inbook: `${BOOK} chapter pages type`,
  incollection: `${BOOK} booktitle chapter pages type`,
  inproceedings: `${BOOK} booktitle pages organization`,
  manual: 'organization location edition',
  misc: 'howpublished',
  proceedings: `${BOOK} organization`,
  report: 'institution type number location',
  thesis: 'institution type location',
  unpublished: '',
}

const PRINTED = new Map(
  Object.entries(BY_TYPE).map(([type, fields]) => [type, new Set(words(`${EVERY_TYPE} ${fields}`))]),
)
const PRINTED_SOMEWHERE = new Set([...PRINTED.values()].flatMap((fields) => [...fields]))

/**
 * Whether the standard BibTeX styles print a field, by its BibLaTeX name, for a type. They take any other type for a
 * `@misc`. Without a type: whether they do for any.
 */
export function isPrintedByClassicStyles(field: string, type?: string): boolean {
  if (type === undefined) return PRINTED_SOMEWHERE.has(field)
  const isClassic = !/^(?:report|thesis)$/.test(type) && PRINTED.has(canonicalType(type))
  return PRINTED.get(isClassic ? canonicalType(type) : 'misc')?.has(field) === true
}
