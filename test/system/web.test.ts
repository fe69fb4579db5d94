import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import axe from 'axe-core'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { OUTPUT_FORMATS } from '../../src/convert/format-names.js'
import { root, scratch } from '../support/cli.js'
import { registry, work } from '../support/records.js'
import { serve } from '../support/server.js'
import { usePage } from './browser.js'

const openPage = usePage()

const LIBRARY = `${readFileSync(join(root, 'fixtures/exports.input.bib'), 'utf8')}\n@misc{z, title = {A &amp; B}, edition = {2nd edition}}\n`
const RIS =
  'TY  - JOUR\nAU  - Orla, Pim\nTI  - Moss and DNA\nJO  - Bryology\nDA  - 2021/03/04\nDO  - 10.5555/moss\nER  - \n'
const latex = (preamble, body) =>
  `\\documentclass{article}${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`
const DOCUMENTS = {
  BibTeX: { 'main.tex': latex('', '\\bibliographystyle{plain}\\bibliography{refs}') },
  BibLaTeX: { 'main.tex': latex('\\usepackage{biblatex}\\addbibresource{refs.bib}', '') },
  'Pandoc or Quarto': { 'paper.qmd': '---\nbibliography: refs.bib\n---\n' },
  Typst: { 'main.typ': '#bibliography("refs.bib")\n' },
}

