import type { BibAuthor } from '../author.js'
import { CYRILLIC } from '../names/cyrillic.js'
import { splitName } from '../names/parts.js'
import { isNameSuffix } from '../names/suffixes.js'
import { splitList } from '../tex/lists.js'
import { fingerprint, foldedWords, plainText } from '../tex/plain.js'
import { isNearly, skeleton } from './spelling.js'

const MAX_COMPARED_PEOPLE = 30

/** Whether two names can be one person's. Given names are not compared, as they are so often initials. */
function isSamePerson(a: BibAuthor, b: BibAuthor): boolean {
  return hasFamilyNameOf(a, b) || hasFamilyNameOf(b, a)
}

function hasFamilyNameOf(a: BibAuthor, b: BibAuthor): boolean {
  const wanted = familyOf(b)
  const family = familyOf(a)
  if (fingerprint(wanted) === fingerprint(family) || withoutUmlauts(wanted) === withoutUmlauts(family))
    return true
  // The two may be split differently: `de With`, `Schouhamer Immink`, or a name in the order of East Asia.
  const core = foldedWords(wanted).at(-1) ?? ''
  const isSwapped =
    fingerprint(b.given ?? '') === fingerprint(family) &&
    fingerprint(a.given ?? '')[0] === fingerprint(wanted)[0]
  if (isSwapped || (core.length > 1 && foldedWords(family).includes(core))) return true
  if (fingerprint(`${a.prefix ?? ''}${family}`) === fingerprint(wanted)) return true
  if (isSameUnsplit(a, b)) return true
  const [mine, theirs] = [skeleton(family), skeleton(wanted)]
  const isSlavic = /(?:ov|ev|ova|eva|ski|in|ko)$/.test(mine) && mine === theirs
  return isSlavic || (CYRILLIC.test(family) !== CYRILLIC.test(wanted) && isNearly(mine, theirs, 0.3))
}

/** An index has each name in one piece, in any order, and with or without a second family name. */
function isSameUnsplit(a: BibAuthor, b: BibAuthor): boolean {
  const [mine = [], theirs = []] = [a, b].map(({ given, prefix, family }) =>
    foldedWords([given, prefix, family].join(' ')).filter((word) => !/^\d+$/.test(word)),
  )
  if ([mine, mine.toReversed()].some((words) => words.join('') === theirs.join(''))) return true
  const spelt = mine.filter(({ length }) => length > 1)
  if (spelt.length >= 2 && spelt.every((word) => theirs.includes(word))) return true
  const [family = '', other = ''] = [mine.at(-1), theirs.at(-1)]
  const isMistyped =
    mine[0] === theirs[0] && (mine[0]?.length ?? 0) > 3 && mine.length > 1 && isNearly(family, other, 0.25)
  const startsAlike = mine.length > 1 && theirs.length > 1 && mine[0]?.[0] === theirs[0]?.[0]
  return (
    isMistyped || (startsAlike && family.length >= 5 && (other.endsWith(family) || theirs.includes(family)))
  )
}

/** In `John Smith Jr.` the family name is meant to be Smith. */
function familyOf({ family, given }: BibAuthor): string {
  return isNameSuffix(family) ? (given?.split(' ').at(-1) ?? family) : family
}

function withoutUmlauts(name: string): string {
  return fingerprint(plainText(name).replace(/[äöü]/gi, '$&e'))
}

export interface PeopleComparison {
  readonly firstAgrees: boolean
  readonly allAgree: boolean
  readonly anyAgrees: boolean
  /** Of the longer list, the share that the other has too, in any order. */
  readonly share: number
}

