import type { OwnCommands } from '../manuscript/latex/citation-commands.js'
import { scanTex } from '../manuscript/latex/citations.js'
import type { BibEntry } from '../model/entry.js'
import type { Field } from '../model/field.js'
import { keysIn } from '../model/keys/in-field.js'
import type { ListItem } from '../model/tex/lists.js'

/** A key that one entry names. The span is within the field's `content`. */
export interface KeyMention extends ListItem {
  readonly field: Field
}

/** The keys in `crossref` and its like, in `ids`, and in any `\cite` inside a note. */
export function keyMentions(entry: BibEntry, ownCommands: OwnCommands): KeyMention[] {
  return entry.fields.flatMap((field): KeyMention[] => {
    if (field.spec.kind === 'keys') return keysIn(field).map((item) => ({ ...item, field }))
    if (field.spec.kind === 'verbatim' || !field.content.includes('\\')) return []
    // Inside a value, `%` is data.
    const { citations } = scanTex(field.content.replaceAll('%', ' '), ownCommands)
    return citations.map(({ key, start, end }) => ({ text: key, start, end, field }))
  })
}
