import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readerOf } from '../../src/model/readers/table.js'
import { parseDocument } from '../../src/syntax/parser.js'
import { COLOURS } from '../../src/web/protocol.js'
import { coloursOf } from '../../src/web/worker/colours.js'
import { configOf } from '../../src/web/worker/config.js'
import { diffOf } from '../../src/web/worker/diff.js'
import { parseConfig } from '../../src/workspace/config/parse.js'

function piecesOf(text, dialect = 'biblatex') {
  const numbers = coloursOf(text, dialect)
  return Array.from({ length: numbers.length / 3 }, (_, index) => [
    ...numbers.subarray(3 * index, 3 * index + 3),
  ])
}

test('colours follow the parser, also for a key outside ASCII', () => {
  const text = '% a\n@string{j = "J"}\n@Book{Ключ, title = {a = b} # j, % c\n}\n'
  expect(
    piecesOf(text).map(([start, end, colour]) =>
      `${COLOURS[colour]} ${text.slice(start, end).trim()}`.trim(),
    ),
  ).toEqual([
    'comment % a',
    'type @string',
    'macro j',
    'type @Book',
    'key Ключ',
    'field title',
    'macro j',
    'comment % c',
    'comment',
  ])
})

test('the pieces of any text are in order and apart', () => {
  const token = fc.constantFrom(
    '@a{',
    '@string{',
    '@comment{',
    '@preamble{',
    'k,',
    'x = ',
    '{v}',
    'm',
    ' # ',
    ',',
    '}',
    '%',
    '\n',
  )
  fc.assert(
    fc.property(
      fc.array(token, { maxLength: 40, size: 'max' }),
      fc.constantFrom('biblatex', 'bibtex'),
      (tokens, dialect) => {
        const text = tokens.join('')
        const bounds = [...piecesOf(text, dialect).flatMap(([start, end]) => [start, end]), text.length]
        expect(bounds).toEqual(bounds.toSorted((a, b) => a - b))
      },
    ),
    { seed: 1, numRuns: 1000 },
  )
})

test('a diff goes entry by entry, and only mentions a move', () => {
  const before = parseDocument('@misc{b,\n x = 1\n}\n@misc{a,}\n@misc{a,}\nstray\n', 'biblatex')
  const { hunks, isReordered } = diffOf(
    before,
    parseDocument('@misc{a,}\n\n@misc{b,\n x = 2\n}\n', 'biblatex'),
  )
  expect(isReordered).toBe(true)
  expect(hunks.map(({ title, lines }) => [title, ...lines.map(({ sign, text }) => sign + text)])).toEqual([
    ['Outside the entries', '-stray'],
    ['b', ' @misc{b,', '- x = 1', '+ x = 2', ' }'],
    ['a (2)', '-@misc{a,}'],
  ])
})

test('the command line reads the config that the page shows', () => {
  const options = { sort: false, indent: 'tab', omit: ['abstract', 'file'], encoding: 'KOI8-R' }
  expect(parseConfig({ path: '', text: configOf(options, [readerOf('typst', '')]) })).toEqual(options)
})
