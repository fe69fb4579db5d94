import { editDistance } from './edit-distance.js'

const MAX_WORD_LENGTH = 60
/** Past this, suggesting would make a file full of mistakes take quadratic time. */
const MAX_CANDIDATES = 5000

/** The candidate of which a word is most likely a misspelling. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > MAX_WORD_LENGTH) return undefined
  const lower = word.toLowerCase()
  let allowed = word.length < 4 ? 0 : word.length < 8 ? 1 : 2
  let best: string | undefined
  let seen = 0
  for (const candidate of candidates) {
    if (++seen > MAX_CANDIDATES) break
    if (Math.abs(candidate.length - word.length) > allowed || candidate === word) continue
    if (!startAlike(lower, candidate.toLowerCase())) continue
    const distance = editDistance(lower, candidate.toLowerCase(), allowed)
    if (distance <= allowed) {
      best = candidate
      allowed = distance - 1
    }
  }
  return best
}

/** With at most two slips, one of the first three letters is among the other's first three. */
function startAlike(a: string, b: string): boolean {
  const start = b.slice(0, 3)
  return start.includes(a.charAt(0)) || start.includes(a.charAt(1)) || start.includes(a.charAt(2))
}

/** A sentence to close a message with, or nothing. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : `. Did you mean \`${suggestion}\`?`
}

/** Like `closest`, but gives up for good after a number of words: for large sets of candidates. */
export function limitedSuggester(candidates: () => readonly string[]): (word: string) => string | undefined {
  let remaining = 30
  return (word: string): string | undefined => (remaining-- > 0 ? closest(word, candidates()) : undefined)
}
