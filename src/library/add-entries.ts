import { findDuplicates } from '../model/duplicates.js'
import type { BibEntry } from '../model/entry.js'
import type { BibFile } from '../model/file.js'
import { identifierOf } from '../model/identifiers/of-entry.js'
import { SCHEMES } from '../model/identifiers/schemes.js'
import { aliasesOf, Library } from '../model/library.js'
import { compareCodePoints } from '../model/text.js'
import { BYTE_ORDER_MARK, lineEnd, lineEndOf, withLineEnds } from '../syntax/characters.js'
import { applyEdits, type Edit } from '../syntax/edits.js'
import type { EntryItem } from '../syntax/outline.js'
import type { FinishedEntry } from './finish-entry.js'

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
  const added = newcomers.map(({ text, entry }) => ({ path: '', text, dialect: entry.origin.file.dialect }))
  const joined = new Library([...library.files, ...added])
  const duplicates = findDuplicates(joined)
  const holders = new Map<FinishedEntry, BibEntry>()
  newcomers.forEach((newcomer, index) => {
    const entry = joined.files[library.files.length + index]?.entries[0]
    const holder =
      entry &&
      (duplicates.get(entry)?.first ??
        joined.entries.find((other) => other === entry || sharesRecord(entry, other)))
    if (holder !== undefined && holder !== entry) holders.set(newcomer, holder)
  })
  return holders
}

/** An original and its translation share their records in the reviewing databases, but not their language. */
function sharesRecord(entry: BibEntry, other: BibEntry): boolean {
  if (entry.type === 'online' && entry.url !== undefined) return entry.url === other.url
  if (other.has('language') && entry.text('language') !== other.text('language')) return false
  return SCHEMES.some((scheme) => {
    const id = scheme.name === 'doi' || scheme.name === 'arxiv' ? undefined : identifierOf(entry, scheme)
    return id !== undefined && id === identifierOf(other, scheme)
  })
}

/** Inserts entries into the file's last run of entries, by key or at its end. No other byte changes. */
export function insertEntries(file: BibFile, newcomers: readonly FinishedEntry[], isSorted: boolean): string {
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
    file.dialect === 'bibtex' && file.library.descendantsOf(file.entryAt(item.node)).length > 0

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
