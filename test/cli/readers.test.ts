import { describe, expect, test } from 'vitest'
import { scratch } from '../support/cli.js'
import { ENTRY, front } from '../support/documents.js'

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
