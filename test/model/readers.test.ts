import { describe, expect, test } from 'vitest'
import { format } from '../../src/api/index.js'

const dated = (count, field = 'year') =>
  Array.from({ length: count }, (_, index) => `@misc{m${field}${index}, ${field} = {2001}}\n`).join('')

function inOldLibrary(entries, options = {}) {
  const { text } = format(`${entries}\n${dated(10)}`, options)
  expect(format(text, options).changed).toBe(false)
  return text.replace(/\s+/g, ' ')
}

test.each([
  [dated(9), false],
  [dated(10), true],
  [dated(6) + dated(5, 'date'), true],
  [dated(5) + dated(5, 'date'), false],
  [`@book{p, year = 2001}${dated(9, 'crossref').replaceAll('2001', 'p')}`, true],
])('ten entries, most of them dated by year, keep it: %#', (library, keeps) => {
  expect(format(library).text.includes('year =')).toBe(keeps)
})

describe("a library that may be BibTeX's", () => {
  test('loses nothing, and gains the fields', () => {
    const entry = `@book{a, author = {Мохов, Юрий}, language = {ru}, pages = {1-2, 3 -- 4}, year = 1999,
      url = {https://zbmath.org/0123.45678}, doi = {https://doi.org/10.5555/a}}`
    expect(inOldLibrary(entry)).toContain(
      '@book{a, author = {Мохов, Юрий}, doi = {https://doi.org/10.5555/a}, language = {ru}, pages = {1-2, 3--4}, shortauthor = {Mokhov}, url = {https://zbmath.org/0123.45678}, year = {1999}, zbmath = {0123.45678} }',
    )
  })

  test('keeps a parent below its children, in any letter case', () => {
    expect(inOldLibrary('@inbook{z, crossref = {Book}} @book{book,}')).toMatch(/@inbook\{z,.*@book\{book/)
  })

  test('keeps above a comment the fields that BibTeX reads before it gives up', () => {
    expect(inOldLibrary('@book{a, title = {T},\n% old\nauthor = {A}}')).toContain('{T}, % old author')
  })

  test.each([
    [{ dialect: 'biblatex' }, 'author = {Pim Orla}, date = {1999}'],
    [{ normalize: { date: true } }, 'author = {Orla, Pim}, date = {1999}'],
    [{ names: 'given-first' }, 'author = {Pim Orla}, year = {1999}'],
    [{ dialect: 'bibtex', normalize: { date: true } }, 'author = {Orla, Pim}, year = {1999}'],
  ])('yields to %j', (options, fields) => {
    const once = format(`@book{a, author = {Orla, Pim}, year = 1999}${dated(10)}`, options).text
    expect(once.replace(/\s+/g, ' ')).toContain(fields)
  })
})

test.each([undefined, true])("Jekyll's front matter stays at the top, with sort = %s", (sort) => {
  const { text } = format('---\nlayout: none\n---\n@misc{z, year = 2001}\n@misc{a,}', { sort })
  expect(text).toMatch(sort ? /^---\nlayout: none\n---\n\n@misc\{a/ : /^---\nlayout: none\n---\n\n@misc\{z/)
  expect(text).toContain('year = {2001}')
})
