import type { BibEntry } from '../entry.js'
import { canonicalType } from '../schema/types.js'
import { fingerprint } from '../tex/plain.js'

const ACCOMPANYING_TYPE = /^(?:data(?:set)?|software|code|suppperiodical|presentation|video)$/
const ACCOMPANYING =
  /\b(?:supplement(?:ary|al)?(?! ?\d)|supporting information|appendix|data ?sets?|data (?:from|for)|source code|artifact|errat(?:um|a)|corrigendum|slides|poster|extended version)\b/i
const ACCOMPANYING_KEY = /(?:\d|[:_-])(?:supp\w*|data|code)$/i
const DESCRIBING_FIELDS = ['title', 'subtitle', 'titleaddon', 'note', 'addendum', 'howpublished', 'type']
/** Such as `Chapter 4`, `§ 3.2` or `pp. 10-12`. */
const PASSAGE =
  /(?:\b(?:ch(?:ap(?:ter)?)?|sec(?:t(?:ion)?)?|theorem|lemma|book|part|pp?|pages?)\b\.?|§|\\S\b)[ ~{}]*(?:\d[\d.-]*|[IVX]+\b)/gi

/** A paper and its supplement or data, a book and a passage of it, or two passages: all else about them may agree. */
export function areWholeAndPiece(a: BibEntry, b: BibEntry): boolean {
  return accompanies(a, b) || accompanies(b, a) || passageOf(a) !== passageOf(b)
}

/** A page on the web under a paper's title mostly holds its material. */
export function isPageAbout(page: BibEntry, paper: BibEntry): boolean {
  const address = /https?:[^\s{}]+/.exec(page.text('howpublished') ?? '')?.[0]
  if (address === undefined || page.type !== 'misc' || paper.type === 'misc') return false
  return !/arxiv|doi\.org|\.pdf$/i.test(address) && paper.text('url') !== address
}

function accompanies(piece: BibEntry, whole: BibEntry): boolean {
  const description = (entry: BibEntry): string =>
    DESCRIBING_FIELDS.map((name) => entry.text(name) ?? '').join(' ')
  if (ACCOMPANYING_TYPE.test(piece.type) && /^(?:article|in|book|thesis)/.test(canonicalType(whole.type)))
    return true
  if (ACCOMPANYING_KEY.test(piece.key) && piece.type !== whole.type) return true
  const citesWhole = description(piece).includes(`{${whole.key}}`) && description(piece).includes('cite')
  return citesWhole || (ACCOMPANYING.test(description(piece)) && !ACCOMPANYING.test(description(whole)))
}

/** Which piece of its book or page an entry stands for; empty for the whole. A paper's pages tell it apart elsewhere. */
function passageOf(entry: BibEntry): string {
  const fragment = /#(?!$)(.*)/.exec(entry.text('url') ?? '')?.[1] ?? ''
  const type = canonicalType(entry.type)
  if (type === 'online' || type === 'misc') return fragment
  // With a `booktitle`, the title is that of the piece itself.
  if (
    !/^(?:(?:mv|in)?book|manual|thesis|report)$/.test(type) ||
    (type === 'inbook' && entry.has('booktitle'))
  )
    return ''
  // A range from the first page on is the book's length.
  const firstPage = /^(\d+) ?[-–]/.exec(entry.text('pages') ?? '')?.[1]
  const noted = `${entry.text('note') ?? ''} ${entry.text('addendum') ?? ''}`.match(PASSAGE) ?? []
  const marks = [
    entry.text('chapter'),
    entry.text('titleaddon'),
    firstPage === '1' ? '' : firstPage,
    ...noted,
  ]
  return marks
    .map((mark) => fingerprint(mark ?? ''))
    .join(' ')
    .trim()
}
