import { finishEntry } from '../../convert/records/finish-entry.js'
import { type Work } from '../../convert/records/work.js'
import type { BibEntry } from '../../model/entry.js'
import type { Field } from '../../model/field.js'
import type { Settings } from '../../model/settings.js'
import { type Kind, kindOf } from './compare.js'

/** Facts of publication. Titles and names are the writer's to word. */
const FILLED: Readonly<Record<Kind, readonly string[]>> = {
  article: ['doi', 'journaltitle', 'volume', 'number', 'pages', 'eid', 'issn'],
  part: ['doi', 'booktitle', 'pages', 'publisher'],
  book: ['doi', 'isbn', 'publisher'],
  thesis: ['doi', 'institution'],
  report: ['doi', 'institution'],
  other: ['doi', 'eprintclass'],
}

/** The fields of a sure match that the entry neither has, even empty, nor inherits. */
export function missingFields(entry: BibEntry, match: Work, settings: Settings): Field[] {
  const { file } = entry.origin
  if (!file.library.ancestryOf(entry).isComplete) return []
  const full = entry.resolved()
  const isParent = file.library.descendantsOf(entry).length > 0
  return finishEntry(match, settings, new Set()).entry.fields.filter(({ spec: { name } }) => {
    if (!FILLED[kindOf(entry)].includes(name) || full.field(name) !== undefined) return false
    if (name === 'eid' || name === 'pages') return !full.has('eid') && !full.has('pages')
    if (name === 'number') return !full.has('issue')
    // Children would inherit the DOI; a preprint's record holds that of another version.
    return name !== 'doi' || !(isParent || match.publishedAs === match.entry.doi)
  })
}
