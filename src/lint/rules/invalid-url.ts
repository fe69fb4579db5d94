import { withoutTexEscapes } from '../../model/identifiers/of-entry.js'
import { DOI } from '../../model/identifiers/schemes.js'
import { quoted } from '../../syntax/characters.js'
import { type Rule, valueFix } from '../rule.js'

const ADDRESS = /^[A-Za-z][\w+.-]*:\S+$/
const HOST_FIRST = /^[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}(?:\/\S*)?$/
const TILDE = /\{?(?:\\~(?:\{\})?|\\textasciitilde(?:\{\}| )?|\$\\sim\$ ?)\}?/g

export const invalidUrl: Rule = {
  name: 'invalid-url',
  level: 'warning',
  summary: '`url` holds TeX or prose, and not just an address',
  explanation: `The field is taken verbatim, so an escape such as \`{\\_}\` becomes part of the link. In the \`bibtex\`
    dialect a plain \`\\_\`, \`\\%\`, \`\\#\` or \`\\&\` is accepted, since some styles need it.`,
  bad: '@online{Notes, url = {https://example.org/{~}tarn/moss{\\_}notes.pdf}}',
  good: '@online{Notes, url = {https://example.org/~tarn/moss_notes.pdf}}',
  fields: ({ name }) => name === 'url',
  checkValue(field, { file, settings, report }): void {
    const { text, valueSpan } = field
    if (text === '' || field.hasUndefinedMacro || /^https?:\/\/[^\s\\{}]+$/.test(text)) return
    const allowsEscapes = file.dialect === 'bibtex' || settings.readers.some(({ kind }) => kind === 'unknown')
    const bare = withoutTexEscapes(text.replace(/^\\url\{(.*)\}$/, '$1').replace(TILDE, '~'))
    if (ADDRESS.test(bare)) {
      if (bare === text || (allowsEscapes && !/[{}]|\\[^_%#&~]/.test(text))) return
      const isMended = !bare.includes('\\')
      const advice = isMended ? `Write ${quoted(bare, 200)}` : 'Write the address as a browser shows it'
      report(
        valueSpan,
        `\`url\` holds TeX markup, which breaks the link. ${advice}`,
        isMended ? valueFix(field, bare, true) : undefined,
      )
    } else if (DOI.pattern.test(bare)) {
      report(valueSpan, `\`url\` has ${quoted(text)}, which is a DOI. Put it in \`doi\``)
    } else if (HOST_FIRST.test(bare) && !/^[^/]*\.(?:pdf|ps|gz|html?)$/.test(bare)) {
      report(
        valueSpan,
        `\`url\` has ${quoted(text)}, which is no link without \`https://\``,
        valueFix(field, `https://${bare}`, false),
      )
    } else if (/\s/.test(bare) || !/[./]/.test(bare)) {
      const count = bare.match(/\bhttps?:\/\//g)?.length ?? 0
      const fault =
        count > 1
          ? `${count} addresses. Keep one`
          : count === 1
            ? 'more than an address, or a space inside one'
            : 'no address'
      report(valueSpan, `\`url\` has ${quoted(text)}, which is ${fault}`)
    }
  },
}
