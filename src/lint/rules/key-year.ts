import type { BibEntry } from '../../model/entry.js'
import { quoted } from '../../syntax/characters.js'
import { type Rule, withInherited } from '../rule.js'

const YEAR_IN_KEY = /^[^\d/]{2,}?((?:1[5-9]|20)\d\d)(?!\d|[-.]\d)/

export const keyYear: Rule = {
  name: 'key-year',
  level: 'warning',
  summary: 'The year in a key is not the year of the entry',
  explanation: `One of the two is often a slip. The year of the original, of the event, or a number that stands
    elsewhere in the entry is accepted. \`bibtools rename\` changes a key together with its citations.`,
  bad: '@misc{Henkin1905, date = {1950}}',
  good: '@misc{Henkin1950, date = {1950}}',
  checkEntry(own, { library, report }): void {
    const keyed = YEAR_IN_KEY.exec(own.key)?.[1]
    if (keyed === undefined || (own.text('date') ?? own.text('year'))?.startsWith(keyed)) return
    const entry = withInherited(own, library)
    const year = entry?.year
    if (entry === undefined || year === undefined || year === Number(keyed)) return
    if (mentions(entry, keyed)) return
    report(
      own.keySpan,
      `The key ${quoted(own.key)} says ${keyed}, but the date says ${year}. Correct the one that is wrong`,
    )
  },
}

function mentions(entry: BibEntry, year: string): boolean {
  const [from = '', to = from] = (entry.text('date') ?? '').split('/')
  if (from.slice(0, 4) <= year && year <= to.slice(0, 4)) return true
  return entry.fields.some(
    ({ spec, text }) =>
      (spec.kind === 'text' || (spec.kind === 'date' && spec.name !== 'urldate')) && text.includes(year),
  )
}
