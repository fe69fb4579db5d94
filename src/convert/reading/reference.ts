import type { BibAuthor } from '../../model/author.js'
import { identifiersInLink } from '../../model/identifiers/links.js'
import { DOI } from '../../model/identifiers/schemes.js'
import { ISBN, ISSN, type NumberKind, validNumbers } from '../../model/identifiers/standard-numbers.js'
import { isUsableKey } from '../../model/keys/generate.js'
import { isPartOfBook } from '../../model/schema/types.js'
import {
  buildEntry,
  type FieldValues,
  knownLanguage,
  tidyPages,
  validDoi,
  withoutClosingStop,
} from '../records/build-entry.js'
import type { Work } from '../records/work.js'
import { fromLongMarkup, fromMarkup } from '../text/markup.js'

type Text = string | undefined

/** What an export says of a work. All its text is untrusted, and may hold HTML. */
export interface Reference {
  /** Where the record starts. */
  readonly offset: number
  /** BibLaTeX's. */
  readonly type: string
  readonly key?: Text
  /** By the name of the field. These are safe already. */
  readonly people: Readonly<Record<string, readonly BibAuthor[]>>
  /** The journal, the book, or the site. */
  readonly container?: Text
  readonly publisher?: Text
  readonly pages?: Text
  /** In BibLaTeX's format, by the name of the field. */
  readonly dates: Readonly<Record<string, Text>>
  /** Any texts that may hold a DOI, a link, an ISBN or an ISSN. */
  readonly dois?: readonly Text[]
  readonly links?: readonly Text[]
  readonly numbers?: readonly Text[]
  readonly pmid?: Text
  readonly language?: Text
  readonly keywords?: readonly string[]
  /** Those that need only escaping, by their BibLaTeX names. */
  readonly fields: Readonly<Record<string, Text>>
  /** The tags that no field took. */
  readonly leftOut: readonly string[]
}

const LONG_FIELDS = ['abstract', 'annotation']
/** What databases number their records with. */
const RUNNING_NUMBER = /^(?:\d|(?:ref|rec|item|cn|rayyan|wos|temp_id)[-_:]?\d|https?:)/i

export function referenceToWork(reference: Reference): Work {
  const { type, key = '', people, language, pmid } = reference
  const values: Record<string, Text> = {}
  for (const [name, value] of Object.entries(reference.fields))
    if (value !== undefined)
      values[name] = LONG_FIELDS.includes(name) ? fromLongMarkup(value) : fromMarkup(value)
  const doi = [
    ...(reference.dois ?? []),
    ...(reference.links ?? []).filter((link) => link?.includes('doi.org/')),
  ]
    .map(doiIn)
    .find((each) => each !== undefined)
  const pages = tex(reference.pages?.replace(/[\u2010-\u2015−]/g, '-').replace(/^pp?\.? ?(?=\d)/, ''))
  const isLength =
    /^(?:[ivxl]+, ?)?\d+ ?(?:pp?|s|pages)\.?$/i.test(pages ?? '') ||
    (/^(?:book|collection|thesis)$/.test(type) && !pages?.includes('-'))
  const entry = buildEntry(type, {
    ...people,
    ...values,
    ...reference.dates,
    title: values.title && withoutClosingStop(values.title),
    ...placeOf(reference),
    type:
      type === 'thesis'
        ? thesisType(values.type)
        : (values.type ?? (type === 'report' ? 'techreport' : undefined)),
    pages: isLength || pages === values.eid ? undefined : tidyPages(pages),
    pagetotal: values.pagetotal ?? (isLength ? /\d+(?=\D*$)/.exec(pages ?? '')?.[0] : undefined),
    doi,
    url: reference.links?.map(addressIn).find((link) => link !== undefined && !isSpare(link, doi)),
    isbn: numberIn(ISBN, reference),
    issn: numberIn(ISSN, reference),
    ...(/^\d+$/.test(pmid ?? '') && { eprint: pmid, eprinttype: 'pubmed' }),
    language: knownLanguage(language) ?? tex(language),
    keywords: reference.keywords
      ?.map(fromMarkup)
      .filter((word) => word !== '')
      .join(', '),
  })
  if (isUsableKey(key) && !RUNNING_NUMBER.test(key)) entry.key = key
  return { entry, notes: [] }
}

