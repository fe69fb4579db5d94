import type { BibEntry } from '../model/entry.js'
import type { Field } from '../model/field.js'
import type { Library } from '../model/library.js'
import type { NormalizerName, Settings } from '../model/settings.js'

export interface NormalizerContext {
  readonly settings: Settings
  readonly library: Library
  /** Whether the file's encoding has room for a text. */
  readonly canWrite: (text: string) => boolean
}

export interface Normalizer {
  readonly name: NormalizerName
  /** Whether it also runs in the `bibtex` dialect. */
  readonly suitsBibtex: boolean
  /** Changes `draft`, a copy of `original`. Relatives are looked up by the original. */
  apply(draft: BibEntry, context: NormalizerContext, original: BibEntry): void
}

/** Rewrites the chosen fields. A value that uses a macro is left alone, as macros stay unexpanded. */
export function rewriteLiterals(
  draft: BibEntry,
  isChosen: (field: Field) => boolean,
  rewrite: (literal: string) => string,
): void {
  const { fields } = draft
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index]
    if (field === undefined || typeof field.value !== 'string' || !isChosen(field)) continue
    const value = rewrite(field.value)
    if (value !== field.value) fields[index] = field.withValue(value)
  }
}

/** Removes fields; their comments pass to `heir`, which must be in the entry, or else to its end. */
export function removeFields(draft: BibEntry, removed: readonly Field[], heir?: Field): void {
  const gone = new Set(removed)
  draft.fields = draft.fields.filter((field) => !gone.has(field))
  const orphans = removed.flatMap(({ comments }) => [
    ...(comments?.above ?? []),
    ...(comments?.beside === undefined ? [] : [comments.beside]),
  ])
  if (orphans.length === 0) return
  if (heir === undefined) {
    draft.body.tailComments = [...orphans, ...draft.body.tailComments]
    return
  }
  const commented = heir.withValue(heir.value)
  commented.comments = { above: [...(heir.comments?.above ?? []), ...orphans], beside: heir.comments?.beside }
  draft.replace(heir, commented)
}

/** Whether a field, under any of its names, stands twice: which one counts then depends on the engine. */
export function isRepeated(entry: BibEntry, name: string): boolean {
  let count = 0
  for (const field of entry.fields) if (field.spec.name === name) count++
  return count > 1
}
