import { monthMacro, parseLooseDate } from '../../model/dates/calendar.js'
import { separatorBefore } from '../../model/notation/field-edits.js'
import { lineEndOf, quoted } from '../../syntax/characters.js'
import { fixIn, type Rule } from '../rule.js'

const YEAR = String.raw`(?:1\d|20)[\dxX?]{2}[a-z]?`
/** A year or a range, with what people mean to print beside it. */
const DELIBERATE = new RegExp(
  String.raw`^(?:${YEAR}(?:(?:-+|[–/]|, ?| ?\[| ?\()(?:${YEAR}|\d\d?(?![\d-]))?[\])]?)*[+?]?|-?\d{3}|-\d+)$`,
)
/** The Chinese standard adds the year of an era, in full-width brackets. */
const WITH_ERA = /^\d{4} ?（[^）]+）$/
const QUALIFIER =
  /\b(?:c|ca|circa|a\.?d|b?\.?c\.?e?|b\.c|in press|to appear|forthcoming|submitted|accepted|in prep\w*|under review|to be published|present|since|reprint\w*|orig\w*)\b\.?/i

export const invalidYear: Rule = {
  name: 'invalid-year',
  level: 'warning',
  summary: '`year` holds more or less than a year',
  explanation: `It is printed in every citation as it stands, and sorts wrongly. A month goes in \`month\`. Ranges, and
    words such as "in press" or "c. 1850", are accepted.`,
  bad: '@misc{Talk, year = {March, 2015}}',
  good: '@misc{Talk, year = {2015}, month = mar}',
  fields: ({ name }) => name === 'year',
  checkField(field, { file, report }, entry): void {
    const { text, valueSpan, node } = field
    if (/^(?:1\d|20)\d\d$/.test(text) || !/\d/.test(text) || text.length > 60 || text.includes('\\')) return
    const bare = text.replace(/[{}]|^\[|\]$/g, '')
    const date = parseLooseDate(bare.replace(/\.?\//, ' ')) ?? parseLooseDate(bare)
    const isCutShort = /^\d{3}$/.test(bare) && /^(?:article|inproceedings)$/.test(entry.type)
    const isRange = /^\d{4}[-/]\d\d$/.test(bare) && Number(bare.slice(5)) > Number(bare.slice(2, 4))
    if (
      QUALIFIER.test(bare) ||
      WITH_ERA.test(bare) ||
      isRange ||
      (DELIBERATE.test(bare) && date?.month === undefined && !isCutShort)
    )
      return

    const opening = `\`year\` has ${quoted(text)}, which is not a year`
    if (date?.month === undefined || node === undefined || entry.field('month') || entry.field('day')) {
      const rest = /[A-Za-z]{4}/.test(bare) ? ', and any words in `note`' : ''
      report(valueSpan, `${opening}. Write its four digits alone${rest}`)
      return
    }
    const parts = [
      `{${date.year}}`,
      `month = ${monthMacro(date.month)}`,
      ...(date.day === undefined ? [] : [`day = {${date.day}}`]),
    ]
    const separator = separatorBefore(
      file.text,
      node,
      lineEndOf(file.text.slice(entry.origin.node.start, node.start)),
    )
    const advice = `Write \`year = ${parts.join(', ')}\``
    const edits = [{ ...valueSpan, text: parts.join(`,${separator}`) }]
    report(valueSpan, `${opening}. ${advice}`, fixIn(field, { description: advice, safe: true, edits }))
  },
}
