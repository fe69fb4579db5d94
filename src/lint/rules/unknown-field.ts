import { fieldSpec, KNOWN_FIELDS } from '../../model/schema/fields.js'
import type { Settings } from '../../model/settings.js'
import { oncePer, remembering } from '../../support/collections.js'
import { closest, didYouMean } from '../../support/suggestions.js'
import { describeInvisible, quoted } from '../../syntax/characters.js'
import type { Rule } from '../rule.js'

interface Advice {
  readonly message: string
  readonly suggestion: string | undefined
}

const MAX_SUGGESTIONS = 500

const adviserFor = oncePer(({ fields }: Settings) => {
  let asked = 0
  return remembering((name: string): Advice => {
    const invisible = describeInvisible(name)
    const visible = invisible === undefined ? name : name.replace(/[\p{Z}\p{C}]/gu, '')
    if (invisible !== undefined) {
      return {
        message: `The field name \`${visible}\` holds ${invisible}, so the field is not read. Remove that character`,
        suggestion: visible || undefined,
      }
    }
    const suggestion = asked++ < MAX_SUGGESTIONS ? closest(name, [...fields, ...KNOWN_FIELDS]) : undefined
    const advice = didYouMean(suggestion) || '. If it is meant, add it to `fields` in bibtools.toml'
    return { message: `Unknown field ${quoted(name)}${advice}`, suggestion }
  })
})

export const unknownField: Rule = {
  name: 'unknown-field',
  level: 'warning',
  summary: 'A field is not in the data model',
  explanation: `No style prints it, so a misspelt field is silently lost. The bookkeeping of reference managers and
    databases (\`timestamp\`, \`bibsource\`, \`mrnumber\`, …) is accepted. List your own fields under \`fields\`.
    An error in the strict preset.`,
  bad: '@article{Henkin1950, jounral = {The Journal of Symbolic Logic}}',
  good: '@article{Henkin1950, journal = {The Journal of Symbolic Logic}}',
  fields: ({ isKnown }) => !isKnown,
  checkField(field, { settings, report }, entry): void {
    if (
      settings.fields.includes(field.name) ||
      settings.readers.some(({ fields }) => fields?.has(field.name))
    )
      return
    const { message, suggestion } = adviserFor(settings)(field.name)
    const span = field.nameSpan
    if (suggestion === undefined || entry.field(fieldSpec(suggestion).name) !== undefined)
      report(span, message)
    else
      report(span, message, {
        description: `Rename it to \`${suggestion}\``,
        safe: false,
        edits: [{ ...span, text: suggestion }],
      })
  },
}
