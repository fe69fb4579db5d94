import type { BibEntry } from '../../model/entry.js'
import type { Field } from '../../model/field.js'
import type { BibFile } from '../../model/file.js'
import { printValue } from '../../model/notation/print-entry.js'
import { isPrintedByClassicStyles } from '../../model/schema/classic-fields.js'
import { splitKeys } from '../../model/tex/lists.js'
import { applyEdits, type Edit } from '../../syntax/edits.js'
import type { Dialect } from '../../syntax/tree.js'
import { inAscii } from './ascii.js'
import { toClassic } from './classic.js'
import { putFamilyNamesFirst, spellInitialsInTex } from './classic-names.js'
import { toModern } from './modern.js'

export interface Rewriting {
  readonly to: Dialect
  readonly ascii: boolean
  /** Told of each field that stays, but that the target does not print. */
  readonly onUnprinted: (field: string) => void
}

/** What only BibLaTeX defines, with what LaTeX has for it. */
const COMMANDS: readonly (readonly [RegExp, string])[] = [
  [/\\(?:mkbibquote|enquote)\{((?:[^{}]|\{[^{}]*\})*)\}/g, "{``$1''}"],
  [/\\mkbibparens\{([^{}]*)\}/g, '($1)'],
  [/\\mkbib(?:emph|italic)\b/g, '\\emph'],
  [/\\mkbibbold\b/g, '\\textbf'],
  [/\\mkbibsuperscript\b/g, '\\textsuperscript'],
  [/\\(?:autocap|bibstring|nopunct|isdot|unspace)\b ?/g, ''],
  [/\\hyphen\b ?/g, '-'],
  [/\\bibrangedash\b ?/g, '--'],
  [/\\add(?:nb)?space\b ?/g, ' '],
  [/\\adddot\b ?/g, '.'],
  [/\\addcomma\b ?/g, ','],
]
/** Most of today's styles print these, or no style of either dialect does. */
const NO_LOSS =
  /^(?:doi|url|eprint\w*|abstract|annotation|keywords|file|date|day|langid\w*|options|(?:sort|index)\w+)$/

/** The text of a file in the other dialect, with its keys, comments, macros and order. It is not yet formatted. */
export function rewriteFile(file: BibFile, rewriting: Rewriting): string {
  const isClassic = rewriting.to === 'bibtex'
  const edits: Edit[] = []
  let position = 0
  const quieten = (end: number): void => {
    // To BibTeX any `@` starts an entry, in a comment too.
    const text = file.text.slice(position, end)
    if (isClassic && text.includes('@')) edits.push({ start: position, end, text: withoutAtSigns(text) })
  }
  for (const block of file.document.blocks) {
    quieten(block.start)
    position = block.kind === 'comment' ? block.start + 1 : block.end
    const { start, end } = block
    if (block.kind === 'entry') edits.push({ start, end, text: rewriteEntry(file.entryAt(block), rewriting) })
    else if (block.kind === 'string' && rewriting.ascii)
      edits.push({ start, end, text: inAscii(file.text.slice(start, end)) })
  }
  quieten(file.text.length)
  return applyEdits(file.text, edits).replace(/^(%+[ \t]*Encoding:[ \t]*)[\w-]+/im, '$1UTF-8')
}

function withoutAtSigns(comment: string): string {
  return comment.replaceAll('@', '[at]')
}

function rewriteEntry(original: BibEntry, { to, ascii, onUnprinted }: Rewriting): string {
  const entry = to === 'bibtex' ? standingAlone(original) : toModern(original)
  if (ascii) rewriteValues(entry, inAscii)
  if (to === 'biblatex') return entry.toString()

  const { headComment, tailComments } = original.body
  const inner = original.fields.flatMap(({ comments }) =>
    [comments?.above ?? [], comments?.beside ?? []].flat(),
  )
  // BibTeX takes no comment inside an entry, so these go above it.
  const comments = [headComment ?? [], inner, tailComments]
    .flat()
    .map((comment) => `${withoutAtSigns(comment)}\n`)
    .join('')
  if (original.type === 'xdata') return comments
  for (const { spec } of entry.fields)
    if (spec.isKnown && !NO_LOSS.test(spec.name) && !isPrintedByClassicStyles(spec.name))
      onUnprinted(spec.name)
  return comments + printBare(entry)
}

/** BibTeX inherits by other rules, and has no `@xdata` or `@set`. */
function standingAlone(original: BibEntry): BibEntry {
  const { library } = original.origin.file
  const full = original.resolved()
  if (library.ancestryOf(original).isComplete) for (const name of ['crossref', 'xdata']) full.delete(name)
  if (full.type === 'set') {
    const members = splitKeys(full.text('entryset') ?? '').map(({ text }) => text)
    const first = library.find(members[0] ?? '')?.resolved()
    if (!full.has('note')) full.set('note', `See \\cite{${members.join(',')}}`)
    if (full.year === undefined) full.set('year', first?.year?.toString())
    if (!full.has('author') && first?.has('author')) full.set('author', first.get('author'))
    full.delete('entryset')
  }
  const entry = toClassic(full)
  putFamilyNamesFirst(entry)
  spellInitialsInTex(entry)
  rewriteValues(entry, (tex) =>
    tex.includes('\\') ? COMMANDS.reduce((text, [pattern, plain]) => text.replace(pattern, plain), tex) : tex,
  )
  return entry
}

function rewriteValues(entry: BibEntry, rewrite: (tex: string) => string): void {
  entry.fields = entry.fields.map((field): Field => {
    const { value, spec } = field
    if (spec.kind === 'verbatim' || spec.kind === 'keys' || field.isHuge) return field
    return field.withValue(
      typeof value === 'string'
        ? rewrite(value)
        : value.map((part) => (part.isMacro ? part : { ...part, text: rewrite(part.text) })),
    )
  })
}

function printBare({ type, key, fields }: BibEntry): string {
  return `@${type}{${key},${fields.map(({ name, value }) => `\n  ${name} = ${printValue(value)}`).join(',')}\n}`
}
