import type { BibEntry } from '../../model/entry.js'
import type { Field } from '../../model/field.js'
import { readIdentifier } from '../../model/identifiers/links.js'
import { ARXIV } from '../../model/identifiers/schemes.js'
import { fieldRemoval } from '../../model/notation/field-edits.js'
import { quoted } from '../../syntax/characters.js'
import { type Rule, type RuleContext, withInherited } from '../rule.js'

export const incompleteEprint: Rule = {
  name: 'incomplete-eprint',
  level: 'warning',
  summary: '`eprint` and `eprinttype` do not go together',
  explanation: `BibLaTeX makes a link only from both: the identifier and the name of the archive. An arXiv identifier
    is checked for its shape. A publisher's link in \`eprint\` is printed in full, or behind arXiv's address.`,
  bad: '@online{Perelman2002, eprint = {math/0211159}}',
  good: '@online{Perelman2002, eprint = {math/0211159}, eprinttype = {arXiv}}',
  fields: ({ name }) => name === 'eprint' || name === 'eprinttype' || name === 'eprintclass',
  checkField(field, { library, file, settings, report }, own): void {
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
    if (type === undefined && /^https?:\/\//.test(field.text) && !isArxivId) {
      if (
        settings.readers.length === 0 ||
        settings.readers.some(({ typesetting }) => typesetting?.printsEprint !== false)
      )
        reportLink(field, own, report)
    } else if (type === undefined) {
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

function reportLink(field: Field, entry: BibEntry, report: RuleContext['report']): void {
  const isSpare = entry.has('doi') || entry.field('url') !== undefined
  const edit = isSpare ? fieldRemoval(entry, field) : { ...field.nameSpan, text: 'url' }
  const advice = isSpare
    ? `Remove it: \`${entry.has('doi') ? 'doi' : 'url'}\` leads there`
    : 'Put it in `url`'
  report(
    field.nameSpan,
    `\`eprint\` holds a link, and not the identifier of a preprint. ${advice}`,
    edit && { description: isSpare ? 'Remove it' : 'Rename it to `url`', safe: false, edits: [edit] },
  )
}
