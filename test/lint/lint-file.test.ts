import { expect, test } from 'vitest'
import { check } from '../../src/api/index.js'

test('levels come from the preset and the options', () => {
  const levels = (options) =>
    check('@book{k, author = {A}, title = {T}, date = {2000}, shelf = 1}', options).map(
      ({ rule, severity }) => `${rule} ${severity}`,
    )
  expect(levels({})).toEqual(['unknown-field warning'])
  expect(levels({ preset: 'strict', rules: { 'key-style': 'off' } })).toEqual([
    'missing-publisher warning',
    'unknown-field error',
  ])
  expect(levels({ fields: ['Shelf'], rules: { 'missing-publisher': 'error' } })).toEqual([
    'missing-publisher error',
  ])
})

test('a directive holds for its own entry alone', () => {
  const text =
    '% bibtools-ignore: invalid-isbn, missing-field\n@misc{a, isbn = {1}}\n% bibtools-skip\n@misc{b, isbn = {1}, title = {&}}'
  expect(check(text).map(({ key, rule, fix }) => [key, rule, fix])).toEqual([
    ['b', 'invalid-isbn', undefined],
    ['b', 'unescaped-character', undefined],
  ])
})

test('one work that is typed twice is not told to take another key', () => {
  const advice = (title) =>
    check(
      `@misc{a, author = {Orla}, title = {Moss}, date = 2021}\n@misc{a, author = {Orla}, title = {${title}}, date = 2021}`,
    )
      .find(({ rule }) => rule === 'duplicate-key')
      .message.replace(/.*dropped\. /, '')
  expect(advice('Moss')).toContain('bibtools dedupe')
  expect(advice('Peat')).toBe('Give it another key')
})
