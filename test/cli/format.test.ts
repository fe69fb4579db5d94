import { describe, expect, test } from 'vitest'
import { scratch } from '../support/cli.js'
import { MESSY, TIDY } from '../support/documents.js'

describe('format', () => {
  test('a broken or missing file does not stop the others', () => {
    const project = scratch({ 'a.bib': '@misc{a, title = {x', 'b.bib': MESSY })
    expect(project.run('format', 'a.bib', 'b.bib')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('a.bib:1:18: error'),
    })
    expect([project.read('a.bib'), project.read('b.bib')]).toEqual(['@misc{a, title = {x', TIDY])
    expect(project.run('format', 'none.bib', 'b.bib')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Cannot read none.bib'),
    })
  })

  test('the summary counts what changed, or says that nothing had to', () => {
    const project = scratch({ 'a.bib': MESSY, 'b.bib': '' })
    const summary = () => project.run('format', '--dialect', 'bibtex').stderr.trim().split('\n').at(-1)
    expect(summary()).toMatch(/^1 file formatted for BibTeX \(.+\), 1 already in order;/)
    expect(summary()).toMatch(/^2 files already in order for BibTeX \(.+\);/)
  })

  test('fails on syntax errors alone', () => {
    expect(scratch({ 'a.bib': MESSY + MESSY }).run('format')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('[duplicate-key]'),
    })
  })

  test('--check and --diff write nothing, and the diff applies', () => {
    const project = scratch({ 'a.bib': MESSY })
    expect(project.run('format', '--check')).toMatchObject({ status: 1, stdout: 'Would format a.bib\n' })
    const { stdout, status } = project.run('format', '--diff')
    expect([status, project.read('a.bib')]).toEqual([0, MESSY])
    project.exec('git', ['apply'], { input: stdout })
    expect(project.read('a.bib')).toBe(TIDY)
    expect(project.run('format', '--check').status).toBe(0)
  })

  test('the diff of a large change applies too', () => {
    const project = scratch({
      'a.bib': Array.from({ length: 1500 }, (_, index) => `@MISC{k${index},title={x}}`).join('\n'),
    })
    project.exec('git', ['apply'], { input: project.run('format', '--diff').stdout })
    expect(project.run('format', '--check').status).toBe(0)
  })

  test('standard input goes to standard output, unchanged if it is broken', () => {
    const { runWith } = scratch()
    expect(runWith({ input: MESSY }, 'format', '-')).toMatchObject({
      status: 0,
      stdout: TIDY,
      stderr: '',
    })
    expect(runWith({ input: '@misc{' }, 'format', '-')).toMatchObject({
      status: 1,
      stdout: '@misc{',
    })
  })

  test('--verbose lists each change, and one note says what it needs', () => {
    const entry = (key) =>
      `@misc{${key}, title = {x}, year = 1950, author = {Weil, A.}, url = {https://eudml.org/doc/1}}`
    const project = scratch({ 'a.bib': entry('a'), 'b.bib': entry('b') })
    const { stderr } = project.run('format', '--verbose')
    expect(stderr).toContain('a.bib:1:23: a: year = {1950} → date = {1950} [date]')
    expect(stderr).toContain('b: author = {Weil, A.} → author = {A. Weil} [names]')
    expect(stderr.match(/note: .*--dialect bibtex.*zbmath/g)).toHaveLength(1)
    expect(scratch({ 'a.bib': entry('a'), 'bibtools.toml': '' }).run('format').stderr).not.toContain('note')
  })
})
