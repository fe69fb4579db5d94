import { placeName } from '../../model/diagnostic.js'
import type { BibEntry } from '../../model/entry.js'
import type { Library } from '../../model/library.js'
import { duplicateOf } from '../../model/likeness/duplicates.js'
import { oncePer } from '../../support/collections.js'
import { lowerAscii, quoted } from '../../syntax/characters.js'
import type { Rule } from '../rule.js'

const earlierHolders = oncePer((library: Library): Map<BibEntry, BibEntry> => {
  const firsts = new Map<string, BibEntry>()
  const earlier = new Map<BibEntry, BibEntry>()
  for (const entry of library.entries) {
    const key = entry.origin.file.dialect === 'bibtex' ? lowerAscii(entry.key) : entry.key
    const first = firsts.get(key)
    if (first === undefined) firsts.set(key, entry)
    else earlier.set(entry, first)
  }
  return earlier
})

export const duplicateKey: Rule = {
  name: 'duplicate-key',
  level: 'error',
  summary: 'Two entries have the same key',
  explanation: `Only the first can be cited; the other is dropped. All files of the library count. In the
    \`bibtex\` dialect, keys that differ only in letter case are the same.`,
  bad: '@misc{Shannon, title = {Communication}}\n@misc{Shannon, title = {Secrecy}}',
  good: '@misc{Shannon1948, title = {Communication}}\n@misc{Shannon1949, title = {Secrecy}}',
  checkEntry(entry, { library, file, report }): void {
    const first = earlierHolders(library).get(entry)
    if (first === undefined) return
    const place = placeName(first.origin.file, first.origin.node.start, file)
    const isSameWork = duplicateOf(entry, library)?.first === first
    const advice = isSameWork
      ? 'They are one work, which `bibtools dedupe` compares and merges'
      : 'Give it another key'
    report(
      entry.keySpan,
      `The key ${quoted(entry.key)} is already used at ${place}, so this entry is dropped. ${advice}`,
    )
  },
}
