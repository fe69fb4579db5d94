import { symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { scratch } from '../../support/cli.js'
import { ENTRY, front, MODERN } from '../../support/documents.js'

describe('the search', () => {
  test('covers the repository, less what git ignores', () => {
    const project = scratch({
      'bib/refs.bib': ENTRY,
      'paper/a.md': front('bibliography: ../bib/refs.bib'),
      'build/a.tex': '\\bibliography{../bib/refs}',
      '.gitignore': 'build',
    })
    project.exec('git', ['init'])
    const { stderr } = project.exec('sh', ['-c', 'cd bib && "$@" format', 'sh', ...project.command])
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
