import type { BibEntry } from '../../model/entry.js'
import type { Field } from '../../model/field.js'
import { readIdentifier, withoutArxivVersion } from '../../model/identifiers/links.js'
import { withoutTexEscapes } from '../../model/identifiers/of-entry.js'
import { DOI } from '../../model/identifiers/schemes.js'
import { ISBN, isbnCore, validNumbers } from '../../model/identifiers/standard-numbers.js'
import { fullerNames } from '../../model/likeness/people.js'
import { titleKey } from '../../model/likeness/titles.js'
import { fullerVenue } from '../../model/likeness/venues.js'
import { editionNumber } from '../../model/numbers/editions.js'
import { fullLastPage } from '../../model/numbers/pages.js'
import { isInDataModel } from '../../model/schema/fields.js'
import { languageName } from '../../model/schema/languages.js'
import { fingerprint, foldedWords } from '../../model/tex/plain.js'

/** What becomes of two values of one field: keep the first, take the second, a joined value, or no merging. */
export type Outcome = 'first' | 'second' | { readonly joined: string } | 'conflict'

/** The forms in which two spellings of one value are equal. */
const CANONICAL: Readonly<Record<string, (text: string) => string>> = {
  doi: (text) => (readIdentifier(DOI, withoutTexEscapes(text)) ?? text).toLowerCase(),
  url: (text) => text.replace(/^https?:\/\/(?:www\.|dx\.)?|\/$/g, ''),
  eprint: withoutArxivVersion,
  isbn: (text) => validNumbers(ISBN, text).map(isbnCore).join() || text,
  edition: (text) => String(editionNumber(text) ?? fingerprint(text)),
  language: (text) => languageName(text) ?? fingerprint(text),
  pages: (text) =>
    text.replace(
      /(\d+) ?[-–—]+ ?(\d+)/g,
      (_, first: string, last: string) => `${first}-${fullLastPage(first, last)}`,
    ),
}

/** Lists that only gain by being joined. */
const JOINED = new Set(['keywords', 'ids', 'groups', 'mendeley-tags', 'mendeley-groups'])
const WRITTEN_BY_PEOPLE = /comment|review|remark/

export function reconcile(first: Field, second: Field, entries: readonly [BibEntry, BibEntry]): Outcome {
  const { name, kind, isKnown } = first.spec
  if (second.isEmpty || first.text === second.text)
    return first.hasUndefinedMacro || second.hasUndefinedMacro ? sameMacros(first, second) : 'first'
  if (first.isEmpty) return 'second'
  if (JOINED.has(name))
    return {
      joined: [...new Set(`${first.text},${second.text}`.split(',').map((item) => item.trim()))].join(', '),
    }
  if (kind === 'names') return fullerNames(entries[0].getNames(name), entries[1].getNames(name))
  // When a tool added or changed an entry says nothing about the work.
  if (name === 'urldate' || (isKnown && !isInDataModel(name) && !WRITTEN_BY_PEOPLE.test(name))) return 'first'
  if (name === 'journaltitle') return fullerVenue(first.text, second.text)

  const isExact = kind === 'verbatim' || kind === 'keys' || kind === 'date'
  const canonical =
    (Object.hasOwn(CANONICAL, name) ? CANONICAL[name] : undefined) ??
    ((text: string): string => (isExact ? text : spelling(text)))
  return canonical(first.text) === canonical(second.text) ? 'first' : 'conflict'
}

/** Numbers keep their separators: `1-2` is not `12`. */
function spelling(text: string): string {
  return /^[\d\W]+$/.test(text) ? foldedWords(text).join(' ') : titleKey(text)
}

function sameMacros(first: Field, second: Field): Outcome {
  return second.isEmpty || JSON.stringify(first.value) === JSON.stringify(second.value) ? 'first' : 'conflict'
}
