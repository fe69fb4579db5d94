import { findNumbers, ISSN } from '../../model/identifiers/standard-numbers.js'
import type { Rule } from '../rule.js'

export const multipleIssn: Rule = {
  name: 'multiple-issn',
  level: 'strict',
  summary: '`issn` holds more than one number',
  explanation:
    'Databases export the print and the online ISSN together, but the data model has room for one.',
  bad: '@article{Henkin1950, issn = {0022-4812, 1943-5886}}',
  good: '@article{Henkin1950, issn = {0022-4812}}',
  fields: ({ name }) => name === 'issn',
  checkValue(field, { report }): void {
    const { length } = findNumbers(ISSN, field.text)
    if (length > 1)
      report(field.valueSpan, `\`issn\` holds ${length} numbers. Keep that of the edition you used`)
  },
}
