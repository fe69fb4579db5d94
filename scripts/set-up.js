// Installs and builds whatever is missing or out of date. Standard output stays free for the command that follows.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './root.js'
import { modified, run } from './tools.js'

if (
  modified('node_modules/esbuild') === 0 ||
  modified('node_modules/.package-lock.json') < modified('package-lock.json') - 5000
) {
  // Inside `npm install -g`, npm would pass that flag on and leave out the compiler.
  const install = [
    'ci',
    '--global=false',
    '--include=dev',
    '--ignore-scripts',
    '--dry-run=false',
    '--no-audit',
    '--no-fund',
    '--prefix',
    root,
  ]
  const npm = process.env.npm_execpath
  if (npm?.endsWith('npm-cli.js')) run(process.execPath, [npm, ...install])
  else run('npm', install)
}

const sources = ['src', 'scripts', 'tex'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, path)),
)
const built = modified('dist/quick.cache')
if ([...sources, 'package-lock.json'].some((path) => modified(path) > built))
  run(process.execPath, ['scripts/build.js'])
