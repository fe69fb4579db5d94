import { pageRanges } from '../../model/pages.js'
import { applyEdits, replacing } from '../../syntax/edits.js'
import type { Normalizer } from '../normalizer.js'

export const pages: Normalizer = {
  name: 'pages',
  suitsBibtex: true,
  fields: ({ name }) => name === 'pages',
  rewrite(value, { settings: { dialect }, canWrite }): string {
    const hyphens = dialect === 'bibtex' ? '--' : '-'
    if (/^\d+--?\d+$/.test(value)) return value.replace(/--?/, hyphens)
    // The classic styles print "page" before a dash but "pages" before a hyphen. In a code page, whether a byte
    // is a dash depends on the document's `bibencoding`: the engines do not read the file's label.
    const keepsDashes = (): boolean => dialect === 'bibtex' || !canWrite('\u2010\u2013')
    const ranges = pageRanges(value).filter(({ dash }) => dash.startsWith('-') || !keepsDashes())
    return applyEdits(
      value,
      ranges.map((range) => replacing(range, range.first + hyphens + range.last)),
    )
  },
}
