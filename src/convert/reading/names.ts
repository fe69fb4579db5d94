import type { BibAuthor } from '../../model/author.js'
import { mayNameBody } from '../../model/names/bodies.js'
import { isNameSuffix } from '../../model/names/suffixes.js'
import { fromMarkup } from '../text/markup.js'
import { OTHERS, organisation, person, unsplitName } from '../text/people.js'

const INITIALS_LAST =
  /^(.*\p{Ll}.*?) ((?:\p{Lu}{1,3}|\p{Lu}(?:[ .-]{1,2}\p{Lu}){0,3})\.?)(?: (\d(?:nd|rd|th)|[JS]r\.?))?$/u

/** A name as databases write it: `Orla, PQ`, `Orla,P.Q.`, `Orla P Q`, `Orla, Pim, Jr.`, `Pim Orla`, or a body. */
export function readName(untrusted: string): BibAuthor[] {
  const name = fromMarkup(
    untrusted
      .slice(0, 500)
      .replace(/ ?\([^()]*@[^()]*\)|, Eds?\.?$/g, '')
      .replace('，', ','),
  )
  if (!/\p{L}/u.test(name)) return []
  if (/^(?:et al\.?|others)$/i.test(name)) return [OTHERS]
  // EndNote marks a body by a closing comma, and doubles the commas inside its name.
  if (name.endsWith(',') || name.includes(',,'))
    return [organisation(name.replace(/,+$/, '').replaceAll(',,', ','))]
  if (mayNameBody(name) && !/^[^ ,]+,/.test(name)) return [organisation(name)]
  if (name.includes('$')) return [unsplitName(name)]

  const [family = '', given, third, ...more] = name.split(/ ?, ?/)
  if (given === undefined) {
    const [, surname, initials, suffix] = INITIALS_LAST.exec(name) ?? []
    return [
      surname === undefined || isNameSuffix(initials ?? '')
        ? unsplitName(name)
        : person(surname, initials, suffix),
    ]
  }
  if (third === undefined) return [person(family, given)]
  if (more.length === 0 && isNameSuffix(given)) return [person(family, third, given)]
  return [
    more.length === 0 && /^(?:[JS]n?r\.?|[IVX]+|\d\w\w)$/.test(third)
      ? person(family, given, third)
      : organisation(name),
  ]
}

export function readNames(names: readonly string[]): BibAuthor[] {
  return names.flatMap((name) => (/,.*;.*,/.test(name) ? name.split(/; */) : name)).flatMap(readName)
}

export function readBody(untrusted: string): BibAuthor {
  return organisation(fromMarkup(untrusted).replace(/,$/, ''))
}
