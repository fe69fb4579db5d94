import { dateFromParts, isoDate } from '../../model/dates/calendar.js'
import type { BibEntry } from '../../model/entry.js'
import type { Field } from '../../model/field.js'
import type { Library } from '../../model/library.js'
import { type Normalizer, removeFields } from '../normalizer.js'

export const date: Normalizer = {
  name: 'date',
  needs: ['folded-dates'],
  apply(draft, { library, settings }, original): void {
    const year = draft.field('year')
    if (year === undefined || !allowsFolding(draft)) return
    const month = filled(draft.field('month'))
    const day = filled(draft.field('day'))
    const joined = dateFromParts(year.text, month?.text, day?.text)
    if (joined === undefined || settings.omit.includes('date')) return
    if (sharesDateParts(original, library)) return

    const folded = year.renamed('date').withValue(isoDate(joined))
    draft.replace(year, folded)
    if (month !== undefined) removeFields(draft, day === undefined ? [month] : [month, day], folded)
  },
}

function filled(field: Field | undefined): Field | undefined {
  return field?.isEmpty ? undefined : field
}

function allowsFolding(entry: BibEntry): boolean {
  for (const field of entry.fields) {
    switch (field.name) {
      case 'year':
      case 'month':
      case 'day':
        if (entry.field(field.name) !== field || !isFoldable(field)) return false
        break
      case 'date':
      case 'endyear':
      case 'endmonth':
      case 'endday':
      case 'yeardivision':
      case 'hour':
        return false
    }
  }
  return true
}

/** Macros stay unexpanded, but for a month's. */
function isFoldable(field: Field): boolean {
  return (
    field.literal !== undefined ||
    (field.name === 'month' && field.value.length === 1 && !field.hasUndefinedMacro)
  )
}

/** Between two `date` fields biber inherits no parts, whereas a `year` takes the month of a parent. */
function sharesDateParts(entry: BibEntry, library: Library): boolean {
  if (library.heirs.size === 0) return false
  const ancestry = library.ancestryOf(entry)
  if (!ancestry.isComplete) return true
  if (ancestry.entries.some((ancestor) => addsParts(ancestor, entry))) return true
  if (library.coParentsOf(entry).some((other) => partsOf(other) !== 0)) return true
  return library.descendantsOf(entry).some((child) => {
    if (hasLooseDay(child)) return true
    const couldChange =
      child.has('date') || ((entry.has('day') || entry.type === 'xdata') && partsOf(child) !== 0)
    return couldChange && library.ancestryOf(child).entries.some((ancestor) => addsParts(ancestor, child))
  })
}

function hasLooseDay(entry: BibEntry): boolean {
  const day = entry.text('day')
  return day !== undefined && dateFromParts(entry.text('year') ?? '', entry.text('month'), day) === undefined
}

/** A parent adds the parts that its child lacks; `xdata` overrides the others too. */
function addsParts(ancestor: BibEntry, child: BibEntry): boolean {
  return (partsOf(ancestor) & (ancestor.type === 'xdata' ? ~0 : ~partsOf(child))) !== 0
}

const YEAR = 1
const MONTH = 2
const DAY = 4
/** A range, a time, a season or a mark of doubt. */
const MORE = 8

/** The parts of a date that an entry states itself, as bits. */
function partsOf(entry: BibEntry): number {
  const legacy = (entry.has('year') ? YEAR : 0) | (entry.has('month') ? MONTH : 0)
  const text = entry.text('date')
  if (text === undefined) return legacy | (entry.has('day') ? DAY : 0)
  const plain = /^\d{4}(-[01]\d)?(-\d\d)?$/.exec(text)
  return plain === null ? MORE : legacy | YEAR | (plain[1] ? MONTH : 0) | (plain[2] ? DAY : 0)
}
