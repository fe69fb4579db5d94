import { resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { diffLines } from 'diff'
import type { Location, Range, TextEdit } from 'vscode-languageserver'
import type { Located } from '../model/diagnostic.js'
import type { Edit } from '../syntax/edits.js'
import { LineIndex } from '../syntax/positions.js'
import type { Span } from '../syntax/tree.js'

export function pathOf(uri: string): string | undefined {
  // VS Code spells a drive's letter in lower case, and Windows in upper.
  return uri.startsWith('file:')
    ? fileURLToPath(uri).replace(/^[a-z]:/, (drive) => drive.toUpperCase())
    : undefined
}

export function uriOf(path: string): string {
  return /^[a-z][\w+.-]+:/i.test(path) ? path : pathToFileURL(resolve(path)).href
}

/** Offsets and the protocol's columns both count UTF-16 units. */
export function rangeOf(lines: LineIndex, { start, end }: Span): Range {
  const [from, to] = [lines.position(start), lines.position(end)]
  return {
    start: { line: from.line - 1, character: from.column - 1 },
    end: { line: to.line - 1, character: to.column - 1 },
  }
}

export function locationOf({ path, lines }: Located, span: Span): Location {
  return { uri: uriOf(path), range: rangeOf(lines, span) }
}

export function covers({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end
}

export function textEdits(lines: LineIndex, edits: readonly Edit[]): TextEdit[] {
  return edits.map((edit) => ({ range: rangeOf(lines, edit), newText: edit.text }))
}

const DIFF_MILLISECONDS = 500

/** Small edits from one text to another, so that the cursor stays where it is. */
export function editsBetween(before: string, after: string): TextEdit[] {
  const changes = diffLines(before, after, { timeout: DIFF_MILLISECONDS })
  const edits: Edit[] = changes === undefined ? [{ start: 0, end: before.length, text: after }] : []
  let start = 0
  for (const { value, added, removed } of changes ?? []) {
    const end = added ? start : start + value.length
    const last = edits.at(-1)
    if (added && last?.end === start) edits[edits.length - 1] = { ...last, text: last.text + value }
    else if (added || removed) edits.push({ start, end, text: added ? value : '' })
    start = end
  }
  return textEdits(
    new LineIndex(before),
    edits.map((edit) => narrowed(edit, before)),
  )
}

/** Less what the old and the new text start and end with. A pair of surrogates, or a CR and its LF, stays whole. */
function narrowed({ start, end, text }: Edit, before: string): Edit {
  const room = Math.min(end - start, text.length)
  let head = 0
  while (head < room && before[start + head] === text[head]) head++
  if (head > 0 && /[\r\uD800-\uDBFF]/.test(text.charAt(head - 1))) head--
  let tail = 0
  while (tail < room - head && before[end - tail - 1] === text[text.length - tail - 1]) tail++
  if (tail > 0 && /[\n\uDC00-\uDFFF]/.test(text.charAt(text.length - tail))) tail--
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) }
}
