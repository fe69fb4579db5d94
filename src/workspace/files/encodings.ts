import { Buffer, isUtf8 } from 'node:buffer'
import { BibtoolsError } from '../../support/errors.js'

/** How a file's text goes back to bytes. */
export interface Codec {
  readonly name: string
  encode(text: string): Buffer
  canWrite(text: string): boolean
}

export interface Decoded {
  /** A byte-order mark stays in the text, and so is written back. */
  readonly text: string
  readonly codec: Codec
  /** Set where the user should know how the file was read. */
  readonly note?: string
}

const always = (): boolean => true

export const UTF_8: Codec = {
  name: 'UTF-8',
  encode: (text: string): Buffer => Buffer.from(text),
  canWrite: always,
}
const UTF_16LE: Codec = {
  name: 'UTF-16',
  encode: (text: string): Buffer => Buffer.from(text, 'utf16le'),
  canWrite: always,
}
const UTF_16BE: Codec = {
  name: 'UTF-16',
  encode: (text: string): Buffer => UTF_16LE.encode(text).swap16(),
  canWrite: always,
}

/** Bytes of an unknown code page are carried as lone surrogates: no rule takes those for letters. */
const CARRIER = 0xdc00
export const UNKNOWN_CODE_PAGE: Codec = {
  name: 'an unknown encoding',
  // Latin-1 keeps the low byte of each unit.
  encode: (text: string): Buffer => Buffer.from(text, 'latin1'),
  canWrite: (text: string): boolean => !/[^\0-\x7F\uDC80-\uDCFF]/.test(text),
}

const DECLARATION =
  /^(?:%+[ \t]*(?:Encoding:|!\s*TeX encoding\s*=|-\*-.{0,80}?\bcoding:)[ \t]*|<\?xml [^>]*encoding=["'])([\w-]+)/im
const HEADER_BYTES = 2048

/** Decodes so that encoding gives the same bytes again. `requested` is the `encoding` option. */
export async function decode(bytes: Buffer, requested?: string): Promise<Decoded> {
  const wide = wideCodec(bytes)
  if (wide !== undefined) {
    if (bytes.length % 2 === 1)
      throw new BibtoolsError('file', 'it is UTF-16, but ends in the middle of a character')
    return {
      text: (wide === UTF_16BE ? Buffer.from(bytes).swap16() : bytes).toString('utf16le'),
      codec: wide,
    }
  }

  const declared = DECLARATION.exec(bytes.toString('latin1', 0, HEADER_BYTES))?.[1]
  const label = [requested, declared].find((name) => name !== undefined && !/^utf/i.test(name))
  if (isUtf8(bytes)) {
    const text = bytes.toString()
    if (label === undefined) return { text, codec: UTF_8 }
    // A code page's letters hardly ever form valid UTF-8, whereas a stale label is common.
    if (text.length < bytes.length)
      return { text, codec: UTF_8, note: `is UTF-8, not ${label}, and was read as UTF-8` }
  }

  const decoded = label === undefined ? undefined : await decodeCodePage(bytes, label)
  if (decoded !== undefined) return decoded
  const text = bytes
    .toString('latin1')
    .replace(/[\x80-\xFF]/g, (byte) => String.fromCharCode(CARRIER + byte.charCodeAt(0)))
  if (isUtf8(bytes)) return { text, codec: UNKNOWN_CODE_PAGE }
  const note = `is not valid ${label ?? 'UTF-8'}, so its bytes outside ASCII are left as they are and not checked. Name its encoding with --encoding, such as windows-1252 or windows-1251`
  // A mark before bytes that are not UTF-8 is still no part of the first line.
  return text.startsWith(CARRIED_MARK)
    ? { text: `\uFEFF${text.slice(3)}`, codec: MARKED_UNKNOWN, note }
    : { text, codec: UNKNOWN_CODE_PAGE, note }
}

/** For text that goes into another file, where bytes cannot be left as they are: an unknown code page has to be guessed. */
export async function asUnicode(decoded: Decoded): Promise<Omit<Decoded, 'codec'>> {
  const guess = guessCodePage(decoded)
  if (guess === undefined) return decoded
  const { default: iconv } = await import('iconv-lite')
  const bytes = UNKNOWN_CODE_PAGE.encode(decoded.text.replace(/^\uFEFF/, ''))
  return {
    text: iconv.decode(bytes, guess),
    note: `is not UTF-8, and was read as ${guess}. If that is wrong, name its encoding with --encoding`,
  }
}

/** Undefined where there is nothing to guess. */
export function guessCodePage({ codec, text }: Decoded): string | undefined {
  if (codec.name !== UNKNOWN_CODE_PAGE.name || !/[\uDC80-\uDCFF]/u.test(text)) return undefined
  // Western text has its accents singly, and Cyrillic text has whole words of high bytes.
  return /[\uDCC0-\uDCFF]{4}/u.test(text) ? 'windows-1251' : 'windows-1252'
}

/** For text that is only searched, and never written back. */
export function decodeRoughly(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2)
  const even = (): Buffer => Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)))
  if (mark === 'fffe') return even().toString('utf16le')
  return mark === 'feff' ? even().swap16().toString('utf16le') : bytes.toString()
}

const CARRIED_MARK = '\uDCEF\uDCBB\uDCBF'
const MARKED_UNKNOWN: Codec = {
  ...UNKNOWN_CODE_PAGE,
  encode: (text: string): Buffer => UNKNOWN_CODE_PAGE.encode(text.replace(/^\uFEFF/, CARRIED_MARK)),
  canWrite: (text: string): boolean => UNKNOWN_CODE_PAGE.canWrite(text.replace(/^\uFEFF/, '')),
}

/** UTF-16 shows in its byte-order mark, or in the zero half of its first ASCII characters. */
function wideCodec(bytes: Buffer): Codec | undefined {
  const head = bytes.toString('hex', 0, 4)
  if (head === 'fffe0000' || head === '0000feff')
    throw new BibtoolsError('file', 'it is UTF-32. Save it as UTF-8')
  if (/^fffe|^(?:(?!00)..00){2}/.test(head)) return UTF_16LE
  return /^feff|^(?:00(?!00)..){2}/.test(head) ? UTF_16BE : undefined
}

async function decodeCodePage(bytes: Buffer, label: string): Promise<Decoded | undefined> {
  const { default: iconv } = await import('iconv-lite')
  const name = iconvName(label)
  if (!iconv.encodingExists(name)) return undefined
  const codec: Codec = {
    name: label,
    encode: (text: string): Buffer => iconv.encode(text, name),
    canWrite: (text: string): boolean => iconv.decode(iconv.encode(text, name), name) === text,
  }
  const text = iconv.decode(bytes, name)
  return !text.includes('\uFFFD') && codec.encode(text).equals(bytes) ? { text, codec } : undefined
}

function iconvName(label: string): string {
  return label.replace(/-(?:unix|dos|mac)$/i, '').replace(/^(?:iso-?)latin/i, 'latin')
}

export async function isKnownEncoding(label: string): Promise<boolean> {
  if (/^utf-?(?:8|16(?:[lb]e)?)$/i.test(label)) return true
  const { default: iconv } = await import('iconv-lite')
  return iconv.encodingExists(iconvName(label)) && !/^(?:hex|base64|utf|ucs)/i.test(label)
}
