import { CommanderError } from 'commander'
import { BibtoolsError } from '../model/errors.js'
import { fileError, systemCode } from '../workspace/file-errors.js'
import { buildProgram } from './program.js'
import { complain, EXIT, type ExitStatus, fail } from './terminal.js'

export async function main(): Promise<void> {
  const finish = (status: ExitStatus): void => {
    process.exitCode = Math.max(Number(process.exitCode ?? 0), status)
  }
  process.stderr.on('error', () => {})
  process.stdout.on('error', (error) => {
    // A reader such as `head` may close the pipe once it has seen enough.
    if (systemCode(error) !== 'EPIPE' && process.exitCode !== EXIT.couldNotRun)
      finish(fail(fileError('write', 'the output', error)))
  })
  try {
    await buildProgram(finish).parseAsync()
  } catch (error) {
    finish(statusOf(error))
  }
}

function statusOf(error: unknown): ExitStatus {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.couldNotRun
  if (error instanceof BibtoolsError) return fail(error)
  if (process.env.BIBTOOLS_DEBUG) console.error(error)
  complain(
    `A fault in bibtools: ${error instanceof Error ? error.message : String(error)}. Please report it; BIBTOOLS_DEBUG=1 shows the details`,
  )
  return EXIT.couldNotRun
}
