import type { BibEntry } from '../../../model/entry.js'
import type { Field } from '../../../model/field.js'
import { mayReachTex } from '../../../model/readers/table.js'
import type { Settings } from '../../../model/settings.js'
import { quoted } from '../../../syntax/characters.js'
import { isLowered } from '../../printed.js'
import { isPrinted, type Rule, type RuleContext, spanFix } from '../../rule.js'
import {
  accentsGarbledByBiber,
  accentsMisreadInNames,
  accentsWithoutLetter,
  commandsLoweredInTitle,
  lookalikeAccents,
} from './accents.js'
import { type Fault, faultsAt } from './fault.js'
import { mathOutsideMath } from './math.js'

const ESCAPED_BACKSLASH =
  /(?:\{\\textbackslash\}|\\textbackslash(?:\{\}| )|\$\\backslash\$)([A-Za-z]+|['"`^~=&])/g

export const brokenTex: Rule = {
  name: 'broken-tex',
  level: 'warning',
  summary: 'TeX in a value stops the build, or is printed wrongly',
  explanation: `It finds math outside \`$\`; an accent that biber garbles (\`\\'\\i\`) or that BibTeX misreads in a name
    (\`Mu\\~noz\`); a command that the style would lower with the title; and a command that an export has escaped, as in
    \`{\\textbackslash}apj\`.`,
  bad: '@misc{Count, title = {Moss in 10^3 bogs}}',
  good: '@misc{Count, title = {Moss in 10$^{3}$ bogs}}',
  isAboutPrint: true,
  fields: isPrinted,
  checkValue(field, context): void {
    if (/[\\^]/.test(field.content)) reportAll(faultsOf(field, context.settings), field, context)
  },
  checkEntry(entry: BibEntry, context): void {
    const title = context.file.dialect === 'bibtex' ? entry.field('title') : undefined
    if (
      title?.content.includes('\\') &&
      isLowered(entry, context.settings) &&
      mayReachTex(context.settings.readers)
    )
      reportAll(commandsLoweredInTitle(title.content), title, context)
  },
}

function faultsOf({ content, spec }: Field, { readers }: Settings): Fault[] {
  const debris = faultsAt(content, ESCAPED_BACKSLASH, ([, name = '']) => ({
    effect: 'is printed with its backslash, though it looks like a command that an export has escaped',
    meant: /\\[{$]/.test(content) || /^[a-z]$/i.test(name) ? undefined : `\\${name}`,
  }))
  if (!mayReachTex(readers)) return debris
  const biber = readers.length === 0 ? {} : readers.find(({ kind }) => kind === 'biblatex')
  const classic = spec.kind === 'names' ? readers.filter(({ kind }) => kind === 'bibtex') : []
  return [
    ...debris.slice(0, 1),
    ...mathOutsideMath(content),
    ...accentsWithoutLetter(content),
    ...lookalikeAccents(content),
    ...(biber === undefined ? [] : accentsGarbledByBiber(content, biber)),
    ...(classic.length === 0
      ? []
      : accentsMisreadInNames(
          content,
          classic.some(({ typesetting }) => typesetting?.cutsGivenNames),
        )),
  ]
}

function reportAll(faults: readonly Fault[], field: Field, { report }: RuleContext): void {
  for (const fault of faults) {
    const { start, end, effect, meant, isCertain = false } = fault
    report(
      field.spanOf(start, end),
      `${quoted(field.content.slice(start, end))} in \`${field.name}\` ${effect}${meant === undefined ? '' : `. Write ${quoted(meant)}`}`,
      meant === undefined ? undefined : spanFix(field, fault, meant, isCertain),
    )
  }
}
