import { describeInvisible } from '../../syntax/characters.js'
import { type Rule, spanFix } from '../rule.js'

const INVISIBLE = /[\0-\x08\x0E-\x1F\x7F\u200B-\u200F\u2028-\u202E\u2060-\u2069\uFEFF]+/g
/** Arabic, Hebrew, the scripts of South and South-East Asia, and emoji, whose spelling uses joiners and marks. */
const NEEDS_THEM = /[\u0590-\u109F\u1780-\u18AF\uFB1D-\uFDFF\uFE70-\uFEFC\uFE0F\u2600-\u27BF\uD83C-\uD83E]/

export const invisibleCharacter: Rule = {
  name: 'invisible-character',
  level: 'warning',
  summary: 'A value holds a zero-width or control character',
  explanation: `It came along when the text was copied. It stops pdfLaTeX, breaks a link, or hides a word from a
    search. The joiners and marks that Arabic, Hebrew and Indic text needs are accepted.`,
  bad: '@book{Serre1973, publisher = {Springer\u200B}}',
  good: '@book{Serre1973, publisher = {Springer}}',
  fields: ({ kind, isKnown, name }) =>
    isKnown && kind !== 'long-text' && kind !== 'unknown' && name !== 'file' && name !== 'keywords',
  checkValue(field, { report }): void {
    const { content } = field
    if (content.search(INVISIBLE) === -1) return
    for (const { 0: found, index } of content.matchAll(INVISIBLE)) {
      const isControl = /[\0-\x7F]/.test(found)
      if (!isControl && field.spec.isTypeset && NEEDS_THEM.test(content)) continue
      const span = { start: index, end: index + found.length }
      // A control character is often what is left of a ligature or a dash.
      const advice = isControl ? 'Remove it, or type the character that it stands for' : 'Remove it'
      report(
        field.spanOf(span.start, span.end),
        `\`${field.name}\` holds ${describeInvisible(found)}. ${advice}`,
        spanFix(field, span, /[\u2028\u2029]/.test(found) ? ' ' : '', !isControl),
      )
    }
  },
}
