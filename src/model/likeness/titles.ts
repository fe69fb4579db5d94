import { CYRILLIC } from '../names/cyrillic.js'
import { fingerprint, foldedWords } from '../tex/plain.js'
import { isNearly, MAX_COMPARED_LENGTH, skeleton } from './spelling.js'

export type Likeness = 'same' | 'similar' | 'different' | 'unknown'

const FILLER = new Set(['a', 'an', 'the', 'and', 'part', 'vol', 'volume'])
const ROMAN = new Map(
  ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'].map((numeral, index) => [
    numeral,
    String(index + 1),
  ]),
)
const SUBTITLE_BREAK = /[:?!] |\. | [-–—]+ |---|—| \(/g

const NUMERAL = /^(?:\d+|[ivx]+)$/

/** For duplicates and merging, which are strict: equal for two spellings of the same words, and for nothing else. */
export function titleKey(title: string): string {
  return fingerprint(title)
}

/** Takes two keys. One title may lack its subtitle. */
export function oneHoldsOther(a: string, b: string): boolean {
  return a.includes(b) || b.includes(a)
}

/** Whether both titles have numbers, and these differ, as in parts I and II. */
export function numberOtherParts(a: string, b: string): boolean {
  const [mine, theirs] = [a, b].map((title) =>
    foldedWords(title)
      .filter((word) => NUMERAL.test(word))
      .join(' '),
  )
  return mine !== '' && theirs !== '' && mine !== theirs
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

/** For `verify`. Each title is joined with its subtitle. Spelling, and a subtitle on one side, make no difference. */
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
  return overlap >= 0.5 || oneHoldsOther(wholeA, wholeB) ? 'similar' : 'different'
}

function isInOtherScript(title: string): boolean {
  const letters = foldedWords(title).join('')
  return letters.replace(/[a-z\d]/g, '').length > letters.length / 2
}
