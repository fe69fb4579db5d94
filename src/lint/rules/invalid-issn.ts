import { ISSN } from '../../model/identifiers/standard-numbers.js'
import { checkNumbers } from '../check-numbers.js'
import type { Rule } from '../rule.js'

export const invalidIssn: Rule = {
  name: 'invalid-issn',
  level: 'warning',
  summary: 'An ISSN has the wrong length or check digit',
  explanation: 'A digit was mistyped or lost. Each of several numbers is checked.',
  bad: '@article{Henkin1950, issn = {0022-4813}}',
  good: '@article{Henkin1950, issn = {0022-4812}}',
  fields: ({ name }) => name === 'issn',
  checkValue(field, context): void {
    checkNumbers(ISSN, field, context)
  },
}
