import type { Field } from '../field.js'
import { certainDate, isoDate } from './calendar.js'

// The lists of fields here hold no empty or repeated ones.

const PARTS = ['year', 'month', 'day']
const PLAIN_DATE = /^\d{4}(?:-\d\d){0,2}$/

function stated(fields: readonly Field[], name: string): Field | undefined {
  return fields.find((field) => field.name === name)
}

/** Between two `date` fields biber passes no part on by `crossref`. */
export function bothHaveDate(own: readonly Field[], offered: readonly Field[]): boolean {
  return stated(own, 'date') !== undefined && stated(offered, 'date') !== undefined
}

export function isDatePart({ name }: Field): boolean {
  return PARTS.includes(name)
}

/** Otherwise it inherits part by part: this sets the `date` of `fields` to what the two sides make together. */
export function withJoinedDate(
  fields: readonly Field[],
  stronger: readonly Field[],
  weaker: readonly Field[],
): readonly Field[] {
  const date = stated(stronger, 'date') ?? stated(weaker, 'date')
  if (date === undefined) return fields
  const others = fields.filter(({ name }) => name !== 'date')
  const [first, second] = [partsOf(stronger), partsOf(weaker)]
  const [year = '', month, day] = (second && first?.map((part, index) => part ?? second[index])) ?? []
  const joined = certainDate(year, month, day)
  if (joined !== undefined) return [...others, date.withValue(isoDate(joined))]
  return stated(stronger, 'date') === undefined && stated(stronger, 'year') !== undefined ? others : fields
}

/** Undefined for a range, a time or a mark of doubt. */
function partsOf(fields: readonly Field[]): (string | undefined)[] | undefined {
  const date = stated(fields, 'date')?.text
  if (date === undefined) return PARTS.map((name) => stated(fields, name)?.text)
  const [year, month = stated(fields, 'month')?.text, day] = date.split('-')
  return PLAIN_DATE.test(date) ? [year, month, day] : undefined
}
