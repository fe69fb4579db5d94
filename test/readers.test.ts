import { symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { configFinder } from '../src/workspace/config/find.js'
import { identityOf } from '../src/workspace/files/paths.js'
import { loads } from '../src/workspace/readers/manuscript.js'
import { findManuscripts } from '../src/workspace/readers/search.js'
import { scratch } from './support/cli.js'

async function readersOf(files, library = 'refs.bib') {
  const project = scratch({ [library]: '', 'bibtools.toml': '', ...files })
  const { manuscripts } = await findManuscripts([project.folder], await configFinder({})(project.folder))
  return manuscripts
    .filter((each) => loads(each, identityOf(project.path(library))))
    .flatMap(({ readers }) => readers)
}

const biblatex = (options, rest = '') => `\\usepackage[${options}]{biblatex}\\addbibresource{refs.bib}${rest}`
const front = (yaml) => `---\ntitle: Moss\n${yaml}\n---\nText\n`

test.each([
  ['bibtex', { 'a.tex': '\\bibliography{other, refs}' }],
  ['bibtex', { 'a.Rnw': '\\bibliography{refs.bib}' }],
  ['bibtex', { 'paper/a.ltx': '\\newcommand{\\up}{..}\\bibliography{\\up/refs}' }],
  ['bibtex', { 'paper/a.tex': '\\bibliography{\\unknown/refs}' }],
  ['bibtex', { 'refs.tex': '\\bibliography{\\jobname}' }],
  ['bibtex', { 'a.tex': '\\newcites{own}{Mine}\\bibliographyown{refs}' }],
  ['bibtex', { 'a.tex': '\\begin{document}\\putbib[refs]' }],
  ['bibtex', { 'a.lyx': 'bibfiles "other,refs"\n' }],
  ['bibtex', { Doxyfile: 'CITE_BIB_FILES = other.bib \\\n  refs\n' }],
  ['biblatex', { 'a.lyx': '\\cite_engine biblatex\nbibfiles "refs"\n' }],
  [
    'biblatex',
    {
      'a.tex': '\\documentclass{own}\\bibliography{refs}',
      'cls/own.cls': '\\RequirePackage\n[x]\n{biblatex}',
    },
  ],
  [
    'biblatex',
    {
      'a.tex': '\\usepackage{biblatex}\\input{b}\\begin{document}',
      'b.tex': '\\input c',
      'c.tex': '\\bibliography{refs}',
    },
  ],
  [
    'biblatex bibtex',
    { 'a.tex': `\\ifx${biblatex('')}\\else\\bibliographystyle{plain}\\bibliography{refs}\\fi` },
  ],
  ['biblatex-on-bibtex', { 'a.tex': biblatex('backend = bibtex8') }],
  ['pandoc', { 'a.md': front('bibliography: refs.bib # ours') }],
  [
    'pandoc',
    { 'a.qmd': front('bibliography:\n- "a b.json"\n- refs.bib\ncsl: x.csl').replaceAll('\n', '\r\n') },
  ],
  ['pandoc', { 'a.Rmd': `\uFEFF${front('bibliography: [a.bib,\n  refs.bib]')}` }],
  ['pandoc', { 'a.Rmd': front('bibliography: "`r here::here(\'refs.bib\')`"') }],
  ['pandoc', { '_quarto.yml': 'format:\n  html:\n    bibliography: "*.bib"\n' }],
  ['pandoc', { Makefile: 'BIB = refs.bib\nall:\n\tpandoc --bibliography=$(BIB) a.md\n' }],
  [
    'pandoc bibtex',
    { 'index.Rmd': front('bibliography: refs.bib'), '_output.yml': 'pdf:\n  citation_package: natbib' },
  ],
  ['pandoc biblatex', { 'a.qmd': front('bibliography: refs.bib\ncite-method: biblatex') }],
  ['typst', { 'src/a.typ': '#bibliography(("/refs.bib", "b.yml"), style: "apa")' }],
  ['typst', { 'a.typ': '#show: thesis.with(references: "refs.bib")' }],
  ['pybtex', { 'doc/conf.py': 'bibtex_bibfiles = [\n  "../refs.bib",\n]' }],
  ['pybtex', { '_config.yml': 'bibtex_bibfiles:\n  - refs.bib' }],
  ['pybtex', { 'mkdocs.yml': 'plugins:\n  - bibtex:\n      bib_file: "refs.bib"' }],
  ['documenter', { 'docs/make.jl': 'bib = CitationBibliography(joinpath(@__DIR__, "..", "refs.bib"))' }],
  ['jekyll-scholar', { '_config.yml': 'scholar:\n  source: ./\n  bibliography: other.bib' }],
  ['', { 'a.tex': '% \\bibliography{refs}\n\\verb|\\bibliography{refs}|\\bibliographyown{refs}' }],
  ['', { 'old/a.tex': '\\bibliography{refs}', 'old/refs.bib': '' }],
  ['', { 'README.md': '# Use\n\n```\n---\nbibliography: refs.bib\n---\n```\n' }],
  ['', { 'a.typ': '// #bibliography("refs.bib")', 'conf.py': '# bibtex_bibfiles = ["refs.bib"]' }],
  ['', { 'node_modules/a.tex': '\\bibliography{../refs}', '.old/a.tex': '\\bibliography{../refs}' }],
])('the readers are "%s" in %j', async (kinds, files) => {
  expect((await readersOf(files)).map(({ kind }) => kind).join(' ')).toBe(kinds)
})

const ALL = '\\begin{document}\\input{body}'
const BODY = { 'body.tex': '\\nocite{a,*}' }

test.each([
  ['link:doi', true, { 'a.tex': biblatex('style=apa') }],
  ['link:doi', false, { 'a.tex': biblatex('doi=false') }],
  ['link:doi', false, { 'a.tex': biblatex('style=nature') }],
  ['link:doi', true, { 'a.tex': biblatex('style=nature, doi') }],
  ['link:doi', false, { 'a.tex': biblatex('style=never-heard-of') }],
  ['link:doi', true, { 'a.tex': biblatex('style=own'), 'own.bbx': '\\RequireBibliographyStyle{numeric}' }],
  ['link:arxiv', false, { 'a.tex': biblatex('', '\\AtEveryBibitem{\\clearfield{eprint}}') }],
  ['link:hal', false, { 'a.tex': biblatex('') }],
  [
    'link:jstor',
    true,
    { 'a.tex': biblatex('datamodel=own'), 'own.dbx': '\\DeclareDatamodelFields[type=field]{jstor}' },
  ],
  [
    'link:jstor',
    false,
    { 'a.tex': biblatex('datamodel=bibtools'), 'bibtools.dbx': '\\DeclareDatamodelFields{jstor}' },
  ],
  ['latin-short-names', false, { 'a.tex': biblatex('', '\\usepackage[main=ukrainian,english]{babel}') }],
  ['latin-short-names', false, { 'a.tex': biblatex('', '\\setmainlanguage[script=Cyrillic]{serbian}') }],
  [
    'latin-short-names',
    false,
    { 'a.tex': `\\documentclass[russian,a4paper]{book}${biblatex('', '\\usepackage{babel}')}` },
  ],
  [
    'latin-short-names',
    true,
    { 'a.tex': biblatex('', '\\usepackage[russian,english]{babel}\\babelprovide[import]{bulgarian}') },
  ],
  ['sorted-entries', true, { 'a.tex': biblatex('', ALL), ...BODY }],
  ['sorted-entries', true, { 'a.tex': biblatex('sorting=none') }],
  ['sorted-entries', false, { 'a.tex': biblatex('sorting=none', ALL), ...BODY }],
  ['sorted-entries', false, { 'a.tex': biblatex('style=ieee', ALL), ...BODY }],
  ['sorted-entries', true, { 'a.tex': '\\nocite{*}\\bibliographystyle{plainnat}\\bibliography{refs}' }],
  [
    'sorted-entries',
    true,
    { 'a.tex': '\\nocite{*}\\bibliographystyle{own}\\bibliography{refs}', 'own.bst': 'READ\nSORT\n' },
  ],
  ['sorted-entries', false, { 'a.tex': '\\nocite{*}\\bibliography{refs}' }],
  ['sorted-entries', false, { 'a.md': front('bibliography: refs.bib\nnocite: |\n  @*') }],
  [
    'sorted-entries',
    false,
    { 'conf.py': 'bibtex_bibfiles = ["refs.bib"]', 'a.rst': '.. bibliography::\n  :all:\n  :style: unsrt' },
  ],
  [
    'field:date',
    true,
    { 'a.tex': '\\bibliographystyle{own}\\bibliography{refs}', 'own.bst': 'ENTRY { date % year\n }{}{}' },
  ],
])('%s is %s for %j', async (ability, has, files) => {
  expect((await readersOf(files)).map(({ abilities }) => abilities.has(ability))).toEqual([has])
})

const ENTRY = '@misc{k, title = {T}, author = {Orla, Pim}, year = 2021}'
const MODERN = { 'refs.bib': ENTRY, 'main.tex': biblatex('') }

describe('the search', () => {
  test('covers the repository, less what git ignores', () => {
    const project = scratch({
      'bib/refs.bib': ENTRY,
      'paper/a.md': front('bibliography: ../bib/refs.bib'),
      'build/a.tex': '\\bibliography{../bib/refs}',
      '.gitignore': 'build',
    })
    project.exec('git', ['init'])
    const { stderr } = project.exec('sh', ['-c', `cd bib && "$0" "$1" format`, ...project.command])
    expect(stderr).toContain('formatted for Pandoc (../paper/a.md);')
  })

  test('passes a link that loops, a pipe and a binary file', () => {
    const project = scratch({
      ...MODERN,
      'junk.tex': Buffer.from('\0\xFFbib\\\0\x80'.repeat(5000), 'latin1'),
    })
    symlinkSync('.', project.path('again'))
    symlinkSync('loop.tex', project.path('loop.tex'))
    project.exec('mkfifo', ['pipe.tex'])
    expect(project.run('format', 'refs.bib')).toMatchObject({
      status: 0,
      stderr: '1 file formatted for BibLaTeX (main.tex); no problems\n',
    })
  })

  test.each([
    ['a huge document', { 'huge.tex': 'x'.repeat(5 << 20) }, 'huge.tex is too large'],
    [
      'a manuscript that is missing',
      { 'bibtools.toml': 'manuscripts = ["gone.tex"]' },
      'gone.tex matches no file',
    ],
    [
      'too many documents',
      Object.fromEntries(Array.from({ length: 10_001 }, (_, index) => [`d/${index}.md`, ''])),
      'too many files',
    ],
  ])('is cut short by %s, and then nothing is taken away', (_, files, reason) => {
    const project = scratch({ ...MODERN, ...files })
    expect(project.run('format', 'refs.bib')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(reason),
    })
    expect(project.read('refs.bib')).toMatch(/Orla, Pim.*year = \{2021\}/s)
  })

  test('is replaced by `manuscripts`', () => {
    const project = scratch({ ...MODERN, 'a.md': '@k', 'bibtools.toml': 'manuscripts = ["a.md"]' })
    expect(project.run('format').stderr).toContain('for Pandoc (a.md);')
  })

  test('a document whose bibliography is not known may read any file', () => {
    const project = scratch({ 'refs.bib': ENTRY, 'a.tex': '\\bibliography{\\chosen}' })
    expect(project.run('format').stderr).toContain('for BibTeX (a.tex);')
  })
})

