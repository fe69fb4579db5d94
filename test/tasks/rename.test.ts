import { chmodSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { scratch } from '../support/cli.js'
import { PAPER } from '../support/documents.js'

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
