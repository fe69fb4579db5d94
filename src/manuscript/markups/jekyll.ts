import { readerOf } from '../../model/readers/table.js'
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

export const jekyll: Markup = {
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
