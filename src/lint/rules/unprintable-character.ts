import type { Field } from '../../model/field.js'
import { namesIn } from '../../model/names/in-field.js'
import type { Reader } from '../../model/readers/table.js'
import { BEYOND_ASCII, texFor } from '../../model/tex/from-unicode.js'
import { findProse } from '../../model/tex/prose.js'
import { codePointLabel, quoted } from '../../syntax/characters.js'
import {
  fixIn,
  hasLatexDocument,
  isPrinted,
  LATEX_EXAMPLE,
  type Rule,
  type RuleContext,
  spanFix,
} from '../rule.js'

/** `invisible-character` and `mojibake` speak of these, and bytes of an unknown encoding are no characters. */
const REPORTED_ELSEWHERE = /[\u0080-\u009F\u200B-\u200F\u202A-\u202E\u2060\uFEFF\uFFFD]|[\uDC80-\uDCFF]/u
const SWITCHES_LANGUAGE =
  /\\(?:foreignlanguage|selectlanguage|textgreek|greektext|textcyrillic|fontencoding|begin\{)/

export const unprintableCharacter: Rule = {
  name: 'unprintable-character',
  level: 'warning',
  summary: "The document's pdfLaTeX cannot set a character",
  explanation: `pdfLaTeX stops at a character that no loaded font encoding has, such as \`δ\`, \`−\` or a combining
    accent. BibTeX also cuts an initial such as \`É\` in half, as it counts bytes. The fix writes the character in
    TeX. The rule is silent under XeLaTeX and LuaLaTeX, and where the document is not known.`,
  bad: '@misc{Dirac, title = {The δ function}}',
  good: '@misc{Dirac, title = {The $\\delta$ function}}',
  appliesTo: hasLatexDocument,
  document: LATEX_EXAMPLE,
  isAboutPrint: true,
  fields: isPrinted,
  checkValue(field, context): void {
    if (!/[^\0-\x7F]/.test(field.content)) return
    const isReported = !SWITCHES_LANGUAGE.test(field.content) && reportUnsettable(field, context)
    if (!isReported && field.spec.kind === 'names') reportCutLetters(field, context)
  },
}

function reportUnsettable(field: Field, { settings: { readers }, report }: RuleContext): boolean {
  const { content } = field
  const unsettable = Array.from(content.matchAll(BEYOND_ASCII)).flatMap(({ 0: text, index }) => {
    const reader = REPORTED_ELSEWHERE.test(text) ? undefined : readers.find((each) => !canSet(text, each))
    return reader === undefined ? [] : [{ text, index, reader }]
  })
  const [first] = unsettable
  if (first === undefined) return false

  const { spans } = findProse(content)
  const mended = unsettable.map(({ text, index }) => {
    const isInMath = !spans.some(({ start, end }) => start <= index && index < end)
    return { ...field.spanOf(index, index + text.length), text: remedyFor(text, isInMath, readers) }
  })
  const edits = mended.flatMap(({ text, ...span }) => (text === undefined ? [] : [{ ...span, text }]))
  const tex = mended[0]?.text
  const others = new Set(unsettable.map(({ text }) => text)).size - 1
  const code = codePointLabel(first.text.replace(/^[A-Za-z]/, ''))
  const advice = tex === undefined ? adviceWithoutTex(first.text) : `Write ${quoted(tex)}`
  report(
    field.spanOf(first.index, first.index + first.text.length),
    `pdfLaTeX cannot set ${quoted(first.text)} (${code})${others > 0 ? ` and ${others} more` : ''} in \`${field.name}\`, and stops on ${first.reader.evidence}. ${advice}`,
    // Half a Greek word in math would be worse than none.
    edits.length === mended.length && !/[\u0370-\u03FF]{3}/.test(content)
      ? fixIn(field, { description: 'Write it in TeX', safe: true, edits })
      : undefined,
  )
  return true
}

function adviceWithoutTex(character: string): string {
  if (/^[\u0300-\u036F]/.test(character)) return 'Remove this accent, which is on no letter'
  const encoding = /^[Ѐ-џ]/.test(character) ? '\\usepackage[T2A,T1]{fontenc}' : 'a font encoding that has it'
  return /^[\u2E80-\uD7FF]/.test(character)
    ? 'Use XeLaTeX or LuaLaTeX, with a font that has it'
    : `Load ${encoding}, or use XeLaTeX or LuaLaTeX`
}

/** biber composes a letter and its accents. */
function canSet(text: string, { kind, typesetting }: Reader): boolean {
  return Array.from(kind === 'biblatex' ? text.normalize('NFC') : text).every(
    (character) => character < '\x80' || typesetting?.canSet(character) !== false,
  )
}

function remedyFor(text: string, isInMath: boolean, readers: readonly Reader[]): string | undefined {
  const tex = texFor(text, isInMath)
  const commands = tex?.match(/(?<=\\)[A-Za-z]+/g) ?? []
  if (commands.some((name) => readers.some(({ typesetting }) => typesetting?.remedyFor(name) !== undefined)))
    return undefined
  // biber would turn an accent back into the character.
  const composed = text.normalize('NFC').replace('ı', 'i').normalize('NFC')
  const isUndone =
    tex?.startsWith('{\\') &&
    !isInMath &&
    readers.some((each) => each.kind === 'biblatex' && !canSet(composed, each))
  return isUndone ? undefined : tex
}

function reportCutLetters(field: Field, { settings: { readers }, report }: RuleContext): void {
  const styles = readers.flatMap(({ kind, typesetting }) =>
    kind === 'bibtex' && typesetting ? typesetting : [],
  )
  const cutsGiven = styles.some(({ cutsGivenNames }) => cutsGivenNames)
  const cutsFamily = styles.some(({ cutsFamilyNames }) => cutsFamilyNames) && field.name === 'author'
  const names = cutsGiven || cutsFamily ? namesIn(field) : []
  for (const { parts, start, end } of names.filter((name) => name.parts.form !== 'verbatim')) {
    // A label takes three bytes of one name, or the first of each. Without a comma, `Émile` passes for a prefix.
    const label = names.length === 1 ? /^[A-Za-z]{2}([^\0-\x7F])/ : /^([^\0-\x7F])/
    const given =
      parts.form === 'family-first' ? parts.given : parts.given.replace(/^[^\0-\x7F]\S*[a-z]\S*/, '')
    const cut =
      (cutsGiven ? /(?:^|[ ~-])([^\0-\x7F])/.exec(given) : null) ??
      (cutsFamily ? label.exec(parts.family) : null)
    const tex = cut?.[1] === undefined ? undefined : texFor(cut[1])
    // Whoever sets other scripts runs another BibTeX.
    if (cut?.[1] === undefined || tex === undefined) continue
    const at = start + field.content.slice(start, end).lastIndexOf(cut[1])
    const span = { start: at, end: at + cut[1].length }
    report(
      field.spanOf(span.start, span.end),
      `BibTeX cuts ${quoted(cut[1])} in \`${field.name}\` in half for an initial or a label, and LaTeX stops at that. Write ${quoted(tex)}`,
      spanFix(field, span, tex, true),
    )
  }
}
