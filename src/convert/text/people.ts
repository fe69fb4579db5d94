import { BibAuthor } from '../../model/author.js'
import { mayNameBody } from '../../model/names/bodies.js'
import { splitName } from '../../model/names/parts.js'
import { isNameSuffix, SUFFIX } from '../../model/names/suffixes.js'
import { unbraced } from '../../model/tex/braces.js'
import { splitOutsideBraces } from '../../model/tex/lists.js'

const ESCAPE_OR_FORMULA = /\\.|\$(?:\\.|[^$\\])*\$/gu
const BRACE_OR_COMMA = new RegExp(String.raw`[{}]|,(?! ?${SUFFIX}(?: *,| *$))`, 'gu')
const CLOSING_SUFFIX = new RegExp(`,? (${SUFFIX})$`)

/** biber reads `family=…` as a directive wherever it stands in a name. */
function inert(part: string): string {
  return part.replace(/(?<!\\)=/g, ' ')
}

/** This takes safe TeX, as do the other functions here. */
export function organisation(name: string): BibAuthor {
  return new BibAuthor({
    family: inert(name).replace(/^(?:on behalf of|for the) (?:the )?/i, ''),
    verbatim: true,
  })
}

/** A name that the service has split. It stays split that way. */
export function person(family: string, given = '', suffix = ''): BibAuthor {
  if (given === '' && /\s/.test(family)) return organisation(family)
  const hasOnlyCapitals = family === family.toUpperCase()
  return new BibAuthor({
    family: inert(family),
    given: inert(hasOnlyCapitals ? given : withFullStops(given)),
    suffix: inert(suffix).replace(/^[JS]r$/, '$&.'),
  })
}

/** A name in one string: `Given Family`, `Family, Given`, or an organisation. */
export function unsplitName(name: string): BibAuthor {
  const suffix = CLOSING_SUFFIX.exec(name)
  const rest = suffix === null ? name : name.slice(0, suffix.index)
  const parts = splitName(rest)
  const isOdd =
    parts.sections.length > 2 ||
    parts.form === 'extended' ||
    parts.form === 'others' ||
    / and /i.test(rest) ||
    parts.sections.flat().some(cutsFormula)
  if (mayNameBody(name) || isOdd || parts.family === '' || isNameSuffix(parts.family))
    return organisation(name)
  if (parts.form === 'verbatim') return organisation(unbraced(rest))
  return new BibAuthor({
    ...parts,
    given: withFullStops(parts.given),
    suffix: suffix?.[1]?.replace(/r$/, 'r.'),
  })
}

function cutsFormula(word: string): boolean {
  return word.replace(/\\.|[^$]/gs, '').length % 2 === 1
}

/** Splits `A. Author, B. Author, Jr.` at each comma that is outside groups and formulas and precedes no suffix. */
export function namesBetweenCommas(list: string): BibAuthor[] {
  const masked = list.replace(ESCAPE_OR_FORMULA, (hidden) => '_'.repeat(hidden.length))
  return splitOutsideBraces(masked, BRACE_OR_COMMA)
    .filter(({ text }) => text !== '')
    .map(({ start, end }) => unsplitName(list.slice(start, end)))
}

/** `AJ`, `A J` and `A.J.` become `A. J.`: biber would take each of those for one given name. */
function withFullStops(given: string): string {
  return given
    .replace(/\. -/g, '.-')
    .replace(/(?<=^| )\p{Lu}{1,3}(?= |$)/gu, (initials) =>
      Array.from(initials, (letter) => `${letter}.`).join(' '),
    )
    .replace(/(?<=(?:^|[ .])\p{Lu}\.)(?=\p{Lu})/gu, ' ')
}

export const OTHERS: BibAuthor = new BibAuthor({ family: 'others' })
