import { describe, expect, test } from 'vitest'
import { scratch } from '../support/cli.js'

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

describe('dedupe, with several manuscripts', () => {
  const same = (key) => `@misc{${key}, doi = {10.5555/x}}`

  test('one reader that ignores `ids` has all citations renamed', () => {
    const project = scratch({
      'refs.bib': same('a') + same('b'),
      'a.tex': '\\addbibresource{refs.bib}\\cite{b}',
      'b.typ': '@b #bibliography("refs.bib")',
    })
    expect(project.run('dedupe', '--merge').stderr).toContain('b.typ: 1 key replaced')
    expect(project.read('a.tex') + project.read('b.typ')).toMatch(/\\cite\{a\}@a /)
  })

  test('no manuscript loses an entry to a file that it does not load', () => {
    const papers = {
      'a.bib': same('a'),
      'b.bib': same('b'),
      'a.tex': '\\bibliography{a}',
      'b.tex': '\\bibliography{b}',
    }
    expect(scratch(papers).run('dedupe').stderr).toContain('No duplicates')
    const project = scratch({ ...papers, 'a.tex': '\\bibliography{a,b}' })
    expect(project.run('dedupe', '--merge').stdout).toContain('b.tex does not load a.bib')
    expect(project.read('b.bib')).toBe(same('b'))
  })
})
