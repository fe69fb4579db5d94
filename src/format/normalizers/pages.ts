import { pageRanges } from '../../model/pages.js'
import { applyEdits, replacing } from '../../syntax/edits.js'
import { type Normalizer, rewriteLiterals } from '../normalizer.js'

export const pages: Normalizer = {
  name: 'pages',
  suitsBibtex: true,
  apply(draft, { settings, canWrite }): void {
    // The classic styles print "page" before a dash but "pages" before a hyphen. In a code page, whether a
    // byte is a dash depends on the document's `bibencoding`: the engines do not read the file's label.
    const keepsDashes = settings.dialect === 'bibtex' || !canWrite('\u2010\u2013')
    rewriteLiterals(
      draft,
      (field) => field.name === 'pages',
      (value) => withHyphens(value, settings.dialect === 'bibtex' ? '--' : '-', keepsDashes),
    )
  },
}

function withHyphens(value: string, hyphens: string, keepsDashes: boolean): string {
  const ranges = pageRanges(value).filter(({ dash }) => !keepsDashes || dash.startsWith('-'))
  return applyEdits(
    value,
    ranges.map((range) => replacing(range, range.first + hyphens + range.last)),
  )
}
