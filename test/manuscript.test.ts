import { chmodSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { scanTex } from '../src/manuscript/latex/citations.js'
import { scratch } from './support/cli.js'

test.each([
  ['\\cite{a, b}\\citep*[see][p.~{1]}]{c}\\Textcite [1] {d}\\citeA<e.g.>{e}', 'a b c d e'],
  ['\\cites(all)()[1]{a}[2][3]{b,c}\n{d}\n\n{e} \\cite{f}{g}', 'a b c d f'],
  ['\\volcite[see]{3}[4]{a}\\pvolcites{1}{b}{2}[5]{c}\\citefield{d}{title}', 'a b c d'],
  ['\\textcquote[1]{a}{text}\\foreignblockcquote{german}{b}{text}\\mycite{c}\\see{d}', 'a b c d'],
  ['\\cite{a, % b,\n c} 5\\% \\cite{d} \\\\% \\cite{e}', 'a c d'],
  ['\\cite[after \\cite{a}]{b}\\url{x%y}\\cite{c}', 'b a c'],
  ['\\verb|\\cite{a}|\\lstinline{\\cite{b}\\begin{verbatim}\\cite{c}\\end{verbatim}\\nocite{*}', '*'],
  ['\\iffalse \\ifx a \\cite{a}\\fi $\\iff$ \\cite{b}\\else\\cite{c}\\fi\n\\end{document}\\cite{d}', 'c'],
  [
    '\\newcommand{\\mycite}[1]{\\cite{#1}}\\newcommand\\xcite[1]{y}\\setcitestyle{round}\\citetext{z}\\AtEveryCite{w}',
    '',
  ],
])('%j cites %s', (tex, keys) => {
  const { citations } = scanTex(tex, ['see'])
  expect(citations.map(({ start, end }) => tex.slice(start, end)).join(' ')).toBe(keys)
})

const PAPER = {
  'main.tex': '\\addbibresource{refs.bib}\n\\input{parts/one} \\cite{part}\n% \\cite{spare}\n',
  'parts/one.tex': '\\input{main}\\cites{old}{partial,part}\r\n',
  'refs.bib': `@preamble{"\\def\\x{}" # extra}
@string{a = "Spr"} @string{b = a # "inger"} @string{unused = "x"}
% private
@inbook{part, crossref = "whole", note = {see \\cite{noted}}}
@book{whole, xdata = {shared}, related = {part, spare2}}
@xdata{shared, publisher = b}
@misc{new, ids = {old}}
@misc{noted,} @misc{spare,} @misc{spare2,}
`,
}

describe('cited', () => {
  test('reports both ways, each at its place', () => {
    const { stdout, status } = scratch(PAPER).run('cited', 'main.tex', '--output-format', 'json')
    expect(
      JSON.parse(stdout).map(
        ({ file, line, column, rule, key }) => `${file}:${line}:${column} ${rule} ${key}`,
      ),
    ).toEqual(['parts/one.tex:1:25 undefined-citation partial', 'refs.bib:8:21 uncited-entry spare'])
    expect(status).toBe(1)
  })

  test('--extract takes all that is needed and no more', () => {
    const project = scratch(PAPER)
    project.run('cited', 'main.tex', '--extract', 'out.bib')
    expect(
      project
        .read('out.bib')
        .match(/@\w+\{\w*|private/g)
        .join(' '),
    ).toBe(
      '@preamble{ @string{a @string{b @inbook{part @book{whole @xdata{shared @misc{new @misc{noted @misc{spare2',
    )
    for (const own of ['refs.bib', 'main.tex']) {
      expect(project.run('cited', 'main.tex', '--extract', own).stderr).toContain('one of your own files')
      expect(project.read(own)).toBe(PAPER[own])
    }
  })

  test('BibTeX ignores letter case and ids', () => {
    const project = scratch({
      'main.tex': '\\cite{WEIL,old}\\bibliography{a, b}',
      'a.bib': '@misc{Weil,}',
      'b.bib': '@misc{new, ids = {old}}',
    })
    expect(
      JSON.parse(project.run('cited', 'main', '--output-format', 'json').stdout).map(({ key }) => key),
    ).toEqual(['old', 'new'])
  })
})

describe('rename', () => {
  test('edits the keys and nothing else', () => {
    const project = scratch({
      ...PAPER,
      'other/main.tex': '\\bibliography{own}\\input{one}',
      'other/one.tex': '\\cite{part}',
      'other/own.bib': '@misc{part,}',
    })
    expect(project.run('rename', 'part', 'P1', 'refs.bib').status).toBe(0)
    for (const name of Object.keys(PAPER))
      expect(project.read(name)).toBe(PAPER[name].replace(/\bpart\b/g, 'P1'))
    expect(project.read('other/one.tex')).toBe('\\cite{part}')
  })

  test.each([
    [['part', 'whole'], 1, 'is taken'],
    [['part', 'OLD'], 1, 'is taken'],
    [['prat', 'x'], 1, 'Did you mean `part`?'],
    [['part', 'a b'], 2, 'cannot be a key'],
    [['part', 'x', '--diff'], 0, 'would be replaced'],
  ])('%j changes nothing', (args, status, message) => {
    const project = scratch(PAPER)
    expect(project.run('rename', ...args)).toMatchObject({ status, stderr: expect.stringContaining(message) })
    expect(project.read('refs.bib')).toBe(PAPER['refs.bib'])
  })

  test('changes all files or none', () => {
    const project = scratch(PAPER)
    chmodSync(project.path('parts/one.tex'), 0o444)
    expect(project.run('rename', 'part', 'x').status).toBe(2)
    expect([project.read('refs.bib'), project.read('main.tex')]).toEqual([
      PAPER['refs.bib'],
      PAPER['main.tex'],
    ])
  })

  test('refuses a key that a macro supplies', () => {
    expect(
      scratch({ 'a.bib': '@string{w = {whole}} @misc{a, crossref = w} @misc{whole,}' }).run(
        'rename',
        'whole',
        'x',
      ),
    ).toMatchObject({ status: 1, stderr: expect.stringContaining('from a macro') })
  })

  test('--all may swap keys, avoids collisions, and is done after one run', () => {
    const book = (key, author) => `@book{${key}, author = {${author}}, year = 1950}`
    const project = scratch({
      'a.bib': [
        book('Weil1950', 'Serre'),
        book('Serre1950', 'Weil'),
        book('3', 'Weil'),
        '@xdata{x, related = 3}',
      ].join('\n'),
      'main.tex': '\\cite{Weil1950,Serre1950,3}',
    })
    project.run('rename', '--all')
    expect([project.read('main.tex'), project.read('a.bib')]).toEqual([
      '\\cite{Serre1950,Weil1950,Weil1950b}',
      expect.stringContaining('related = {Weil1950b}'),
    ])
    expect(project.run('rename', '--all').stderr).toContain('already')
  })
})

describe('dedupe', () => {
  const FIRST =
    '@article{a,\n  author = {L. Henkin},\n  doi = {10.5555/x},\n  title = {Types},\n  year = {1950}\n}\n'
  const second = (fields) =>
    `\n@string{j = {J}}\n\n% from a colleague\n@misc{b, % check\n doi = {10.5555/X}, ${fields}}\n\n@misc{c, related = {b}}\n`

  test('--merge keeps the fuller values, the comments and the other key', () => {
    const project = scratch({
      'a.bib':
        FIRST +
        second('author = {Henkin, Leon}, title = {{T}ypes}, journal = j, date = {1950-06}, ids = {b2}'),
      'main.tex': '\\cite{b}',
    })
    expect(project.run('dedupe').stdout).toContain('differs  journal: none | `J`')
    project.run('dedupe', '--merge')
    expect(project.read('a.bib')).toBe(`% from a colleague
% check
@article{a,
  author = {Henkin, Leon},
  doi = {10.5555/x},
  ids = {b2, b},
  journal = {J},
  month = {6},
  title = {Types},
  year = {1950}
}

@string{j = {J}}

@misc{c, related = {a}}
`)
    expect(project.read('main.tex')).toBe('\\cite{b}')
  })

  test('in the classic dialect the citations are renamed', () => {
    const project = scratch({
      'a.bib': FIRST + second('').replace('% check', ''),
      'main.tex': '\\cite{b}\\bibliography{a}',
    })
    project.run('dedupe', '--merge', 'a.bib')
    expect([project.read('main.tex'), project.read('a.bib')]).toEqual([
      '\\cite{a}\\bibliography{a}',
      expect.not.stringContaining('ids'),
    ])
  })

  test.each([
    ['year = 1951', '`date`'],
    ['author = {M. Henkin}', '`author`'],
    ['title = {Kinds}', '`title`'],
  ])('a conflict in %s leaves the group', (field, name) => {
    const project = scratch({ 'a.bib': FIRST + second(field) })
    expect(project.run('dedupe', '--merge').stdout).toContain(`conflict in ${name}`)
    expect(project.read('a.bib')).toBe(FIRST + second(field))
  })
})
