import { headOf, type Rule, withInherited } from '../rule.js'

export const translationFields: Rule = {
  name: 'translation-fields',
  level: 'strict',
  summary: 'A translation does not name both its translator and its original',
  explanation: `The original is given by \`origlanguage\`, \`origtitle\`, or \`related\` with
    \`relatedtype = {translationof}\`.`,
  bad: '@book{Kolmogorov1950, translator = {Nathan Morrison}}',
  good: '@book{Kolmogorov1950, translator = {Nathan Morrison}, origlanguage = {german}}',
  checkEntry(own, { library, report }): void {
    const entry = withInherited(own, library)
    if (entry === undefined) return
    const isTranslation = entry.has('origlanguage') || entry.text('relatedtype') === 'translationof'
    if (own.has('translator') && !isTranslation && !entry.has('origtitle')) {
      report(
        headOf(own),
        'This entry has a `translator` but no original. Add `origlanguage`, or `related` with `relatedtype = {translationof}`',
      )
    } else if (isTranslation && !entry.has('translator')) {
      report(headOf(own), 'This entry is a translation but has no `translator`')
    }
  },
}
