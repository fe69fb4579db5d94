import type { BibEntry } from '../model/entry.js'
import type { Field } from '../model/field.js'
import type { Library } from '../model/library.js'
import { type Ability, allHave } from '../model/readers/table.js'
import type { FieldSpec } from '../model/schema/fields.js'
import type { NormalizerName, Settings } from '../model/settings.js'

export interface NormalizerContext {
  readonly settings: Settings
  readonly library: Library
  /** Whether the file's encoding has room for a text. */
  readonly canWrite: (text: string) => boolean
}

/** Rewrites single values, whole entries, or both. All values are done first. */
export interface Normalizer {
  readonly name: NormalizerName
  /** What every reader must have for it to run. */
  readonly needs: readonly Ability[]
  /** Which fields `rewrite` is given. */
  readonly fields?: (spec: FieldSpec) => boolean
  /** Gets literal values only, as macros stay unexpanded. Its result is reused for an equal value. */
  rewrite?(literal: string, context: NormalizerContext): string
  /** Changes `draft`, a copy of `original`. Relatives are looked up by the original. */
  apply?(draft: BibEntry, context: NormalizerContext, original: BibEntry): void
}

/** Whether a normaliser may count on an ability: every reader has it, or the config asks for the normaliser. */
export function mayCountOn(
  ability: Ability,
  name: NormalizerName,
  { normalize, readers }: Settings,
): boolean {
  return normalize[name] ?? allHave(ability, readers)
}

export function isActive({ name, needs }: Normalizer, settings: Settings): boolean {
  return settings.normalize[name] ?? needs.every((ability) => allHave(ability, settings.readers))
}

/** Removes fields; their comments pass to `heir`, which must be in the entry, or else to its end. */
export function removeFields(draft: BibEntry, removed: readonly Field[], heir?: Field): void {
  draft.fields = draft.fields.filter((field) => !removed.includes(field))
  if (removed.every(({ comments }) => comments === undefined)) return
  const orphans = removed.flatMap(({ comments }) => [
    ...(comments?.above ?? []),
    ...(comments?.beside === undefined ? [] : [comments.beside]),
  ])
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
