import { editDistance } from '../../support/edit-distance.js'
import { CYRILLIC, transliterate } from '../names/cyrillic.js'
import { foldedWords, plainText } from '../tex/plain.js'

export type Likeness = 'same' | 'similar' | 'different' | 'unknown'

const FILLER = new Set(['a', 'an', 'the', 'and', 'part', 'vol', 'volume'])
const ROMAN = new Map(
  ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'].map((numeral, index) => [
    numeral,
    String(index + 1),
  ]),
)
const SUBTITLE_BREAK = /[:?!] |\. | [-–—]+ |---|—| \(/g
const MAX_COMPARED_LENGTH = 400

/** The letters on which the usual romanisations of one word agree. */
export function skeleton(text: string): string {
  return foldedWords(transliterate(plainText(text), 'russian') ?? text)
    .join('')
    .replace(/shch|sch|tch|[kcsz]h/g, (sound) => (sound === 'kh' ? 'h' : sound === 'zh' ? 'z' : 's'))
    .replace(/t[sz]|c/g, 's')
    .replace(/w|ff$/g, 'v')
    .replace(/x/g, 'ks')
    .replace(/[jy]/g, 'i')
    .replace(/(.)\1+/g, '$1')
}

function wordsOf(title: string): string[] {
  return foldedWords(title.replace(/^(?:RETRACTED|WITHDRAWN)[A-Z ]*: /i, ''))
    .filter((word) => !FILLER.has(word))
    .map((word) => ROMAN.get(word) ?? word)
}

/** A title, and each start of it that ends where a subtitle could begin. */
function readings(title: string): string[] {
  const bare = title.slice(0, MAX_COMPARED_LENGTH).replace(/^(?:RETRACTED|WITHDRAWN)[A-Z ]*: /i, '')
  return [bare, ...Array.from(bare.matchAll(SUBTITLE_BREAK), ({ index }) => bare.slice(0, index))].map(
    (each) => wordsOf(each).join(''),
  )
}

function numbersIn(words: readonly string[]): string {
  return words.join(' ').match(/\d+/g)?.join(' ') ?? ''
}

/** Compares two titles, each joined with its subtitle. Spelling, and a subtitle on one side, make no difference. */
export function compareTitles(a: string, b: string): Likeness {
  const [wordsA, wordsB] = [wordsOf(a), wordsOf(b)]
  if (wordsA.length === 0 || wordsB.length === 0) return 'unknown'
  if (isInOtherScript(a) !== isInOtherScript(b)) {
    // One may be a romanisation of the other, or else a translation, of which nothing can be said.
    const [shorter = '', longer = ''] = [skeleton(a), skeleton(b)].sort((x, y) => x.length - y.length)
    return CYRILLIC.test(a + b) && isNearly(shorter, longer.slice(0, shorter.length), 0.15)
      ? 'same'
      : 'unknown'
  }

  const [[wholeA = '', ...startsA], [wholeB = '', ...startsB]] = [readings(a), readings(b)]
  if (wholeA === wholeB || startsA.includes(wholeB) || startsB.includes(wholeA)) return 'same'
  const [numbersA, numbersB] = [numbersIn(wordsA), numbersIn(wordsB)]
  if (numbersA === numbersB && isNearly(wholeA, wholeB, 0.06)) return 'same'
  // Parts I and II share all else.
  if (numbersA !== '' && numbersB !== '' && numbersA !== numbersB) return 'different'
  if (startsA.some((start) => start.length > 12 && startsB.includes(start))) return 'same'

  const shared = new Set(wordsA.filter((word) => wordsB.includes(word))).size
  const overlap = (2 * shared) / (new Set(wordsA).size + new Set(wordsB).size)
  return overlap >= 0.5 || wholeA.includes(wholeB) || wholeB.includes(wholeA) ? 'similar' : 'different'
}

function isInOtherScript(title: string): boolean {
  const letters = foldedWords(title).join('')
  return letters.replace(/[a-z\d]/g, '').length > letters.length / 2
}

export function isNearly(a: string, b: string, share: number): boolean {
  const allowed = Math.floor(Math.max(a.length, b.length) * share)
  return (
    Math.abs(a.length - b.length) <= allowed &&
    editDistance(a.slice(0, MAX_COMPARED_LENGTH), b.slice(0, MAX_COMPARED_LENGTH), allowed) <= allowed
  )
}
