import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse as parseIndependently } from '@retorquere/bibtex-parser'
import { describe, expect, test } from 'vitest'
import { format, parse } from '../../src/api/index.js'
import { plainText } from '../../src/model/tex/plain.js'
import { root } from '../support/cli.js'

const fixtures = readdirSync(join(root, 'fixtures')).flatMap(
  (name) => /^(.*)\.input\.bib$/.exec(name)?.[1] ?? [],
)

const fixture = (name, kind) => readFileSync(join(root, 'fixtures', `${name}.${kind}.bib`), 'utf8')

const optionsOf = (name) => (name === 'classic' ? { dialect: 'bibtex' } : {})

test.each(fixtures)('fixture %s', (name) => {
  expect(format(fixture(name, 'input'), optionsOf(name)).text).toBe(fixture(name, 'expected'))
  expect(format(fixture(name, 'expected'), optionsOf(name)).changed).toBe(false)
})

describe('an independent reader agrees on keys, fields and name parts', () => {
  const readable = fixtures.filter((name) => name !== 'classic')
  const simple = (text) =>
    plainText(String(text ?? ''))
      .normalize('NFC')
      .replace(/\s+/g, ' ')
      .trim()
  test.each(
    readable.flatMap((name) => [
      [name, 'input'],
      [name, 'expected'],
    ]),
  )('%s.%s', (name, kind) => {
    const ours = parse(fixture(name, kind)).entries
    const theirs = parseIndependently(fixture(name, kind), {
      sentenceCase: false,
      caseProtection: false,
      unsupported: 'ignore',
    }).entries
    expect(ours.map(({ key }) => key)).toEqual(theirs.map(({ key }) => key))
    for (const [index, entry] of ours.entries()) {
      const { fields } = theirs[index]
      expect(entry.fieldNames.toSorted()).toEqual(Object.keys(fields).toSorted())
      for (const field of ['journal', 'volume', 'year', 'date', 'doi', 'isbn', 'url'])
        expect(simple(entry.get(field))).toBe(simple(fields[field]))
      expect(
        entry.authors.map(({ given, prefix, family, suffix }) => [given, prefix, family, suffix].map(simple)),
      ).toEqual(
        fields.author.map(({ firstName, prefix, lastName, name, suffix }) =>
          [firstName, prefix, lastName ?? name, suffix].map(simple),
        ),
      )
    }
  })
})

test('layout options', () => {
  const options = {
    indent: 'tab',
    align: true,
    trailingComma: true,
    sortFields: ['title', 'journal'],
    names: 'family-first',
    omit: ['Abstract'],
    escapeAt: true,
    normalize: { date: false },
  }
  expect(
    format(
      '@misc{k, year = 1, abstract = {x}, author = {Jan von Plato}, journaltitle = {J}, title = {a@b}}',
      options,
    ).text,
  ).toBe(
    '@misc{k,\n\ttitle        = {a\\@b},\n\tjournaltitle = {J},\n\tauthor       = {von Plato, Jan},\n\tyear         = {1},\n}\n',
  )
  expect(format('@misc{b, z = 1, a = 2} @misc{a,}', { sort: false, sortFields: false }).text).toBe(
    '@misc{b,\n  z = {1},\n  a = {2}\n}\n\n@misc{a,\n}\n',
  )
})

test('diagnostics point into the formatted text', () => {
  expect(format('@misc{b, title = {x}, shelf = 1} @misc{a, title = {R & D}}').diagnostics).toMatchObject([
    { rule: 'unknown-field', line: 6, column: 3 },
  ])
})

test('an entry that a new field would take over the limit stays as typed', () => {
  const filler = Array.from({ length: 998 }, (_, index) => `f${index} = 1`)
  const text = `@misc{k, author = {Иван Петров}, language = {russian}, ${filler.join(', ')}}\n`
  expect(format(text).text).toBe(text)
  expect(format(text.replace('f0 = 1,', '')).text).toContain('shortauthor')
})
