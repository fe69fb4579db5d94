import { foldedWords } from '../tex/plain.js'
import { isInOtherScript, isNearly } from './spelling.js'
import { isTelling, readVenueName, runsOf, spells, tellingWords, type VenueName } from './venue-name.js'

/** Series and journals that carry the papers of many meetings, and so say nothing against one. */
const CARRIER =
  /lecture notes|\blncs\b|procedia|proceedings of machine learning research|\bpmlr\b|\bceur\b|lipics|leibniz international|conference series|electronic (?:proceedings|notes) in|proceedings of the acm on|proc\.? acm|communications in computer and information|sig[a-z]+ (?:notices|record|review|news)|transactions on (?:graphics|visualization)|computer graphics forum/i

/** For `verify`: true for two names of one venue, false for two venues, and undefined in doubt. */
export function isSameVenue(first: string, second: string): boolean | undefined {
  if (isInOtherScript(first) !== isInOtherScript(second)) return undefined
  if (foldedWords(first).join() === foldedWords(second).join()) return true
  const [a, b] = [readVenueName(first), readVenueName(second)]
  if (
    a.acronyms.some((acronym) => standsFor(acronym, b)) ||
    b.acronyms.some((acronym) => standsFor(acronym, a))
  )
    return a.isWorkshop === b.isWorkshop || undefined
  const haveOtherAcronyms = a.acronyms.length > 0 && b.acronyms.length > 0
  if (isNamedIn(a, b) || isNamedIn(b, a))
    return (a.isWorkshop === b.isWorkshop && !(haveOtherAcronyms && a.isMeeting !== b.isMeeting)) || undefined
  if (CARRIER.test(first) || CARRIER.test(second)) return undefined
  if (
    a.isMeeting &&
    b.isMeeting &&
    !a.isWorkshop &&
    !b.isWorkshop &&
    (opensOtherwise(a, b) || opensOtherwise(b, a))
  )
    return false
  return hasWordOfItsOwn(a, b) && hasWordOfItsOwn(b, a) ? false : undefined
}

function standsFor(acronym: string, name: VenueName): boolean {
  const isVariant = (other: string): boolean =>
    other === `sig${acronym}` ||
    (other.at(-1) === acronym.at(-1) &&
      acronym.length > 3 &&
      other.length > acronym.length + 1 &&
      spells([other], acronym, () => false))
  if (name.acronyms.some(isVariant) || name.segments.some((segment) => segment.includes(acronym))) return true
  const maySkip = (word: string): boolean => !isTelling(word) || name.acronyms.includes(word)
  return runsOf(name).some(
    (run) =>
      run.length > 1 &&
      run.some((word) => !maySkip(word)) &&
      spells(run, acronym, maySkip) &&
      (acronym.length > 2 || run.length > 2),
  )
}

/** Whether the start of one name, up to some punctuation, is a stretch of the other. */
function isNamedIn(a: VenueName, b: VenueName): boolean {
  const spelledOut = (name: VenueName, run: readonly string[]): string[] =>
    tellingWords(run).filter((word) => !name.acronyms.includes(word))
  const starts = a.segments.map((_, index) => spelledOut(a, a.segments.slice(0, index + 1).flat()))
  const stretches = runsOf(b).map((run) => spelledOut(b, run))
  const whole = spelledOut(b, b.segments.flat())
  return starts.some(
    (start, index) =>
      start.length > 0 &&
      stretches.some((stretch) => {
        // Two names that both go on may part there, as `Series A` and `Series B` do.
        const isEither =
          index === starts.length - 1 || stretch.length === whole.length || a.isMeeting || b.isMeeting
        const fits =
          stretch.length === start.length || (start.length >= 3 && stretch.length > start.length + 1)
        return isEither && fits && start.every((word, at) => isSameWord(word, stretch[at] ?? ''))
      }),
  )
}

/** As the `Asian Conference on Machine Learning` does, beside the international one. */
function opensOtherwise(name: VenueName, other: VenueName): boolean {
  const lead = name.segments.find((segment) => segment.some(isTelling))?.filter(isTelling) ?? []
  const [first = '', ...rest] = lead.filter((word) => !name.acronyms.includes(word))
  const theirs = other.segments.flat().filter(isTelling)
  const has = (word: string): boolean => theirs.some((each) => isSameWord(word, each))
  return rest.length > 1 && !has(first) && rest.every(has)
}

/** Whether the name has a telling word or an acronym that nothing in the other could be. */
function hasWordOfItsOwn(name: VenueName, other: VenueName): boolean {
  const theirs = other.segments.flat()
  const lead = name.segments.map(tellingWords).find((segment) => segment.length > 0) ?? []
  return [...lead, ...(other.acronyms.length > 0 ? name.acronyms : [])].some((word) => {
    const isAcronym = name.acronyms.includes(word)
    const isMatch = (each: string): boolean =>
      each === word ||
      (!isAcronym && !other.acronyms.includes(each) && isTelling(each) && isSameWord(word, each))
    if (theirs.some(isMatch)) return false
    if (!isAcronym && lead.length > 1) return true
    return (
      !other.acronyms.some((each) => each.includes(word) || word.includes(each)) &&
      (other.acronyms.length > 0 || !spells(theirs, word, () => true))
    )
  })
}

/** One may be cut short or contracted, as `Natl.` is, or be another form of the word. */
function isSameWord(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a]
  if (long.startsWith(short) || (short.length >= 7 && long.startsWith(short.slice(0, -2)))) return true
  const isContraction =
    short.length <= 5 && short.at(-1) === long.at(-1) && long.length > 6 && spells([long], short, () => false)
  return isContraction || isNearly(a, b, 0.15)
}

/** For merging: which of two names to keep, if one abbreviates the other. */
export function fullerVenue(first: string, second: string): 'first' | 'second' | 'conflict' {
  if (abbreviates(second, first)) return 'first'
  return abbreviates(first, second) ? 'second' : 'conflict'
}

/** `J. Symb. Log.` for `The Journal of Symbolic Logic`. */
function abbreviates(short: string, long: string): boolean {
  const [shortWords = [], longWords = []] = [short, long].map((text) =>
    foldedWords(text).filter((word) => !/^(?:the|of|and|on|for|in|de|der|fur|und)$/.test(word)),
  )
  return (
    shortWords.length === longWords.length &&
    shortWords.every((word, index) => longWords[index]?.startsWith(word))
  )
}
