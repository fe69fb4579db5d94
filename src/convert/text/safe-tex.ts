import { hasBalancedBraces } from '../../model/tex/braces.js'
import { collapseSpace } from '../../model/tex/space.js'
import { MATH_SYMBOLS } from '../../model/tex/symbols.js'
import { MATH_COMMANDS, SYNONYMS, TEXT_COMMANDS } from './commands.js'

/** No reference needs more, and the patterns below may then take their time. */
const MAX_LENGTH = 3000

const TEXT_ESCAPES: Readonly<Record<string, string>> = {
  '&': '\\&',
  '%': '\\%',
  '#': '\\#',
  _: '\\_',
  $: '\\$',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '\\': '\\textbackslash{}',
  '{': '\\textbraceleft{}',
  '}': '\\textbraceright{}',
}

// Each pattern ends by passing over an escape, so that no formula starts in the middle of one.
const TEX_MATH = /\$\$(.+?)\$\$|\$((?:\\.|[^$\\])+)\$|\\\(((?:\\.|[^\\])+?)\\\)|\\./g
/** In plain text a dollar is more often money: math has no space inside its dollars and no digit after them. */
const LIKELY_MATH = /\$\$(.+?)\$\$|\$(?! )((?:\\.|[^$\\])+)(?<! )\$(?!\d)|\\\(((?:\\.|[^\\])+?)\\\)|\\./g
const TOKEN = /\\[A-Za-z]+|\\.|./gsu

const SPECIAL_TOKEN = /\\[A-Za-z]+|\\.|[^A-Za-z\d ,.()-]/gsu
const NEEDS_CARE = /[^A-Za-z\d ,.;:()'!?/+=*@[\]-]| {2}/

/** Untrusted TeX, as in arXiv's titles, with only the harmless commands left alive. */
export function fromTex(untrusted: string): string {
  return collapseSpace(convert(untrusted, TEX_MATH, true))
}

/** Untrusted text, escaped. Mathematics between dollars is kept, as publishers put it there. Edge spaces stay. */
export function fromPlain(untrusted: string): string {
  return convert(untrusted, LIKELY_MATH, false)
}

export function withoutControls(text: string): string {
  return text
    .slice(0, MAX_LENGTH)
    .normalize('NFC')
    .replace(/[\s\u0085]+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060-\u2069\uFFFD]/gu, '')
}

interface Piece {
  readonly text: string
  readonly isFormula: boolean
}

function splitAtFormulas(source: string, mathPattern: RegExp): Piece[] {
  const pieces: Piece[] = []
  let position = 0
  for (const match of source.matchAll(mathPattern)) {
    const formula = match[1] ?? match[2] ?? match[3]
    if (formula === undefined) continue
    pieces.push(
      { text: source.slice(position, match.index), isFormula: false },
      { text: formula, isFormula: true },
    )
    position = match.index + match[0].length
  }
  return [...pieces, { text: source.slice(position), isFormula: false }]
}

function convert(untrusted: string, mathPattern: RegExp, isTex: boolean): string {
  if (untrusted.length <= MAX_LENGTH && !NEEDS_CARE.test(untrusted)) return untrusted
  const source = withoutControls(untrusted)
  const pieces = splitAtFormulas(source, mathPattern)
  const prose = pieces.map(({ text, isFormula }) => (isFormula ? ' ' : text)).join('')
  const mode: TextMode = {
    isTex,
    keepsBraces: isTex && hasBalancedGroups(prose),
    isGreek: /[\u0370-\u03FF\u1F00-\u1FFF]{4}/.test(source),
  }
  const converted = pieces.map(({ text, isFormula }) => {
    if (!isFormula) return withCurlyQuotes(text).replace(SPECIAL_TOKEN, (token) => textToken(token, mode))
    const math = safeMath(text)
    return math === undefined ? text.replace(/./gsu, escaped) : inMath(math)
  })
  return joinMath(converted.reduce(joinApart))
}

/** Letters must not run on from a command: `\i`, an empty formula and `nput` would spell `\input`. */
function joinApart(left: string, right: string): string {
  const wouldRunOn = /^[A-Za-z]/.test(right) && /\\[A-Za-z]+$/.test(left)
  return wouldRunOn ? `${left}{}${right}` : left + right
}

