import { pageRanges } from '../../model/pages.js'
import { applyEdits, replacing } from '../../syntax/edits.js'
import type { Dialect } from '../../syntax/tree.js'
import { type Normalizer, rewriteLiterals } from '../normalizer.js'

export const pages: Normalizer = {
  name: 'pages',
  suitsBibtex: true,
  apply(draft, { settings }): void {
    rewriteLiterals(
      draft,
      (field) => field.name === 'pages',
      (value) => withPlainDashes(value, settings.dialect),
    )
  },
}

function withPlainDashes(value: string, dialect: Dialect): string {
  const dash = dialect === 'bibtex' ? '--' : '-'
  const ranges = pageRanges(value).filter(
    // The classic styles print "page" before a Unicode dash and "pages" before a hyphen.
    (range) => dialect !== 'bibtex' || range.dash.startsWith('-'),
  )
  return applyEdits(
    value,
    ranges.map((range) => replacing(range, range.first + dash + range.last)),
  )
}
