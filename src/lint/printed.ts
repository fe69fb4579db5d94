import type { BibEntry } from '../model/entry.js'
import type { Field } from '../model/field.js'
import type { Reader } from '../model/readers/table.js'
import { isPrintedByClassicStyles } from '../model/schema/classic-fields.js'
import type { Settings } from '../model/settings.js'

/** Whether a field reaches the page, or at least the `.bbl` file. BibTeX passes on only what its style asks for. */
export function reachesPrint(field: Field, entry: BibEntry, readers: readonly Reader[]): boolean {
  return (
    readers.length === 0 ||
    readers.some(({ kind, fields, types }) => {
      if (kind !== 'bibtex') return true
      // The project's own style may print any of its fields for any type.
      if (fields?.has(field.name) && (types?.has(entry.type) || !isPrintedByClassicStyles(field.spec.name)))
        return true
      if (field.name === 'journaltitle' || field.name === 'location') return false
      const isParent = entry.origin.file.library.descendantsOf(entry).length > 0
      return isPrintedByClassicStyles(field.spec.name, isParent ? undefined : entry.type)
    })
  )
}

/** The classic styles set these titles in italics, as they are typed. */
const KEEPS_ITS_TITLE = /^(?:book|inbook|manual|phdthesis|proceedings)$/

/** Whether a style sets the entry's title in sentence case. A stated `bibtex` dialect stands for one that does. */
export function isLowered(entry: BibEntry, { readers, isDialectStated }: Settings): boolean {
  return readers.some(({ kind, typesetting }) => {
    if (kind === 'biblatex')
      return (
        typesetting?.lowersCase === true && /^(?:$|en|am|brit|u[sk]english)/i.test(entry.text('langid') ?? '')
      )
    if (kind !== 'bibtex' && kind !== 'pybtex') return false
    return (
      (typesetting?.lowersCase ?? (isDialectStated || kind === 'pybtex')) && !KEEPS_ITS_TITLE.test(entry.type)
    )
  })
}
