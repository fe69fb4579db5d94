import { CommanderError } from 'commander'
import { BibtoolsError } from '../support/errors.js'
import { fileError } from '../workspace/files/errors.js'
import { runFormat } from './commands/format.js'
import { stderr, stdout } from './output.js'
import { buildProgram } from './program.js'
import { complain, EXIT, type ExitStatus, fail } from './terminal.js'

/** Runs the command line, and gives its exit status. */
export async function main(args: readonly string[]): Promise<ExitStatus> {
  let status: ExitStatus = EXIT.fine
  const finish = (result: ExitStatus): void => {
    status = result
  }
  try {
    const [command, ...paths] = args
    // What a hook runs on every commit has no flags, and is spared setting up the parser for them.
    if (command === 'format' && !paths.some((path) => path.startsWith('-')))
      finish(await runFormat(paths, {}))
    else await buildProgram(finish).parseAsync(args, { from: 'user' })
  } catch (error) {
    status = statusOf(error)
  }
  return stdout.failure === undefined ? status : fail(fileError('write', 'the output', stdout.failure))
}

function statusOf(error: unknown): ExitStatus {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.couldNotRun
  if (error instanceof BibtoolsError) return fail(error)
  if (process.env.BIBTOOLS_DEBUG && error instanceof Error) stderr.write(`${error.stack}\n`)
  complain(
    `A fault in bibtools: ${error instanceof Error ? error.message : String(error)}. Please report it; BIBTOOLS_DEBUG=1 shows the details`,
  )
  return EXIT.couldNotRun
}
