import { convertTexts } from '../../convert/convert-texts.js'
import { EXTENSIONS, isDialect, type OutputFormat } from '../../convert/format-names.js'
import { settingsFor } from '../../model/settings.js'
import { withLineEnds } from '../../syntax/characters.js'
import { UTF_8 } from '../../workspace/files/encodings.js'
import type { Desk, Saved } from '../protocol.js'
import { choicesOn } from './desk.js'
import { unreadRecords } from './opening.js'
import { openedFiles, PLAIN } from './origins.js'

/** Without a format, the text goes back as its file had it: in its encoding, and with its line ends. */
export function save(desk: Desk, format: OutputFormat | undefined): Saved {
  const { name } = desk.origin
  const file = openedFiles.get(desk.origin.id)
  const { codec, mark, lineEnd } = file ?? PLAIN
  const isUntouched = file?.shown === desk.text
  const stored = mark + withLineEnds(desk.text, lineEnd)
  if (format === undefined) {
    const fits = codec.canWrite(stored)
    const bytes =
      isUntouched && file.exported === undefined ? file.bytes : (fits ? codec : UTF_8).encode(stored)
    const notes = fits ? [] : [`It is now in UTF-8, as ${codec.name} lacks some of its letters`]
    return { name, text: desk.text, bytes: new Uint8Array(bytes), notes }
  }

  const choices = choicesOn(desk)
  const options = isDialect(format) ? { ...choices.options, dialect: format } : choices.options
  // An export goes to the other format directly, so that it loses nothing on the way.
  const input =
    isUntouched && file.exported !== undefined
      ? { path: file.name, text: file.exported }
      : { path: name, text: stored }
  const { text, reports, notes } = convertTexts([input], {
    to: format,
    options,
    settings: settingsFor(options),
  })
  return {
    name: name.replace(/(?:\.\w+)?$/, `.${EXTENSIONS[format]}`),
    text,
    bytes: new Uint8Array(UTF_8.encode(text)),
    notes: [...unreadRecords(reports), ...notes],
  }
}
