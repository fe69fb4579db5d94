import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { Script } from 'node:vm'
import type { main } from './main.js'

// Built as CommonJS, into the folder of the bundles that it starts.
declare const __dirname: string
declare const require: NodeJS.Require

const QUICK_BUNDLE = join(__dirname, 'quick.js')
export const CODE_CACHE: string = join(__dirname, 'quick.cache')

/** The commands that run on every commit. Their bundle leaves out all the others. */
const QUICK_COMMANDS = ['format', 'check']

/**
 * V8's defaults suit a server, not a run of half a second. Measured on Node 20 alone.
 * Thresholds only: a flag that changes how existing code runs, such as --no-regexp-tier-up, crashes when set this late.
 */
const ENGINE_FLAGS = [
  // Optimised code is to arrive early in the run, and only for what is really hot.
  '--no-turbo-inlining',
  '--interrupt-budget=300000',
  // Collecting often costs less than touching fresh memory.
  '--semi-space-growth-factor=1',
]

interface Program {
  readonly main: typeof main
}

/** Compiling would take longer than formatting a thesis. V8 ignores a cache that another version made. */
export function loadQuickBundle(cachedData?: Buffer): Program & { readonly script: Script } {
  const script = new Script(readFileSync(QUICK_BUNDLE, 'utf8'), { filename: QUICK_BUNDLE, cachedData })
  const module = { exports: {} as Program }
  const run = script.runInThisContext() as (module: object, require: NodeJS.Require) => void
  run(module, require)
  return { script, main: module.exports.main }
}

export async function launch(args: readonly string[]): Promise<void> {
  // The quick bundle has lost the names that a stack trace needs.
  if (!QUICK_COMMANDS.includes(args[0] ?? '') || process.env.BIBTOOLS_DEBUG) {
    process.exitCode = await (await import('./main.js')).main(args)
    return
  }
  const program = loadQuickBundle(readFileSync(CODE_CACHE))
  // Only now, as V8 rejects a cache that was made under other flags.
  if (process.versions.node.startsWith('20.')) setFlagsFromString(ENGINE_FLAGS.join(' '))
  process.exitCode = await program.main(args)
  // Nothing is left to flush, and a natural exit would wait for the compiler's and the collector's threads.
  if (process.platform !== 'win32') process.exit()
}
