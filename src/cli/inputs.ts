import { BibtoolsError } from '../support/errors.js'
import { loadStream, loadWorkspace, type Workspace } from '../workspace/project.js'
import { type ConfigFlags, optionsOf } from './flags.js'
import { type ExitStatus, fail, note, worst } from './terminal.js'

export interface InputFlags extends ConfigFlags {
  readonly stdinFilename?: string
  readonly quiet?: boolean
}

export interface Inputs extends Workspace {
  readonly isStdin: boolean
  /** What the files that could not be read call for. */
  readonly status: ExitStatus
}

/** Reads the files of a command line, and says what is amiss with them. */
export async function readInputs(paths: readonly string[], flags: InputFlags): Promise<Inputs> {
  const isStdin = paths.includes('-')
  if (isStdin && paths.length > 1)
    throw new BibtoolsError('config', 'Give either - for standard input or paths, not both')
  const options = optionsOf(flags)
  const workspace = isStdin
    ? await loadStream(process.stdin, flags.stdinFilename, options)
    : await loadWorkspace(paths, options)
  if (!flags.quiet) for (const line of workspace.notes) note(line)
  return { ...workspace, isStdin, status: worst(workspace.failures.map(fail)) }
}
