import type { Span } from '../../syntax/tree.js'
import { blanked, type Citation, type TextFacts } from '../facts.js'
import { type CitationForm, citationForm, type OwnCommands } from './citation-commands.js'
import { Cursor } from './cursor.js'
import { definitionsIn } from './definitions.js'
import { liveCommands } from './live-commands.js'

const DEFINES_KEY = ['bibitem', 'defbibentryset']
const MAX_WRAPPING = 4

/** Reads TeX source as far as can be done without running it. */
export function scanTex(text: string, own: OwnCommands = new Map()): TextFacts {
  const citations: Citation[] = []
  const definedKeys: string[] = []
  for (const { name, form, lists, cursor } of citingCommands(text, own)) {
    for (const list of lists) for (const citation of keysIn(text, list, form.cites)) citations.push(citation)
    if (DEFINES_KEY.includes(name)) {
      const { position } = cursor
      cursor.optionalArguments()
      definedKeys.push(cursor.argumentText() ?? '')
      cursor.position = position
    }
  }
  return { citations, definedKeys }
}

/** The commands that the config names, and those that these texts define to pass an argument on to a citation. */
export function ownCommandsOf(texts: readonly string[], configured: readonly string[]): OwnCommands {
  const own = new Map(configured.map((name) => [name.replace(/^\\/, ''), 0]))
  const definitions = texts.flatMap((text) =>
    definitionsIn(text).map((definition) => ({
      ...definition,
      body: text.slice(definition.start, definition.end),
    })),
  )
  for (let round = 0, size = -1; round < MAX_WRAPPING && own.size > size; round++) {
    size = own.size
    for (const { name, body, hasOptional } of definitions) {
      const keys = [...citingCommands(body, own)].flatMap(({ form, lists }) =>
        form.cites ? lists.map(({ start, end }) => body.slice(start, end).trim()) : [],
      )
      const parameter = Number(keys.find((key) => /^#\d$/.test(key))?.charAt(1))
      const leading = parameter - (hasOptional ? 2 : 1)
      // A definition of `\cite` itself, or of its like, keeps the usual form.
      if (leading >= 0 && (leading > 0 || citationForm(name, new Map()) === undefined)) own.set(name, leading)
    }
  }
  return own
}

interface CitingCommand {
  readonly name: string
  readonly form: CitationForm
  readonly lists: readonly Span[]
  /** Just after the name. */
  readonly cursor: Cursor
}

function* citingCommands(text: string, own: OwnCommands): Generator<CitingCommand> {
  const cursor = new Cursor(text)
  const forms = new Map<string, CitationForm | undefined>()
  for (const name of liveCommands(cursor)) {
    if (!forms.has(name)) forms.set(name, citationForm(name, own))
    const form = forms.get(name)
    if (form !== undefined) yield { name, form, lists: keyLists(cursor, form), cursor }
  }
}

function keyLists(cursor: Cursor, { leading, repeats }: CitationForm): Span[] {
  const lists: Span[] = []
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
    lists.push(keys)
  } while (repeats)
  cursor.position = afterName
  return lists
}

/** Keys that a macro or a parameter supplies cannot be known. */
function keysIn(text: string, { start, end }: Span, cites: boolean): Citation[] {
  const list = text.slice(start, end).replace(/%.*/g, blanked)
  return Array.from(list.matchAll(/[^,]+/g)).flatMap(({ 0: item, index }): Citation[] => {
    // A leading star merges a citation with the one before it.
    const key = item.trim().replace(/^\*(?=.)/, '')
    const at = start + index + item.indexOf(key)
    return key === '' || /[\s\\#{}]|^\$/.test(key) ? [] : [{ key, start: at, end: at + key.length, cites }]
  })
}
