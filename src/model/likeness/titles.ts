import { CYRILLIC } from '../names/cyrillic.js'
import { fingerprint, foldedWords } from '../tex/plain.js'
import { isInOtherScript, isNearly, MAX_COMPARED_LENGTH, skeleton } from './spelling.js'

export type Likeness = 'same' | 'similar' | 'different' | 'unknown'

const FILLER = new Set(['a', 'an', 'the', 'and', 'part', 'vol', 'volume'])
const ROMAN = new Map(
  ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'].map((numeral, index) => [
    numeral,
    String(index + 1),
  ]),
)
const SUBTITLE_BREAK = /[:?!] |\. | [-–—]+ |---|—| \(/g

const LIGHT_WORD = /^(?:.|a[st]|by|for|from|i[ns]|o[fnr]|to|via|with)$/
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

/** What a record adds to a title, and what is left of an entity. */
const DEBRIS = /^(?:RETRACTED|WITHDRAWN)[A-Z ]*: |\\?&(?:amp|apos|quot);/gi

function wordsOf(title: string): string[] {
  return foldedWords(title.replace(DEBRIS, ' '))
    .filter((word) => !FILLER.has(word))
    .map((word) => ROMAN.get(word) ?? word)
}

function inAmericanSpelling(word: string): string {
  return word
    .replace(/(?<=..[iy])s(?=e|ing|ation)/, 'z')
    .replace(/(?<=...)our/, 'or')
    .replace(/[ao]e(?=..)/, 'e')
    .replace(/ll(?=ed|ing)/, 'l')
    .replace(/(?<=..[tb])re(?=s?$)/, 'er')
}

/** A title, each start of it that ends where a subtitle could begin, and what follows the name of a system. */
function readings(title: string): string[][] {
  const bare = title.slice(0, MAX_COMPARED_LENGTH).replace(DEBRIS, ' ')
  const starts = Array.from(bare.matchAll(SUBTITLE_BREAK), ({ index }) => bare.slice(0, index))
  return [bare, ...starts, bare.replace(/^\S+: (?=(?:\S+ ){3})/, '')].map(wordsOf)
}

/** Hyphens and spaces make no difference, nor does one slip of the finger inside a long word. */
function areSameWords(a: readonly string[], b: readonly string[]): boolean {
  if (a.join('') === b.join('')) return a.length > 0
  const [odd, another] = a.flatMap((word, index) =>
    inAmericanSpelling(word) === inAmericanSpelling(b[index] ?? '') ? [] : [[word, b[index] ?? '']],
  )
  if (a.length !== b.length || another !== undefined) return false
  if (odd === undefined) return true
  const [mine = '', theirs = ''] = odd
  if (Math.min(mine.length, theirs.length) < 7 || mine.at(-1) !== theirs.at(-1)) return false
  return mine.slice(0, 5) === theirs.slice(0, 5) && !/\d/.test(mine + theirs) && isNearly(mine, theirs, 1 / 7)
}

/** Records spell a formula in any way, or drop it. */
function areSameButForMath(a: string, b: string): boolean {
  const prose = wordsOf(a.replace(/\$[^$]*\$|[\u0370-\u03FF]/g, ' '))
  if (!/[$\u0370-\u03FF]/.test(a) || prose.length < 3) return false
  const theirs = wordsOf(b).join('')
  let position = 0
  for (const word of prose)
    position = theirs.includes(word, position) ? theirs.indexOf(word, position) + word.length : Number.NaN
  return (
    !Number.isNaN(position) &&
    theirs.length - prose.join('').length <= (a.match(/\$[^$]*\$|[\u0370-\u03FF]/g)?.join('').length ?? 0) + 6
  )
}

/** Whether two titles are the same to their ends, and so with any subtitle. */
export function isSameWholeTitle(a: string, b: string): boolean {
  return areSameWords(wordsOf(a), wordsOf(b))
}

/** Whether a title has so few words of weight that a search finds it among thousands of others. */
export function isShortTitle(title: string): boolean {
  return wordsOf(title).filter((word) => !LIGHT_WORD.test(word)).length <= 5
}

/** The share of their words that two titles have in common. */
export function titleOverlap(a: string, b: string): number {
  const [mine, theirs] = [new Set(wordsOf(a)), new Set(wordsOf(b))]
  return (2 * [...mine].filter((word) => theirs.has(word)).length) / (mine.size + theirs.size || 1)
}

function numbersIn(words: readonly string[]): string {
  return words.join(' ').match(/\d+/g)?.join(' ') ?? ''
}

/** For `verify`, word by word. Each title is joined with its subtitle. Spelling, and a subtitle on one side, make no difference. */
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

  const isStartOf = (title: string, other: readonly string[]): boolean =>
    readings(title).some((start) => areSameWords(start, other))
  if (isStartOf(a, wordsB) || isStartOf(b, wordsA) || areSameWords(wordsA, wordsB)) return 'same'
  if (areSameButForMath(a, b) || areSameButForMath(b, a)) return 'same'
  // Parts I and II share all else.
  const [numbersA, numbersB] = [numbersIn(wordsA), numbersIn(wordsB)]
  if (numbersA !== '' && numbersB !== '' && numbersA !== numbersB) return 'different'
  const [mainA, mainB] = [a, b].map((title) => wordsOf(title.split(SUBTITLE_BREAK, 1)[0] ?? '').join(''))
  const isSimilar =
    titleOverlap(a, b) >= 0.5 ||
    oneHoldsOther(wordsA.join(''), wordsB.join('')) ||
    (mainA === mainB && (mainA?.length ?? 0) > 12)
  return isSimilar ? 'similar' : 'different'
}
