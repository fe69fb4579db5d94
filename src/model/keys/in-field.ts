import type { Field } from '../field.js'
import { type ListItem, splitKeys } from '../tex/lists.js'

/** The keys that a field names, with their places in its `content`. `crossref` and `xref` hold just one. */
export function keysIn({ name, content, text }: Field): ListItem[] {
  if (name !== 'crossref' && name !== 'xref') return splitKeys(content)
  const start = content.length - content.trimStart().length
  return text === '' ? [] : [{ text, start, end: content.trimEnd().length }]
}
