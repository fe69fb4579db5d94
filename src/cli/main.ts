import { BibtoolsError } from '../support/errors.js'
import { fileError } from '../workspace/files/errors.js'
import { runFormat } from './commands/format.js'
import { stderr, stdout } from './output.js'
import { complain, EXIT, type ExitStatus, fail } from './terminal.js'

/** Runs the command line, and gives its exit status. */
export async function main(args: readonly string[]): Promise<ExitStatus> {
  // Windows would look for git in the current folder first, which is somebody's repository.
  if (process.platform === 'win32') process.env.NoDefaultCurrentDirectoryInExePath = '1'
  const status = await run(args).catch(statusOf)
  return stdout.failure === undefined ? status : fail(fileError('write', 'the output', stdout.failure))
}

async function run(args: readonly string[]): Promise<ExitStatus> {
  const [command, ...paths] = args
  // What a hook runs on every commit has no flags, and is spared loading the parser for them.
  if (command === 'format' && !paths.some((path) => path.startsWith('-'))) return runFormat(paths, {})
  return (await import('./program.js')).runProgram(args)
}

function statusOf(error: unknown): ExitStatus {
  if (error instanceof BibtoolsError) return fail(error)
  if (process.env.BIBTOOLS_DEBUG && error instanceof Error) stderr.write(`${error.stack}\n`)
  complain(
    `A fault in bibtools: ${error instanceof Error ? error.message : String(error)}. Please report it; BIBTOOLS_DEBUG=1 shows the details`,
  )
  return EXIT.couldNotRun
}
