import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { SUPPORT_FIELDS } from '../../src/model/schema/fields.js'
import { root, scratch } from '../support/cli.js'
import { document, typeset } from '../support/latex.js'
import { arxivEntry, registry, work } from '../support/records.js'
import { serve } from '../support/server.js'

const LINKS = {
  eudml: 'https://eudml.org/doc/132628',
  handle: 'https://hdl.handle.net/1842/23384',
  jstor: 'https://www.jstor.org/stable/2266967',
  mathnet: 'https://www.mathnet.ru/eng/sm274',
  mathscinet: 'https://mathscinet.ams.org/mathscinet-getitem?mr=0189928',
  numdam: 'https://www.numdam.org/item/NAM_1927_6_2__314_0',
  scopus: 'https://www.scopus.com/pages/publications/0031284172',
  ssrn: 'https://ssrn.com/abstract=1450387',
  zbmath: 'https://zbmath.org/0149.15905',
  eprint: 'https://hal.science/hal-00328427',
}

test('a link that moves into a field is still a link in the PDF', () => {
  expect(Object.keys(LINKS)).toEqual([...SUPPORT_FIELDS, 'eprint'])
  const entries = Object.entries(LINKS).map(
    ([field, url], index) =>
      `@${index % 2 ? 'article' : 'misc'}{${field}, title = {T${index}}, url = {${url}}}`,
  )
  const project = scratch({
    'refs.bib': `${entries.join('\n')}\n@book{eid, title = {E}, scopus = {2-s2.0-77}}`,
    'main.tex': document('\\nocite{*}', {
      options: 'datamodel=bibtools',
      preamble: '\\usepackage{bibtools}\\usepackage{hyperref}',
    }),
  })
  project.run('init')
  project.run('format')
  expect(project.read('refs.bib')).not.toContain('url =')
  const text = typeset(project)
  expect(text.match(/zbMATH: 0149\.15905/g)).toHaveLength(1)
  const urls = project.exec('pdfinfo', ['-url', 'main.pdf']).stdout
  for (const url of [...Object.values(LINKS), 'https://www.scopus.com/pages/publications/77'])
    expect(urls).toContain(`${url}\n`)
})

test("biber reads the project's bibliography against the data model without a warning", () => {
  const project = scratch({ 'main.tex': document('\\nocite{*}', { options: 'datamodel=bibtools' }) })
  cpSync(join(root, 'tex'), project.folder, { recursive: true })
  project.write(
    'refs.bib',
    ['books', 'papers', 'reports']
      .map((name) => readFileSync(join(root, 'bibliography', `${name}.bib`), 'utf8'))
      .join('\n'),
  )
  project.exec('pdflatex', ['-interaction=batchmode', 'main'])
  expect(project.exec('biber', ['--validate-datamodel', 'main']).output).not.toMatch(/WARN|ERROR/)
  expect(project.read('main.bbl')).toContain('\\verb{zbmath}')
})

test('a hostile record is typeset as text', async () => {
  const titles = [
    'a}, note = {b} \\input{secret} \\^^5cinput{secret} 5% #1 ~x_y',
    '$\\input{secret}$ $^^5cinput secret $ &#92;input secret',
    '<mml:math><mml:mi>\\input secret </mml:mi></mml:math> α ≤ "β" <i>x</i>',
  ]
  const works = titles.map((title, index) =>
    work({ DOI: `10.5555/${index}`, title, author: [{ family: '\\input{secret}', given: 'A' }] }),
  )
  const { env } = await serve(
    registry(works, [
      arxivEntry({
        title: '$\\mathbb{R}^n_\\alpha$ \\input secret \\csname input\\endcsname{secret} \\emph{ok}',
      }),
    ]),
  )
  const project = scratch({
    'secret.tex': 'LEAKED',
    'main.tex': document('\\nocite{*}', { preamble: '\\usepackage{amssymb}' }),
  })
  expect(
    (
      await project.runAsync(
        ['fetch', '--add-to', 'refs.bib', '0903.0340', ...works.map(({ DOI }) => DOI)],
        env,
      )
    ).status,
  ).toBe(0)
  const text = typeset(project)
  expect(text).not.toContain('LEAKED')
  expect(text.match(/\[\d\]/g)).toHaveLength(4)
})

const LIBRARY = `@preamble{"\\providecommand{\\Ed}{second edition}"}
@string{press = {Clarendon}} @string{full = press # { Press}}
@xdata{oxford, publisher = full, location = {Oxford}}
@book{logic, author = {Alfred Tarski}, title = {Logic, Semantics, Metamathematics}, date = {1956}, xdata = {oxford}, note = {\\Ed}}
@inbook{truth, title = {The Concept of Truth}, crossref = {logic}, pages = {152-278}, related = {german}, relatedtype = {translationof}}
@book{german, author = {Alfred Tarski}, title = {Der Wahrheitsbegriff}, date = {1935}}
@article{henkin, author = {Leon Henkin}, title = {Completeness}, journal = {JSL}, date = {1950}, doi = {10.2307/2266967}}
@article{again, author = {L. Henkin}, title = {Completeness}, volume = {15}, doi = {10.2307/2266967}}
@book{unused, author = {Alonzo Church}, title = {Mathematical Logic}, date = {1956}}
`

test('the bibliography survives --extract, rename and --merge', () => {
  const project = scratch({
    'refs.bib': LIBRARY,
    'main.tex': document('\\input{body}'),
    'body.tex': '\\cites[3]{truth}{henkin} and \\cite{again}',
  })
  const before = typeset(project)
  expect(before).toMatch(/Clarendon Press.*Trans\. of/)

  project.run('cited', 'main.tex', '--extract', 'out.bib')
  const extracted = scratch({
    'refs.bib': project.read('out.bib'),
    'main.tex': project.read('main.tex'),
    'body.tex': project.read('body.tex'),
  })
  expect(extracted.read('refs.bib')).not.toContain('unused')
  expect(typeset(extracted)).toBe(before)

  project.run('rename', '--all', 'main.tex')
  expect(project.read('body.tex')).toContain('Tarski1956ConceptTruth')
  expect(typeset(project)).toBe(before)

  project.run('dedupe', '--merge', 'main.tex')
  expect(typeset(project).match(/Completeness/g)).toHaveLength(1)
})
