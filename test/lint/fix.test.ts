import { expect, test } from 'vitest'
import { check } from '../../src/api/index.js'
import { applyFixes } from '../../src/lint/fix.js'
import { entry } from '../support/findings.js'

test.each([
  [true, 'title = {5% of R & D #1}', 'title = {5\\% of R \\& D \\#1}'],
  [true, 'date = {May 3, 2020}, month = sept', 'date = {2020-05-03}, month = sep'],
  [true, 'doi = "10.1000/a\\_b", pages = {pp. 1-9}', 'doi = {10.1000/a_b}, pages = {1-9}'],
  [true, 'title = {x},\n  note = {},\n  title = {x}\n', 'title = {x},\n'],
  [true, 'title = {x}, % c\n note = {}, year = 1', 'title = {x}, % c\n year = 1'],
  [false, 'jounral = {J}, title = {<i>a</i> x_1 GÃ¶del}', 'journal = {J}, title = {\\emph{a} x\\_1 Gödel}'],
  [
    false,
    'author = {Guy Steele Jr. and Weil A. and Serre et al.}',
    'author = {Steele, Jr., Guy and Weil, A. and Serre and others}',
  ],
  [false, 'journal = {arXiv preprint arXiv:0903.0340}', 'eprint = {0903.0340}, eprinttype = {arXiv}'],
])('fixes (safe: %s) %j', (safe, before, after) => {
  const text = entry(before)
  expect(applyFixes(text, check(text), !safe).text).toBe(entry(after))
  if (!safe) expect(applyFixes(text, check(text), false).text).toBe(text)
})
