import { readIdentifier } from '../../model/identifiers/links.js'
import { ARXIV } from '../../model/identifiers/schemes.js'
import { quoted } from '../../syntax/characters.js'
import { type Rule, withInherited } from '../rule.js'

export const incompleteEprint: Rule = {
  name: 'incomplete-eprint',
  level: 'warning',
  summary: '`eprint` and `eprinttype` do not go together',
  explanation: `BibLaTeX makes a link only from both: the identifier and the name of the archive. An arXiv identifier
    is checked for its shape. A whole address in \`eprint\` needs no type.`,
  bad: '@online{Perelman2002, eprint = {math/0211159}}',
  good: '@online{Perelman2002, eprint = {math/0211159}, eprinttype = {arXiv}}',
  fields: ({ name }) => name === 'eprint' || name === 'eprinttype' || name === 'eprintclass',
  checkField(field, { library, file, report }, own): void {
    const entry = withInherited(own, library)
    if (entry === undefined || field.text === '') return
    const type = entry.text('eprinttype')
    if (field.name !== 'eprint') {
      const speaksForBoth = field.spec.name === 'eprinttype' || type === undefined
      if (speaksForBoth && !entry.has('eprint') && library.descendantsOf(own).length === 0) {
        report(
          field.nameSpan,
          `\`${field.name}\` is given without \`eprint\`. Add the identifier, or remove the field`,
        )
      }
      return
    }
    const isArxivId = readIdentifier(ARXIV, field.text) !== undefined
    if (type === undefined) {
      if (file.dialect === 'bibtex' || /^https?:\/\//.test(field.text)) return
      const advice = isArxivId ? 'Add `eprinttype = {arXiv}`' : 'Name the archive there'
      const at = field.valueSpan.end
      const fix = {
        description: advice,
        safe: false,
        edits: [{ start: at, end: at, text: ', eprinttype = {arXiv}' }],
      }
      report(
        field.nameSpan,
        `\`eprint\` is given without \`eprinttype\`, so it is not linked. ${advice}`,
        isArxivId && !entry.field('eprinttype') ? fix : undefined,
      )
    } else if (type.toLowerCase() === 'arxiv' && !isArxivId) {
      report(
        field.valueSpan,
        `\`eprint\` has ${quoted(field.text)}, which is not an arXiv identifier such as \`2101.00420\` or \`math/0211159\``,
      )
    }
  },
}
