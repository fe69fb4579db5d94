import { readerOf } from '../../model/readers/table.js'
import { blanked, citationAt, citationsIn, type TextFacts } from '../facts.js'
import type { Markup } from '../markup.js'
import { valueSpans, yamlValues } from '../yaml.js'

function scholarSettings(config: string): string | undefined {
  const [span] = valueSpans(config, 'scholar')
  return span === undefined
    ? /^[^#\n]*jekyll[/-]scholar/m.test(config)
      ? ''
      : undefined
    : config.slice(span.start, span.end)
}

const TAG = /\{%-?\s*(cite|cite_details|reference|quote|bibliography)\b([^%]*)%\}/dg

export function scanJekyll(source: string): TextFacts {
  const text = source.replace(/\{%-?\s*(raw|comment)\s*-?%\}[\s\S]*?(?:\{%-?\s*end\1|$)/g, blanked)
  const citations = Array.from(text.matchAll(TAG)).flatMap(({ 1: tag, 2: words = '', indices }) => {
    const offset = indices?.[2]?.[0] ?? 0
    if (tag === 'bibliography')
      return /\s(?:--cited|-[cC])/.test(words) ? [] : [{ ...citationAt(offset, '*'), end: offset }]
    // A word may also be a variable of the page, which holds a key.
    return citationsIn(words.replace(/\s-[\s\S]*/, ''), offset).map((each) => ({
      ...each,
      isDoubtful: each.key.includes('.'),
    }))
  })
  return { citations }
}

export const jekyll: Markup = {
  syntaxes: ['jekyll'],
  declaringFiles: /^_config\.ya?ml$/,
  marker: 'scholar',
  sourceFiles: /\.(?:md|markdown|html|liquid)$/i,
  // Any page may ask for any file of the folder.
  bibliographiesIn(text): string[] {
    const settings = scholarSettings(text)
    if (settings === undefined) return []
    const [folder = '_bibliography'] = yamlValues(settings, 'source')
    return [`${folder.replace(/^\.?\/|\/$/g, '') || '.'}/*.bib`]
  },
  coversFolder: () => true,
  // It lists every entry, and those that its settings rank alike come in the order of the file.
  readersOf: ({ path }) => [readerOf('jekyll-scholar', path, { 'sorted-entries': false })],
}
