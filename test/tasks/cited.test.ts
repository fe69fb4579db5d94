import { describe, expect, test } from 'vitest'
import { scratch } from '../support/cli.js'
import { PAPER } from '../support/documents.js'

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
