import { parseMonth } from '../../model/dates.js'
import { quoted } from '../../syntax/characters.js'
import type { Rule } from '../rule.js'

export const dateConflict: Rule = {
  name: 'date-conflict',
  level: 'warning',
  summary: '`date` disagrees with `year`, `month` or `day`',
  explanation:
    'biber prints the `date` and classic BibTeX the `year`. The formatter leaves both until you choose.',
  bad: '@misc{Turing, date = {1937}, year = {1936}}',
  good: '@misc{Turing, date = {1937}}',
  fields: ({ name }) => name === 'date',
  checkField(date, { report }, entry): void {
    const ends = date.text.split('/', 2).flatMap((end) => {
      const match = /^(\d{4})(?:-([01]\d)(?:-(\d\d))?)?(?!\d)/.exec(end)
      return match === null ? [] : [match]
    })
    for (const [index, name] of ['year', 'month', 'day'].entries()) {
      const field = entry.field(name)
      if (field === undefined) continue
      const value =
        name === 'month' ? parseMonth(field.text) : /^\d+$/.test(field.text) ? Number(field.text) : undefined
      const stated = ends.flatMap((end) => (end[index + 1] === undefined ? [] : [Number(end[index + 1])]))
      if (value === undefined || stated.length === 0) continue
      if (value >= Math.min(...stated) && value <= Math.max(...stated)) continue
      report(
        field.valueSpan,
        `\`${name}\` has ${quoted(field.text)}, but \`date\` has ${quoted(date.text)}. Keep the right one`,
      )
    }
  },
}
