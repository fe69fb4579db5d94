import { fullLastPage, pageRanges } from '../../model/numbers/pages.js'
import { quoted } from '../../syntax/characters.js'
import { type Rule, valueFix } from '../rule.js'

const LOST_DASH = /^([A-Za-z]?\d+) ?[?\uFFFD]{1,3} ?([A-Za-z]?\d+)$/

export const invalidPages: Rule = {
  name: 'invalid-pages',
  level: 'warning',
  summary: '`pages` runs backwards, or holds more than pages',
  explanation: `The style adds "pp." itself, and the length of a book goes in \`pagetotal\`. A shortened range such as
    \`307-17\`, Roman numerals and article numbers are fine.`,
  bad: '@article{Henkin1950, pages = {91-81}}',
  good: '@article{Henkin1950, pages = {81-91}}',
  fields: ({ name }) => name === 'pages',
  checkValue(field, { file, report }): void {
    const { text, valueSpan } = field
    const plain = /^(\d+)(?:--?(\d+))?$/.exec(text)
    if (plain !== null && Number(plain[1]) > 0 && Number(plain[2] ?? plain[1]) >= Number(plain[1])) return
    const say = (fault: string): string => `\`pages\` has ${quoted(text)}, ${fault}`
    const bare = /^(?:pp?|pages?)[. ~]+(\d.*)$/i.exec(text)?.[1]
    if (bare !== undefined) {
      report(
        valueSpan,
        say(`but the style adds that word itself. Write ${quoted(bare)}`),
        valueFix(field, bare, true),
      )
    } else if (/^\d+[ ~]?(?:pp?\.?|pages)$/i.test(text)) {
      if (file.dialect === 'biblatex')
        report(valueSpan, say('which is a length. Put the number in `pagetotal`'))
    } else if (/^[-–? ]+$|^0+-+0+$|^n\/a/i.test(text)) {
      report(valueSpan, say('a placeholder that would be printed. Fill in the pages or remove the field'))
    } else if (LOST_DASH.test(text)) {
      const range = text.replace(LOST_DASH, file.dialect === 'bibtex' ? '$1--$2' : '$1-$2')
      report(valueSpan, say(`where a dash was lost. Write ${quoted(range)}`), valueFix(field, range, true))
    } else if (text.includes('\u2212')) {
      report(
        valueSpan,
        say('with a minus sign. Write a hyphen'),
        valueFix(field, text.replaceAll('\u2212', '-'), true),
      )
    } else if (
      pageRanges(text).some(
        ({ first, last }) =>
          Number(fullLastPage(first, last)) < Number(first) && !`${first}${last}`.includes('.'),
      )
    ) {
      report(valueSpan, say('a range that ends before it starts'))
    }
  },
}
