import { fromMarkup } from '../../convert/text/markup.js'
import { organisation, person, unsplitName } from '../../convert/text/people.js'
import type { BibAuthor } from '../../model/author.js'
import { fingerprint } from '../../model/tex/plain.js'
import type { Contributor } from './record.js'

const WORKPLACE =
  /\b(?:depart(?:ment|amento)|dept|faculty|universi\w+|institut\w*|school of|college|laborator\w+|academy|hospital)\b|университет|институт|академи/i
const POSTAL_ADDRESS = /,.*,.*(?:\d{4}|, ?\p{Lu}[\p{L} .]+$)/u
const COLLECTIVE_AUTHOR = /collaborat|consortium|group|team|committee|network|participants|investigators/i

export interface Contributors {
  readonly people: BibAuthor[]
  /** The affiliations that the record lists as if they were authors. */
  readonly dropped: string[]
}

export function readContributors(contributors: readonly Contributor[]): Contributors {
  const hasPeople = contributors.some(({ given, family }) => given !== undefined && family !== undefined)
  const affiliations = new Set(
    contributors.flatMap(({ affiliation }) => affiliation.map(({ name }) => fingerprint(name))),
  )
  const result: Contributors = { people: [], dropped: [] }
  for (const contributor of contributors) {
    const whole = contributor.name ?? (contributor.given === undefined ? contributor.family : undefined)
    const isAffiliation =
      hasPeople &&
      whole !== undefined &&
      /\s/.test(whole) &&
      !COLLECTIVE_AUTHOR.test(whole) &&
      (WORKPLACE.test(whole) ||
        (POSTAL_ADDRESS.test(whole) && !/, and /.test(whole)) ||
        affiliations.has(fingerprint(whole)) ||
        followsSeveralPeople(whole, contributors))
    const author = isAffiliation ? undefined : authorOf(contributor)
    if (isAffiliation) result.dropped.push(fromMarkup(whole))
    else if (author !== undefined) result.people.push(author)
  }
  return { ...result, dropped: [...new Set(result.dropped)] }
}

/** An affiliation that was taken for an author comes back between the people. */
function followsSeveralPeople(body: string, all: readonly Contributor[]): boolean {
  return all.filter(({ name }, index) => name === body && all[index + 1]?.given !== undefined).length > 1
}

function authorOf(contributor: Contributor): BibAuthor | undefined {
  const tex = (part: string | undefined): string => fromMarkup(part ?? '').replace(/^[, ]+|[, *]+$/g, '')
  const particle = contributor['non-dropping-particle'] ?? contributor['dropping-particle']
  const [given, family, name, literal] = [
    tex(contributor.given),
    tex(contributor.family),
    tex(contributor.name),
    tex(contributor.literal),
  ]
  if (/[\p{L}\p{N}]/u.test(family))
    return person(
      particle === undefined ? family : `${tex(particle)} ${family}`,
      given,
      tex(contributor.suffix),
    )
  // Without a comma nothing tells a person from a body, or which name comes first.
  if (/^[^,]+, [^,]+$/.test(literal)) return unsplitName(literal)
  const whole = name || literal || given
  return whole === '' ? undefined : organisation(whole)
}
