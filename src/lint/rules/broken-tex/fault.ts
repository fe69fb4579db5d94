import type { Span } from '../../../syntax/tree.js'

/** A stretch of a field's content, and what is wrong with it. */
export interface Fault extends Span {
  /** Completes a sentence that starts with the stretch and its field. */
  readonly effect: string
  readonly meant?: string | undefined
  readonly isCertain?: boolean
}

export function faultsAt(
  text: string,
  pattern: RegExp,
  describe: (match: RegExpExecArray) => Omit<Fault, keyof Span> | undefined,
): Fault[] {
  // `matchAll` copies its pattern, which costs more than a search that finds nothing.
  if (text.search(pattern) === -1) return []
  return Array.from(text.matchAll(pattern)).flatMap((match) => {
    const fault = describe(match)
    return fault === undefined ? [] : [{ ...fault, start: match.index, end: match.index + match[0].length }]
  })
}
