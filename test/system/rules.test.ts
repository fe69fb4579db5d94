import { expect, test } from 'vitest'
import { scratch } from '../support/cli.js'
import { buildWithBibtex, buildWithTypst } from './engines.js'

test('a library that stops pdflatex builds and prints right after the fixes', () => {
  const project = scratch({
    'main.tex':
      '\\documentclass{article}\\begin{document}\\nocite{*}\\bibliographystyle{abbrv}\\bibliography{refs}\\end{document}',
    'refs.bib': `@article{a, author = {Borel, Émile and Ana Mu\\~noz}, title = {The δ in mRNA at 10^3 and −1\u200B},
      journal = {Bog}, volume = {vol. 3}, year = {March, 2015}}`,
  })
  expect(() => buildWithBibtex(project)).toThrow()
  expect(project.run('check', '--unsafe-fixes', '--deny-warnings').status).toBe(0)
  expect(buildWithBibtex(project).normalize('NFC')).toMatch(
    /É\. Borel and A\. Muñoz\. The δ in mRNA at 103 and −1\. Bog, 3, Mar\. 2015/,
  )
})

test.each([
  ['year = {in press}', true],
  ['year = 2020, abstract = {Only $5}', true],
  ['\n% pages = {1},\nyear = 2020', false],
  ['year = 2020, month = 1, day = {first}', true],
  ['year = {2020a}, abstract = {Only \\$5}, url = {https://example.org/$a}', false],
])('Typst and refused-by-typst agree on %s', (fields, isRefused) => {
  const project = scratch({
    'main.typ': '#bibliography("refs.bib", full: true)',
    'refs.bib': `@misc{k, title = {Moss}, ${fields}}`,
  })
  expect(project.run('check').stdout.includes('[refused-by-typst]')).toBe(isRefused)
  if (isRefused) expect(() => buildWithTypst(project)).toThrow()
  else expect(buildWithTypst(project)).toContain('Moss')
})
