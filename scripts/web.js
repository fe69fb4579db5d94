// Builds the web page as one file, out/web/index.html, which loads nothing else.
import { createHash } from 'node:crypto'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build, transform } from 'esbuild'
import { root } from './root.js'
import { checkTypes, installIn, licencesOf } from './tools.js'

const MAX_GZIPPED_BYTES = 400_000
const read = (path) => readFileSync(join(root, path), 'utf8')

installIn('tools/web')
checkTypes('src/web')

const common = {
  absWorkingDir: root,
  nodePaths: [join(root, 'tools/web/node_modules')],
  bundle: true,
  minify: true,
  charset: 'utf8',
  target: 'es2022',
  legalComments: 'none',
  write: false,
  metafile: true,
  logLevel: 'warning',
}
const worker = await build({
  ...common,
  entryPoints: ['src/web/worker/main.ts'],
  // The worker runs the command line's own code, with these in place of what only Node has.
  alias: {
    'node:path': './tools/web/node_modules/pathe',
    'node:fs': './src/web/worker/node/fs.ts',
    'node:buffer': './src/web/worker/node/buffer.ts',
    'node:child_process': './src/web/worker/node/child-process.ts',
    'iconv-lite': './src/web/worker/node/iconv.ts',
  },
  // These serve globs, configs and files on a disk, which the page never has.
  external: ['node:v8', 'tinyglobby', 'picomatch', 'smol-toml'],
})
const page = await build({ ...common, entryPoints: ['src/web/page/main.ts'] })

function inlined({ outputFiles: [{ text }] }) {
  if (/<\/?script[\s/>]|[\0\r]/i.test(text)) throw new Error('HTML would not keep this script as it is')
  return text
}

const script = inlined(page)
const parts = {
  worker: inlined(worker),
  script,
  style: (await transform(read('src/web/page/style.css'), { loader: 'css', minify: true })).code,
  version: JSON.parse(read('package.json')).version,
  policy: [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    'worker-src blob:',
    // CodeMirror writes its own styles. With no other source allowed, a style can send nothing.
    "style-src 'unsafe-inline'",
    'img-src data:',
    'connect-src https://api.crossref.org/works/',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; '),
}
const html = read('src/web/page/index.html').replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name])
const licences = `${read('LICENSE')}\n\n${licencesOf(page.metafile, worker.metafile)}`

const folder = join(root, 'out/web')
rmSync(folder, { recursive: true, force: true })
mkdirSync(folder, { recursive: true })
writeFileSync(join(folder, 'index.html'), html)
writeFileSync(join(folder, 'LICENSES.txt'), licences)

const size = gzipSync(html).length + gzipSync(licences).length
console.error(`out/web: ${Math.round(size / 1000)} kB gzipped, of at most ${MAX_GZIPPED_BYTES / 1000}`)
if (size > MAX_GZIPPED_BYTES) process.exit(1)
