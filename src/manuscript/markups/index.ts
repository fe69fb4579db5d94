import type { Markup } from '../markup.js'
import { documenter } from './documenter.js'
import { doxygen } from './doxygen.js'
import { jekyll } from './jekyll.js'
import { lyx } from './lyx.js'
import { myst, pandocCommand, pandocDocument, pandocProject } from './pandoc/declarations.js'
import { jupyterBook, mkdocs, sphinx, sphinxDirective } from './sphinx/declarations.js'
import { typst } from './typst/declarations.js'

export const MARKUPS: readonly Markup[] = [
  pandocDocument,
  pandocProject,
  pandocCommand,
  myst,
  typst,
  sphinx,
  sphinxDirective,
  jupyterBook,
  mkdocs,
  documenter,
  jekyll,
  lyx,
  doxygen,
]
