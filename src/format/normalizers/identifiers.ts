import type { BibEntry } from '../../model/entry.js'
import { Field } from '../../model/field.js'
import { type Identifier, identifiersInLink, readIdentifier } from '../../model/identifiers/links.js'
import { SCHEMES, type Scheme } from '../../model/identifiers/schemes.js'
import { SUPPORT_FIELDS } from '../../model/schema/fields.js'
import { canonicalType } from '../../model/schema/types.js'
import {
  isRepeated,
  mayCountOn,
  type Normalizer,
  type NormalizerContext,
  removeFields,
} from '../normalizer.js'

const IDENTIFIER_FIELDS = new Set(SCHEMES.map((scheme) => scheme.field))

/** A label such as `doi:`, a protocol or a host name comes first. */
const MORE_THAN_AN_ID = /^[A-Za-z][\w-]* ?[:.]/

export const identifiers: Normalizer = {
  name: 'identifiers',
  needs: ['added-fields'],
  apply(draft, context, original): void {
    for (const field of draft.fields) {
      if (field.spec.kind === 'verbatim' && IDENTIFIER_FIELDS.has(field.name))
        shortenInPlace(draft, field, context, original)
    }
    moveUrl(draft, context, original)
  },
}

/** `doi = {https://doi.org/10.1000/1}` becomes `doi = {10.1000/1}`. */
function shortenInPlace(draft: BibEntry, field: Field, context: NormalizerContext, original: BibEntry): void {
  const value = field.literal?.trim()
  if (value === undefined || !MORE_THAN_AN_ID.test(value) || isRepeated(draft, field.name)) return
  for (const scheme of SCHEMES.filter((each) => each.field === field.name)) {
    const id = readIdentifier(scheme, value)
    if (id === undefined || id === value || !context.canWrite(id) || !fitsEprintType(draft, scheme)) continue
    // A reader may print the field as it stands, and so as a link only while it holds one.
    if (!SUPPORT_FIELDS.includes(field.name) && !isLinked(scheme, context)) return
    if (lacksEprintType(draft, scheme) && !canWriteAlone(['eprint', 'eprinttype'], context, original)) return
    draft.replace(field, field.withValue(id))
    addEprintType(draft, scheme)
    return
  }
}

function moveUrl(draft: BibEntry, context: NormalizerContext, original: BibEntry): void {
  const url = draft.field('url')
  if (url?.literal === undefined) return
  const fitting = identifiersInLink(url.literal.trim()).filter(({ scheme }) => fitsEprintType(draft, scheme))
  if (fitting.length === 0 || canonicalType(draft.type) === 'online' || isRepeated(draft, 'url')) return
  const linked = fitting.filter(({ scheme }) => isLinked(scheme, context))
  const candidates = linked.length > 0 ? linked : fitting

  const holder = ({ scheme }: Identifier): Field | undefined => draft.field(scheme.field ?? '')
  const repeated = candidates.find((found) => holder(found)?.text.toLowerCase() === found.id.toLowerCase())
  const chosen = repeated ?? candidates.find((found) => holder(found) === undefined)
  const name = chosen?.scheme.field
  if (chosen === undefined || name === undefined || isRepeated(draft, name) || !context.canWrite(chosen.id))
    return
  if (!canWriteAlone(['url', name, ...(name === 'eprint' ? ['eprinttype'] : [])], context, original)) return

  if (linked.length === 0) {
    if (repeated === undefined) draft.fields.push(Field.of(name, chosen.id))
  } else if (repeated === undefined) draft.replace(url, url.renamed(name).withValue(chosen.id))
  else removeFields(draft, [url], holder(repeated))
  addEprintType(draft, chosen.scheme)
}

function isLinked({ name }: Scheme, { settings }: NormalizerContext): boolean {
  return mayCountOn(`link:${name}`, 'identifiers', settings)
}

function fitsEprintType(entry: BibEntry, scheme: Scheme): boolean {
  if (scheme.field !== 'eprint') return scheme.field !== undefined
  const type = entry.field('eprinttype')
  return type === undefined || (type.text.toLowerCase() === scheme.name && !isRepeated(entry, 'eprinttype'))
}

function lacksEprintType(entry: BibEntry, scheme: Scheme): boolean {
  return scheme.field === 'eprint' && entry.field('eprinttype') === undefined
}

function addEprintType(draft: BibEntry, scheme: Scheme): void {
  if (lacksEprintType(draft, scheme)) draft.fields.push(Field.of('eprinttype', scheme.label))
}

/** These fields can change only if no relative has them too: what is inherited would change with them. */
function canWriteAlone(
  names: readonly string[],
  { library, settings }: NormalizerContext,
  entry: BibEntry,
): boolean {
  const ancestry = library.ancestryOf(entry)
  const holdsOne = (relative: BibEntry): boolean => names.some((name) => relative.has(name))
  const descendants = library.descendantsOf(entry)
  return (
    ancestry.isComplete &&
    !names.some((name) => settings.omit.includes(name)) &&
    !ancestry.entries.some(holdsOne) &&
    !library.coParentsOf(entry).some(holdsOne) &&
    !descendants.some((child) => holdsOne(child) || canonicalType(child.type) === 'online')
  )
}
