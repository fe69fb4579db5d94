import * as v from 'valibot'
import { many, maybe, maybeText, text } from '../http/decode.js'

const Contributor = v.object({
  given: maybeText,
  family: maybeText,
  suffix: maybeText,
  'non-dropping-particle': maybeText,
  'dropping-particle': maybeText,
  name: maybeText,
  literal: maybeText,
  affiliation: many(v.object({ name: text })),
})
const DateParts = maybe(v.object({ 'date-parts': many(many(text)) }))
const TypedNumbers = many(v.object({ type: text, value: text }))

/** CSL JSON from any agency, or a work of Crossref's own API: they differ little, and lists absorb the rest. */
export const DoiRecord = v.object({
  DOI: text,
  id: maybeText,
  source: maybeText,
  type: maybeText,
  subtype: maybeText,
  title: many(text),
  subtitle: many(text),
  'original-title': many(text),
  'container-title': many(text),
  'short-container-title': many(text),
  'container-title-short': many(text),
  'group-title': maybeText,
  author: many(Contributor),
  editor: many(Contributor),
  translator: many(Contributor),
  issued: DateParts,
  'published-print': DateParts,
  'published-online': DateParts,
  posted: DateParts,
  approved: DateParts,
  volume: maybeText,
  issue: maybeText,
  number: maybeText,
  page: maybeText,
  'article-number': maybeText,
  'edition-number': maybeText,
  version: maybeText,
  degree: many(text),
  publisher: maybeText,
  'publisher-location': maybeText,
  institution: many(v.object({ name: text, place: many(text) })),
  event: maybe(v.object({ start: DateParts, name: maybeText, acronym: maybeText })),
  language: maybeText,
  ISBN: many(text),
  ISSN: many(text),
  'isbn-type': TypedNumbers,
  'issn-type': TypedNumbers,
  'updated-by': many(v.object({ type: text })),
  relation: maybe(v.object({ 'is-preprint-of': many(v.object({ id: text })) })),
})

export type DoiRecord = v.InferOutput<typeof DoiRecord>
export type Contributor = v.InferOutput<typeof Contributor>
export type DateParts = DoiRecord['issued']

export function encodeDoi(doi: string): string {
  // A slash stays encoded, so that `..` in a suffix is no step in the path.
  return encodeURIComponent(doi).replace('%2F', '/')
}
