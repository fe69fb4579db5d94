import { readerOf } from '../../model/readers/table.js'
import { CYRILLIC_LANGUAGES } from '../../model/schema/languages.js'
import { citationAt, citationsIn, type TextFacts } from '../facts.js'
import type { Markup } from '../markup.js'

const LYX_FILES = /\.lyx$/i

export function scanLyx(text: string): TextFacts {
  const insets = Array.from(
    text.matchAll(/^\\begin_inset CommandInset citation\s(?:(?!\\end_inset).*\s+){0,8}?key "(.*)"/dgm),
  )
  const all = text.indexOf('btPrintAll')
  return {
    citations: [
      ...insets.flatMap(({ 1: keys = '', indices }) => citationsIn(keys, indices?.[1]?.[0] ?? 0)),
      ...(all === -1 ? [] : [{ ...citationAt(all, '*'), end: all }]),
    ],
    includes: Array.from(text.matchAll(/^filename "(.*\.lyx)"/gm), ({ 1: name, index }) => ({
      name,
      offset: index,
    })),
  }
}

export const lyx: Markup = {
  syntaxes: ['lyx'],
  declaringFiles: LYX_FILES,
  marker: 'bibfiles',
  sourceFiles: LYX_FILES,
  bibliographiesIn: (text) =>
    Array.from(text.matchAll(/^bibfiles "(.*)"/gm)).flatMap(([, names = '']) =>
      names.split(',').map((name) => name.replace(/(?:\.bib)?$/, '.bib')),
    ),
  coversFolder: () => false,
  readersOf({ path, text }) {
    const order = { 'sorted-entries': !text.includes('btPrintAll') }
    if (!/^\\cite_engine biblatex/m.test(text)) return [readerOf('bibtex', path, order)]
    if (/^\\bibtex_command bibtex/m.test(text)) return [readerOf('biblatex-on-bibtex', path, order)]
    const isCyrillic = CYRILLIC_LANGUAGES.has(/^\\language (\w+)/m.exec(text)?.[1] ?? '')
    // Its style and options are not read, so every link stays.
    const links = { 'link:doi': false, 'link:arxiv': false }
    return [readerOf('biblatex', path, { ...order, ...links, 'latin-short-names': !isCyrillic })]
  },
}
