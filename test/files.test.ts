import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { readTextFile } from '../src/workspace/files/read.js'
import { writeAll } from '../src/workspace/files/write.js'
import { bin, scratch } from './support/cli.js'

const MESSY = '@MISC{k,title={Ряды “x”},\nauthor={Лузин, Н.}}\n'
const TIDY = '@misc{k,\n  author = {Н. Лузин},\n  shortauthor = {Luzin},\n  title = {Ряды “x”}\n}\n'

function formatBytes(bytes, ...flags) {
  const project = scratch({ 'a.bib': bytes })
  return { ...project.run('format', 'a.bib', ...flags), bytes: project.bytes('a.bib') }
}

describe('a file is written back as it was saved', () => {
  test.each([
    ['UTF-8 with a BOM', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16 LE', (text) => iconv.encode(`\uFEFF${text}`, 'utf16-le')],
    ['UTF-16 BE', (text) => iconv.encode(`\uFEFF${text}`, 'utf16-be')],
    ['UTF-16 without a BOM', (text) => iconv.encode(text, 'utf16-le')],
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
    ['a declared code page', (text) => iconv.encode(`% Encoding: Cp1251\n\n${text}`, 'cp1251')],
    ['UTF-8 under a stale label', (text) => Buffer.from(`% Encoding: Cp1252\n\n${text}`)],
  ])('%s', (_, save) => {
    expect(formatBytes(save(MESSY)).bytes).toEqual(save(TIDY))
  })

  test('a code page from the flag', () => {
    const save = (text) => iconv.encode(text.replace(/[“”]/g, ''), 'koi8-r')
    expect(formatBytes(save(MESSY), '--encoding', 'KOI8-R').bytes).toEqual(save(TIDY))
  })

  test('an unknown code page is not guessed at', () => {
    const { bytes, stderr } = formatBytes(iconv.encode(MESSY, 'cp1251'))
    expect(iconv.decode(bytes, 'cp1251')).toBe('@misc{k,\n  author = {Лузин, Н.},\n  title = {Ряды “x”}\n}\n')
    expect(stderr).toContain('--encoding')
  })

  test('nothing is added that the code page cannot hold, and its dashes stay', () => {
    const saved = iconv.encode('@misc{k,\n  author = {Ђорђе Ђорђевић},\n  pages = {1–9}\n}\n', 'cp1251')
    expect(formatBytes(saved, '--encoding', 'windows-1251').bytes).toEqual(saved)
  })

  test('decomposed accents and no-break spaces stay', () => {
    expect(formatBytes('@misc{k,author={Zola, E\u0301mile},title={a\u00A0 b}}').bytes.toString()).toContain(
      '{E\u0301mile Zola},\n  title = {a\u00A0 b}',
    )
  })
})

describe('writes', () => {
  test('keep the mode and a symbolic link, and skip a file that is in order', () => {
    const project = scratch({ 'real.bib': MESSY })
    chmodSync(project.path('real.bib'), 0o664)
    symlinkSync('real.bib', project.path('link.bib'))
    project.run('format', 'link.bib', 'real.bib')
    const { mode, ino } = statSync(project.path('real.bib'))
    expect([
      project.read('real.bib'),
      mode & 0o777,
      lstatSync(project.path('link.bib')).isSymbolicLink(),
    ]).toEqual([TIDY, 0o664, true])
    project.run('format', 'link.bib')
    expect(statSync(project.path('real.bib')).ino).toBe(ino)
  })

  test('refuse a read-only file', () => {
    const project = scratch({ 'a.bib': MESSY })
    chmodSync(project.path('a.bib'), 0o444)
    expect(project.run('format')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Cannot write a.bib: it is read-only'),
    })
    expect(project.read('a.bib')).toBe(MESSY)
  })

  test('leave the old content when there is no room for the new', () => {
    const large = MESSY.repeat(200)
    const project = scratch({ 'a.bib': large })
    const result = project.exec('sh', [
      '-c',
      `trap '' XFSZ; ulimit -f 4; exec "$@"`,
      'sh',
      process.execPath,
      bin,
      'format',
      '-q',
    ])
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('Cannot write a.bib') })
    expect([project.read('a.bib'), readdirSync(project.folder)]).toEqual([large, ['a.bib']])
  })

  test('leave the old content when the process is killed halfway', () => {
    const project = scratch({
      'a.bib': MESSY,
      'kill.cjs': `const fs = require('node:fs')
        fs.writeFileSync = (file, bytes) => { fs.writeSync(file, bytes, 0, 20); process.kill(process.pid, 'SIGKILL') }`,
    })
    expect(
      project.exec(process.execPath, ['--require', './kill.cjs', bin, 'format', 'a.bib']).status,
    ).toBeNull()
    expect(project.read('a.bib')).toBe(MESSY)
  })

  test('change no file if one has changed since it was read', async () => {
    const project = scratch({ 'a.bib': 'a', 'b.bib': 'b' })
    const files = await Promise.all(['a.bib', 'b.bib'].map((name) => readTextFile(project.path(name))))
    project.write('b.bib', 'edited')
    expect(() => writeAll(files.map((file) => ({ file, text: 'new' })))).toThrow('changed since it was read')
    expect([project.read('a.bib'), project.read('b.bib'), readdirSync(project.folder).length]).toEqual([
      'a',
      'edited',
      2,
    ])
  })

  test('a closed pipe is no error, but a full output is', () => {
    const project = scratch({
      'a.bib': Array.from({ length: 3000 }, (_, index) => `@misc{k${index},}\n`).join(''),
    })
    const shell = (script) =>
      project.exec('bash', ['-o', 'pipefail', '-c', script, 'bash', process.execPath, bin])
    expect(shell('"$@" check --show-all | head -n 1')).toMatchObject({ status: 0, stderr: '' })
    if (process.platform === 'linux')
      expect(shell('"$@" check > /dev/full')).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('the disk is full'),
      })
  })
})
