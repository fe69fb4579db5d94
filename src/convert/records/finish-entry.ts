import { formatFile } from '../../format/format-file.js'
import { lintFile } from '../../lint/lint-file.js'
import type { BibEntry } from '../../model/entry.js'
import { claimKey, generateKey } from '../../model/keys/generate.js'
import { libraryOfOne } from '../../model/library.js'
import { allHave } from '../../model/readers/table.js'
import type { Settings } from '../../model/settings.js'
import { putFamilyNamesFirst, toClassic } from '../dialects/classic.js'
import { EmptyRecordError, type Work } from './work.js'

export interface FinishedEntry {
  readonly entry: BibEntry
  /** Formatted, with a closing line end. */
  readonly text: string
  readonly notes: readonly string[]
}

/** Gives a fetched work a free key and sends it through the formatter. `taken` holds keys in lower case. */
export function finishEntry(work: Work, settings: Settings, taken: Set<string>): FinishedEntry {
  const { dialect } = settings
  const isClassic = !allHave('folded-dates', settings.readers)
  const draft = isClassic ? toClassic(work.entry) : work.entry.clone()
  if (!allHave('reordered-names', settings.readers)) putFamilyNamesFirst(draft)
  draft.key = claimKey(generateKey(work.entry, settings), taken)
  const { text } = formatFile(libraryOfOne({ path: '', text: draft.toString(), dialect }), settings)
  const file = libraryOfOne({ path: '', text, dialect })
  const [entry] = file.entries
  if (entry === undefined || file.entries.length > 1 || file.problems.length > 0)
    throw new EmptyRecordError('the record is malformed')

  const gaps = lintFile(file, settings).filter(({ rule }) => rule === 'missing-field')
  const notes = [
    ...(work.isRetracted ? ['This work has been retracted'] : []),
    ...work.notes,
    ...gaps.map(({ message }) => `${message}, as the record gives none`),
  ]
  return { entry, text, notes }
}