describe('the page gives the bytes of the command line', () => {
  test.each(Object.keys(DOCUMENTS))('fixing and formatting beside a manuscript in %s', async (reader) => {
    const files = { 'refs.bib': LIBRARY, ...DOCUMENTS[reader] }
    const project = scratch(files)
    const { page, open, press, download, requests } = await openPage()
    await open(files)
    expect(await page.getByLabel(reader, { exact: true }).isChecked()).toBe(true)
    expect(await download()).toEqual(project.bytes('refs.bib'))
    for (const [button, ...command] of [
      ['Fix all that are safe', 'check', '--fix'],
      ['Format', 'format'],
    ]) {
      const before = project.read('refs.bib')
      await press(button)
      project.run(...command)
      expect(project.read('refs.bib')).not.toBe(before)
      expect(String(await download())).toBe(project.read('refs.bib'))
    }
    expect(requests).toEqual([])
  })

  test.each(Object.keys(DOCUMENTS))(
    'formatting for the choice of %s, with the config that it shows',
    async (reader) => {
      const { page, open, choose, press, download } = await openPage()
      await open({ 'refs.bib': LIBRARY })
      await choose(reader)
      await page.getByRole('heading', { name: 'Options' }).click()
      await page.fill('#omit', 'abstract, note')
      await choose('Line up the = signs')
      await press('Format')
      const project = scratch({
        'refs.bib': LIBRARY,
        ...DOCUMENTS[reader],
        'bibtools.toml': await page.textContent('#config'),
      })
      expect(project.run('format').status).toBe(0)
      expect(String(await download())).toBe(project.read('refs.bib'))
    },
  )

  test.each([
    ['refs.bib', LIBRARY],
    ['export.txt', RIS],
  ])('converting %s to every format', async (name, text) => {
    const project = scratch({ [name]: text })
    const { open, download } = await openPage()
    await open({ [name]: text })
    for (const format of OUTPUT_FORMATS)
      expect(String(await download(format)), format).toBe(project.run('convert', name, '--to', format).stdout)
  })

  const entry = (title) => `@MISC{a,title={${title}}}\r\n`
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${entry('Müller')}`), 'Müller'],
    ['UTF-16', Buffer.from(`\uFEFF${entry('Müller')}`, 'utf16le').swap16(), 'Müller'],
    ['windows-1252', iconv.encode(entry('“Müller”'), 'windows-1252'), '“Müller”'],
    ['windows-1251', iconv.encode(entry('Теория'), 'windows-1251'), 'Теория'],
    ['KOI8-R', iconv.encode(`% Encoding: KOI8-R\r\n${entry('Теория')}`, 'koi8-r'), 'Теория'],
    ['GBK', iconv.encode(`% Encoding: GBK\r\n${entry('中文标题')}`, 'gbk'), '中文标题'],
  ])('formatting a file in %s', async (_, bytes, shown) => {
    const project = scratch({ 'refs.bib': bytes })
    const { open, press, download, textOf } = await openPage()
    await open({ 'refs.bib': bytes })
    await press('Format')
    project.run('format')
    expect(await textOf('.cm-content')).toContain(`title = {${shown}}`)
    expect(await download()).toEqual(project.bytes('refs.bib'))
  })

  test('adding by DOI, which is all that is ever sent', async () => {
    const record = work({ title: ['Completeness in the theory of types'] })
    const { page, open, choose, download, requests } = await openPage({
      answer: (route) =>
        route.fulfill({ json: { message: record }, headers: { 'access-control-allow-origin': '*' } }),
    })
    await open({ 'refs.bib': '' })
    await choose('BibTeX')
    for (const answer of ['Added', 'Already here']) {
      await page.fill('#doi', 'https://doi.org/10.5555/types')
      await page.keyboard.press('Enter')
      await page.locator('#doi-status').getByText(answer).waitFor()
    }
    const { env } = await serve(registry([work()]))
    const { stdout } = await scratch().runAsync(['fetch', 'doi', '10.5555/types', '--dialect', 'bibtex'], env)
    expect(String(await download())).toBe(stdout)
    expect([...new Set(requests)]).toEqual(['https://api.crossref.org/works/10.5555/types'])
  })
})

test.each([
  ['10.5555/x', (route) => route.abort(), 'Crossref cannot be reached'],
  ['10.5555/x', (route) => route.fulfill({ status: 404 }), 'Crossref does not know 10.5555/x'],
  ['10.5555/x', (route) => route.fulfill({ status: 503, body: '<html>' }), 'no usable answer (status 503)'],
  ['moss', undefined, 'moss is no DOI'],
])('a look-up that fails says why: %s, %#', async (doi, answer, message) => {
  const { page } = await openPage({ answer })
  await page.fill('#doi', doi)
  await page.keyboard.press('Enter')
  expect(await page.locator('#doi-status.failure').innerText()).toContain(message)
})

test('until a reader is chosen nothing is taken away, and formatting shows a diff and can be undone', async () => {
  const text = '@misc{a,\n  author = {Orla, Pim},\n  year = 2021\n}\n'
  const { page, paste, press, choose, download } = await openPage()
  await paste(text)
  await press('Format')
  expect(String(await download())).toBe(text.replace('2021', '{2021}'))
  await choose('BibLaTeX')
  await press('Format')
  expect(await page.locator('#changes ins').allInnerTexts()).toEqual([
    '+   author = {Pim Orla},\n',
    '+   date = {2021}\n',
  ])
  await press('Undo')
  await press('Undo')
  await press('Copy')
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(text)
})

test('the example has a fix, a duplicate and colours', async () => {
  const { page, press, textOf } = await openPage()
  expect(await page.locator('.colour-key').first().innerText()).toBe('turing36')
  expect(await page.locator('.cm-lintRange').count()).toBeGreaterThan(3)
  await press(/fix line 4/i)
  expect(await textOf('.cm-content')).toContain('230-265')
  expect(await page.evaluate(() => document.activeElement.closest('#findings-card') !== null)).toBe(true)
  await press('Merge into henkin50')
  expect(await textOf('#status')).toContain('Where your document cites Henkin1950, write henkin50')
  expect(await textOf('.cm-content')).not.toContain('{Henkin1950,\n')
  expect(await page.isVisible('#duplicates-card')).toBe(false)
})

test('an export that is pasted is converted: alone for each reader in turn, and into a library once', async () => {
  const { paste, choose, open, download } = await openPage()
  await paste(RIS)
  expect(String(await download())).toContain('year = {2021}')
  await choose('BibLaTeX')
  expect(String(await download())).toContain('date = {2021-03-04}')
  await open({ 'refs.bib': '@misc{z, title = {Z}}\n' })
  await paste(RIS)
  await paste(RIS)
  expect(String(await download()).match(/^@\w+|TY/gm)).toEqual(['@article', '@misc'])
})

test('a dropped manuscript adds undefined citations, and unused ones once all its files are there', async () => {
  const { page, open, press, settle, textOf } = await openPage()
  await open({ 'mine.bib': '@misc{a, title = {A}}\n@misc{b, title = {B}}\n@misc{c, title = {C}}\n' })
  const main = latex('', '\\cite{a,gone}\\input{chapters/one}\\bibliographystyle{plain}\\bibliography{refs}')
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer()
    transfer.items.add(new File([text], 'main.tex'))
    return transfer
  }, main)
  await page.dispatchEvent('.cm-content', 'drop', { dataTransfer })
  await settle()
  expect(await textOf('#findings')).toContain('main.tex:3: gone is cited')
  expect(await textOf('#findings')).not.toContain('never cited')
  expect(await textOf('#documents')).toContain('chapters/one is not found')
  await open({ 'one.tex': '\\cite{b}' })
  expect((await textOf('#findings')).match(/\w+ is never cited/g)).toEqual(['c is never cited'])
  await press('Remove')
  expect(await textOf('#findings')).not.toContain('cited')
})

test.each([
  { 'main.tex': latex('', '\\cite{elsewhere}\\bibliography{refs,more}') },
  {
    'main.tex': latex('', '\\cite{a}\\bibliography{refs}'),
    'talk.tex': latex('', '\\cite{b}\\bibliography{more}'),
  },
  { 'main.typ': '@figure #include "figures.typ" #bibliography("refs.bib")' },
])('a citation is not undefined where what is not here may define it: %#', async (files) => {
  const { open, textOf } = await openPage()
  await open({ 'refs.bib': '@misc{a, title = {A}}\n', ...files })
  expect(await textOf('#documents')).toContain('read by')
  expect(await textOf('#findings')).not.toContain('is cited')
})

test('what cannot be read gets a message, and the text stays', async () => {
  const { open, press, textOf } = await openPage()
  await open({ 'refs.bib': '@misc{a, title = {A}\n' })
  await press('Format')
  expect(await textOf('#status')).toMatch(/^refs.bib:\d.*until the syntax error is mended/)
  await open({ 'paper.pdf': '%PDF-1.5\n' })
  expect(await textOf('#status')).toContain('paper.pdf:1: This is in none of the formats')
  expect(await textOf('.cm-content')).toContain('@misc{a')
})

test("a user's text is never markup, and the policy stops any other request", async () => {
  const markup = '<script>window.ran=1</script><img src=x onerror="window.ran=1">'
  const { page, open, press, textOf, requests } = await openPage()
  await open({ '<b>.bib': `@misc{<i>, title={${markup}}, date={${markup}}}\n` })
  await press('Format')
  expect(await textOf('#changes')).toContain(markup)
  expect(await textOf('#findings')).toContain('<script>')
  expect(await page.locator('main :is(script, img[src], b, i)').count()).toBe(0)
  expect(await page.evaluate(() => window.ran)).toBeUndefined()

  const { origin, requests: served } = await serve(() => 'reached')
  const attempt = (url) =>
    fetch(url, { mode: 'no-cors' }).then(
      () => 'sent',
      () => 'refused',
    )
  for (const place of [page, ...page.workers()]) expect(await place.evaluate(attempt, origin)).toBe('refused')
  expect([page.workers().length, requests, served]).toEqual([1, [], []])
})

test.each([
  ['light', 1280],
  ['dark', 1280],
  ['light', 360],
])(
  'axe finds no fault in %s at %i pixels, and nothing is wider than the screen',
  async (colorScheme, width) => {
    const { page, open, press } = await openPage({ colorScheme, viewport: { width, height: 800 } })
    await page.evaluate(axe.source)
    const faults = () =>
      page.evaluate(async () =>
        (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      )
    expect(await faults()).toEqual([])
    await open({ 'main.tex': latex('', '\\cite{gone}\\bibliography{refs}') })
    await page.getByRole('heading', { name: 'Options' }).click()
    await press('Format')
    expect(await faults()).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
  },
)

test('tugboat.bib is formatted, and only what is in view is drawn', async () => {
  const bytes = readFileSync(execFileSync('kpsewhich', ['tugboat.bib'], { encoding: 'utf8' }).trim())
  const project = scratch({ 'refs.bib': bytes })
  const { page, open, choose, press, download } = await openPage()
  await open({ 'refs.bib': bytes })
  await choose('BibTeX')
  await press('Format')
  project.run('format', '--dialect', 'bibtex')
  expect((await download()).equals(project.bytes('refs.bib'))).toBe(true)
  expect(await page.locator('*').count()).toBeLessThan(20_000)
})
