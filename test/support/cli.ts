import { spawn, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
import { SERVICES } from '../../src/sources/http/services.js'

export const root = fileURLToPath(new URL('../..', import.meta.url))
export const bin = join(root, 'bin/bibtools.js')

/** `BIBTOOLS` names another build, such as the executable, for the tests to run in its place. */
const [program, ...start] = process.env.BIBTOOLS ? [process.env.BIBTOOLS] : [process.execPath, bin]

/** Every service on one loopback server, each under its own path. */
export function servicesAt(origin) {
  const urls = SERVICES.map(({ variable }) => [
    variable,
    `${origin}/${variable.replace('BIBTOOLS_URL_', '').toLowerCase()}`,
  ])
  return { ...Object.fromEntries(urls), NO_PROXY: '127.0.0.1', no_proxy: '127.0.0.1' }
}

/** A folder with these files, in which commands run. It goes when the test ends. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'bibtools-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  const path = (name) => join(folder, name)
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true })
    writeFileSync(path(name), content)
  }
  for (const [name, content] of Object.entries(files)) write(name, content)

  // Port 1 is one that fetch refuses, so a command without a server of its own reaches nothing.
  const environment = (env) => ({
    ...process.env,
    ...servicesAt('http://127.0.0.1:1'),
    BIBTOOLS_CACHE_DIR: path('.cache'),
    ...env,
  })
  const exec = (command, args, { env = {}, ...options } = {}) => {
    const { status, stdout, stderr } = spawnSync(command, args, {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      env: environment(env),
      ...options,
    })
    return { status, stdout, stderr, output: stdout + stderr }
  }
  return {
    folder,
    path,
    write,
    exec,
    command: [program, ...start],
    read: (name) => readFileSync(path(name), 'utf8'),
    bytes: (name) => readFileSync(path(name)),
    run: (...args) => exec(program, [...start, ...args]),
    runWith: (options, ...args) => exec(program, [...start, ...args], options),
    /** For commands that talk to a server in this process. */
    runAsync: (args, env = {}) => {
      const child = spawn(program, [...start, ...args], {
        cwd: folder,
        env: environment(env),
        stdio: ['ignore', 'pipe', 'pipe'],
      })
      const texts = { stdout: '', stderr: '' }
      for (const name of ['stdout', 'stderr'])
        child[name].setEncoding('utf8').on('data', (chunk) => {
          texts[name] += chunk
        })
      return new Promise<{ status: number; stdout: string; stderr: string }>((resolve) =>
        child.on('close', (status) => resolve({ status, ...texts })),
      )
    },
  }
}
