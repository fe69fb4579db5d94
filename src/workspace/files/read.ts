import { Buffer, isAscii } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import { BibtoolsError } from '../../support/errors.js'
import { bufferOf } from './buffers.js'
import { type Decoded, decode, UTF_8 } from './encodings.js'
import { fileError } from './errors.js'

const MIB = 1024 * 1024
const MAX_FILE_BYTES = 256 * MIB

/** The heap that formatting takes at its peak, measured, with a margin. */
const HEAP_PER_ASCII_BYTE = 5
const HEAP_PER_BYTE = 12
const HEAP_PER_FIELD = 250
const HEAP_PER_ENTRY = 1700
const ALWAYS_FITS = MIB / 2

export interface TextFile extends Decoded {
  /** As messages show it, and as it is opened. */
  readonly path: string
  /** As read, to notice a change by someone else. Undefined for a file yet to be made. */
  readonly bytes: Buffer | undefined
}

export function newFile(path: string): TextFile {
  return { path, bytes: undefined, text: '', codec: UTF_8 }
}

export async function readTextFile(path: string, encoding?: string): Promise<TextFile> {
  const text = bufferOf(path)
  if (text === undefined) return readFromDisk(path, encoding)
  // What is on disk still says in which encoding the text will be saved.
  return { ...(await readFromDisk(path, encoding).catch(() => newFile(path))), text }
}

async function readFromDisk(path: string, encoding: string | undefined): Promise<TextFile> {
  try {
    const stats = statSync(path)
    if (!stats.isFile() && !stats.isDirectory())
      throw new BibtoolsError('file', 'it is not a regular file. Use - for standard input')
    refuseTooLarge(stats.size)
    return await fromBytes(path, readFileSync(path), encoding)
  } catch (error) {
    throw fileError('read', path, error)
  }
}

export async function readStream(
  stream: AsyncIterable<Buffer>,
  path: string,
  encoding?: string,
): Promise<TextFile> {
  try {
    const chunks: Buffer[] = []
    let size = 0
    for await (const chunk of stream) {
      size += chunk.length
      refuseTooLarge(size)
      chunks.push(chunk)
    }
    return await fromBytes(path, Buffer.concat(chunks), encoding)
  } catch (error) {
    throw fileError('read', path, error)
  }
}

async function fromBytes(path: string, bytes: Buffer, encoding: string | undefined): Promise<TextFile> {
  // The executable's runtime sets no limit of its own.
  if (bytes.length > ALWAYS_FITS && process.versions.bun === undefined) await refuseBeyondHeap(bytes)
  return { path, bytes, ...(await decode(bytes, encoding)) }
}

function refuseTooLarge(size: number): void {
  if (size > MAX_FILE_BYTES) throw new BibtoolsError('file', 'it is too large. The limit is 256 MiB a file')
}

/** Running out of memory would end in Node's own crash report, and only after minutes. */
async function refuseBeyondHeap(bytes: Buffer): Promise<void> {
  const { getHeapStatistics } = await import('node:v8')
  const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics()
  let needed = used + bytes.length * (isAscii(bytes) ? HEAP_PER_ASCII_BYTE : HEAP_PER_BYTE)
  if (needed + (bytes.length / 4) * HEAP_PER_ENTRY < limit) return
  const fields = Math.min(occurrences(bytes, '='), occurrences(bytes, ','))
  needed += fields * HEAP_PER_FIELD + occurrences(bytes, '@') * HEAP_PER_ENTRY
  if (needed < limit) return
  const advice = `NODE_OPTIONS=--max-old-space-size=${Math.ceil(needed / MIB / 1024 + 0.25) * 1024}`
  throw new BibtoolsError(
    'file',
    `it is too large for Node's memory limit of ${Math.round(limit / MIB)} MiB. Split it, or set ${advice}`,
  )
}

function occurrences(bytes: Buffer, character: string): number {
  const code = character.charCodeAt(0)
  let count = 0
  for (let index = 0; index < bytes.length; index++) if (bytes[index] === code) count++
  return count
}
