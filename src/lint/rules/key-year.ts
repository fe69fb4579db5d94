import type { BibEntry } from '../../model/entry.js'
import { quoted } from '../../syntax/characters.js'
import { type Rule, withInherited } from '../rule.js'

const YEAR_IN_KEY = /^[^\d/]{2,}?((?:1[5-9]|20)\d\d)(?!\d|[-.]\d)/

export const keyYear: Rule = {
  name: 'key-year',
  level: 'warning',
  summary: 'The year in a key is not the year of the entry',
  explanation: `One of the two is often a slip. The year of the original, of the event or of the preprint is accepted,
    and so is a number that stands elsewhere in the entry. \`bibtools rename\` changes a key together with its citations.`,
  bad: '@misc{Henkin1905, date = {1950}}',
  good: '@misc{Henkin1950, date = {1950}}',
  checkEntry(own, { library, report }): void {
    const keyed = YEAR_IN_KEY.exec(own.key)?.[1]
    if (keyed === undefined || (own.text('date') ?? own.text('year'))?.startsWith(keyed)) return
    const entry = withInherited(own, library)
    const year = entry?.year
    if (entry === undefined || year === undefined || year === Number(keyed)) return
    if (mentions(entry, keyed) || (year === Number(keyed) + 1 && mayFollowMeeting(entry))) return
    report(
      own.keySpan,
      `The key ${quoted(own.key)} says ${keyed}, but the date says ${year}. Correct the one that is wrong`,
    )
  },
}

/** Proceedings often appear in the year after the meeting. */
function mayFollowMeeting(entry: BibEntry): boolean {
  return /proceedings$|^conference$/.test(entry.type) || (entry.has('editor') && !entry.has('author'))
}

function mentions(entry: BibEntry, year: string): boolean {
  const [from = '', to = from] = (entry.text('date') ?? '').split('/')
  if (from.slice(0, 4) <= year && year <= to.slice(0, 4)) return true
  // An arXiv id starts with its year, and many a DOI holds the year in which the paper came online.
  const arxiv = new RegExp(String.raw`(?<![\d.])${year.slice(2)}(?:0[1-9]|1[0-2])(?:\.\d{4,5}|\d{3})(?!\d)`)
  if (
    ['eprint', 'url', 'doi', 'journaltitle', 'volume', 'note', 'arxivid'].some((name) =>
      arxiv.test(entry.text(name) ?? ''),
    )
  )
    return true
  if (new RegExp(String.raw`[./]${year}\.|-0${year.slice(2)}-`).test(entry.text('doi') ?? '')) return true
  return entry.fields.some(
    ({ spec, text }) =>
      (spec.kind === 'text' || (spec.kind === 'date' && spec.name !== 'urldate')) && text.includes(year),
  )
}
