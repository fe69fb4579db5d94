import { skipSpace, skipSpaceBack } from '../syntax/characters.js'
import type { Span } from '../syntax/tree.js'

const LOOSE_SPACE = /[\t-\r]| {2}|^ | $/
const SPACE_RUN = /[\t-\r ]{2,}|[\t-\r]/g

/** Makes each run of white space one space, as the engines do. */
export function squeezeSpace(text: string): string {
  return text.replace(SPACE_RUN, ' ')
}

/** Squeezes and trims. A closing `\ ` keeps its space, lest the backslash seem to escape the brace after it. */
export function collapseSpace(text: string): string {
  if (!LOOSE_SPACE.test(text)) return text
  const squeezed = squeezeSpace(text)
  const end = squeezed.endsWith(' ') && !squeezed.endsWith('\\ ') ? -1 : undefined
  return squeezed.slice(squeezed.startsWith(' ') ? 1 : 0, end)
}

/** The offset of the brace that closes the one at `open`, or -1. */
export function closingBrace(text: string, open: number): number {
  let depth = 0
  for (let index = open; index < text.length; index++) {
    if (text[index] === '{') depth++
    else if (text[index] === '}' && --depth === 0) return index
  }
  return -1
}

/** Whether one pair of braces encloses the whole text. */
export function isBraced(text: string): boolean {
  return text.startsWith('{') && closingBrace(text, 0) === text.length - 1
}

export function unbraced(text: string): string {
  return isBraced(text) ? text.slice(1, -1) : text
}

export function hasBalancedBraces(text: string): boolean {
  return isBraced(`{${text}}`)
}

export interface ListItem extends Span {
  readonly text: string
}

const BRACE_OR_AND = /[{}]|(?<=[\t-\r ])and(?=[\t-\r ])/gi

/** Splits at each `and` outside braces. An item is empty where two `and` meet. */
export function splitList(text: string): ListItem[] {
  return splitOutsideBraces(text, BRACE_OR_AND)
}

/** The pattern is global, and matches each brace as well as the separator. */
export function splitOutsideBraces(text: string, braceOrSeparator: RegExp): ListItem[] {
  const items: ListItem[] = []
  let start = 0
  let depth = 0
  braceOrSeparator.lastIndex = 0
  for (let match = braceOrSeparator.exec(text); match !== null; match = braceOrSeparator.exec(text)) {
    if (match[0] === '{') depth++
    else if (match[0] === '}') depth--
    else if (depth === 0) {
      items.push(trimmedItem(text, start, match.index))
      start = match.index + match[0].length
    }
  }
  const last = trimmedItem(text, start, text.length)
  if (items.length > 0 || last.text !== '') items.push(last)
  return items
}

/** Splits a list of keys, such as the value of `xdata` or `ids`. */
export function splitKeys(text: string): ListItem[] {
  return Array.from(text.matchAll(/[^,\t-\r ]+/g), ({ 0: key, index }) => ({
    start: index,
    end: index + key.length,
    text: key,
  }))
}

function trimmedItem(text: string, from: number, to: number): ListItem {
  const start = skipSpace(text, from, to)
  const end = skipSpaceBack(text, to, start)
  return { start, end, text: text.slice(start, end) }
}
