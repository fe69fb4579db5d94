import { lineStart } from '../../syntax/characters.js'
import type { Cursor } from './cursor.js'

const VERBATIM_ENVIRONMENT =
  /^(?:[BL]?[Vv]erbatim|lstlisting|minted|comment|filecontents|tcblisting|spverbatim|luacode)\*?$/
const VERBATIM_COMMANDS = '[Vv]erb|lstinline|mintinline|url|nolinkurl|href'
const DEFINING_COMMANDS =
  '[gex]?def|let|(?:re)?newcommand|providecommand|(?:re)?newrobustcmd|DeclareRobustCommand|(?:New|Renew|Provide|Declare)DocumentCommand|newif|string|noexpand'
const IS_VERBATIM = new RegExp(`^(?:${VERBATIM_COMMANDS})$`)
const DEFINES_NEXT = new RegExp(`^(?:${DEFINING_COMMANDS})$`)

/** A pattern for `liveCommands` that stops at these names alone, which is many times quicker. */
export function onlyCommands(names: string): RegExp {
  const inert = `${VERBATIM_COMMANDS}|${DEFINING_COMMANDS}|iffalse|endinput|begin|end(?=\\{document)`
  return new RegExp(String.raw`\\((?:${names}|${inert})(?![A-Za-z@])|[\\%])|%`, 'g')
}

/**
 * The names of the commands that TeX would run, with the cursor after each: comments, verbatim text and `\iffalse`
 * are passed.
 */
export function* liveCommands(cursor: Cursor, pattern?: RegExp): Generator<string> {
  for (let name = cursor.nextCommand(pattern); name !== undefined; name = cursor.nextCommand(pattern)) {
    if (endsFile(name, cursor)) return
    if (!skipsInertText(name, cursor)) yield name
  }
}

function startsLine({ text, position }: Cursor, name: string): boolean {
  const start = position - name.length - 1
  return text.slice(lineStart(text, start, Math.max(0, start - 100)), start).trim() === ''
}

/** Only at the start of a line: elsewhere these are mostly part of a definition or a condition. */
function endsFile(name: string, cursor: Cursor): boolean {
  const isEnd =
    name === 'endinput' || (name === 'end' && cursor.text.startsWith('{document}', cursor.position))
  return isEnd && startsLine(cursor, name)
}

function skipsInertText(name: string, cursor: Cursor): boolean {
  if (name === 'begin') return skipsVerbatimEnvironment(cursor)
  if (IS_VERBATIM.test(name)) {
    cursor.accept('*')
    if (name !== 'verb') cursor.optionalArguments()
    if (name === 'mintinline') cursor.argument()
    if (/verb|inline/i.test(name) || cursor.text[cursor.position] === '{') cursor.skipDelimited()
  } else if (DEFINES_NEXT.test(name)) {
    const defined = name === 'let' ? /\s*\\[A-Za-z@]+\s*=?\s*\\[A-Za-z@]+/y : /\*?\s*\\[A-Za-z@]+/y
    defined.lastIndex = cursor.position
    if (defined.test(cursor.text)) cursor.position = defined.lastIndex
  } else if (name === 'iffalse' && startsLine(cursor, name)) {
    skipFalseBranch(cursor)
  } else return false
  return true
}

function skipsVerbatimEnvironment(cursor: Cursor): boolean {
  const { position } = cursor
  const environment = cursor.argumentText() ?? ''
  const isVerbatim = VERBATIM_ENVIRONMENT.test(environment)
  if (isVerbatim) cursor.skipPast(`\\end{${environment}}`)
  else cursor.position = position
  return isVerbatim
}

function skipFalseBranch(cursor: Cursor): void {
  let depth = 0
  for (let name = cursor.nextCommand(); name !== undefined; name = cursor.nextCommand()) {
    // `\iff` is an arrow, and a test that takes braces, such as `\ifthenelse`, has no `\fi`.
    if (name.startsWith('if') && name !== 'iff' && cursor.text[cursor.position] !== '{') depth++
    else if ((name === 'else' && depth === 0) || (name === 'fi' && depth-- === 0)) return
  }
}
