import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { Script } from 'node:vm'
import { statsOf } from '../workspace/paths.js'
import type { main } from './main.js'

// Built as CommonJS, into the folder of the bundles that it starts.
declare const __dirname: string

const QUICK_BUNDLE = join(__dirname, 'quick.cjs')
export const CODE_CACHE: string = join(__dirname, 'quick.cache')

/** The commands that run on every commit. Their bundle leaves out all the others. */
const QUICK_COMMANDS = ['format', 'check']

const LARGE_INPUT_BYTES = 500_000

interface Program {
  readonly main: typeof main
}

/** Compiling would take longer than formatting a thesis. V8 ignores a cache that another version made. */
export function loadQuickBundle(cachedData?: Buffer): Program & { readonly script: Script } {
  const source = `(function (module, require) {${readFileSync(QUICK_BUNDLE, 'utf8')}\n})`
  const script = new Script(source, { filename: QUICK_BUNDLE, cachedData })
  const module = { exports: {} as Program }
  const run = script.runInThisContext() as (module: object, require: NodeJS.Require) => void
  run(module, createRequire(QUICK_BUNDLE))
  return { script, main: module.exports.main }
}

export async function launch(args: readonly string[]): Promise<void> {
  if (!QUICK_COMMANDS.includes(args[0] ?? '')) {
    process.exitCode = await (await import('./main.js')).main(args)
    return
  }
  const program = loadQuickBundle(readFileSync(CODE_CACHE))
  // Only now, as V8 rejects a cache that was made under other flags.
  tuneEngine(args)
  process.exitCode = await program.main(args)
  // Nothing is left to flush, and a natural exit would wait for the compiler's and the collector's threads.
  if (process.platform !== 'win32') process.exit()
}

/**
 * V8's defaults suit a server. With inlining, optimised code arrives when the run is nearly over, and on a large
 * file a young generation that grows by doubling copies the syntax tree again and again. Measured on Node 20 alone.
 */
function tuneEngine(args: readonly string[]): void {
  if (!process.versions.node.startsWith('20.')) return
  setFlagsFromString('--no-turbo-inlining')
  const isLarge = args.some((path) => (statsOf(path)?.size ?? 0) > LARGE_INPUT_BYTES)
  if (isLarge) setFlagsFromString('--semi-space-growth-factor=16')
}
