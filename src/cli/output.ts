import { Buffer } from 'node:buffer'
import { fstatSync, writeSync } from 'node:fs'
import { systemCode } from '../workspace/files/errors.js'
import { pause } from '../workspace/files/pause.js'

/** Standard output or standard error. Node's streams are slow to set up, so they are used for terminals alone. */
export class Output {
  /** Why writing stopped, unless it was that the reader had seen enough, as `head` may. */
  failure: unknown
  private isClosed = false
  private terminal: boolean | undefined

  constructor(private readonly descriptor: 1 | 2) {}

  get isTerminal(): boolean {
    this.terminal ??= isCharacterDevice(this.descriptor) && this.stream.isTTY
    return this.terminal
  }

  write(data: string | Buffer): void {
    if (this.isClosed || data.length === 0) return
    if (this.isTerminal) {
      this.stream.write(data)
      return
    }
    const bytes = typeof data === 'string' ? Buffer.from(data) : data
    for (let written = 0; written < bytes.length && !this.isClosed; )
      written += this.writeSome(bytes, written)
  }

  private get stream(): NodeJS.WriteStream {
    return this.descriptor === 1 ? process.stdout : process.stderr
  }

  private writeSome(bytes: Buffer, offset: number): number {
    try {
      return writeSync(this.descriptor, bytes, offset)
    } catch (error) {
      const code = systemCode(error)
      // A full pipe that does not block: wait a moment for its reader.
      if (code === 'EAGAIN') pause(1)
      else this.isClosed = true
      // Windows calls a closed pipe EOF.
      if (code !== 'EAGAIN' && code !== 'EPIPE' && code !== 'EOF') this.failure = error
      return 0
    }
  }
}

/** Windows tells nothing about a file that is open for writing alone. */
function isCharacterDevice(descriptor: number): boolean {
  try {
    return fstatSync(descriptor).isCharacterDevice()
  } catch {
    return false
  }
}

export const stdout: Output = new Output(1)
export const stderr: Output = new Output(2)
