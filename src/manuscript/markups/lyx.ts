import { readerOf } from '../../model/readers/table.js'
import { CYRILLIC_LANGUAGES } from '../../model/schema/languages.js'
import type { Markup } from '../markup.js'

const LYX_FILES = /\.lyx$/i

export const lyx: Markup = {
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
