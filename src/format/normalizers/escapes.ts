import type { Field, Value } from '../../model/field.js'
import { escapeProse } from '../../model/tex-prose.js'
import type { Normalizer } from '../normalizer.js'

export const escapes: Normalizer = {
  name: 'escapes',
  suitsBibtex: true,
  apply({ fields }, { settings }): void {
    fields.forEach((field, index) => {
      if (!field.spec.isTypeset) return
      const value = escaped(field, settings.escapeAt)
      if (value !== field.value) fields[index] = field.withValue(value)
    })
  },
}

function escaped(field: Field, escapeAt: boolean): Value {
  const { value } = field
  if (typeof value === 'string') return escapeProse(value, escapeAt)
  // Math, a command or an address may start in one operand and go on in the next.
  if (value.length === 1 || field.hasUndefinedMacro || /\$|\\(?![&@])|:\/\/|www\./.test(field.content))
    return value
  const parts = value.map((part) =>
    part.isMacro ? part : { ...part, text: escapeProse(part.text, escapeAt) },
  )
  return parts.some((part, index) => part.text !== value[index]?.text) ? parts : value
}
