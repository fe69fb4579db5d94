import { readerOf } from '../../model/readers/table.js'
import { type Markup, quotedBibliographies, withoutHashComments } from '../markup.js'

export const documenter: Markup = {
  declaringFiles: /^(?:make|build|docs?)\w*\.jl$/,
  marker: 'CitationBibliography',
  sourceFiles: /\.md$/i,
  bibliographiesIn(text): string[] {
    const code = withoutHashComments(text)
    return code.includes('CitationBibliography(') ? quotedBibliographies(code) : []
  },
  coversFolder: () => true,
  readersOf(declaration) {
    const listsAll = declaration
      .holding('@bibliography')
      .some((text) => /^```@bibliography[^`]*^\*\s*$/m.test(text))
    const sorts = /style *= *:(?:authoryear|alpha)/.test(declaration.text)
    return [readerOf('documenter', declaration.path, { 'sorted-entries': sorts || !listsAll })]
  },
}
