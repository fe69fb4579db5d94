// Installs and builds whatever is missing or out of date. Standard output stays free for the command that follows.
import { spawnSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './root.js'

function modified(path) {
  return statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0
}

function run(command, args) {
  const { status } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2] })
  if (status !== 0) process.exit(status ?? 1)
}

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

const sources = ['src', 'scripts'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, path)),
)
const built = modified('dist/quick.cache')
if ([...sources, 'package-lock.json'].some((path) => modified(path) > built))
  run(process.execPath, ['scripts/build.js'])
