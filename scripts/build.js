import { spawnSync } from 'node:child_process'
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { FOR_NODE, quickStart } from './bundling.js'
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

const withoutLateCommands = {
  name: 'without-late-commands',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\/commands\// }, ({ kind }) =>
      kind === 'dynamic-import' ? { external: true } : undefined,
    ),
}

rmSync(join(root, 'dist'), { recursive: true, force: true })
runNode('node_modules/typescript/bin/tsc')

await build({
  ...FOR_NODE,
  entryPoints: ['src/api/index.ts', 'src/api/browser.ts', 'src/cli/main.ts'],
  entryNames: '[name]',
  outdir: 'dist',
  format: 'esm',
  splitting: true,
  packages: 'external',
})
await build({
  ...FOR_NODE,
  entryPoints: ['src/cli/launch.ts'],
  outfile: 'dist/launch.cjs',
  format: 'cjs',
  external: ['./main.js'],
})

// What only some runs need stays outside, and is required when first used.
const { metafile } = await build({
  ...FOR_NODE,
  entryPoints: ['src/cli/main.ts'],
  outfile: 'dist/quick.js',
  format: 'cjs',
  banner: { js: '(function (module, require) {' },
  footer: { js: '})' },
  external: ['iconv-lite', 'diff', 'tinyglobby', 'picomatch'],
  plugins: [quickStart, withoutLateCommands],
  supported: { 'dynamic-import': false },
  minify: true,
  lineLimit: 200,
  metafile: true,
})
writeFileSync(join(root, 'dist/THIRD-PARTY-LICENSES.txt'), licencesOf(metafile))

// Last, as its file marks a finished build.
runNode('scripts/code-cache.js')
