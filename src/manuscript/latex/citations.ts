import type { Span } from '../../syntax/tree.js'
import type { Citation } from '../facts.js'
import { type CitationForm, citationForm } from './citation-commands.js'
import { Cursor } from './cursor.js'
import { liveCommands } from './live-commands.js'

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

const INPUT = /^(?:input|include|subfile|subfileinclude|InputIfFileExists|includestandalone)$/
const IMPORT = /^(?:sub)?(?:import|inputfrom|includefrom)$/
const RESOURCE = /^add(?:bibresource|globalbib|sectionbib)$/

/** Reads TeX source as far as can be done without running it: comments, verbatim text and `\iffalse` are passed. */
export function scanTex(text: string, ownCommands: readonly string[]): TexFacts {
  const own = new Set(ownCommands.map((name) => name.replace(/^\\/, '')))
  const facts: TexFacts = { citations: [], inputs: [], bibliographies: [], definedKeys: [] }
  const cursor = new Cursor(text)
  for (const name of liveCommands(cursor)) {
    if (readsFileName(name, cursor, facts)) continue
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

export function citationsInTex(text: string, ownCommands: readonly string[]): Citation[] {
  return scanTex(text, ownCommands).citations
}
