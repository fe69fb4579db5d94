import { closingBrace } from './braces.js'
import type { ListItem } from './lists.js'

const TOKEN =
  /\{|\\\(.{0,300}?\\\)|\$(?:\\.|[^$\\])+\$|\\[A-Za-z]+|\\.|[A-Za-z\d\u00C0-\u1FFF]+(?:\.[A-Z](?![A-Za-z]))*/g

/**
 * The words and formulas of a title whose capitals matter, and that no braces protect: `DNA`, `mRNA`, the `D` of a
 * vitamin. A style that sets titles in sentence case would lower them.
 */
export function exposedCapitals(title: string): ListItem[] {
  const found: ListItem[] = []
  TOKEN.lastIndex = 0
  for (let match = TOKEN.exec(title); match !== null; match = TOKEN.exec(title)) {
    const { 0: text, index: start } = match
    if (text === '{') TOKEN.lastIndex = closingBrace(title, start) + 1 || title.length
    else if (goesOn(found.at(-1), text, start, title)) {
      const from = found.pop()?.start ?? start
      found.push({ text: title.slice(from, start) + text, start: from, end: start + text.length })
    } else if (hasTellingCapital(text, title.slice(Math.max(0, start - 3), start)))
      found.push({ text, start, end: start + text.length })
  }
  return found
}

/** `COVID-19` and `SARS-CoV-2` are one name each. */
function goesOn(last: ListItem | undefined, token: string, start: number, title: string): boolean {
  if (last?.end !== start - 1 || !'-‐/'.includes(title.charAt(start - 1))) return false
  return /^\d/.test(token) || hasTellingCapital(token, '-')
}

function hasTellingCapital(token: string, before: string): boolean {
  if (token === token.toLowerCase() || /\\.$/.test(before)) return false
  if (/^(?:\$|\\\()/.test(token)) return true
  if (token.startsWith('\\')) return false
  if (token.slice(1) !== token.slice(1).toLowerCase()) return true
  // A style keeps the first letter of a title, and of a subtitle.
  return /^[B-Z]\d*$|^A\d+$/.test(token) && before !== '' && !before.endsWith(': ')
}

export function withProtectedCapitals(title: string, shortest = 1): string {
  let result = ''
  let position = 0
  for (const { text, start, end } of exposedCapitals(title)) {
    if (text.length < shortest) continue
    // BibTeX takes a brace before a backslash for an accent's, and lowers what is inside.
    result += title.slice(position, start) + (text.startsWith('\\') ? `{{${text}}}` : `{${text}}`)
    position = end
  }
  return result + title.slice(position)
}

/** Whether a text is typed in capitals, and is more than a few acronyms. */
export function isShouted(text: string): boolean {
  if (text !== text.toUpperCase()) return false
  const cased = text.split(/\s+/).filter((word) => word !== word.toLowerCase())
  const long = cased.filter(
    (word) => word.replace(/[^A-Z\u00C0-\u1FFF]/g, '').length >= 4 && !/\d/.test(word),
  )
  return cased.length >= 3 && long.length >= 2 && (long.length >= 3 || long.some(({ length }) => length >= 7))
}
