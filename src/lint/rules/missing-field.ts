import type { BibEntry } from '../../model/entry.js'
import { allHave } from '../../model/readers/table.js'
import { everydayName } from '../../model/schema/fields.js'
import { type Requirement, requiredFields } from '../../model/schema/types.js'
import { listed } from '../../support/wording.js'
import { headOf, type Rule, withInherited } from '../rule.js'

export const missingField: Rule = {
  name: 'missing-field',
  level: 'warning',
  summary: 'An entry lacks a field that its type needs',
  explanation: `Fields inherited through \`crossref\` and \`xdata\` count. A reprint that names its original in
    \`related\` needs no journal, a work with a \`pubstate\` needs no date, and an entry that is only there for
    others (\`options = {dataonly}\`) needs nothing.`,
  bad: '@article{Henkin1950, author = {Leon Henkin}, title = {Completeness}, date = {1950}}',
  good: '@article{Henkin1950, author = {Leon Henkin}, title = {Completeness}, date = {1950},\n  journal = {The Journal of Symbolic Logic}}',
  checkEntry(own, { library, settings: { dialect, readers, rules }, report }): void {
    const entry = withInherited(own, library)
    if (entry === undefined) return
    // `wrong-dialect` says better what is amiss with a `date`, but it is only a warning.
    const isLeftToOther =
      entry.has('date') && rules['wrong-dialect'] !== 'off' && rules['missing-field'] !== 'error'
    const readsDate = dialect === 'biblatex' || isLeftToOther || allHave('field:date', readers)
    const missing = requiredFields(entry.type, dialect).filter(
      (choices) => !choices.some((name) => isGiven(entry, name, readsDate)),
    )
    if (missing.length === 0 || /\b(?:dataonly|skipbib)\b(?!\s*=\s*false)/.test(entry.text('options') ?? ''))
      return
    const wantsYear = dialect === 'bibtex' || !allHave('field:date', readers)
    const names = missing.map((choices) => nameOf(choices, entry, wantsYear))
    report(headOf(own), `This \`@${entry.type}\` has no ${listed(names, 'and no')}`)
  },
}

function isGiven(entry: BibEntry, name: string, readsDate: boolean): boolean {
  if (name === 'date')
    return has(entry, 'year') || (readsDate && (has(entry, 'date') || has(entry, 'pubstate')))
  if (has(entry, name)) return true
  if (name === 'title') return entry.type === 'periodical' && has(entry, 'issuetitle')
  const isContainer = name === 'journaltitle' || name === 'booktitle'
  return isContainer && has(entry, 'related') && /^(?:reprint|origpub)/.test(entry.text('relatedtype') ?? '')
}

function nameOf(choices: Requirement, entry: BibEntry, wantsYear: boolean): string {
  const [first = ''] = choices
  if (first === 'date' && wantsYear) return '`year`'
  if (first === 'institution' && entry.type !== 'thesis' && entry.type.endsWith('thesis')) return '`school`'
  const shown =
    first === 'author' || first === 'url' || first === 'chapter'
      ? choices.filter((name) => name !== 'translator')
      : [first]
  return listed(
    shown.map((name) => `\`${everydayName(name)}\``),
    'or',
  )
}

function has(entry: BibEntry, name: string): boolean {
  return entry.field(name)?.isEmpty === false
}
