import { formatFile } from '../../format/format-file.js'
import { applyFixes } from '../../lint/fix.js'
import { lintFile } from '../../lint/lint-file.js'
import type { BibEntry } from '../../model/entry.js'
import type { BibFile } from '../../model/file.js'
import { claimKey, generateKey, MAX_KEY_LENGTH } from '../../model/keys/generate.js'
import { libraryOfOne } from '../../model/library.js'
import { allHave, mayReachTex } from '../../model/readers/table.js'
import type { Settings } from '../../model/settings.js'
import { withProtectedCapitals } from '../../model/tex/case.js'
import { putFamilyNamesFirst, spellInitialsInTex, toClassic } from '../dialects/classic.js'
import { mendWork } from '../mending/index.js'
import { EmptyRecordError, type Work } from './work.js'

export interface FinishedEntry {
  readonly entry: BibEntry
  /** Formatted, with a closing line end. */
  readonly text: string
  readonly notes: readonly string[]
}

/** These know what the document can set, which mending does not. */
const FIXED = new Set(['unprintable-character', 'broken-tex', 'invisible-character', 'redundant-word'])

/** Mends a work, gives it a free key and sends it through the formatter. `taken` holds keys in lower case. */
export function finishEntry(raw: Work, settings: Settings, taken: Set<string>): FinishedEntry {
  const work = mendWork(raw)
  const draft = draftOf(work.entry, settings, taken)
  const open = (text: string): BibFile => libraryOfOne({ path: '', text, dialect: settings.dialect })
  const formatted = open(formatFile(open(draft.toString()), settings).text)
  const findings = lintFile(formatted, settings)
  const { text } = applyFixes(
    formatted.text,
    findings.filter(({ rule }) => FIXED.has(rule)),
    false,
  )
  const file = text === formatted.text ? formatted : open(text)
  const [entry] = file.entries
  if (entry === undefined || file.entries.length > 1 || file.problems.length > 0)
    throw new EmptyRecordError('the record is malformed')

  const gaps = findings.filter(({ rule }) => rule === 'missing-field')
  const notes = [
    ...(work.isRetracted ? ['This work has been retracted'] : []),
    ...work.notes,
    ...gaps.map(({ message }) => `${message}, as the record gives none`),
  ]
  return { entry, text, notes }
}

/** A mended entry as its readers want it, with a key. It is not yet formatted. */
export function draftOf(mended: BibEntry, settings: Settings, taken: Set<string>): BibEntry {
  const isClassic = !allHave('folded-dates', settings.readers)
  const draft = isClassic ? toClassic(mended) : mended.clone()
  // The name of a meeting is full of acronyms, and few styles lower it.
  const lowersAll = settings.readers.some(({ typesetting }) => typesetting?.lowersCase)
  const lowersBook = !isClassic && (lowersAll || draft.type !== 'inproceedings')
  // The title of a web page stays as near to the page's as the readers allow.
  const shortest = draft.has('url') && !isClassic && !lowersAll ? 2 : 1
  for (const name of ['title', 'subtitle', ...(lowersBook ? ['booktitle'] : [])]) {
    const text = draft.text(name)
    if (text !== undefined) draft.set(name, withProtectedCapitals(text, shortest))
  }
  if (!allHave('reordered-names', settings.readers)) putFamilyNamesFirst(draft)
  if (isClassic && mayReachTex(settings.readers)) spellInitialsInTex(draft)
  const key = generateKey(mended, settings)
  const needsRoom = key.length > MAX_KEY_LENGTH - 3 && taken.has(key.toLowerCase())
  draft.key = claimKey(needsRoom ? generateKey(mended, settings, MAX_KEY_LENGTH - 3) : key, taken)
  return draft
}
