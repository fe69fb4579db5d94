// Runs the programs of TeX Live, and writes what they showed as a source file.
import { execFile, execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from '../root.js'

const ask = (command, ...args) => execFileSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28 }).trim()

/** The names, without the extension, of the installed files that have it. */
export function installed(extension) {
  const paths = ask('find', '-L', ask('kpsewhich', '-var-value', 'TEXMFDIST'), '-name', `*.${extension}`)
  const names = paths.split('\n').map((path) => path.replace(/^.*\/|\.\w+$/g, ''))
  return [...new Set(names)].filter((name) => /^[\w.+-]+$/.test(name)).sort()
}

/** Runs the commands beside these files, and gives the text of the file `result`, or undefined if none was made. */
export async function trial(files, commands, result) {
  const folder = mkdtempSync(join(tmpdir(), 'bibtools-tables-'))
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
    for (const [command, ...args] of commands) {
      const options = {
        cwd: folder,
        timeout: 600_000,
        maxBuffer: 2 ** 28,
        env: { ...process.env, max_print_line: '100000' },
      }
      await new Promise((resolve) => execFile(command, args, options, resolve).stdin.end())
    }
    return readFileSync(join(folder, result), 'utf8')
  } catch (error) {
    if (error.code === 'ENOENT') return undefined
    throw error
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export const pdflatex = (name, ...flags) => [
  'pdflatex',
  '-interaction=batchmode',
  '-no-shell-escape',
  '-recorder',
  ...flags,
  name,
]

export const textOf = (name) => readFileSync(name.startsWith('/') ? name : ask('kpsewhich', name), 'latin1')

export async function onEveryCore(items, work) {
  const results = new Map(items.map((item) => [item, undefined]))
  const queue = items.values()
  const worker = async () => {
    for (const item of queue) results.set(item, await work(item))
  }
  await Promise.all(Array.from({ length: availableParallelism() }, worker))
  return results
}

/** A template literal of the words, in lines that fit. */
export function wordList(words) {
  const text = words.join(' ').replace(/[\\`$]/g, '\\$&')
  return `\`${text.replace(/(.{1,104})(?: |$)/gu, '\n  $1')}\``
}

export function writeTable(path, script, code) {
  const release = /TeX Live \d+/.exec(ask('tex', '--version'))[0]
  writeFileSync(
    join(root, path),
    `// Made by scripts/tex-tables/${script} from ${release}. Do not edit.\n\n${code}\n`,
  )
}
