import { Buffer } from 'node:buffer'
import { convertTexts } from '../../convert/convert-texts.js'
import { recogniseFormat } from '../../convert/formats/index.js'
import { type FileReport, placeName } from '../../model/diagnostic.js'
import { BibtoolsError } from '../../support/errors.js'
import { counted } from '../../support/wording.js'
import { BYTE_ORDER_MARK, lineEndOf, withLineEnds } from '../../syntax/characters.js'
import type { Span } from '../../syntax/tree.js'
import { entriesToAdd } from '../../tasks/convert/entries-to-add.js'
import { hasExtension } from '../../workspace/files/paths.js'
import { type Desk, NO_FILE, type Outcome } from '../protocol.js'
import { withEntries } from './actions.js'
import { openDesk } from './desk.js'
import { isExport, type OpenedFile, openedFiles, PLAIN, readBytes, textOf } from './origins.js'

const PASTED = 'the pasted text'

export async function open(desk: Desk, file: File): Promise<Outcome> {
  return openBytes(desk, file.name, await readBytes(file), undefined)
}

export async function reopen(desk: Desk, encoding: string | undefined): Promise<Outcome | undefined> {
  const file = openedFiles.get(desk.origin.id)
  const isNewEncoding = encoding !== desk.origin.encoding
  if (file === undefined || (!isNewEncoding && (file.shown !== desk.text || file.exported === undefined)))
    return undefined
  if (file.shown !== desk.text)
    throw new BibtoolsError('refused', 'The text has been changed since. Undo that, or open the file again')
  const outcome = await openBytes(desk, file.name, file.bytes, encoding)
  return isNewEncoding || outcome.text !== desk.text ? outcome : undefined
}

/** Into an empty editor an export is opened, and into a library it is added. */
export async function convertPasted(desk: Desk, { start, end }: Span): Promise<Outcome | undefined> {
  const text = desk.text.slice(start, end)
  if (!text.includes('\n') && !/^\s*[[{<]/.test(text)) return undefined
  if (!isExport(text)) return undefined
  const rest = desk.text.slice(0, start) + desk.text.slice(end)
  if (rest.trim() === '') return openBytes(desk, PASTED, Buffer.from(text), undefined)
  const opened = openDesk({ ...desk, text: rest })
  const { entries, intake } = entriesToAdd(
    [{ path: PASTED, text }],
    undefined,
    opened.library,
    opened.settings,
    false,
  )
  if (entries.length === 0) return undefined
  const outcome = withEntries(opened, entries)
  return { ...outcome, notes: [...(outcome.notes ?? []), ...unreadRecords(intake.reports), ...intake.notes] }
}

export function unreadRecords(reports: readonly FileReport[]): string[] {
  return reports.flatMap(({ file, findings }) =>
    findings.map(({ start, message }) => `${placeName(file, start)}: ${message}`),
  )
}

async function openBytes(
  desk: Desk,
  name: string,
  bytes: Buffer,
  requested: string | undefined,
): Promise<Outcome> {
  const { text, codec, note } = await textOf(name, bytes, requested)
  const encoding = codec.name.startsWith('UTF') || bytes.every((byte) => byte < 0x80) ? undefined : codec.name
  const remark =
    encoding === undefined
      ? note
      : `is not UTF-8, and was read as ${encoding}. If letters look wrong, choose another encoding`
  const notes = remark === undefined ? [] : [`${name} ${remark}`]
  const opened = (file: OpenedFile, shownName: string): Pick<Outcome, 'text' | 'origin'> => {
    const id = openedFiles.size + 1
    openedFiles.set(id, file)
    return { text: file.shown, origin: { id, name: shownName, encoding } }
  }

  if (!isExport(text) && (hasExtension(name, 'bib') || recogniseFormat(text) !== undefined)) {
    const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : ''
    const shown = withLineEnds(text.slice(mark.length), '\n')
    const file = { name, bytes, codec, mark, lineEnd: lineEndOf(text), shown, exported: undefined }
    return { ...opened(file, name), message: `Opened ${name}`, notes }
  }
  const { settings, project } = openDesk({ ...desk, text: '' })
  const { options } = project.config
  const converted = convertTexts([{ path: name, text }], { to: settings.dialect, options, settings })
  const unread = unreadRecords(converted.reports)
  if (converted.count === 0) throw new BibtoolsError('file', unread[0] ?? `${name} holds no references`)
  const file = { ...PLAIN, name, bytes, shown: converted.text, exported: text }
  return {
    ...opened(file, name === PASTED ? NO_FILE.name : name.replace(/(?:\.\w+)?$/, '.bib')),
    message: `Converted ${counted(converted.count, 'record')} of ${name}`,
    notes: [...notes, ...unread, ...converted.notes],
  }
}
