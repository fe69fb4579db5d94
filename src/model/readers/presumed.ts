import { frontMatterEnd } from '../../syntax/outline.js'
import type { BibEntry } from '../entry.js'
import type { Library } from '../library.js'
import { type Reader, readerOf } from './table.js'

/** Fewer entries are a snippet, or the start of a library, and show no habit. */
const ENOUGH_FOR_A_HABIT = 10

/** Jekyll wants front matter at the top of a file. jekyll-scholar then lists the entries as they stand. */
export function readersInText(text: string): Reader[] {
  return frontMatterEnd(text) === undefined
    ? []
    : [readerOf('jekyll-scholar', 'its front matter', { 'sorted-entries': false })]
}

/** A library that no document names, and that is dated by `year`, may well be BibTeX's. */
export function readersByHabit({ entries }: Library): Reader[] {
  if (entries.length < ENOUGH_FOR_A_HABIT) return []
  let [votes, against] = [0, 0]
  for (const entry of entries) {
    if (isDatedByYear(entry)) votes++
    else against++
    if (2 * Math.max(votes, against) > entries.length) break
  }
  return votes > against ? [readerOf('unknown', 'no document names it, and it is dated by `year`')] : []
}

function isDatedByYear(entry: BibEntry): boolean {
  if (entry.hasTyped('year')) return true
  const { entries: ancestors } = entry.origin.file.library.ancestryOf(entry)
  return !entry.hasTyped('date') && ancestors.some((ancestor) => ancestor.hasTyped('year'))
}