/** LaTeX prints `"` as a closing quote, and under Babel it may be an accent. */
function withCurlyQuotes(text: string): string {
  return text.replace(/(?<=[ ([])"|^"(?=[\p{L}\p{N}])/gu, '“').replace(/(?<!\\)"/g, '”')
}

export function inMath(math: string): string {
  return math.trim() === '' ? '' : `$${math.trim()}$`
}

/** `$a$$b$` would read as display math to other tools. */
export function joinMath(tex: string): string {
  return tex.replace(/\\.|\$\$/g, (token) => (token === '$$' ? ' ' : token))
}

function hasBalancedGroups(tex: string): boolean {
  return hasBalancedBraces(tex.replace(/\\./g, ''))
}

function escaped(character: string): string {
  const symbol = MATH_SYMBOLS.get(character)
  return TEXT_ESCAPES[character] ?? (symbol === undefined ? character : `$${symbol}$`)
}

interface TextMode {
  readonly isTex: boolean
  readonly keepsBraces: boolean
  readonly isGreek: boolean
}

function textToken(token: string, { isTex, keepsBraces, isGreek }: TextMode): string {
  if (!token.startsWith('\\') || token.length === 1) {
    if (token === '~' && isTex) return ' '
    const staysAsItIs =
      (keepsBraces && (token === '{' || token === '}')) || (isGreek && /[\u0370-\u03FF]/.test(token))
    return staysAsItIs ? token : escaped(token)
  }
  const name = token.slice(1)
  if (/^[&%#_$]$/.test(name)) return token
  if (isTex) {
    if (name === '{' || name === '}') return escaped(name)
    if (/^[\\ ,;]$/.test(name)) return ' '
    if (/^[`'^~=."/-]$/.test(name) || (TEXT_COMMANDS.has(name) && (keepsBraces || name.length < 3)))
      return token
    if (MATH_COMMANDS.has(name) && !TAKES_ARGUMENT.test(name)) return `$${token}$`
  }
  return token.replace(/./gsu, escaped)
}

const TAKES_ARGUMENT =
  /^(?:math|text|wide|over|under|big[lr]?$|Big)|frac$|^(?:boldsymbol|operatorname|mbox|binom|sqrt|choose|hat|bar|tilde|vec|d?dot|check|breve|acute|grave|stackrel|left|right|(?:no)?limits|pmod|mod|rm|bf|it|sf|tt|cal)$/

/** A formula that can do nothing but be typeset, or undefined if it is not well formed. */
export function safeMath(formula: string): string | undefined {
  if (!hasBalancedGroups(formula) || /[_^]\s*(?:[_^}]|$)|\\$/.test(formula.replace(/\\./g, 'x')))
    return undefined
  // The engines count `\{` as a brace, so one without its partner must go by another name.
  const keepsEscapedBraces = hasBalancedBraces(formula)
  return formula.replace(TOKEN, (token, offset: number) => {
    const spaced = (command: string): string =>
      /[A-Za-z]$/.test(command) && /^[A-Za-z]/.test(formula.slice(offset + token.length))
        ? `${command} `
        : command
    if (!token.startsWith('\\')) return /[&%#$]/.test(token) ? `\\${token}` : spacedSymbol(token, spaced)
    const name = SYNONYMS.get(token.slice(1)) ?? token.slice(1)
    if (name === '{' || name === '}')
      return keepsEscapedBraces ? token : spaced(name === '{' ? '\\lbrace' : '\\rbrace')
    if (MATH_COMMANDS.has(name) || /^[&%#_$|,;:!]$/.test(name)) return `\\${name}`
    if (name === ' ') return '\\;'
    if (name === 'lt' || name === 'gt') return name === 'lt' ? '<' : '>'
    // An author's own macro, or an attack: either way its name is only shown.
    return /^[A-Za-z]/.test(name) ? `{\\mathrm{${name}}}` : ' '
  })
}

function spacedSymbol(character: string, spaced: (command: string) => string): string {
  const symbol = character === '×' ? '\\times' : character === '±' ? '\\pm' : MATH_SYMBOLS.get(character)
  return symbol === undefined ? character : spaced(symbol)
}
