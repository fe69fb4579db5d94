import type { BibEntry } from '../../model/entry.js'
import type { Field } from '../../model/field.js'
import { fieldRemoval } from '../../model/notation/field-edits.js'
import { isInDataModel } from '../../model/schema/fields.js'
import type { Rule, RuleContext } from '../rule.js'

export const emptyField: Rule = {
  name: 'empty-field',
  level: 'warning',
  summary: 'A field has no value',
  explanation: `It is a blank left in a template, or a value that was lost. Removing it is a safe fix, except where
    it may be there to block inheritance or to override a repeat.`,
  bad: '@book{Serre1973, title = {A Course in Arithmetic}, edition = {}}',
  good: '@book{Serre1973, title = {A Course in Arithmetic}}',
  checkEntry(entry, context): void {
    for (const field of entry.fields) {
      if (field.spec.kind !== 'unknown' && field.isEmpty && isInDataModel(field.name))
        reportEmpty(field, entry, context)
    }
  },
}

function reportEmpty(field: Field, entry: BibEntry, { library, report }: RuleContext): void {
  const removal = fieldRemoval(entry, field)
  const overridesRepeat = (): boolean =>
    entry.fields.some((other) => other.spec === field.spec && !other.isEmpty)
  const fix = removal && {
    description: 'Remove it',
    safe: !library.heirs.has(entry) && !overridesRepeat(),
    edits: [removal],
  }
  report(field.nameSpan, `\`${field.name}\` is empty. Fill it in or remove it`, fix)
}
