import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { expect, test } from 'vitest'
import { VERSION } from '../src/support/version.js'
import { root } from './support/cli.js'

/** Imports run down this list: each layer may use those above it. Those in one row do not use each other. */
const LAYERS = [
  ['support'],
  ['syntax'],
  ['model'],
  ['manuscript'],
  ['format', 'lint'],
  ['sources'],
  ['workspace'],
  ['tasks'],
  ['api'],
  ['cli'],
]
const rankOf = (layer) => LAYERS.findIndex((row) => row.includes(layer))
const PURE_PACKAGES = ['isbn3']

function breaches(path, code) {
  const [layer] = path.split(sep)
  const isPure = rankOf(layer) < rankOf('sources')
  const imports = Array.from(
    code.matchAll(/(?:\bfrom |(?<!')\bimport ?\(?)'([^']+)'/g),
    ([, target]) => target,
  )
  const wrong = imports.filter((target) => {
    if (!target.startsWith('.')) return isPure && !PURE_PACKAGES.includes(target)
    const [other] = join(dirname(path), target).split(sep)
    return other !== layer && rankOf(other) >= rankOf(layer)
  })
  const globals = isPure ? (code.match(/\b(?:process|console|Buffer)\.\w/g) ?? []) : []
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
  expect(Object.keys(await import('../src/api/index.js')).sort()).toEqual([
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