test('for Pandoc, a command is not joined to the group on the next line', () => {
  const entry = '@misc{k, title = {Moos \\english\n  {Moss}}}\n'
  const project = scratch({ 'refs.bib': entry, 'a.md': front('bibliography: refs.bib') })
  project.run('format')
  expect(project.read('refs.bib')).toBe(entry)
})

describe('format says', () => {
  test('what was held back, under --verbose', () => {
    const project = scratch({ 'refs.bib': ENTRY, 'a.typ': '#bibliography("refs.bib")' })
    expect(project.run('format', '--check').stderr).not.toContain('Held back')
    expect(project.run('format', '--verbose').stderr).toContain(
      'Held back for Typst (a.typ): names keep their order',
    )
  })

  test('that the stated dialect overrules a reader', () => {
    const project = scratch({
      'refs.bib': ENTRY,
      'a.tex': '\\bibliography{refs}',
      'bibtools.toml': 'dialect = "biblatex"',
    })
    expect(project.run('format').stderr).toContain('though BibTeX (a.tex) reads the library')
  })
})

describe('libraries', () => {
  const rules = (project, ...paths) =>
    JSON.parse(project.run('check', '--output-format', 'json', ...paths).stdout).map(
      ({ file, rule }) => `${file} ${rule}`,
    )

  test('a manuscript brings the files that were not given', () => {
    const project = scratch({
      'a.tex': '\\bibliography{names,refs}',
      'names.bib': '@string{q = {Quill}}',
      'refs.bib': '@misc{k, note = q}',
    })
    expect(rules(project, 'refs.bib')).toEqual([])
  })

  test('two papers may share a file without sharing the rest', () => {
    const project = scratch({
      'a.tex': '\\bibliography{shared,a}',
      'b.tex': '\\bibliography{shared,b}',
      'shared.bib': '@misc{s,}',
      'a.bib': '@misc{k,}',
      'b.bib': '@misc{k,} @misc{s,}',
    })
    expect(rules(project)).toEqual(['shared.bib duplicate-key'])
  })

  test('a file that no manuscript names stands apart, unless the two refer to each other', () => {
    const project = scratch({
      'a.tex': '\\bibliography{refs}',
      'refs.bib': '@misc{k, note = q}',
      'copy.bib': ENTRY,
      'names.bib': '@string{q = {Quill}} @misc{n, year = 2000}',
    })
    expect(rules(project)).toEqual([])
    project.run('format')
    expect([project.read('copy.bib'), project.read('names.bib')]).toEqual([
      expect.stringContaining('date ='),
      expect.stringContaining('year ='),
    ])
  })
})

