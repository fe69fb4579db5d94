import type { Dialect } from '../../syntax/tree.js'

/** Classic BibTeX shows in `\bibliographystyle` or `\bibliography`, unless BibLaTeX is loaded as well. */
export function guessDialect(texSources: readonly string[]): Dialect {
  const code = texSources.join('\n').replace(/\\[\\%]|%.*/g, '')
  if (/\\addbibresource|\\printbibliography|[{,]\s?biblatex[\w-]*\s?[,}]/.test(code)) return 'biblatex'
  return /\\bibliography(?:style)?\s?\{/.test(code) ? 'bibtex' : 'biblatex'
}
