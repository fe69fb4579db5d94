import { fieldRemoval } from '../../model/field-edits.js'
import { isInDataModel } from '../../model/fields.js'
import { hasParents } from '../../model/library.js'
import type { Rule } from '../rule.js'

export const emptyField: Rule = {
  name: 'empty-field',
  level: 'warning',
  summary: 'A field has no value',
  explanation: `It is a blank left in a template, or a value that was lost. Removing it is a safe fix, except where
    it may be there to block inheritance or to override a repeat.`,
  bad: '@book{Serre1973, title = {A Course in Arithmetic}, edition = {}}',
  good: '@book{Serre1973, title = {A Course in Arithmetic}}',
  fields: ({ name }) => isInDataModel(name),
  checkField(field, { report }, entry): void {
    if (!field.isEmpty) return
    const isSmall = entry.fields.length < 200
    const removal = isSmall ? fieldRemoval(entry, field) : undefined
    const safe =
      isSmall &&
      !hasParents(entry) &&
      !entry.fields.some((other) => other.spec === field.spec && !other.isEmpty)
    report(
      field.nameSpan,
      `\`${field.name}\` is empty. Fill it in or remove it`,
      removal && { description: 'Remove it', safe, edits: [removal] },
    )
  },
}
