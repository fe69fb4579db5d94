import { spawnSync } from 'node:child_process'
import { rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'esbuild'
import { root } from './root.js'
import { licencesOf } from './tools.js'

/** Shows the script's output only if it fails. */
function runNode(script) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(root, script)], {
    cwd: root,
    encoding: 'utf8',
  })
  if (status === 0) return
  console.error(stdout + stderr)
  process.exit(1)
}

const quickStart = {
  name: 'quick-start',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/commands\// }, ({ kind }) =>
      kind === 'dynamic-import' ? { external: true } : undefined,
    )
    // commander loads this, and with it Node's networking, for a feature that is not used here.
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes('commander') ? { path: 'unused', namespace: 'empty' } : undefined,
    )
    // V8 reads JSON several times as fast as the same table in JavaScript.
    bundler.onLoad({ filter: /isbn3.lib.groups\.js$/ }, ({ path }) => ({
      contents: `module.exports = JSON.parse(${JSON.stringify(JSON.stringify(createRequire(path)(path)))})`,
    }))
    bundler.onLoad({ filter: /^unused$/, namespace: 'empty' }, () => ({ contents: '' }))
  },
}

rmSync(join(root, 'dist'), { recursive: true, force: true })
runNode('node_modules/typescript/bin/tsc')

const common = { absWorkingDir: root, bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' }

await build({
  ...common,
  entryPoints: ['src/api/index.ts', 'src/api/browser.ts', 'src/cli/main.ts'],
  entryNames: '[name]',
  outdir: 'dist',
  format: 'esm',
  splitting: true,
  packages: 'external',
})
await build({
  ...common,
  entryPoints: ['src/cli/launch.ts'],
  outfile: 'dist/launch.cjs',
  format: 'cjs',
  external: ['./main.js'],
})

// What only some runs need stays outside, and is required when first used.
const { metafile } = await build({
  ...common,
  entryPoints: ['src/cli/main.ts'],
  outfile: 'dist/quick.js',
  format: 'cjs',
  banner: { js: '(function (module, require) {' },
  footer: { js: '})' },
  external: ['iconv-lite', 'diff', 'tinyglobby', 'picomatch'],
  plugins: [quickStart],
  supported: { 'dynamic-import': false },
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  metafile: true,
})
writeFileSync(join(root, 'dist/THIRD-PARTY-LICENSES.txt'), licencesOf(metafile))

// Last, as its file marks a finished build.
runNode('scripts/code-cache.js')
