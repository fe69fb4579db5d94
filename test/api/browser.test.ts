import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { check, format } from '../../src/api/index.js'
import { root, scratch } from '../support/cli.js'

test('the package bundles for a browser, and runs there with no polyfill', async () => {
  const project = scratch({ 'page.js': "export * from 'bibtools'" })
  mkdirSync(project.path('node_modules'))
  symlinkSync(root, project.path('node_modules/bibtools'))
  const { outputFiles } = await build({
    entryPoints: [project.path('page.js')],
    bundle: true,
    platform: 'browser',
    globalName: 'bibtools',
    write: false,
  })
  // A new context has the language's own globals, and none of Node's.
  const inPage = runInNewContext(`${outputFiles[0].text}; bibtools`)
  const text = readFileSync(join(root, 'fixtures/exports.input.bib'), 'utf8')
  expect(inPage.format(text).text).toBe(format(text).text)
  expect(JSON.stringify(inPage.check(text))).toBe(JSON.stringify(check(text)))
  expect(inPage.parse(text).entries[0]).toBeInstanceOf(inPage.BibEntry)
  expect(inPage.BibAuthor.parse('von Plato, Jan').prefix).toBe('von')
})
