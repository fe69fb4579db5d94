import { Buffer } from 'node:buffer'
import { closeSync, constants, openSync, readSync } from 'node:fs'
import { remembering } from '../../support/collections.js'
import { bufferOf } from '../files/buffers.js'
import { decodeRoughly } from '../files/encodings.js'
import { fileError, systemCode } from '../files/errors.js'
import { shownPath } from '../files/paths.js'
import type { Budget } from './budget.js'

/** Taking the most at once would set off a collection of garbage. */
const USUAL_DOCUMENT_BYTES = 128 * 1024
const MAX_DOCUMENT_BYTES = 4 * 1024 * 1024
/** A name that leads to no regular file. */
const NO_DOCUMENT = ['ENOENT', 'ENOTDIR', 'ELOOP', 'EISDIR', 'ESPIPE', 'ENXIO']

/** Reads documents within a budget. One that cannot be read is a shortfall of the search, never a failure. */
export class Documents {
  /** Reading into fresh memory would take five times as long. */
  private scratch = Buffer.allocUnsafeSlow(USUAL_DOCUMENT_BYTES)

  constructor(private readonly budget: Budget) {}

  readonly text: (path: string) => string | undefined = remembering((path) => this.once(path))

  /** The text, which is not kept. */
  once(path: string): string | undefined {
    const bytes = this.bytes(path)
    // Scanning a text costs far more than looking for a word in it.
    return bytes && this.budget.allows('bytes', 8 * bytes.length) ? decodeRoughly(bytes) : undefined
  }

  /** Those of the words that a file holds. */
  wordsIn(path: string, words: readonly string[]): string[] {
    const bytes = this.bytes(path)
    if (bytes === undefined) return []
    const content = bytes[0] === 0xff || bytes[0] === 0xfe ? decodeRoughly(bytes) : bytes
    return words.filter((word) => content.includes(word))
  }

  private readIntoScratch(descriptor: number): number {
    const size = readSync(descriptor, this.scratch, 0, this.scratch.length, 0)
    if (size < this.scratch.length || size === MAX_DOCUMENT_BYTES) return size
    this.scratch = Buffer.allocUnsafeSlow(MAX_DOCUMENT_BYTES)
    return this.readIntoScratch(descriptor)
  }

  /** Valid until the next file is read. */
  private bytes(path: string): Buffer | undefined {
    if (!this.budget.allows('documents')) return undefined
    const unsaved = bufferOf(path)
    if (unsaved !== undefined) return Buffer.from(unsaved)
    let descriptor: number | undefined
    try {
      // Opening a named pipe must not wait for its writer.
      descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK)
      const size = this.readIntoScratch(descriptor)
      if (!this.budget.allows('bytes', size)) return undefined
      if (size < MAX_DOCUMENT_BYTES) return this.scratch.subarray(0, size)
      // Settings are never that large, but data often is.
      if (!/\.ya?ml$/i.test(path)) this.budget.shortfall ??= `${shownPath(path)} is too large to look through`
      return undefined
    } catch (error) {
      if (!NO_DOCUMENT.includes(systemCode(error) ?? ''))
        this.budget.shortfall ??= fileError('read', shownPath(path), error).message.replace(
          /^C/,
          'bibtools c',
        )
      return undefined
    } finally {
      if (descriptor !== undefined) closeSync(descriptor)
    }
  }
}