function tex(text: Text): Text {
  return text === undefined ? undefined : fromMarkup(text) || undefined
}

function placeOf({ type, container, publisher, fields }: Reference): FieldValues {
  const [where, who] = [tex(container), tex(publisher)]
  // IEEE has written `Moss Science, IEEE Transactions on`.
  if (type === 'article')
    return { journal: where?.replace(/^(.+), (IEEE [A-Za-z ]+ (?:on|of))$/, '$2 $1'), publisher: who }
  if (type === 'periodical' && fields.title === undefined) return { title: where, publisher: who }
  if (isPartOfBook(type)) return { booktitle: where, publisher: who }
  if (type === 'online') return { organization: where ?? who, ...(where !== undefined && { publisher: who }) }
  const isPublished = /book$|collection$|proceedings$|^(?:thesis|report)$/.test(type)
  return {
    [isPublished && fields.series === undefined ? 'series' : 'howpublished']:
      where === who ? undefined : where,
    [type === 'thesis' || type === 'report'
      ? 'institution'
      : isPublished || type === 'dataset'
        ? 'publisher'
        : 'organization']: who,
  }
}

function thesisType(genre: Text): string {
  if (genre === undefined || /^(?:ph\.? ?d\.?|doctoral)(?: (?:thesis|dissertation))?$/i.test(genre))
    return 'phdthesis'
  return /^(?:master'?’?s?|m\.?(?:a|sc?)\.?)(?: thesis)?$/i.test(genre) ? 'mathesis' : genre
}

function doiIn(text: Text): Text {
  if (text === undefined || text.length > 1000) return undefined
  const linked = identifiersInLink(text).find(({ scheme }) => scheme === DOI)?.id
  return validDoi(linked ?? /\b10\.\d{4,9}\/\S+/.exec(text)?.[0].replace(/[.,;]$/, ''))
}

function addressIn(text: Text): Text {
  return /^(?:https?|ftp):\/\/\S+/
    .exec(text ?? '')?.[0]
    .replace(/;$/, '')
    .replace(/[{}\\^]/g, encodeURIComponent)
}

/** Whether a link only spells the DOI, perhaps through a library's proxy. */
function isSpare(link: string, doi: Text): boolean {
  return doi !== undefined && /doi[.-]org/.test(link) && doiIn(link)?.toLowerCase() === doi.toLowerCase()
}

/** A value may hold several numbers of both kinds, with remarks, and an ISSN may lack its hyphen. */
function numberIn(kind: NumberKind, { numbers = [] }: Reference): Text {
  const candidates = numbers.flatMap((text) => text?.slice(0, 500).match(/\d[\d-]{6,15}[\dXx]/g) ?? [])
  return candidates.flatMap((number) =>
    validNumbers(kind, number.toUpperCase().replace(/^(\d{4})(\d{3}[\dX])$/, '$1-$2')),
  )[0]
}

/** `SP` and `EP`, of which the first may be a whole range. */
export function pageRange(first: Text, last: Text): Text {
  if (first === undefined || /^(?:no|n\/a|-)\b/i.test(first)) return undefined
  const isWhole =
    last === undefined ||
    !/[\dixv]/i.test(last) ||
    (/[-\u2010-\u2015]/.test(first) && !/[-\u2010-\u2015]/.test(last))
  return isWhole ? first : `${first}-${last}`
}

/** Some databases put an address or a remark where a volume or an issue belongs. */
export function numbering(text: Text): Text {
  return text !== undefined && text.length <= 40 ? text : undefined
}
