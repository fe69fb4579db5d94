import { applyPatch } from 'diff'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { hunkLines } from '../../src/cli/hunks.js'

test('the hunks turn one text into the other', () => {
  const text = fc
    .array(fc.constantFrom('a\n', 'a\n', 'a\n', 'b\n', '}\n', '\n', 'c', 'd\n'), {
      maxLength: 40,
      size: 'max',
    })
    .map((lines) => lines.join(''))
  fc.assert(
    fc.property(text, text, (before, after) => {
      fc.pre(before !== after)
      expect(applyPatch(before, `${hunkLines(before, after).join('\n')}\n`)).toBe(after)
    }),
    { seed: 1, numRuns: 500 },
  )
})

test('a change has three lines around it, and changes far apart have a hunk each', () => {
  const before = Array.from({ length: 20 }, (_, index) => `${index + 1}\n`).join('')
  expect(hunkLines(before, before.replace('2\n', 'two\n').replace('20\n', '20')).join('|')).toBe(
    '@@ -1,5 +1,5 @@| 1|-2|+two| 3| 4| 5|@@ -17,4 +17,4 @@| 17| 18| 19|-20|+20|\\ No newline at end of file',
  )
})
