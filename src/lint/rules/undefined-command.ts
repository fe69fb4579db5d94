import type { Library } from '../../model/library.js'
import { oncePer } from '../../support/collections.js'
import { hasLatexDocument, isPrinted, LATEX_EXAMPLE, type Rule } from '../rule.js'

/** What follows such a command is not run as it stands. */
const INERT = /\\(?:[gex]?def|let|(?:re)?newcommand|providecommand|if[a-z]*|csname|verb|string)(?![A-Za-z])/
const COMMAND = /(\\(?:url|path|nolinkurl|href))\s*\{[^{}]*\}|(\\[A-Za-z]+)|\\./g

const commandsInPreambles = oncePer(
  ({ files }: Library) =>
    new Set(
      files.flatMap(({ text, document: { blocks, strings } }) => {
        const preambles = blocks.filter(({ kind }) => kind === 'preamble')
        // A preamble may take its text from a macro.
        const defining =
          preambles.length === 0
            ? []
            : [...preambles, ...strings.filter(({ start, end }) => INERT.test(text.slice(start, end)))]
        return defining.flatMap(({ start, end }) => text.slice(start, end).match(/\\[A-Za-z]+/g) ?? [])
      }),
    ),
)

export const undefinedCommand: Rule = {
  name: 'undefined-command',
  level: 'warning',
  summary: 'A value uses a command that nothing defines',
  explanation: `LaTeX stops at it. The macros that come with exports, such as \`\\apj\` from NASA ADS and \`\\cprime\` from
    MathSciNet, are reported for any LaTeX document. Other commands are reported only where its style and every class
    and package are known or are files of the project. A \`@preamble\` counts.`,
  bad: '@article{Hubble1926, journal = {\\apj}}',
  good: '@article{Hubble1926, journal = {The Astrophysical Journal}}',
  appliesTo: hasLatexDocument,
  document: LATEX_EXAMPLE,
  isAboutPrint: true,
  fields: isPrinted,
  checkValue(field, { settings: { readers }, library, report }): void {
    const { content } = field
    if (!content.includes('\\') || INERT.test(content)) return
    const seen = new Set<string>()
    for (const { 1: link, 2: other, index } of content.matchAll(COMMAND)) {
      const command = link ?? other
      if (command === undefined || seen.has(command) || commandsInPreambles(library).has(command)) continue
      seen.add(command)
      const reader = readers.find(({ typesetting }) => typesetting?.remedyFor(command.slice(1)) !== undefined)
      if (reader === undefined) continue
      const remedy =
        reader.typesetting?.remedyFor(command.slice(1)) ||
        'Define it there or in a `@preamble`, or write its text out'
      report(
        field.spanOf(index, index + command.length),
        `\`${command}\` in \`${field.name}\` is not defined in ${reader.evidence}, so LaTeX stops. ${remedy}`,
      )
    }
  },
}
