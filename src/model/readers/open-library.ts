import { Library } from '../library.js'
import { dialectFor, type Options, type Settings, settingsFor } from '../settings.js'
import { readersByHabit, readersInText } from './presumed.js'
import type { Reader } from './table.js'

export interface OpenLibrary {
  readonly library: Library
  readonly settings: Settings
  /** All that are thought to read it, also those that the options overrule. */
  readonly readers: readonly Reader[]
}

/** Parses texts as one library, in the dialect of their readers. `found` are those that documents show. */
export function openLibrary(
  texts: readonly { readonly path: string; readonly text: string }[],
  options: Options,
  found: readonly Reader[] = [],
): OpenLibrary {
  const known = [...found, ...texts.flatMap(({ text }) => readersInText(text))]
  const dialect = dialectFor(options, known)
  const library = new Library(texts.map(({ path, text }) => ({ path, text, dialect })))
  const readers = known.length === 0 && options.dialect === undefined ? readersByHabit(library) : known
  return { library, readers, settings: settingsFor(options, readers) }
}
