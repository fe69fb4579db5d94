import type { FinishedEntry } from '../../convert/records/finish-entry.js'
import type { BibEntry } from '../../model/entry.js'
import type { BibFile } from '../../model/file.js'
import { withoutArxivVersion } from '../../model/identifiers/links.js'
import { identifierOf } from '../../model/identifiers/of-entry.js'
import { ARXIV, DOI, SCHEMES } from '../../model/identifiers/schemes.js'
import { ISBN, isbnCore, validNumbers } from '../../model/identifiers/standard-numbers.js'
import { aliasesOf, Library } from '../../model/library.js'
import { findDuplicates } from '../../model/likeness/duplicates.js'
import { allHave } from '../../model/readers/table.js'
import { isPartOfBook } from '../../model/schema/types.js'
import type { Settings } from '../../model/settings.js'
import { append } from '../../support/collections.js'
import { compareCodePoints } from '../../support/strings.js'
import { BYTE_ORDER_MARK, lineEnd, lineEndOf, withLineEnds } from '../../syntax/characters.js'
import { applyEdits, type Edit } from '../../syntax/edits.js'
import type { EntryItem } from '../../syntax/outline.js'

/** Every key and alias of a library, in lower case. */
export function takenKeys({ entries }: Library): Set<string> {
  const keys = entries.flatMap((entry) => [entry.key, ...aliasesOf(entry)])
  return new Set(keys.map((key) => key.toLowerCase()))
}

/** Maps each newcomer that is there already, in the library or earlier among the newcomers, to that entry. */
export function findHolders(
  library: Library,
  newcomers: readonly FinishedEntry[],
): Map<FinishedEntry, BibEntry> {
  const dialect = newcomers[0]?.entry.origin.file.dialect ?? 'biblatex'
  const joined = new Library([
    ...library.files,
    { path: '', text: newcomers.map(({ text }) => text).join('\n'), dialect },
  ])
  const duplicates = findDuplicates(joined)
  const holders = new Map<FinishedEntry, BibEntry>()
  const byRecord = new Map<string, BibEntry[]>()
  joined.entries.forEach((entry, index) => {
    const newcomer = newcomers[index - library.entries.length]
    const records = recordsOf(entry)
    const sharers =
      newcomer === undefined
        ? []
        : records.flatMap((record) => byRecord.get(record)?.slice(0, MAX_SHARERS) ?? [])
    const holder =
      newcomer && (duplicates.get(entry)?.first ?? sharers.find((other) => sharesRecord(entry, other)))
    if (newcomer !== undefined && holder !== undefined && holder !== entry) holders.set(newcomer, holder)
    for (const record of records) append(byRecord, record, entry)
  })
  return holders
}

const MAX_SHARERS = 100

/** Two entries that share a record have one of these in common. */
function recordsOf(entry: BibEntry): string[] {
  const ids = SCHEMES.flatMap((scheme) => identifierOf(entry, scheme)?.toLowerCase() ?? []).map(
    withoutArxivVersion,
  )
  return [...ids, ...validNumbers(ISBN, entry.text('isbn') ?? '').map(isbnCore), entry.url ?? []].flat()
}

/** Looser than `duplicate-entry`: whoever fetches by an identifier that an entry has, has that work already. */
function sharesRecord(entry: BibEntry, other: BibEntry): boolean {
  if (entry.type === 'online' && entry.url !== undefined) return entry.url === other.url
  // A chapter may carry its book's identifiers, and a translation those of its original.
  if (isPartOfBook(other.type) && !isPartOfBook(entry.type) && entry.has('isbn')) return false
  const isOtherLanguage =
    entry.has('mathnet') && other.has('language') && entry.text('language') !== other.text('language')
  const isbns = (each: BibEntry): string[] =>
    isPartOfBook(each.type) ? [] : validNumbers(ISBN, each.text('isbn') ?? '').map(isbnCore)
  const sharesIsbn = isbns(entry).some((core) => isbns(other).includes(core))
  return (
    (sharesIsbn && !other.has('volume')) ||
    SCHEMES.some((scheme) => {
      const idOf = (each: BibEntry): string | undefined => identifierOf(each, scheme)?.toLowerCase()
      const [own, theirs] = [entry, other]
        .map(idOf)
        .map((id) => (scheme === ARXIV ? id && withoutArxivVersion(id) : id))
      return own !== undefined && own === theirs && (scheme === DOI || !isOtherLanguage)
    })
  )
}

/** Inserts entries into the file's last run of entries, by key or at its end. No other byte changes. */
export function insertEntries(
  file: BibFile,
  newcomers: readonly FinishedEntry[],
  settings: Settings,
): string {
  const isSorted = settings.sort
  const { text, items } = file
  const ending = lineEndOf(text)
  const lastIndex = items.findLastIndex((item) => item.kind === 'entry')
  const firstIndex = items.slice(0, lastIndex + 1).findLastIndex((item) => item.kind === 'fixed') + 1
  const section = items
    .slice(firstIndex, lastIndex + 1)
    .filter((item): item is EntryItem => item.kind === 'entry')
  const last = section.at(-1) ?? items.at(-1)
  const ordered = isSorted
    ? newcomers.toSorted((a, b) => compareCodePoints(a.entry.key, b.entry.key))
    : newcomers
  // BibTeX wants the parents at the end, where the formatter puts them.
  const isParent = (item: EntryItem): boolean =>
    !allHave('parents-anywhere', settings.readers) &&
    file.library.descendantsOf(file.entryAt(item.node)).length > 0

  if (last === undefined) {
    const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : ''
    return ordered.length === 0
      ? text
      : mark + withLineEnds(ordered.map((each) => each.text).join('\n'), ending)
  }
  const end = lineEnd(text, last.end, items[items.indexOf(last) + 1]?.start)
  const edits = ordered.map(({ entry, text: printed }): Edit => {
    const next = isSorted
      ? section.find((item) => isParent(item) || compareCodePoints(item.node.key, entry.key) > 0)
      : undefined
    const start = next?.start ?? end
    return {
      start,
      end: start,
      text: withLineEnds(next === undefined ? `\n\n${printed.trimEnd()}` : `${printed}\n`, ending),
    }
  })
  const closing = end === text.length && edits.some(({ start }) => start === end) ? ending : ''
  return applyEdits(text, edits) + closing
}
