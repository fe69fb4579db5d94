import { describe, expect, test } from 'vitest'
import { scratch } from '../support/cli.js'
import { MESSY, TIDY } from '../support/documents.js'

describe('config', () => {
  test('the nearest one counts, and flags override it', () => {
    const project = scratch({
      'bibtools.toml': 'indent = 4',
      'sub/bibtools.toml': 'trailingComma = true',
      'a.bib': MESSY,
      'sub/b.bib': MESSY,
    })
    project.run('format')
    expect([project.read('a.bib'), project.read('sub/b.bib')]).toEqual([
      '@misc{k,\n    title = {x}\n}\n',
      '@misc{k,\n  title = {x},\n}\n',
    ])
    project.run('format', '--no-trailing-comma', '--indent', '2')
    expect([project.read('a.bib'), project.read('sub/b.bib')]).toEqual([TIDY, TIDY])
  })

  test.each([
    ['\nsortfields = true', 'bibtools.toml:2: Unknown option `sortfields`. Did you mean `sortFields`?'],
    ['dialect = "bibtext"', 'Did you mean `bibtex`?'],
    ['indent = -1', '`indent` must be a number'],
    ['[rules]\nkey-yaer = "off"', 'Did you mean `key-year`?'],
    ['[rules]\nsort = false', 'move it above the first [table]'],
    ['[rules]\nsyntax = "off"', '`syntax` must be "error"'],
    ['keyPattern = "{name}"', '{name} is no placeholder'],
    ['encoding = "klingon"', 'Unknown encoding'],
    ['dialect = bibtex', 'needs quotes'],
    ['dialect = “bibtex”', 'typographic quotes'],
    ['sort =\u00A0false', 'no-break space'],
  ])('%j is an error', (toml, message) => {
    expect(scratch({ 'bibtools.toml': toml, 'a.bib': MESSY }).run('format')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    })
  })

  test.each([
    ['with a BOM and CRLF', '\uFEFF# é\r\nindent = 4\r\n'],
    ['with CR', '# é\rindent = 4\r[normalize]\rshortNames = "off"\r'],
    ['in UTF-16', Buffer.from('\uFEFF# é\nindent = 4\n', 'utf16le')],
    ['in a code page', Buffer.from('# é\nindent = 4\n', 'latin1')],
  ])('is read %s', (_, toml) => {
    const project = scratch({ 'bibtools.toml': toml, 'a.bib': MESSY })
    project.run('format')
    expect(project.read('a.bib')).toContain('\n    title')
  })
})
