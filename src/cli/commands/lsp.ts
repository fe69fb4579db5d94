import { serve } from '../../lsp/server.js'
import type { ExitStatus } from '../terminal.js'

/** The protocol itself ends the process, with its own status. */
export function runLsp(): Promise<ExitStatus> {
  serve()
  return new Promise(() => undefined)
}
