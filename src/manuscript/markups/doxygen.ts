import { readerOf } from '../../model/readers/table.js'
import type { Markup } from '../markup.js'

const DOXYFILE = /^doxyfile(?:\.in)?$/i

export const doxygen: Markup = {
  syntaxes: [],
  declaringFiles: DOXYFILE,
  marker: 'CITE_BIB_FILES',
  sourceFiles: DOXYFILE,
  bibliographiesIn: (text) =>
    (/^CITE_BIB_FILES[ \t]*=((?:.*\\\r?\n)*.*)/m.exec(text)?.[1]?.match(/[^\s"\\]+/g) ?? []).map((name) =>
      name.replace(/(?:\.bib)?$/, '.bib'),
    ),
  coversFolder: () => false,
  readersOf: ({ path }) => [readerOf('bibtex', path)],
}
