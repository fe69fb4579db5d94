import { readerOf } from '../../../model/readers/table.js'
import type { Markup } from '../../markup.js'

const TYPST_FILES = /\.typ$/i

function withoutComments(text: string): string {
  return text.replace(/"[^"\n]*"|```[\s\S]*?(?:```|$)|(?<!:)\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g, (token) =>
    token.startsWith('"') ? token : '',
  )
}

export const typst: Markup = {
  syntaxes: ['typst'],
  declaringFiles: TYPST_FILES,
  marker: 'bib',
  sourceFiles: TYPST_FILES,
  // A template may take the name and call `bibliography` itself.
  bibliographiesIn(text): string[] {
    const code = withoutComments(text)
    const calls = Array.from(
      code.matchAll(/\bbibliography\(\s*(\([^()]{0,2000}\)|"[^"\n]*")/g),
      ([, files]) => files,
    )
    const names = [...(code.match(/"[^"\n]*\.bib"/gi) ?? []), ...(calls.join().match(/"[^"\n]*"/g) ?? [])]
    return [...new Set(names.map((name) => name.replace(/^"\/?|"$/g, '')))]
  },
  coversFolder: () => false,
  // With `full`, even a style that sorts takes the a and b after a year from the order of the file.
  readersOf: (declaration) => [
    readerOf('typst', declaration.path, {
      'sorted-entries': ![declaration.text, ...declaration.holding('full')].some((text) =>
        /\bfull: *true/.test(withoutComments(text)),
      ),
    }),
  ],
}
