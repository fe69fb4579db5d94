import { Buffer } from 'node:buffer'
import { sep } from 'node:path'
import { structuredPatch } from 'diff'
import type { Rewrite } from '../workspace/files/write.js'
import { stdout } from './output.js'
import { colorsFor, visible } from './terminal.js'

/** Finding the shortest diff takes quadratic time in the number of changed lines. */
const MAX_CHANGED_LINES = 4000

/** Prints a unified diff. Into a pipe it goes in the file's own encoding, so that `git apply` takes it. */
export function printDiff({ file, text }: Rewrite): void {
  if (text === file.text) return
  const path = visible(file.path.replaceAll(sep, '/'))
  const header = [file.bytes === undefined ? '--- /dev/null' : `--- a/${path}`, `+++ b/${path}`]
  const lines = hunkLines(file.text, text)
  if (stdout.isTerminal) {
    const { red, green, cyan, bold } = colorsFor(stdout)
    const paint = (line: string): string =>
      line[0] === '+' ? green(line) : line[0] === '-' ? red(line) : line[0] === '@' ? cyan(line) : line
    stdout.write(
      `${[...header.map(bold), ...lines.map((line) => paint(visible(line.replace(/\r$/, ''))))].join('\n')}\n`,
    )
    return
  }
  const body = `${lines.join('\n')}\n`
  const keepsEncoding = file.codec.name !== 'UTF-16' && file.codec.canWrite(body)
  stdout.write(`${header.join('\n')}\n`)
  stdout.write(keepsEncoding ? file.codec.encode(body) : Buffer.from(body))
}

function hunkLines(before: string, after: string): string[] {
  const patch = structuredPatch('', '', before, after, undefined, undefined, {
    context: 3,
    maxEditLength: MAX_CHANGED_LINES,
  })
  const hunks = patch?.hunks ?? [wholeFileHunk(before, after)]
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`
  return hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ])
}

interface Hunk {
  readonly oldStart: number
  readonly oldLines: number
  readonly newStart: number
  readonly newLines: number
  readonly lines: readonly string[]
}

function wholeFileHunk(before: string, after: string): Hunk {
  const linesOf = (text: string): string[] => (text === '' ? [] : text.replace(/\n$/, '').split('\n'))
  const side = (sign: string, text: string): string[] => [
    ...linesOf(text).map((line) => sign + line),
    ...(text === '' || text.endsWith('\n') ? [] : ['\\ No newline at end of file']),
  ]
  return {
    oldStart: 1,
    oldLines: linesOf(before).length,
    newStart: 1,
    newLines: linesOf(after).length,
    lines: [...side('-', before), ...side('+', after)],
  }
}
