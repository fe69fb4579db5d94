import { foldedWords } from '../tex/plain.js'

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
