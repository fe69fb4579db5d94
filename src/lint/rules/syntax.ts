import type { Rule } from '../rule.js'

export const syntax: Rule = {
  name: 'syntax',
  level: 'error',
  summary: 'The file cannot be read to its end',
  explanation: `biber stops at a syntax error, and BibTeX drops the rest of the entry. The finding points to
    where the trouble starts. A file with such an error is never rewritten, and this rule cannot be switched off.`,
  bad: '@book{Knuth1984, title = {The {TeX}book, date = {1984}}',
  good: '@book{Knuth1984, title = {The {TeX}book}, date = {1984}}',
  checkFile({ file, report }): void {
    for (const problem of file.problems) report(problem, problem.message, undefined, problem.key)
  },
}
