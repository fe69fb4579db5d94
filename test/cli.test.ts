import { describe, expect, test } from 'vitest'
import { checkFiles } from '../src/api/index.js'
import { bin, scratch } from './support/cli.js'

const MESSY = '@MISC{k,title={x}}'
const TIDY = '@misc{k,\n  title = {x}\n}\n'
const json = ({ stdout }) => JSON.parse(stdout)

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
    const { exec } = scratch()
    expect(exec(process.execPath, [bin, 'format', '-'], { input: MESSY })).toMatchObject({
      status: 0,
      stdout: TIDY,
      stderr: '',
    })
    expect(exec(process.execPath, [bin, 'format', '-'], { input: '@misc{' })).toMatchObject({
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

describe('paths', () => {
  test('folders and globs are searched, less what git ignores or the config excludes', () => {
    const files = Object.fromEntries(
      ['a.bib', 'sub/b.BIB', 'build/c.bib', 'old/d.bib', 'node_modules/e.bib'].map((name) => [name, MESSY]),
    )
    const project = scratch({ ...files, '.gitignore': 'build\n', 'bibtools.toml': 'exclude = ["old"]' })
    project.exec('git', ['init'])
    const seen = (...paths) => project.run('format', '--check', ...paths).stdout.match(/\S+\.bib/gi)
    expect(seen()).toEqual(['a.bib', 'sub/b.BIB'])
    expect(seen('a.bib', './a.bib', '*.bib', 'old/d.bib')).toEqual(['a.bib'])
    expect(seen('build')).toEqual(['build/c.bib'])
    expect(project.run('check', '*.none').status).toBe(2)
  })

  test("the config's files are one library, of which only the named are checked", async () => {
    const project = scratch({
      'bibtools.toml': 'files = ["bib"]',
      'bib/part.bib': '@inbook{p, title = {P}, crossref = {w}, publisher = s}\n@misc{twice, title = {x}}',
      'bib/whole.bib':
        '@string{s = {S}} @book{w, author = {A}, title = {W}, date = {2000}, shelf = 1} @misc{twice, title = {y}}',
    })
    expect(
      json(project.run('check', '--output-format', 'json', 'bib/part.bib')).map(({ rule }) => rule),
    ).toEqual(['duplicate-key'])
    expect(
      await checkFiles([project.path('bib/whole.bib')], { rules: { 'duplicate-key': 'off' } }),
    ).toMatchObject([{ rule: 'unknown-field', key: 'w' }])
    await expect(checkFiles([project.path('none.bib')])).rejects.toMatchObject({ code: 'file' })
    await expect(checkFiles([], { dialcet: 'bibtex' })).rejects.toMatchObject({ code: 'config' })
  })
})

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

describe('check', () => {
  test('--fix repeats until all is mended, and touches nothing else', () => {
    const project = scratch({ 'a.bib': '@MISC{k,title="5% &amp; x_1",  note={},note={}}' })
    expect(project.run('check', '--fix').stdout).toContain('1 fixable with --unsafe-fixes')
    expect(project.read('a.bib')).toBe('@MISC{k,title="5\\% \\& x_1",}')
    expect(project.run('check', '--deny-warnings').status).toBe(1)
    expect(project.run('check', '--unsafe-fixes', '--deny-warnings').status).toBe(0)
  })

  test('a flood is cut short with a count', () => {
    const project = scratch({
      'a.bib': Array.from({ length: 25 }, (_, index) => `@misc{k${index},}\n`).join(''),
    })
    expect(project.run('check').stdout).toContain('and 15 more of missing-field')
    expect(project.run('check', '--show-all').stdout.match(/\[missing-field\]/g)).toHaveLength(25)
  })

  const hostile = {
    'a,b::c.bib': '@misc{k, title = {x}, doi = {%0A\n::error::forged \x1B[2J\x9B {0} [a](b)}}',
  }

  test.each(['text', 'json', 'github', 'sarif'])("a user's text stays text in %s", (outputFormat) => {
    const { stdout } = scratch(hostile).run('check', '--output-format', outputFormat)
    expect(stdout).toContain('forged')
    expect(stdout).not.toMatch(/[\0-\x09\x0B-\x1F\x7F-\x9F]|^\s*::error/m)
  })

  test('annotations and SARIF carry the place', () => {
    const project = scratch(hostile)
    expect(project.run('check', '--output-format', 'github').stdout).toMatch(
      /^::warning file=a%2Cb%3A%3Ac\.bib,line=1,endLine=2,title=bibtools \(invalid-doi\)::`doi` has `%250A [^\n]*\n$/,
    )
    const { version, runs } = json(project.run('check', '--output-format', 'sarif'))
    const [result] = runs[0].results
    expect([version, runs[0].tool.driver.rules[result.ruleIndex].id]).toEqual(['2.1.0', 'invalid-doi'])
    expect(result.message.text).toContain('{{0}} \\[a\\](b)')
    expect(result.locations[0].physicalLocation).toMatchObject({
      artifactLocation: { uri: 'a%2Cb%3A%3Ac.bib' },
      region: { startLine: 1, startColumn: 29 },
    })
  })
})

test('wrong usage is status 2, and every command has an example', () => {
  const { run } = scratch()
  for (const args of [
    ['frmat'],
    ['check', '--nope'],
    ['rules', 'nope'],
    ['fetch', 'doi'],
    ['rename', 'a'],
    ['format', '-', 'a.bib'],
  ])
    expect(run(...args).status).toBe(2)
  const commands = run('--help').stdout.match(/(?<=^ {2})[a-z]+(?= \[options\])/gm)
  expect(commands).toHaveLength(10)
  for (const command of commands)
    expect(run(command, '--help').stdout).toContain(`Examples:\n  bibtools ${command}`)
})
