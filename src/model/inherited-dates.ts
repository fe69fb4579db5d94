import { dateFromParts, isoDate } from './dates.js'
import type { Field } from './field.js'

const PARTS = ['year', 'month', 'day']
const PLAIN_DATE = /^\d{4}(?:-\d\d){0,2}$/

function stated(fields: readonly Field[], name: string): Field | undefined {
  return fields.find((field) => field.name === name && !field.isEmpty)
}

/** What a `crossref` parent passes on of its date. Between two `date` fields biber inherits no part. */
export function withoutForeignDate(offered: readonly Field[], own: readonly Field[]): readonly Field[] {
  if (stated(offered, 'date') === undefined) return offered
  if (stated(own, 'date') !== undefined)
    return offered.filter(({ name }) => name !== 'date' && !PARTS.includes(name))
  return stated(own, 'year') === undefined ? offered : offered.filter(({ name }) => name !== 'date')
}

/** Otherwise biber inherits part by part: this sets the `date` of `fields` to what the two sides make together. */
export function withJoinedDate(
  fields: readonly Field[],
  stronger: readonly Field[],
  weaker: readonly Field[],
): readonly Field[] {
  const date = stated(stronger, 'date') ?? stated(weaker, 'date')
  const [first, second] = [partsOf(stronger), partsOf(weaker)]
  if (date === undefined || first === undefined || second === undefined) return fields
  const [year = '', month, day] = first.map((part, index) => part ?? second[index])
  const joined = dateFromParts(year, month, day)
  if (joined === undefined) return fields
  return [...fields.filter(({ name }) => name !== 'date'), date.withValue(isoDate(joined))]
}

/** Undefined for a range, a time or a mark of doubt. */
function partsOf(fields: readonly Field[]): (string | undefined)[] | undefined {
  const date = stated(fields, 'date')?.text
  if (date !== undefined && !PLAIN_DATE.test(date)) return undefined
  return PARTS.map((name, index) => date?.split('-')[index] ?? stated(fields, name)?.text)
}
