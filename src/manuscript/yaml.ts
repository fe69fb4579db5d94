import type { Span } from '../syntax/tree.js'

// Loading a YAML library would add a tenth to every run, and only a few plain values are wanted.

const BLOCK = /^\uFEFF?---[ \t]*\r?\n(?![ \t]*\r?\n(?![ \t]*[\w#-]+:))/gm
const BLOCK_END = /^(?:---|\.\.\.)[ \t]*$/gm
const ITEM = /"([^"\n]*)"|'([^'\n]*)'|(`[^`\n]*`|[^\s,[\]"'][^,[\]\r\n]*)/g

/** The content of a document's front matter. Comments and blank lines may stand above it. */
export function frontMatter(text: string): Span | undefined {
  BLOCK.lastIndex = 0
  const opening = BLOCK.exec(text)
  if (opening === null || opening.index > 2000) return undefined
  if (
    text
      .slice(0, opening.index)
      .replace(/<!--[\s\S]*?-->/g, '')
      .trim() !== ''
  )
    return undefined
  BLOCK_END.lastIndex = BLOCK.lastIndex
  const closing = BLOCK_END.exec(text)
  return closing === null ? undefined : { start: BLOCK.lastIndex, end: closing.index }
}

/** Where the values of a key stand, at any depth: the rest of its line, and the lines that belong to it. */
export function valueSpans(yaml: string, key: string): Span[] {
  return Array.from(yaml.matchAll(new RegExp(`^([ \\t]*)["']?${key}["']?[ \\t]*:(?!\\S)`, 'gm')), (match) => {
    const start = match.index + match[0].length
    const depth = match[1]?.length ?? 0
    const next = new RegExp(String.raw`^ {0,${depth}}(?!- |[\]#])\S`, 'gm')
    next.lastIndex = start
    return { start, end: next.exec(yaml)?.index ?? yaml.length }
  })
}

/** The texts under a key: one, or those of a list in either form. */
export function yamlValues(yaml: string, key: string): string[] {
  return valueSpans(yaml, key).flatMap(({ start, end }) => {
    const value = yaml.slice(start, end).replace(/(?:^|[ \t])#.*|^[ \t]*- |^ [|>][+-]?$/gm, '')
    return Array.from(value.matchAll(ITEM), ([, double, single, plain]) =>
      (double ?? single ?? plain ?? '').trim(),
    )
  })
}
