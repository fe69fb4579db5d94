import { oncePer } from '../../support/collections.js'
import { lineStart } from '../../syntax/characters.js'
import { Cursor } from './cursor.js'

const VERBATIM_ENVIRONMENT =
  /^(?:[BL]?[Vv]erbatim|lstlisting|minted|comment|filecontents|tcblisting|spverbatim|luacode|pycode|sageblock|(?:LTX|ltx|latex|SideBySide|Center)[Ee]xample|Sinput|Soutput)\*?$/
/** Its options are typeset, and may hold a caption. */
const LISTING = /^(?:lstlisting|tcblisting|[BL]?Verbatim|minted)/
const OWN_VERBATIM = /\\(?:lstnewenvironment|DefineVerbatimEnvironment|newtcblisting)\s*\{([\w*]+)\}/g
const BRACE_OR_ENVIRONMENT = /\\(begin|end)\s*\{([^{}]*)\}|\\[\s\S]|%.*|[{}]/g
const LOOK_AHEAD = 5000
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
    if (name === 'begin') yield* afterBegin(cursor, pattern)
    else if (!skipsInertText(name, cursor)) yield name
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
  return isEnd && startsLine(cursor, name) && !isEnclosed(cursor)
}

/** Whether what follows closes a group or an environment, as after an `\end{document}` in a definition or an example. */
function isEnclosed({ text, position }: Cursor): boolean {
  let depth = 0
  for (const [token, verb, environment] of text
    .slice(position, position + LOOK_AHEAD)
    .matchAll(BRACE_OR_ENVIRONMENT)) {
    if (environment === 'document') continue
    if (token === '{' || verb === 'begin') depth++
    else if ((token === '}' || verb === 'end') && --depth < 0) return true
  }
  return false
}

function skipsInertText(name: string, cursor: Cursor): boolean {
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

function* afterBegin(cursor: Cursor, pattern?: RegExp): Generator<string> {
  const { position } = cursor
  const environment = cursor.argumentText() ?? ''
  if (!VERBATIM_ENVIRONMENT.test(environment) && !ownVerbatimOf(cursor).includes(environment)) {
    cursor.position = position
    yield 'begin'
    return
  }
  const options = LISTING.test(environment) ? (cursor.argument('[') ?? cursor.argument()) : undefined
  if (options !== undefined) {
    const head = new Cursor(cursor.text.slice(options.start, options.end))
    for (let name = head.nextCommand(pattern); name !== undefined; name = head.nextCommand(pattern)) {
      cursor.position = options.start + head.position
      yield name
    }
  }
  cursor.skipPast(`\\end{${environment}}`)
}

const ownVerbatimOf = oncePer(({ text }: Cursor) =>
  Array.from(text.matchAll(OWN_VERBATIM), ([, name]) => name),
)

function skipFalseBranch(cursor: Cursor): void {
  let depth = 0
  for (let name = cursor.nextCommand(); name !== undefined; name = cursor.nextCommand()) {
    // `\iff` is an arrow, and a test that takes braces, such as `\ifthenelse`, has no `\fi`.
    if (name.startsWith('if') && name !== 'iff' && cursor.text[cursor.position] !== '{') depth++
    else if ((name === 'else' && depth === 0) || (name === 'fi' && depth-- === 0)) return
  }
}
