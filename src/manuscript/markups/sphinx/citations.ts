import { blanked, type Citation, citationAt, citationsIn, type TextFacts } from '../../facts.js'
import { withoutFences } from '../fences.js'

const ROLE =
  /(?::(?:foot)?cite(?::\w+)?:|\{(?:foot)?cite(?::\w+)?\})`([^`]*)`|\bdata-(?:foot)?cite[\w-]*=\\?"([^"\\]*)/dg
/** Code, a comment, or a paragraph that announces a literal block; each with the lines that are indented below it. */
const LITERAL_IN_RST =
  /^([ \t]*)(\.\. (?:code|code-block|sourcecode)::.*|\.\. (?![[_|]|[\w:-]+::).*|(?![ \t]|\.\. ).*::[ \t]*$)((?:\r?\n(?:\1[ \t].*|[ \t]*$))*)/gm
const BIBLIOGRAPHY =
  /^([ \t]*)\.\. bibliography::.*((?:\r?\n(?:\1[ \t].*|[ \t]*$))*)|^[`:]{3,}\{bibliography\}.*([^`]*?)^[`:]{3}/dgm
const INCLUDE = /^[ \t]*(?:\.\. include::|[`:]{3,}\{include\})[ \t]*([^\s<]+)/gm

/** The roles of sphinxcontrib-bibtex in reStructuredText, MyST and docstrings, and nbsphinx's attribute. */
export function scanSphinx(source: string, fileName: string): TextFacts {
  const text = /\.md$/i.test(fileName)
    ? withoutFences(source, (info) => /^\{(?!code|literal)/.test(info))
    : withoutLiterals(source)
  const prefixes = Array.from(text.matchAll(/:keyprefix: *(\S+)/g), ([, prefix = '']) => prefix)
  const cited = Array.from(text.matchAll(ROLE)).flatMap((match) => {
    const group = match[1] === undefined ? 2 : 1
    // Text in braces stands before or after the citation.
    return citationsIn((match[group] ?? '').replace(/\{[^{}]*\}/g, blanked), match.indices?.[group]?.[0] ?? 0)
  })
  return {
    citations: [
      ...cited.map(({ key, start }) => {
        const { length } = prefixes.find((prefix) => key.startsWith(prefix)) ?? ''
        return citationAt(start + length, key.slice(length))
      }),
      ...listedKeys(text),
    ],
    includes: Array.from(text.matchAll(INCLUDE), ({ 1: name, index }) => ({
      name: name?.replace(/^\//, ''),
      offset: index,
    })),
  }
}

function withoutLiterals(rst: string): string {
  return rst
    .replace(LITERAL_IN_RST, (all: string, indent: string, first: string, below: string) =>
      first.startsWith('..') ? blanked(all) : indent + first + blanked(below),
    )
    .replace(/(?<![`\w])``[^`\s].*?``+/g, blanked)
}

/** A `bibliography` directive may list every entry, or keys of its own. */
function listedKeys(text: string): Citation[] {
  return Array.from(text.matchAll(BIBLIOGRAPHY)).flatMap((match) => {
    const group = match[2] === undefined ? 3 : 2
    const [content = '', offset = 0] = [match[group], match.indices?.[group]?.[0]]
    if (/:(?:all|notcited):|:filter:(?!.*\bdocname)/.test(content))
      return [{ ...citationAt(offset, '*'), end: offset }]
    return citationsIn(content.replace(/^[ \t]*:.*/gm, blanked), offset)
  })
}
