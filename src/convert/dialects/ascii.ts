import { libraryOfOne } from '../../model/library.js'
import { BEYOND_ASCII, texFor } from '../../model/tex/from-unicode.js'
import { findProse } from '../../model/tex/prose.js'
import { applyEdits } from '../../syntax/edits.js'
import type { Dialect } from '../../syntax/tree.js'

/** Writes accents and signs in TeX. What has no TeX, such as another script, stays. */
export function inAscii(tex: string): string {
  if (!/[^\0-\x7F]/.test(tex)) return tex
  const { spans } = findProse(tex)
  return tex.replace(
    BEYOND_ASCII,
    (character, index: number) =>
      texFor(character, !spans.some(({ start, end }) => start <= index && index < end)) ?? character,
  )
}

/** The same for the values of one printed entry. */
export function asciiEntry(text: string, dialect: Dialect): string {
  if (!/[^\0-\x7F]/.test(text)) return text
  const fields = libraryOfOne({ path: '', text, dialect }).entries[0]?.fields ?? []
  const edits = fields.flatMap(({ spec, literal, valueSpan }) =>
    literal === undefined || spec.kind === 'verbatim'
      ? []
      : [{ ...valueSpan, text: `{${inAscii(literal)}}` }],
  )
  return applyEdits(text, edits)
}
