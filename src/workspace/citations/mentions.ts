import { identityOf } from '../files/paths.js'
import type { Area } from '../readers/area.js'

/** What a build leaves behind, and what is no text. */
const NOT_WRITTEN_BY_HAND =
  /[\\/]_(?:build|book|site|freeze)[\\/]|\.(?:aux|bbl|bcf|blg|log|out|toc|lo[ft]|fls|fdb_latexmk|run\.xml|brf|pdf|e?ps|dvi|png|jpe?g|gif|svg|gz|zip|docx|xlsx|pptx|odt|woff2?|[ot]tf)$/i
const WORD = /[\p{L}\p{N}_](?:[^\s,;{}()[\]<>"'`@\\]*[\p{L}\p{N}_])?/gu
/** A word as plain as `smith` is a key only near one of these. */
const CITING =
  /(?:(?<!\w)@\{?|<|\]\[|(?:cite|crossref)[^.]{0,200}?[{,`"= ]|\\([A-Za-z]+)(?:\[[^\]]*\])*\{(?:[^{}]*, ?)?)$/i
/** Any other command may be a citation of the project's own. */
const NO_CITATION =
  /^(?:emph|text\w+|math\w+|\w*package|\w*ref|label|index|begin|end|input|include\w*|\w*section|chapter|caption)$/i

export interface Mention {
  readonly identity: string
  readonly line: number
  readonly key: string
}

/**
 * The first place in each text file where one of the keys still seems to be cited.
 * `textOf` gives the text that a file is about to have, or `null` for one to pass over.
 */
export function findMentions(
  keys: ReadonlySet<string>,
  area: Area,
  textOf: (identity: string) => string | null | undefined,
): Mention[] {
  const odd = [...keys].filter((key) => key.match(WORD)?.[0] !== key)
  return [...new Set(area.files.filter((path) => !NOT_WRITTEN_BY_HAND.test(path)).map(identityOf))].flatMap(
    (identity) => {
      const given = textOf(identity)
      if (
        given === null ||
        (given === undefined && keys.size < 20 && area.documents.wordsIn(identity, [...keys]).length === 0)
      )
        return []
      const text = given ?? area.documents.once(identity) ?? ''
      if (text.includes('\0')) return []
      const place = (index: number, key: string): Mention[] => [
        { identity, key, line: text.slice(0, index).split('\n').length },
      ]
      for (const { 0: word, index } of text.matchAll(WORD)) {
        if (keys.has(word) && seemsCited(word, text, index)) return place(index, word)
      }
      const key = odd.find((each) => text.includes(each))
      return key === undefined ? [] : place(text.indexOf(key), key)
    },
  )
}

function seemsCited(key: string, text: string, index: number): boolean {
  const before = text.slice(Math.max(0, index - 250), index).replace(/^[\s\S]*\n/, '')
  // Another library's own entry.
  if (/@\w+\s*[{(]\s*$/.test(before)) return false
  const isDistinctive = /\p{L}/u.test(key) && /\d\d|[:_]/.test(key) && key.length > 4
  const context = CITING.exec(before)
  const after = text.slice(index + key.length, index + key.length + 100)
  return (
    isDistinctive ||
    (context !== null && !NO_CITATION.test(context[1] ?? '')) ||
    /^[^[\]\n]*\]\(@cite/.test(after)
  )
}