/** For `verify`, which forgives much. Undefined if a side names nobody. `recordMayBeShort` is for catalogues, which often list only the first. */
export function comparePeople(
  mine: readonly BibAuthor[],
  recorded: readonly BibAuthor[],
  recordMayBeShort: boolean,
): PeopleComparison | undefined {
  const [ours, theirs] = [comparable(mine, recorded), comparable(recorded, mine)]
  if (ours.length === 0 || theirs.length === 0) return undefined
  const isAmong = (person: BibAuthor, list: readonly BibAuthor[]): boolean =>
    list.some((other) => isSamePerson(person, other))
  const agreeAt = (index: number): boolean =>
    ours.slice(index, index + 1).every((person) => isAmong(person, theirs.slice(index, index + 1)))
  const mayBeShorter = (list: readonly BibAuthor[]): boolean => list.some(({ isOthers }) => isOthers)
  // Some old records name only the first author.
  const isRecordShort = recordMayBeShort || mayBeShorter(recorded) || theirs.length === 1
  const countsAgree =
    ours.length === theirs.length || (ours.length < theirs.length ? mayBeShorter(mine) : isRecordShort)
  const inOrder = ours.slice(0, theirs.length).every((_, index) => agreeAt(index))
  const compared = ours.slice(0, MAX_COMPARED_PEOPLE)
  const shared = inOrder
    ? Math.min(compared.length, theirs.length)
    : compared.filter((person) => isAmong(person, theirs)).length
  const isSortedAnew = shared === compared.length && countsAgree && isAlphabetical(theirs)
  return {
    firstAgrees: agreeAt(0) || isSortedAnew,
    allAgree: (countsAgree && inOrder) || isSortedAnew,
    anyAgrees: shared > 0,
    share:
      shared /
      (countsAgree
        ? Math.min(compared.length, theirs.length)
        : Math.min(Math.max(ours.length, theirs.length), MAX_COMPARED_PEOPLE)),
  }
}

/** Some publishers deposit the authors sorted, by family name or by given name. */
function isAlphabetical(people: readonly BibAuthor[]): boolean {
  return (['family', 'given'] as const).some((part) => {
    const names = people.map((person) => fingerprint(person[part] ?? ''))
    return names.every((name, index) => (names[index - 1] ?? '') <= name)
  })
}

/** A consortium that only one side lists beside the people is no difference. */
function comparable(list: readonly BibAuthor[], other: readonly BibAuthor[]): BibAuthor[] {
  const named = list.filter(({ isOthers }) => !isOthers)
  const isCitedByGroup = other.every(({ verbatim, isOthers }) => verbatim || isOthers)
  const isShared = (person: BibAuthor): boolean => other.some((each) => isSamePerson(person, each))
  if (isCitedByGroup && named.some(isShared)) return named.filter(isShared)
  const hasPeople = named.some(({ verbatim }) => !verbatim)
  const isGroupOnBothSides = (person: BibAuthor): boolean =>
    other.some((each) => each.verbatim && isSamePerson(person, each))
  return named.filter(
    (person) => !person.verbatim || !hasPeople || (isShared(person) && !isGroupOnBothSides(person)),
  )
}

/** For merging: the fuller list wins, if the other says nothing against it. */
export function fullerNames(
  first: readonly BibAuthor[],
  second: readonly BibAuthor[],
): 'first' | 'second' | 'conflict' {
  if (isCoveredBy(second, first)) return 'first'
  if (isCoveredBy(first, second)) return 'second'
  const agreeInTurn =
    first.length === second.length &&
    first.every((person, index) =>
      second.slice(index, index + 1).some((other) => isShortFor(person, other) || isShortFor(other, person)),
    )
  return agreeInTurn ? 'first' : 'conflict'
}

function isCoveredBy(short: readonly BibAuthor[], full: readonly BibAuthor[]): boolean {
  const endsEarly = short.at(-1)?.isOthers === true
  const named = endsEarly ? short.slice(0, -1) : short
  if (endsEarly ? full.length < short.length : full.length !== short.length) return false
  return named.every((person, index) =>
    full.slice(index, index + 1).some((other) => isShortFor(person, other)),
  )
}

function isShortFor(short: BibAuthor, full: BibAuthor): boolean {
  const surname = ({ prefix = '', family }: BibAuthor): string => fingerprint(prefix + family)
  const given = foldedWords(full.given ?? '')
  const fits = (word: string, index: number): boolean =>
    word.length === 1 ? given[index]?.startsWith(word) === true : given[index] === word
  return surname(short) === surname(full) && foldedWords(short.given ?? '').every(fits)
}

/** For finding duplicates: equal for two lists that start with the same family name. */
export function firstFamilyKey(people: string): string {
  return fingerprint(splitName(splitList(people)[0]?.text ?? '').family)
}
