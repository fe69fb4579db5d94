import { exposedCapitals, isShouted, withProtectedCapitals } from '../../model/tex/case.js'
import { plainText } from '../../model/tex/plain.js'
import { listed } from '../../support/wording.js'
import { quoted } from '../../syntax/characters.js'
import { isLowered } from '../printed.js'
import { fixIn, LATEX_EXAMPLE, type Rule } from '../rule.js'

export const unprotectedCase: Rule = {
  name: 'unprotected-case',
  level: 'warning',
  summary: 'The style will lower an acronym in a title',
  explanation: `Most BibTeX styles, and BibLaTeX's for APA and IEEE, set titles in sentence case, so \`DNA\` is printed
    as "dna". Braces keep the capitals. Proper names need them too, but cannot be told from other words. The rule is
    silent where the style is not known, unless \`dialect = "bibtex"\` is stated.`,
  bad: '@article{Crick1953, title = {The structure of DNA}}',
  good: '@article{Crick1953, title = {The structure of {DNA}}}',
  appliesTo: ({ readers }) =>
    readers.some(({ kind, typesetting }) => kind.endsWith('btex') || typesetting?.lowersCase),
  document: LATEX_EXAMPLE,
  fields: ({ name }) => name === 'title',
  checkField(field, { settings, report }, entry): void {
    const { content } = field
    const exposed = field.isHuge || !isLowered(entry, settings) ? [] : exposedCapitals(content)
    const [first] = exposed
    if (first === undefined || isShouted(plainText(content))) return
    const shown = [...new Set(exposed.map(({ text }) => text))].slice(0, 3)
    const edits = exposed.map(({ text, start, end }) => ({
      ...field.spanOf(start, end),
      text: withProtectedCapitals(` ${text}`).trim(),
    }))
    report(
      field.spanOf(first.start, first.end),
      `The style lowers ${listed(shown.map((word) => quoted(word)))} in \`title\`. Write ${quoted(edits[0]?.text ?? '')}`,
      fixIn(field, { description: 'Put the capitals in braces', safe: true, edits }),
    )
  },
}
