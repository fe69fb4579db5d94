import { Buffer } from 'node:buffer'
import { isDialect } from '../../convert/format-names.js'
import { recogniseFormat } from '../../convert/formats/index.js'
import { asFailure, BibtoolsError } from '../../support/errors.js'
import { type Codec, type Decoded, decode, guessCodePage, UTF_8 } from '../../workspace/files/encodings.js'

/** How a text is stored in its file, so that a download changes no more than was changed here. */
export interface Storage {
  readonly codec: Codec
  readonly mark: string
  readonly lineEnd: string
}

export interface OpenedFile extends Storage {
  readonly name: string
  readonly bytes: Buffer
  /** What the editor was given. */
  readonly shown: string
  /** For an export: its own text. */
  readonly exported: string | undefined
}

export const PLAIN: Storage = { codec: UTF_8, mark: '', lineEnd: '\n' }

/** By `Origin.id`. They are all kept, as opening a file can be undone. */
export const openedFiles = new Map<number, OpenedFile>()

const MAX_BYTES = 32 * 1024 * 1024

export async function readBytes(file: File): Promise<Buffer> {
  if (file.size > MAX_BYTES)
    throw new BibtoolsError('file', `${file.name} is too large for this page, whose limit is 32 MiB`)
  return file.arrayBuffer().then(
    (bytes) => Buffer.from(bytes),
    () => {
      throw new BibtoolsError('file', `Cannot read ${file.name}. If it is a folder, drop the files in it`)
    },
  )
}

/** An editor has to show letters, so an unknown code page is guessed. */
export async function textOf(name: string, bytes: Buffer, encoding: string | undefined): Promise<Decoded> {
  try {
    const decoded = await decode(bytes, encoding)
    const guess = guessCodePage(decoded)
    if (guess === undefined) return decoded
    if (encoding !== undefined) throw new BibtoolsError('file', `it is not valid ${encoding}`)
    const guessed = await decode(bytes, guess)
    // Latin-1 has a letter for every byte.
    return guessCodePage(guessed) === undefined ? guessed : await decode(bytes, 'ISO-8859-1')
  } catch (error) {
    throw new BibtoolsError('file', `Cannot read ${name}: ${asFailure(error).message}`)
  }
}

export function isExport(text: string): boolean {
  return !isDialect(recogniseFormat(text) ?? 'biblatex')
}
