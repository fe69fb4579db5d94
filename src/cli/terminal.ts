import type { BibtoolsError } from '../support/errors.js'
import { type Output, stderr, stdout } from './output.js'

export const EXIT = { fine: 0, findings: 1, couldNotRun: 2 } as const
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT]

export type Colors = Readonly<
  Record<'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan', (text: string) => string>
>

/** Control characters, the marks that reorder a line, and line separators. */
const CONTROL = /[\0-\x1F\x7F-\x9F\u2028-\u202E\u2066-\u2069]/g

/** Makes a user's text safe to print on one line. Each character stays one character, so columns hold. */
export function visible(text: string): string {
  return text.replace(CONTROL, (character) => {
    const code = character.charCodeAt(0)
    return character === '\t' ? ' ' : code < 0x20 ? String.fromCharCode(0x2400 + code) : '\uFFFD'
  })
}

export function colorsFor(stream: Output): Colors {
  const isOn = isInteractive(stream) && !process.env.NO_COLOR
  const style =
    (code: number) =>
    (text: string): string =>
      isOn ? `\x1B[${code}m${text}\x1B[0m` : text
  return {
    bold: style(1),
    dim: style(2),
    red: style(31),
    green: style(32),
    yellow: style(33),
    cyan: style(36),
  }
}

export function isInteractive(stream: Output): boolean {
  return stream.isTerminal && process.env.TERM !== 'dumb'
}

/** A result, on standard output. */
export function print(line: string): void {
  stdout.write(`${visible(line)}\n`)
}

/** Progress or a summary, on standard error. */
export function tell(line: string): void {
  stderr.write(`${visible(line)}\n`)
}

export function note(line: string): void {
  stderr.write(`${colorsFor(stderr).cyan('note')}: ${visible(line)}\n`)
}

export function complain(message: string): void {
  stderr.write(`${colorsFor(stderr).red('error')}: ${visible(message)}\n`)
}

/** Prints a failure, and gives the exit status that it calls for. */
export function fail(error: BibtoolsError): ExitStatus {
  complain(error.message)
  return error.code === 'not-found' || error.code === 'invalid-id' || error.code === 'refused'
    ? EXIT.findings
    : EXIT.couldNotRun
}

export function worst(statuses: readonly ExitStatus[]): ExitStatus {
  return statuses.reduce((a, b) => (a > b ? a : b), EXIT.fine)
}
