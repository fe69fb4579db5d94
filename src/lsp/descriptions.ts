import { PLAIN } from '../convert/writing/markups.js'
import { renderTex } from '../convert/writing/render-tex.js'
import type { BibEntry } from '../model/entry.js'
import { linkTo } from '../model/identifiers/links.js'
import { identifierOf } from '../model/identifiers/of-entry.js'
import { DOI } from '../model/identifiers/schemes.js'
import { splitName } from '../model/names/parts.js'
import { splitList } from '../model/tex/lists.js'

const LISTED_NAMES = 10

export function asText(tex: string | undefined): string {
  return renderTex(tex?.slice(0, 1000) ?? '', { markup: PLAIN })
}

/** A user's text must not become a link or an image. */
export function asMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>#!|~&]/g, '\\$&')
}

export function familiesOf(entry: BibEntry): string[] {
  const names = splitList(entry.text('author') ?? entry.text('editor') ?? '')
  return names.slice(0, LISTED_NAMES).map(({ text }) => asText(splitName(text).family))
}

/** Such as `Akra and Bazzi 1998`. */
export function labelOf(entry: BibEntry, families = familiesOf(entry)): string {
  const who =
    families.length > 2 || families[1] === 'others' ? `${families[0]} et al.` : families.join(' and ')
  return `${who} ${entry.year ?? ''}`.trim()
}

/** The reference in Markdown, with what the entry inherits. */
export function referenceOf(own: BibEntry): string {
  const entry = own.resolved()
  const people = entry.has('author') ? entry.authors : entry.editors
  const names = people
    .slice(0, LISTED_NAMES)
    .map(({ given, prefix, family, isOthers }) =>
      isOthers ? 'et al.' : asText([given, prefix, family].join(' ')),
    )
  const shown = (...fields: string[]): string =>
    asMarkdown(asText(fields.map((name) => entry.text(name)).find((text) => text)))
  const venue = shown('journaltitle', 'booktitle', 'publisher', 'institution', 'howpublished')
  const doi = identifierOf(entry, DOI)
  const link = doi === undefined ? entry.text('url') : linkTo({ scheme: DOI, id: doi })
  const lines = [
    entry.has('title') ? `**${[shown('title'), shown('subtitle')].filter((part) => part).join(': ')}**` : '',
    asMarkdown([...names, ...(people.length > LISTED_NAMES ? ['et al.'] : [])].join(', ')),
    [venue && `*${venue}*`, shown('volume'), shown('pages'), entry.year].filter((part) => part).join(', '),
    /^https?:\/\/[^\s<>]+$/.test(link ?? '') ? `<${link}>` : '',
  ]
  return lines.filter((line) => line !== '').join('  \n') || asMarkdown(`@${entry.type}`)
}
