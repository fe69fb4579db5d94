import { KNOWN_TYPES } from '../../model/schema/types.js'
import { hasBalancedBraces } from '../../model/tex/braces.js'
import { quoted, skipSpace } from '../../syntax/characters.js'
import type { Rule, RuleContext } from '../rule.js'

const COMMENT = /(?<=^|[\t-\r \uFEFF])%.*/g
const ENTRY_WITHOUT_AT = /^[ \t]*([A-Za-z]+)[ \t]*\{[ \t]*[^\s,{}]+[ \t]*,/gm
const LOOSE_FIELD = /(?:^|,)[ \t]*([A-Za-z][\w-]*)[ \t]*=[ \t]*[{"\d]/m

export const strayText: Rule = {
  name: 'stray-text',
  level: 'warning',
  summary: 'Text between entries looks like a piece of one',
  explanation: `The engines skip whatever stands between entries. A loose brace or field means that an entry closed
    too early, and an entry without its \`@\` is not read at all. Plain remarks are fine. In the \`bibtex\` dialect an
    \`@\` in a comment is reported too, since BibTeX tries to read an entry there.`,
  bad: '@book{Serre1973, title = {A Course in Arithmetic}},\n  date = {1973}\n}',
  good: '@book{Serre1973, title = {A Course in Arithmetic},\n  date = {1973}\n}',
  checkFile(context): void {
    const { text, document, dialect } = context.file
    let position = 0
    for (const block of document.blocks) {
      checkGap(position, block.start, context)
      position = block.end
      if (
        dialect === 'biblatex' &&
        block.kind === 'comment' &&
        block.end - block.start === '@comment'.length
      ) {
        context.report(
          block,
          'biber stops at a `@comment` without braces. Put its text in braces, or start the line with `%`',
        )
      }
    }
    checkGap(position, text.length, context)
    for (const start of document.commentedAtSigns) {
      context.report(
        { start, end: start + 1 },
        'BibTeX knows no comments, and reports an error at this `@`. Remove the `@`',
      )
    }
  },
}

function checkGap(from: number, to: number, { file, report }: RuleContext): void {
  if (skipSpace(file.text, from, to) === to) return
  const gap = file.text.slice(from, to).replace(COMMENT, (comment) => ' '.repeat(comment.length))
  const spanOf = (word: string, searchFrom: number): { start: number; end: number } => {
    const start = from + gap.indexOf(word, searchFrom)
    return { start, end: start + word.length }
  }

  const entries = [...gap.matchAll(ENTRY_WITHOUT_AT)].filter(([, type = '']) =>
    KNOWN_TYPES.has(type.toLowerCase()),
  )
  for (const { 1: type = '', index } of entries) {
    const span = spanOf(type, index)
    const fix = { description: 'Add the `@`', safe: false, edits: [{ ...span, text: `@${type}` }] }
    report(
      span,
      `This entry has no \`@\`, so it is not read. Write \`@${type}\`, or start its lines with \`%\``,
      fix,
    )
  }
  if (entries.length > 0) return

  const field = LOOSE_FIELD.exec(gap)
  if (field !== null) {
    report(
      spanOf(field[1] ?? '', field.index),
      `${quoted(field[1] ?? '')} stands outside any entry, so it is not read. Look for a \`}\` too many above, or start the line with \`%\``,
    )
  } else if (!hasBalancedBraces(gap)) {
    report(
      spanOf(gap.includes('}') ? '}' : '{', 0),
      'This brace belongs to no entry. Remove it, and check that the entry above is whole',
    )
  }
}
