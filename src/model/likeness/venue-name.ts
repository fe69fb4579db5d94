import { words } from '../../support/strings.js'
import { foldedWords, plainText } from '../tex/plain.js'
import { MAX_COMPARED_LENGTH } from './spelling.js'

/** The name of a journal or a meeting, taken apart. */
export interface VenueName {
  /** The stretches between punctuation, each as its words, without numbers and ordinals. */
  readonly segments: readonly (readonly string[])[]
  /** In lower case, such as `cvpr`. A society's is none. */
  readonly acronyms: readonly string[]
  readonly isMeeting: boolean
  readonly isWorkshop: boolean
}

const CONNECTIVES = new Set(
  words('a an and amp at d de del der des di du e et for fur in l la le of on the und y zur'),
)
const SOCIETIES = new Set(words('acm cvf ieee ifip rsj siam usenix'))
const MEETING = /^(?:conf(?:erences?)?|symp(?:osium)?|workshops?|meeting|congress|colloquium)$/
/** What one citation of a venue has and the next leaves out. */
const PADDING =
  /^(?:proc|proceedings|proccedings|annual|annu|int|intl|international|adv|advances|vol|volume|part|series|ser|joint|companion|findings|extended|abstracts)$/
const ORDINAL =
  /^(?:\d+(?:st|nd|rd|th|d)?|[ivx]{2,}|first|second|third|(?:four|fif|six|seven|eigh|nin|ten|eleven|twelf|\w+teen|\w+tie)th|twenty|thirty|forty|fifty|sixty)$/
const PUNCTUATION = /[,:;()[\]@/–—]| -+ |--+/

export function readVenueName(tex: string): VenueName {
  const text = plainText(tex.slice(0, MAX_COMPARED_LENGTH))
  const segments = text
    .split(PUNCTUATION)
    .map((segment) =>
      foldedWords(segment.replace(/(?<=[A-Z]{2})'?\d{2,4}\b/g, '')).filter((word) => !ORDINAL.test(word)),
    )
    .filter((segment) => segment.length > 0)
  const all = segments.flat()
  // In a name that is all in capitals, no word stands out.
  const marked =
    /[a-z]/.test(text) || all.length <= 2 ? (text.match(/\b[A-Z][a-z]*[A-Z][A-Za-z]*/g) ?? []) : []
  return {
    segments,
    acronyms: marked
      .map((word) => word.toLowerCase())
      .filter((word) => all.includes(word) && isTelling(word) && word !== 'usa' && word !== 'uk'),
    isMeeting: all.some((word) => MEETING.test(word)),
    isWorkshop: text.includes('@') || all.some((word) => word.startsWith('workshop')),
  }
}

export function isTelling(word: string): boolean {
  return !CONNECTIVES.has(word) && !SOCIETIES.has(word) && !MEETING.test(word) && !PADDING.test(word)
}

/** The words that tell a venue from others. A closing `A` names a section, as in `Physical Review A`. */
export function tellingWords(all: readonly string[]): string[] {
  return all.filter(
    (word, index) => isTelling(word) || (word.length === 1 && index > 0 && index === all.length - 1),
  )
}

/** Each run of whole segments: one of them is the name itself, without a date, a place or a subtitle. */
export function runsOf({ segments }: VenueName): string[][] {
  const first = segments.slice(0, 8)
  return first.flatMap((_, start) =>
    first.slice(start).map((__, length) => first.slice(start, start + length + 1).flat()),
  )
}

/** Whether the words spell the acronym, each with its initial and perhaps more. A word for which `maySkip` holds need not. */
export function spells(all: readonly string[], acronym: string, maySkip: (word: string) => boolean): boolean {
  let reached = new Set([0])
  for (const word of all) {
    const next = new Set(maySkip(word) ? reached : [])
    for (const start of reached) {
      let place = word[0] === acronym[start] ? 0 : -1
      for (let end = start + 1; place !== -1; end++) {
        next.add(end)
        place = end < acronym.length ? word.indexOf(acronym.charAt(end), place + 1) : -1
      }
    }
    reached = next
  }
  return reached.has(acronym.length)
}
