import { type Reader, readerOf } from '../../../model/readers/table.js'
import { type Declaration, type Markup, quotedBibliographies, withoutHashComments } from '../../markup.js'
import { yamlValues } from '../../yaml.js'

function readersOf(declaration: Declaration): Reader[] {
  const lists = declaration
    .holding(':all:', ':notcited:', ':filter:')
    .filter((text) => text.includes('bibliography'))
  const styles = [declaration.text, ...lists].flatMap((text) =>
    Array.from(text.matchAll(/(?::style:|bibtex_default_style *[=:]) *["']?(\w+)/g), ([, name]) => name),
  )
  const sorts = styles.every((name) => name === 'alpha' || name === 'plain')
  return [readerOf('pybtex', declaration.path, { 'sorted-entries': sorts || lists.length === 0 })]
}

export const sphinx: Markup = {
  syntaxes: ['sphinx'],
  docstringFiles: /\.py$/,
  declaringFiles: /^conf\.py(?:\.in)?$/,
  marker: 'bibtex_bibfiles',
  sourceFiles: /\.(?:rst|md|ipynb)$/i,
  bibliographiesIn(text): string[] {
    const code = withoutHashComments(text)
    return code.includes('bibtex_bibfiles') ? quotedBibliographies(code) : []
  },
  coversFolder: () => true,
  readersOf,
}

/** Jupyter Book sets Sphinx up in YAML. */
export const jupyterBook: Markup = {
  ...sphinx,
  declaringFiles: /^_config\.ya?ml$/,
  bibliographiesIn: (text) => yamlValues(text, 'bibtex_bibfiles'),
}

/** Before its version 2, sphinxcontrib-bibtex took the files from the directive. */
export const sphinxDirective: Markup = {
  ...sphinx,
  declaringFiles: /\.rst$/i,
  marker: 'bibliography::',
  bibliographiesIn: (text) =>
    Array.from(text.matchAll(/^\.\. bibliography::(.*)/gm)).flatMap(
      ([, names = '']) => names.match(/\S+/g) ?? [],
    ),
}

/** mkdocs-bibtex reads with pybtex too. */
export const mkdocs: Markup = {
  ...sphinx,
  syntaxes: ['pandoc'],
  docstringFiles: undefined,
  declaringFiles: /^mkdocs\.ya?ml$/,
  marker: 'bib_',
  sourceFiles: /\.md$/i,
  bibliographiesIn: (text) => [
    ...yamlValues(text, 'bib_file'),
    ...yamlValues(text, 'bib_dir').map((folder) => `${folder}/*.bib`),
  ],
  readersOf: (declaration) => [
    readerOf('pybtex', declaration.path, {
      'sorted-entries': declaration.holding('\\full_bibliography').length === 0,
    }),
  ],
}
