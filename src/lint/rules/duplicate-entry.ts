import { placeName } from '../../model/diagnostic.js'
import { duplicateOf } from '../../model/likeness/duplicates.js'
import { quoted } from '../../syntax/characters.js'
import type { Rule } from '../rule.js'

export const duplicateEntry: Rule = {
  name: 'duplicate-entry',
  level: 'warning',
  summary: 'Two entries describe the same work',
  explanation: `They share a DOI, an arXiv id or a book's ISBN, or have the same title, first author and year and
    nothing that tells them apart. Parts, volumes, editions, a book and its chapters or passages, and a paper and its
    supplement or data are not duplicates.
    \`bibtools dedupe --merge\` joins them.`,
  bad: '@misc{Henkin, doi = {10.2307/2266967}}\n@misc{Types, url = {https://doi.org/10.2307/2266967}}',
  good: '@misc{Henkin, doi = {10.2307/2266967}, ids = {Types}}',
  checkEntry(entry, { library, file, report }): void {
    const duplicate = duplicateOf(entry, library)
    // With the same key as well, it is for `duplicate-key`.
    if (duplicate === undefined || duplicate.first.key === entry.key) return
    const { first, reason } = duplicate
    const place = placeName(first.origin.file, first.origin.node.start, file)
    report(
      entry.keySpan,
      `${quoted(entry.key)} has ${reason} as ${quoted(first.key)} at ${place}. \`bibtools dedupe\` compares and merges them`,
    )
  },
}
