import { ISBN } from '../../model/identifiers/standard-numbers.js'
import { checkNumbers } from '../check-numbers.js'
import type { Rule } from '../rule.js'

export const invalidIsbn: Rule = {
  name: 'invalid-isbn',
  level: 'warning',
  summary: 'An ISBN has the wrong length or check digit',
  explanation: `A digit was mistyped or lost. Each of several numbers is checked. Some books are printed with a wrong
    ISBN; ignore the rule for those.`,
  bad: '@book{Dummit2004, isbn = {0-471-43334-8}}',
  good: '@book{Dummit2004, isbn = {0-471-43334-9}}',
  fields: ({ name }) => name === 'isbn',
  checkValue(field, context): void {
    checkNumbers(ISBN, field, context)
  },
}
