import { type Reader, readerOf } from '../../../model/readers/table.js'
import { CYRILLIC_LANGUAGES, languageName } from '../../../model/schema/languages.js'
import { UNKNOWN_NAME } from '../../facts.js'
import { type Declaration, type Markup, quotedBibliographies, withoutHashComments } from '../../markup.js'
import { frontMatter, yamlValues } from '../../yaml.js'

const MARKDOWN_FILES: RegExp = /\.(?:md|markdown|qmd|rmd|rmarkdown)$/i
const BUILD_FILES = /^(?:GNU)?makefile$|^justfile$|\.mk$|^(?:build|make|compile)[\w-]*\.sh$/i
const PROJECT_FILES = /^_(?:quarto|output|metadata)[\w-]*\.ya?ml$|^(?:GNU)?makefile$/i
const BIBLIOGRAPHY_FILE = /\.(?:bib|bibtex|biblatex|json|ya?ml|ris)$/i

/** Journals' templates for R Markdown and Quarto go through natbib too. */
const THROUGH_NATBIB =
  /(?:citation_package|cite-method): *["']?natbib|--natbib|^natbib: *true|rticles::|\b\w+-pdf\b/m
const THROUGH_BIBLATEX = /(?:citation_package|cite-method): *["']?biblatex|--biblatex/

export function metadataOf(markdown: string): string {
  const span = frontMatter(markdown)
  return span === undefined ? '' : markdown.slice(span.start, span.end)
}

function bibliographiesInYaml(yaml: string): string[] {
  return yamlValues(yaml, 'bibliography').flatMap((value) => {
    if (/^(?:`r |!expr)/.test(value)) return quotedBibliographies(value)
    // With a `bibliography` for each section, the value is `name: file`.
    return BIBLIOGRAPHY_FILE.test(value) ? [value.replace(/^[\w-]+: +/, '')] : []
  })
}

function chaptersIn(yaml: string): string[] | undefined {
  const settings = withoutHashComments(yaml)
  return /\b(?:rmd_files|chapters|input-files):/.test(settings)
    ? settings.match(/[\w./-]+\.(?:[qR]?md|ipynb)\b/gi)?.slice()
    : undefined
}

function readersOf(declaration: Declaration, own: string): Reader[] {
  const settings = withoutHashComments([own, ...declaration.near(PROJECT_FILES)].join('\n'))
  const listsAll = [settings, ...declaration.holding('@*')].some((text) => /nocite[^@]{0,40}@\*/.test(text))
  const language = languageName(yamlValues(settings, 'lang')[0]?.replace(/-.*/, '') ?? '') ?? ''
  const { path } = declaration
  // Even a style that sorts takes the a and b after a year from the order of the file.
  const readers = [readerOf('pandoc', path, { 'sorted-entries': !listsAll, 'joined-lines': false })]
  if (THROUGH_NATBIB.test(settings)) readers.push(readerOf('bibtex', path, { 'sorted-entries': !listsAll }))
  if (THROUGH_BIBLATEX.test(settings)) {
    const abilities = { 'sorted-entries': !listsAll, 'latin-short-names': !CYRILLIC_LANGUAGES.has(language) }
    readers.push(readerOf('biblatex', path, abilities))
  }
  return readers
}

/** A document with `bibliography` in its front matter. */
export const pandocDocument: Markup = {
  syntaxes: ['pandoc'],
  chaptersOf: (declaration) => chaptersIn(declaration.near(/^_bookdown\.ya?ml$/).join('\n')),
  declaringFiles: MARKDOWN_FILES,
  marker: 'bibliography',
  sourceFiles: MARKDOWN_FILES,
  bibliographiesIn: (text) => bibliographiesInYaml(metadataOf(text)),
  // bookdown joins all chapters to the first.
  coversFolder: (declaration) =>
    /index\.r?md$/i.test(declaration.path) &&
    (/^site:.*down/m.test(metadataOf(declaration.text)) || declaration.near(/^_bookdown\.ya?ml$/).length > 0),
  readersOf: (declaration) => readersOf(declaration, metadataOf(declaration.text)),
}

/** `_quarto.yml`, or Pandoc's file of defaults or metadata. */
export const pandocProject: Markup = {
  syntaxes: ['pandoc'],
  chaptersOf: ({ text }) => chaptersIn(text),
  declaringFiles: /(?<!^myst)\.ya?ml$/i,
  marker: 'bibliography',
  sourceFiles: MARKDOWN_FILES,
  bibliographiesIn: (text) => (/^scholar:/m.test(text) ? [] : bibliographiesInYaml(text)),
  coversFolder: () => true,
  readersOf: (declaration) => readersOf(declaration, declaration.text),
}

/** MyST's own program takes Pandoc's citations and Sphinx's roles. */
export const myst: Markup = {
  ...pandocProject,
  syntaxes: ['pandoc', 'sphinx'],
  declaringFiles: /^myst\.ya?ml$/,
}

/** A script that calls Pandoc with `--bibliography`. */
export const pandocCommand: Markup = {
  ...pandocProject,
  declaringFiles: BUILD_FILES,
  marker: '--bibliography',
  bibliographiesIn(text): string[] {
    const code = withoutHashComments(text)
    return Array.from(code.matchAll(/--bibliography[= ]+["']?([^\s"']+)/g)).flatMap(([, name = '']) =>
      BIBLIOGRAPHY_FILE.test(name) ? [name] : (code.match(/(?<![\w./-])[\w./-]+\.bib\b/g) ?? [UNKNOWN_NAME]),
    )
  },
}
