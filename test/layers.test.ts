import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { expect, test } from 'vitest'
import { VERSION } from '../src/support/version.js'
import { root } from './support/cli.js'

const MAY_IMPORT = {
  syntax: [],
  model: ['syntax'],
  manuscript: ['syntax', 'model'],
  format: ['syntax', 'model'],
  lint: ['syntax', 'model'],
  sources: ['syntax', 'model'],
  workspace: ['syntax', 'model', 'manuscript', 'format', 'lint'],
  library: ['syntax', 'model', 'manuscript', 'format', 'lint', 'sources', 'workspace'],
  cli: ['syntax', 'model', 'manuscript', 'format', 'lint', 'sources', 'workspace', 'library'],
  'index.ts': ['syntax', 'model', 'workspace', 'library'],
}
const PURE = ['syntax', 'model', 'manuscript', 'format', 'lint']

function breaches(path, code) {
  const [layer] = path.split(sep)
  const imports = Array.from(
    code.matchAll(/(?:\bfrom |(?<!')\bimport ?\(?)'([^']+)'/g),
    ([, target]) => target,
  )
  const wrong = imports.filter((target) => {
    if (!target.startsWith('.')) return PURE.includes(layer) && target !== 'isbn3'
    const [other] = join(dirname(path), target).split(sep)
    return other !== layer && !MAY_IMPORT[layer].includes(other)
  })
  const globals = PURE.includes(layer) ? (code.match(/\b(?:process|console|Buffer)\.\w/g) ?? []) : []
  return [...wrong, ...globals].map((each) => `${path}: ${each}`)
}

test('imports run one way, and the core is pure', () => {
  const source = join(root, 'src')
  const files = readdirSync(source, { recursive: true }).filter((path) => path.endsWith('.ts'))
  expect(files.length).toBeGreaterThan(100)
  expect(
    files.flatMap((path) => breaches(relative('', path), readFileSync(join(source, path), 'utf8'))),
  ).toEqual([])
})

test('the check sees a breach', () => {
  expect(
    breaches(join('model', 'x.ts'), "import { a } from '../lint/a.js'\nimport 'node:fs'\nprocess.exit()"),
  ).toHaveLength(3)
})

test('the public API is what was promised', async () => {
  expect(Object.keys(await import('../src/index.js')).sort()).toEqual([
    'BibAuthor',
    'BibEntry',
    'BibtoolsError',
    'check',
    'checkFiles',
    'fetchEntry',
    'format',
    'parse',
  ])
  expect(VERSION).toBe(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).version)
})
