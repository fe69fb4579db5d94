import type { Field } from '../model/field.js'
import { printValue } from '../model/notation/print-entry.js'

/** What one step did to one entry, beyond layout. */
export interface Change {
  /** Where in the input. */
  readonly offset: number
  readonly key: string
  /** The normaliser's name, or `omit`. */
  readonly step: string
  /** The fields that went and those that came, as `name = {value}`. */
  readonly before: readonly string[]
  readonly after: readonly string[]
}

export function changeBetween(
  before: readonly Field[],
  after: readonly Field[],
  cause: Pick<Change, 'offset' | 'key' | 'step'>,
): Change | undefined {
  const show = (field: Field): string => `${field.name} = ${printValue(field.value)}`
  const [old, current] = [new Set(before.map(show)), new Set(after.map(show))]
  const gone = before.filter((field) => !current.has(show(field)))
  const come = after.filter((field) => !old.has(show(field)))
  if (gone.length + come.length === 0) return undefined
  return {
    ...cause,
    offset: gone[0]?.node?.start ?? cause.offset,
    before: gone.map(show),
    after: come.map(show),
  }
}
