import type { Syntax, TextFacts } from './facts.js'
import type { OwnCommands } from './latex/citation-commands.js'
import { scanTex } from './latex/citations.js'
import { withoutCode } from './latex/literate.js'
import { scanDocumenter } from './markups/documenter.js'
import { scanJekyll } from './markups/jekyll.js'
import { scanLyx } from './markups/lyx.js'
import { scanSphinx } from './markups/sphinx/citations.js'
import { scanTypst } from './markups/typst/citations.js'

export interface ScanContext {
  readonly fileName: string
  readonly ownCommands: OwnCommands
}

type Scanner = (text: string, context: ScanContext) => TextFacts | Promise<TextFacts>

const SCANNERS: Readonly<Record<Syntax, Scanner>> = {
  tex: (text, { fileName, ownCommands }) => scanTex(withoutCode(text, fileName), ownCommands),
  // The Markdown parser is loaded only where there is Markdown.
  pandoc: async (text, { fileName, ownCommands }) =>
    (await import('./markups/pandoc/citations.js')).scanPandoc(text, ownCommands, fileName),
  typst: scanTypst,
  sphinx: (text, { fileName }) => scanSphinx(text, fileName),
  documenter: scanDocumenter,
  jekyll: scanJekyll,
  lyx: scanLyx,
}

export async function scan(
  text: string,
  syntaxes: readonly Syntax[],
  context: ScanContext,
): Promise<Required<TextFacts>> {
  const all: TextFacts[] = []
  for (const syntax of syntaxes) all.push(await SCANNERS[syntax](text, context))
  return {
    citations: all.flatMap(({ citations }) => citations),
    definedKeys: all.flatMap(({ definedKeys = [] }) => definedKeys),
    possibleLabels: all.flatMap(({ possibleLabels = [] }) => possibleLabels),
    includes: all.flatMap(({ includes = [] }) => includes),
  }
}

/** How a file cites, to judge by its name alone. */
export function usualSyntaxOf(fileName: string): Syntax | undefined {
  if (/\.(?:tex|ltx|lhs|lagda|rnw|rtex|sty|cls|tikz)$/i.test(fileName)) return 'tex'
  if (/\.(?:md|markdown|qmd|rmd|rmarkdown)$/i.test(fileName)) return 'pandoc'
  if (/\.typ$/i.test(fileName)) return 'typst'
  if (/\.lyx$/i.test(fileName)) return 'lyx'
  return /\.rst$/i.test(fileName) ? 'sphinx' : undefined
}
