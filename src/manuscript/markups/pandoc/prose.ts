import { parser } from '@lezer/markdown'
import { applyEdits, type Edit } from '../../../syntax/edits.js'
import { blanked } from '../../facts.js'
import { frontMatter, valueSpans } from '../../yaml.js'

/** Pandoc reads Markdown inside HTML blocks too. */
const commonMark = parser.configure({ remove: ['HTMLBlock'] })
const NO_PROSE = new Set(['FencedCode', 'CodeBlock', 'InlineCode', 'URL', 'LinkTitle', 'Autolink', 'HTMLTag'])

/** Notes, definitions and Pandoc's further kinds of list, whose indented paragraphs CommonMark takes for code. */
const LIKE_A_LIST_ITEM =
  /^( {0,3})(?:\[\^[^\]\s]+\]:|[:~](?= )|\(?(?:[a-z]|[ivx]+|#|@[\w-]*)[.)](?= )|\(\d+\)(?= )) */gm
const RAW = new RegExp(
  [
    /\\[\\$<]/,
    /<!--[\s\S]*?(?:-->|$)/,
    /<(script|style|pre)\b[\s\S]*?(?:<\/\1>|$)/,
    /\$\$[^$]{1,5000}\$\$|\$(?! )(?:[^$\n]|\n(?!\s*\n)){1,500}(?<![\s\\])\$(?!\d)/,
    /\{\{<[^<>]{0,500}>\}\}/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
)
/** knitr and Quarto set these as Markdown. */
const CAPTION = /\b(?:fig|tab|tbl|lst)[.-](?:sub)?cap(?: *= *(?:"[^"\n]*"|'[^'\n]*')|:.*)/g
const RAW_TEX_BLOCK = /^[`~]+ *\{=(?:la)?tex\}/
const CITING_METADATA = [
  'nocite',
  'abstract',
  'title',
  'subtitle',
  'description',
  'thanks',
  'acknowledgements',
]

/** A document with all blanked that Pandoc does not read as running text: code, addresses, comments, math. */
export function proseOf(markdown: string): string {
  const head = frontMatter(markdown)
  const metadata = markdown.slice(0, head?.end ?? 0)
  // The parser knows LF alone, and would take the line that closes the front matter for a heading's.
  const body = (blanked(metadata) + markdown.slice(metadata.length)).replace(/\r\n?|^\uFEFF/g, (end) =>
    end === '\r' ? '\n' : end.replace(/[^\n]/, ' '),
  )
  const edits: Edit[] = []
  const asCommonMark = body.replace(LIKE_A_LIST_ITEM, (marker, indent: string) =>
    `${indent}-   `.padEnd(marker.length, 'x').slice(0, marker.length).replace(/[^ ]$/, ' '),
  )
  commonMark.parse(asCommonMark).iterate({
    enter({ name, from, to }): boolean {
      if (!NO_PROSE.has(name)) return true
      const code = body.slice(from, to)
      if (name === 'HTMLTag' && /^<\/?(?:script|style|pre)\b/.test(code)) return false
      edits.push({ start: from, end: to, text: name === 'FencedCode' ? typesetPartOf(code) : blanked(code) })
      return false
    },
  })
  const prose = applyEdits(body, edits).replace(RAW, (raw) => (raw.startsWith('\\') ? '  ' : blanked(raw)))
  return citingMetadata(metadata) + prose.slice(metadata.length)
}

function typesetPartOf(block: string): string {
  if (RAW_TEX_BLOCK.test(block)) return block.replaceAll('@', ' ')
  const captions = /^[`~]+ *\{/.test(block) ? [...block.matchAll(CAPTION)] : []
  return applyEdits(
    blanked(block),
    captions.map(({ 0: text, index }) => ({
      start: index,
      end: index + text.length,
      text: text.replaceAll('\\\\', ' \\'),
    })),
  )
}

/** Other values hold handles and addresses more often than citations. */
export function citingMetadata(yaml: string): string {
  const kept = blanked(yaml).split('')
  for (const { start, end } of CITING_METADATA.flatMap((key) => valueSpans(yaml, key)))
    for (let index = start; index < end; index++) kept[index] = yaml.charAt(index)
  return kept.join('')
}