describe('init', () => {
  const OLD = Array.from({ length: 10 }, (_, index) => ENTRY.replace('k,', `k${index},`)).join('\n')
  test.each([
    [MODERN, 'biblatex', true],
    [{ 'main.tex': biblatex('') }, 'biblatex', true],
    [{ 'refs.bib': ENTRY, 'a.md': front('bibliography: refs.bib') }, 'biblatex', false],
    [{ ...MODERN, 'b.tex': '\\bibliography{refs}' }, 'bibtex', false],
    [{ ...MODERN, 'b.tex': '\\bibliography{b}', 'b.bib': ENTRY }, undefined, true],
    [{ ...MODERN, 'old.bib': OLD }, undefined, true],
    [{ 'refs.bib': ENTRY }, undefined, false],
  ])('in %j states the dialect %s', (files, dialect, copies) => {
    const project = scratch(files)
    const { stdout } = project.run('init')
    expect(/^dialect = "(.*)"/m.exec(project.read('bibtools.toml'))?.[1]).toBe(dialect)
    expect(stdout.includes('Wrote bibtools.sty')).toBe(copies)
    expect(project.run('check').stderr).not.toContain('error')
  })

  test('says what it found, and overwrites nothing', () => {
    const project = scratch({ ...MODERN, 'bibtools.sty': 'mine' })
    expect(project.run('init').stdout).toContain('Found BibLaTeX (main.tex)\n')
    expect(project.read('bibtools.toml')).toContain('# manuscripts = ["main.tex"]')
    expect([project.read('bibtools.sty'), project.read('bibtools.dbx')]).toEqual([
      'mine',
      expect.stringContaining('zbmath'),
    ])
  })
})
