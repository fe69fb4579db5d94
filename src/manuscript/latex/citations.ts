import { lineStart } from '../../syntax/characters.js'
import type { Span } from '../../syntax/tree.js'
import { type CitationForm, citationForm } from './citation-commands.js'
import { Cursor } from './cursor.js'

export interface Citation extends Span {
  /** `*` for `\nocite{*}`. */
  readonly key: string
  /** False where a command only names the key. */
  readonly cites: boolean
}

export interface FileReference {
  readonly name: string
  readonly offset: number
}

/** What one TeX file says about citations and other files. */
export interface TexFacts {
  readonly citations: Citation[]
  readonly inputs: FileReference[]
  readonly bibliographies: FileReference[]
  /** The keys of the sets that `\defbibentryset` makes. */
  readonly definedKeys: string[]
}

const VERBATIM_ENVIRONMENT =
  /^(?:[BL]?[Vv]erbatim|lstlisting|minted|comment|filecontents|tcblisting|spverbatim|luacode)\*?$/
const DEFINES_NEXT =
  /^(?:[gex]?def|let|(?:re)?newcommand|providecommand|(?:re)?newrobustcmd|DeclareRobustCommand|(?:New|Renew|Provide|Declare)DocumentCommand|newif|string|noexpand)$/
const INPUT = /^(?:input|include|subfile|subfileinclude|InputIfFileExists|includestandalone)$/
const IMPORT = /^(?:sub)?(?:import|inputfrom|includefrom)$/
const RESOURCE = /^add(?:bibresource|globalbib|sectionbib)$/

/** Reads TeX source as far as can be done without running it: comments, verbatim text and `\iffalse` are passed. */
export function scanTex(text: string, ownCommands: readonly string[]): TexFacts {
  const own = new Set(ownCommands.map((name) => name.replace(/^\\/, '')))
  const facts: TexFacts = { citations: [], inputs: [], bibliographies: [], definedKeys: [] }
  const cursor = new Cursor(text)
  for (let name = cursor.nextCommand(); name !== undefined; name = cursor.nextCommand()) {
    if (endsFile(name, cursor)) break
    if (skipsInertText(name, cursor) || readsFileName(name, cursor, facts)) continue
    const form = citationForm(name, own)
    if (form === undefined) continue
    if (name === 'defbibentryset')
      facts.definedKeys.push(
        new Cursor(text.slice(cursor.position, cursor.position + 200)).argumentText() ?? '',
      )
    readCitation(cursor, form, facts.citations)
  }
  return facts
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
  if (name === 'begin') {
    const environment = cursor.argumentText() ?? ''
    if (VERBATIM_ENVIRONMENT.test(environment)) cursor.skipPast(`\\end{${environment}}`)
  } else if (/^(?:[Vv]erb|lstinline|mintinline|url|nolinkurl|href)$/.test(name)) {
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

function skipFalseBranch(cursor: Cursor): void {
  let depth = 0
  for (let name = cursor.nextCommand(); name !== undefined; name = cursor.nextCommand()) {
    // `\iff` is an arrow, and a test that takes braces, such as `\ifthenelse`, has no `\fi`.
    if (name.startsWith('if') && name !== 'iff' && cursor.text[cursor.position] !== '{') depth++
    else if ((name === 'else' && depth === 0) || (name === 'fi' && depth-- === 0)) return
  }
}

function readsFileName(name: string, cursor: Cursor, { inputs, bibliographies }: TexFacts): boolean {
  const offset = cursor.position
  if (INPUT.test(name)) {
    cursor.optionalArguments()
    const file =
      cursor.argumentText() ?? /^[ \t]+([^\s\\{}%]+)/.exec(cursor.text.slice(offset, offset + 300))?.[1]
    if (file) inputs.push({ name: file, offset })
  } else if (IMPORT.test(name)) {
    cursor.accept('*')
    const [folder, file] = [cursor.argumentText(), cursor.argumentText()]
    if (file) inputs.push({ name: folder ? `${folder.replace(/\/$/, '')}/${file}` : file, offset })
  } else if (RESOURCE.test(name) || name === 'bibliography' || name === 'nobibliography') {
    cursor.optionalArguments()
    const argument = cursor.argumentText() ?? ''
    const files = RESOURCE.test(name) ? [argument] : argument.split(',').map((file) => file.trim())
    for (const file of files) if (file !== '') bibliographies.push({ name: file, offset })
  } else return false
  return true
}

function readCitation(
  cursor: Cursor,
  { leading, repeats, cites }: CitationForm,
  citations: Citation[],
): void {
  cursor.accept('*')
  // A note may hold a citation of its own, so scanning goes on from here.
  const afterName = cursor.position
  cursor.optionalArguments(repeats ? '(' : '<')
  do {
    for (let count = 0; count < leading; count++) {
      cursor.optionalArguments()
      cursor.argument()
    }
    cursor.optionalArguments()
    const keys = cursor.argument()
    if (keys === undefined) break
    for (const citation of keysIn(cursor.text, keys, cites)) citations.push(citation)
  } while (repeats)
  cursor.position = afterName
}

/** Keys that a macro or a parameter supplies cannot be known. */
function keysIn(text: string, { start, end }: Span, cites: boolean): Citation[] {
  const list = text.slice(start, end).replace(/%.*/g, (comment) => ' '.repeat(comment.length))
  return Array.from(list.matchAll(/[^,]+/g)).flatMap(({ 0: item, index }): Citation[] => {
    // A leading star merges a citation with the one before it.
    const key = item.trim().replace(/^\*(?=.)/, '')
    const at = start + index + item.indexOf(key)
    return key === '' || /[\s\\#{}]/.test(key) ? [] : [{ key, start: at, end: at + key.length, cites }]
  })
}
