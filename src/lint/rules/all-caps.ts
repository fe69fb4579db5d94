import type { Field } from '../../model/field.js'
import { namesBody } from '../../model/names/bodies.js'
import { isGivenNameInCapitals, isInCapitals, withUsualCapitals } from '../../model/names/capitals.js'
import { namesIn } from '../../model/names/in-field.js'
import { isShouted } from '../../model/tex/case.js'
import { plainText } from '../../model/tex/plain.js'
import { quoted } from '../../syntax/characters.js'
import { fixIn, type Rule, type RuleContext } from '../rule.js'

const TITLES = new Set(['title', 'subtitle', 'booktitle', 'journaltitle'])

export const allCaps: Rule = {
  name: 'all-caps',
  level: 'warning',
  summary: 'A title or a name is typed in capitals',
  explanation: `It is printed that way, or lowered without regard to the names in it. Type it as running text, and
    leave capitals to the style. An organisation's acronym is accepted.`,
  bad: '@article{Henkin1950, author = {HENKIN, LEON}, title = {COMPLETENESS IN THE THEORY OF TYPES}}',
  good: '@article{Henkin1950, author = {Henkin, Leon}, title = {Completeness in the Theory of Types}}',
  isAboutPrint: true,
  fields: ({ name, kind }) => TITLES.has(name) || (kind === 'names' && !/^s[ho]/.test(name)),
  checkValue(field, context): void {
    const { content } = field
    if (!/[A-ZÀ-ÞА-Я]{3}/.test(content)) return
    if (field.spec.kind === 'names') checkNames(field, context)
    else if (isShouted(plainText(content)))
      context.report(
        field.valueSpan,
        `\`${field.name}\` is in capitals, and is printed so. Type it as running text`,
      )
  },
}

function checkNames(field: Field, { report }: RuleContext): void {
  const shouted = namesIn(field).filter(({ text, parts: { form, given, family } }) => {
    if (namesBody(text)) return false
    if (given === '' || (form !== 'given-first' && form !== 'family-first') || /[{\d]/.test(family.charAt(0)))
      return false
    return (
      isInCapitals(family, form === 'family-first' ? 3 : 4) ||
      (isInCapitals(family, 2) && isInCapitals(given))
    )
  })
  const edits = shouted.map(({ start, end, text, parts: { given, family } }) => {
    const lowered = text.replace(family, () => withUsualCapitals(family))
    return {
      ...field.spanOf(start, end),
      text: isGivenNameInCapitals(given) ? lowered.replace(given, () => withUsualCapitals(given)) : lowered,
    }
  })
  const [first] = edits
  if (first === undefined) return
  report(
    first,
    `In \`${field.name}\`, ${quoted(shouted[0]?.text ?? '')} is in capitals, and is printed so. Write ${quoted(first.text)}, or put an organisation in braces`,
    fixIn(field, { description: 'Lower the names', safe: false, edits }),
  )
}
