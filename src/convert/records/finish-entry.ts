import { formatFile } from '../../format/format-file.js'
import { applyFixes } from '../../lint/fix.js'
import { lintFile, runningOnly } from '../../lint/lint-file.js'
import type { BibEntry } from '../../model/entry.js'
import type { BibFile } from '../../model/file.js'
import { claimKey, generateKey, MAX_KEY_LENGTH } from '../../model/keys/generate.js'
import { libraryOfOne } from '../../model/library.js'
import { allHave, mayReachTex } from '../../model/readers/table.js'
import type { Settings } from '../../model/settings.js'
import { withProtectedCapitals } from '../../model/tex/case.js'
import { append } from '../../support/collections.js'
import { toClassic } from '../dialects/classic.js'
import { putFamilyNamesFirst, spellInitialsInTex } from '../dialects/classic-names.js'
import { mendWork } from '../mending/index.js'
import { EmptyRecordError, type Work } from './work.js'

export interface FinishedEntry {
  readonly entry: BibEntry
  /** Formatted, with a closing line end. */
  readonly text: string
  readonly notes: readonly string[]
}

/** These know what the document can set, which mending does not. */
const FIXED = ['unprintable-character', 'broken-tex', 'invisible-character', 'redundant-word']

/** Mends a work, gives it a free key and sends it through the formatter. `taken` holds keys in lower case. */
export function finishEntry(work: Work, settings: Settings, taken: Set<string>): FinishedEntry {
  const [finished] = finishEntries([work], settings, taken)
  if (finished === undefined || finished instanceof EmptyRecordError) throw finished
  return finished
}

/** The same for many works, in their order. Formatting them as one file is several times as fast. */
export function finishEntries(
  works: readonly Work[],
  settings: Settings,
  taken: Set<string>,
): (FinishedEntry | EmptyRecordError)[] {
  const drafts = works
    .map(mendWork)
    .map((work) => ({ work, text: draftOf(work.entry, settings, taken).toString() }))
  const malformed = new EmptyRecordError('the record is malformed')
  return formatted(drafts, settings) ?? drafts.map((draft) => formatted([draft], settings)?.[0] ?? malformed)
}

function formatted(
  drafts: readonly { work: Work; text: string }[],
  settings: Settings,
): FinishedEntry[] | undefined {
  const open = (text: string): BibFile => libraryOfOne({ path: '', text, dialect: settings.dialect })
  const tidy = open(
    formatFile(open(drafts.map(({ text }) => text).join('\n')), { ...settings, sort: false }).text,
  )
  const findings = lintFile(tidy, runningOnly([...FIXED, 'missing-field'], settings))
  const { text } = applyFixes(tidy.text, findings, false)
  const { entries, problems } = text === tidy.text ? tidy : open(text)
  if (entries.length !== drafts.length || problems.length > 0) return undefined

  const gaps = new Map<string | undefined, string[]>()
  for (const { rule, key, message } of findings)
    if (rule === 'missing-field') append(gaps, key, `${message}, as the record gives none`)
  return entries.map((entry, index) => {
    const { isRetracted, notes = [] } = drafts[index]?.work ?? {}
    return {
      entry,
      text: `${text.slice(entry.origin.node.start, entry.origin.node.end)}\n`,
      notes: [
        ...(isRetracted ? ['This work has been retracted'] : []),
        ...notes,
        ...(gaps.get(entry.key) ?? []),
      ],
    }
  })
}

/** A mended entry as its readers want it, with its own key or a new one. */
function draftOf(mended: BibEntry, settings: Settings, taken: Set<string>): BibEntry {
  const isClassic = !allHave('folded-dates', settings.readers)
  const draft = isClassic ? toClassic(mended) : mended.clone()
  // The name of a meeting is full of acronyms, and few styles lower it.
  const lowersAll = settings.readers.some(({ typesetting }) => typesetting?.lowersCase)
  const lowersBook = !isClassic && (lowersAll || draft.type !== 'inproceedings')
  // The title of a web page stays as near to the page's as the readers allow.
  const shortest = mended.type === 'online' && draft.has('url') && !isClassic && !lowersAll ? 2 : 1
  for (const name of ['title', 'subtitle', ...(lowersBook ? ['booktitle'] : [])]) {
    const text = draft.text(name)
    if (text !== undefined) draft.set(name, withProtectedCapitals(text, shortest))
  }
  if (isClassic) for (const name of ['day', 'urldate']) draft.delete(name)
  if (!allHave('reordered-names', settings.readers)) putFamilyNamesFirst(draft)
  if (isClassic && mayReachTex(settings.readers)) spellInitialsInTex(draft)

  const key = mended.key || generateKey(mended, settings)
  const needsRoom = mended.key === '' && key.length > MAX_KEY_LENGTH - 3 && taken.has(key.toLowerCase())
  draft.key = claimKey(needsRoom ? generateKey(mended, settings, MAX_KEY_LENGTH - 3) : key, taken)
  return draft
}
