import { expect, test } from 'vitest'
import { findings } from '../../support/findings.js'

const duplicates = (...entries) =>
  findings(
    entries
      .map(
        ([type, key, fields]) => `@${type}{${key}, author = {Tarn}, title = {Moss}, year = 2014, ${fields}}`,
      )
      .join('\n'),
    'duplicate-entry',
  ).length

test.each([
  [
    ['article', 'a', 'doi = {10.5555/m}'],
    ['dataset', 'b', 'doi = {10.5555/m}'],
  ],
  [
    ['article', 'a', ''],
    ['misc', 'b', 'note = {Supplementary material}'],
  ],
  [
    ['article', 'a', ''],
    ['misc', 'b', 'note = {Tables for \\cite{a}}'],
  ],
  [
    ['article', 'a', ''],
    ['misc', 'Tarn2014supp', ''],
  ],
  [
    ['article', 'a', ''],
    ['misc', 'b', 'howpublished = {\\url{https://example.org/moss/}}'],
  ],
  [
    ['book', 'a', ''],
    ['book', 'b', 'titleaddon = {III, 4}'],
  ],
  [
    ['book', 'a', 'isbn = {0521763240}'],
    ['book', 'b', 'isbn = {0521763240}, pages = {40--52}'],
  ],
  [
    ['book', 'a', 'doi = {10.5555/m}'],
    ['inbook', 'b', 'doi = {10.5555/m}, chapter = 3'],
  ],
  [
    ['book', 'a', 'isbn = {0521763240}, note = {Section 2.1}'],
    ['book', 'b', 'isbn = {0521763240}, note = {Section 4}'],
  ],
  [
    ['online', 'a', 'doi = {10.5555/m}, url = {https://example.org/#a}'],
    ['online', 'b', 'doi = {10.5555/m}, url = {https://example.org/#b}'],
  ],
])('%j and %j are two works', (a, b) => {
  expect([duplicates(a, b), duplicates(b, a)]).toEqual([0, 0])
})

test.each([
  [
    ['book', 'a', ''],
    ['book', 'b', 'pages = {1--300}, note = {Reprint}'],
  ],
  [
    ['inbook', 'a', 'booktitle = {Bog}'],
    ['inbook', 'b', 'booktitle = {Bog}, pages = {5--9}'],
  ],
  [
    ['article', 'a', ''],
    ['misc', 'b', 'howpublished = {\\url{https://example.org/moss.pdf}}'],
  ],
  [
    ['article', 'a', 'note = {Supplement 2}'],
    ['article', 'b', ''],
  ],
])('%j and %j are one', (a, b) => expect(duplicates(a, b)).toBe(1))
