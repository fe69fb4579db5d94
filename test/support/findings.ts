import { check } from '../../src/api/index.js'

export const findings = (text, rule, options = {}) =>
  check(text, { preset: 'strict', ...options }).filter((each) => each.rule === rule)

export const entry = (fields) => (fields.startsWith('@') ? fields : `@misc{k, ${fields}}`)
