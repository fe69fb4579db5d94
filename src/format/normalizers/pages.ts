import { pageRanges } from '../../model/numbers/pages.js'
import { allHave } from '../../model/readers/table.js'
import { applyEdits, replacing } from '../../syntax/edits.js'
import type { Normalizer } from '../normalizer.js'

export const pages: Normalizer = {
  name: 'pages',
  needs: [],
  fields: ({ name }) => name === 'pages',
  rewrite(value, { settings: { dialect, readers }, canWrite }): string {
    const isModern = allHave('single-hyphens', readers)
    // For a reader that is not known, one hyphen stays one and two stay two.
    const hyphensFor = (typed: string): string =>
      isModern || (dialect === 'biblatex' && typed === '-') ? '-' : '--'
    if (/^\d+--?\d+$/.test(value)) return value.replace(/--?/, hyphensFor)
    // The classic styles print "page" before a dash but "pages" before a hyphen. In a code page, whether a byte
    // is a dash depends on the document's `bibencoding`: the engines do not read the file's label.
    const keepsDashes = (): boolean => !isModern || !canWrite('\u2010\u2013')
    const ranges = pageRanges(value).filter(({ dash }) => dash.startsWith('-') || !keepsDashes())
    return applyEdits(
      value,
      ranges.map((range) => replacing(range, range.first + hyphensFor(range.dash) + range.last)),
    )
  },
}
