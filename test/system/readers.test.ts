import { expect, test } from 'vitest'
import { scratch } from '../support/cli.js'
import { document, typeset } from '../support/latex.js'
import { buildWithBibtex, buildWithPandoc, buildWithSphinx, buildWithTypst } from './engines.js'

const LIBRARY = String.raw`@ARTICLE{orla, AUTHOR = "Orla, Pim and Fenn, {\'E}mile", TITLE = "Moss maps", JOURNAL = "Fog",
  YEAR = 2021, MONTH = may, VOLUME = 3, PAGES = "3--9", URL = "https://www.jstor.org/stable/1234567"}
@article{harn, author = {van Harn, Tev}, title = {Peat and rain}, journal = {Bog}, year = {2019}, language = {en},
  url = {https://hal.science/hal-00328427}}
@book{aal, author = {Soler, {\'A}lvaro Miquel}, title = {Fog}, publisher = {Quill}, year = {1987},
  url = {https://zbmath.org/0123.45678}}
`
const FACTS = [
  '2021',
  '2019',
  '1987',
  'Orla',
  'Harn',
  'Soler',
  'stable/1234567',
  'hal-00328427',
  '0123.45678',
]

const natbib = (style, body) => String.raw`\documentclass{article}\usepackage{natbib}\usepackage{url}
\begin{document}\raggedright ${body}\bibliographystyle{${style}}\bibliography{refs}\end{document}`

const withoutSpace = (text) => text.replace(/\s/g, '')

test.each([
  ['natbib', { 'main.tex': natbib('plainnat', '\\citet{orla,harn,aal}') }, buildWithBibtex],
  ['natbib, unsorted', { 'main.tex': natbib('unsrtnat', '\\nocite{*}') }, buildWithBibtex],
  [
    'Pandoc',
    { 'a.md': '---\nbibliography: refs.bib\n---\n@orla [@harn; @aal]\n' },
    (project) => buildWithPandoc(project, 'a.md'),
  ],
  ['Typst', { 'main.typ': '@orla @harn @aal\n#bibliography("refs.bib", style: "apa")\n' }, buildWithTypst],
  ['Typst, in full', { 'main.typ': '#bibliography("refs.bib", full: true)\n' }, buildWithTypst],
  [
    'Sphinx',
    {
      'conf.py': "extensions = ['sphinxcontrib.bibtex']\nbibtex_bibfiles = ['refs.bib']\n",
      'index.rst': 'Moss\n====\n\n:cite:t:`orla,harn,aal`\n\n.. bibliography::\n',
    },
    buildWithSphinx,
  ],
])('%s prints the same after a plain `format`', (_, files, build) => {
  const project = scratch({ 'refs.bib': LIBRARY, ...files })
  const before = build(project)
  for (const fact of FACTS) expect(withoutSpace(before)).toContain(fact)
  expect(project.run('format').stderr).toContain('1 file formatted')
  expect(build(project)).toBe(before)
})

test('stock BibLaTeX prints the same years, names and links after a plain `format`', () => {
  const library = LIBRARY.replace(' language = {en},', '')
  const project = scratch({
    'refs.bib': library,
    'main.tex': document('\\raggedright\\textcite{orla,harn,aal}', { options: 'style=authoryear' }),
  })
  const before = withoutSpace(typeset(project))
  for (const fact of FACTS) expect(before).toContain(fact)
  project.run('format')
  expect(project.read('refs.bib')).toContain('date = {2021-05}')
  // The id at HAL is printed as well as its link.
  expect(withoutSpace(typeset(project)).replace('HAL:hal-00328427.', '')).toBe(before)
})

test('`check --fix` brings back what BibTeX lost to the wrong dialect', () => {
  const project = scratch({ 'refs.bib': LIBRARY, 'main.tex': natbib('plainnat', '\\citet{orla,harn,aal}') })
  const before = buildWithBibtex(project)
  project.run('format', '--dialect', 'biblatex')
  expect(buildWithBibtex(project)).not.toMatch(/2021|jstor/)
  project.run('check', '--fix')
  expect(buildWithBibtex(project)).toBe(before)
})
