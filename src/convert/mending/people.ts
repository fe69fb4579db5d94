import type { BibAuthor } from '../../model/author.js'
import { namesBody } from '../../model/names/bodies.js'
import { isGivenNameInCapitals, isInCapitals, withUsualCapitals } from '../../model/names/capitals.js'
import { isNameSuffix, SUFFIX } from '../../model/names/suffixes.js'
import { fingerprint } from '../../model/tex/plain.js'
import { OTHERS, organisation, person, unsplitName } from '../text/people.js'

const ET_AL = /^(?:et\.? ?al(?:ii|ia)?\.?|(?:and )?others|u\. ?a\.|и др\.?)$/i
const CLOSING_SUFFIX = new RegExp(`,? (${SUFFIX})$`)
const ROLE = / ?\((?:eds?|editors?|hrsg|org)\.?\)/i
const PARTICLE = /(?<=^| )(?:D[aeiou]|D[ao]s|Del|Der|Van|Von)(?= )/g

export interface MendedPeople {
  readonly people: readonly BibAuthor[]
  /** Those who were listed twice, and now are once. */
  readonly repeated: readonly BibAuthor[]
}

export function mendPeople(listed: readonly BibAuthor[]): MendedPeople {
  const named = listed.filter((each) => !isEtAl(each)).flatMap(mended)
  const people: BibAuthor[] = []
  const repeated: BibAuthor[] = []
  const seen = new Map<string, number>()
  for (const each of named) {
    const print = fingerprint(each.toString())
    const earlier = seen.get(print)
    if (earlier === undefined || mayBeNamesake(each, earlier === people.length - 1, named.length)) {
      seen.set(print, people.push(each) - 1)
    } else if (!each.verbatim) repeated.push(each)
  }
  return { people: people.length > 0 && listed.some(isEtAl) ? [...people, OTHERS] : people, repeated }
}

function isEtAl({ given, prefix, family }: BibAuthor): boolean {
  return ET_AL.test([given, prefix, family].join(' ').replace(/\s+/g, ' ').trim())
}

/** Two authors of one paper may well both be `Y. Wang`, or `Wei Wang`. */
function mayBeNamesake(
  { given = '', family, verbatim }: BibAuthor,
  isAdjacent: boolean,
  count: number,
): boolean {
  if (verbatim) return false
  return count > 30 || !/\p{L}{2}/u.test(given) || (!isAdjacent && given.length + family.length < 13)
}

function mended(author: BibAuthor): BibAuthor[] {
  if (author.verbatim) return mendedUnit(author)
  const { given = '', prefix, family, suffix } = author
  if (given === '') return isInCapitals(family, 2) && prefix === undefined ? [organisation(family)] : [author]
  if (isNameSuffix(family)) return mended(unsplitName(`${given.replace(/,$/, '')} ${family}`)).slice(0, 1)
  if (namesBody(family) && !family.includes(',')) return [organisation(`${family} ${given}`)]

  const parts = { given: given.replace(ROLE, ''), family: family.replace(ROLE, ''), suffix }
  for (const part of ['given', 'family'] as const) {
    const closing = CLOSING_SUFFIX.exec(parts[part])
    if (closing === null || parts.suffix !== undefined) continue
    parts.suffix = closing[1]
    parts[part] = parts[part].slice(0, closing.index)
  }
  // A middle initial that has slipped into the family name.
  const [, initials, rest] = /^((?:\p{Lu}\. )+)(\p{Lu}\p{Ll}.*)$/u.exec(parts.family) ?? []
  if (initials !== undefined && rest !== undefined)
    Object.assign(parts, { given: `${parts.given} ${initials.trim()}`, family: rest })
  if (isShouted(parts)) {
    const [particles = ''] = /(?: (?:D[AEIOU]|D[AO]S|DE[LR]|V[AO]N))+$/.exec(parts.given) ?? []
    parts.given = parts.given.slice(0, parts.given.length - particles.length)
    parts.family = `${particles} ${parts.family}`.trim()
    const withGiven = isGivenNameInCapitals(parts.given)
    parts.family = lowered(parts.family)
    parts.given = withGiven ? lowered(parts.given) : parts.given
  } else if (isInCapitals(parts.given)) parts.given = lowered(parts.given)
  if (parts.given === given && parts.family === family) return [author]
  return [
    person(prefix === undefined ? parts.family : `${prefix} ${parts.family}`, parts.given, parts.suffix),
  ]
}

function isShouted({ given, family }: { given: string; family: string }): boolean {
  return (
    isInCapitals(family, 3) ||
    /(?:^| )\p{Lu}{4}/u.test(family) ||
    (isInCapitals(family, 2) && isInCapitals(given, 3))
  )
}

function lowered(part: string): string {
  const usual = part.replace(/\S+/g, (word) => (word === word.toUpperCase() ? withUsualCapitals(word) : word))
  return usual.replace(PARTICLE, (particle, index: number) =>
    index === 0 ? particle : particle.toLowerCase(),
  )
}

/** A name in one piece may be a list, and a catalogue ends it with a full stop. */
function mendedUnit(author: BibAuthor): BibAuthor[] {
  const items = author.family.split(/ ?; /).map((item) => item.replace(/ \([^()]*\)$/, ''))
  if (items.length > 1 && items.every((item) => /^[^,{}$]+, [^,{}$]+$/.test(item)))
    return items.map(unsplitName)
  const name = author.family.replace(/(?<=(?:^| )\p{L}{5,})\.$|(?<=\p{L}) ?[,;:]$/u, '')
  return [name === author.family ? author : organisation(name)]
}
