import { SCHEMES } from '../../model/identifiers/schemes.js'
import { type Abilities, BIBLATEX_FIELDS, type Reader, readerOf } from '../../model/readers/table.js'
import type { LatexDocument } from './document.js'
import { isWrittenInCyrillic } from './languages.js'
import { installedBiblatexStyle, installedClassicStyle } from './styles.js'

import { type Surroundings, typesettingOf } from './typesetting.js'

export const BIBLATEX: RegExp = /^biblatex(?:-chicago|-ms)?$/

export interface LatexContext extends Surroundings {
  readonly evidence: string
  /** Whether there is a `\nocite{*}`. */
  listsAll(): boolean
}

export function latexReaders(document: LatexDocument, context: LatexContext): Reader[] {
  const usesBiblatex = document.loads(BIBLATEX) || document.all('resource', 'biblatex-use').length > 0
  const named = document.all('bibliography')
  if (!usesBiblatex && named.length + document.all('style').length === 0)
    return [readerOf('unknown', context.evidence)]
  // BibLaTeX takes `\bibliography` too, but none of these. A template that has them as well has a switch.
  const isClassic =
    document.all('style').length > 0 || document.loads(/^natbib$/) || named.some((each) => each.isInBody)
  return [
    ...(usesBiblatex ? [biblatexReader(document, context)] : []),
    ...(!usesBiblatex || (isClassic && named.length > 0) ? [classicReader(document, context)] : []),
  ]
}

function classicReader(document: LatexDocument, context: LatexContext): Reader {
  const styles = document.all('style').map(({ value, style }) => style ?? installedClassicStyle(value))
  const allDo = (trait: string): boolean =>
    styles.length > 0 && styles.every(({ traits }) => traits.includes(trait))
  const abilities: Abilities = { 'sorted-entries': allDo('sorts') || !context.listsAll() }
  for (const name of BIBLATEX_FIELDS) abilities[`field:${name}`] = allDo(name)
  return {
    ...readerOf('bibtex', context.evidence, abilities),
    typesetting: typesettingOf(document, styles, context),
    fields: new Set(styles.flatMap(({ fields }) => fields)),
    types: new Set(styles.flatMap(({ types }) => types)),
  }
}

function biblatexReader(document: LatexDocument, context: LatexContext): Reader {
  const { evidence } = context
  const option = (name: string): string[] => document.option(BIBLATEX, name)
  const styles = biblatexStyles(document).map(installedBiblatexStyle)
  const allDo = (trait: string): boolean => styles.every(({ traits }) => traits.includes(trait))
  const sortings = option('sorting')
  const sorts =
    sortings.length > 0 ? sortings.every((name) => /^(?:a?n[ty]+v?t?|yd?nt)$/.test(name)) : allDo('sorts')
  const fields = new Set(document.values('data-fields').map((name) => name.toLowerCase()))
  const declared = {
    typesetting: typesettingOf(document, styles, context),
    fields,
    types: new Set(document.values('data-types').map((name) => name.toLowerCase())),
  }
  const abilities: Abilities = { 'sorted-entries': sorts || !context.listsAll() }
  if (option('backend').some((name) => name.startsWith('bibtex')))
    return { ...readerOf('biblatex-on-bibtex', evidence, abilities), ...declared }

  const prints = (field: string): boolean => {
    if (document.values('cleared-field').includes(field)) return false
    return option(field).length > 0 ? option(field).every((value) => value === 'true') : allDo(field)
  }
  const hasOurPackage = document.loads(/^bibtools$/)
  const formats = document.values('field-format').map((name) => name.toLowerCase())
  for (const { name, field } of SCHEMES) {
    const isStock = name === 'doi' || name === 'arxiv'
    const isSetUp = isStock || hasOurPackage || fields.has(name) || formats.includes(`eprint:${name}`)
    abilities[`link:${name}`] = isSetUp && ((field !== 'doi' && field !== 'eprint') || prints(field))
  }
  abilities['latin-short-names'] = !isWrittenInCyrillic(document)
  return { ...readerOf('biblatex', evidence, abilities), ...declared }
}

/** The installed styles on which the document rests. One of the project's own stands for those that it requires. */
function biblatexStyles(document: LatexDocument): string[] {
  const named = document.all('biblatex-style')
  const installed = named
    .filter(({ isLocal, value }) => !isLocal && value !== 'standard')
    .map(({ value }) => value)
  if (installed.length > 0) return installed
  if (document.loads(/^biblatex-chicago$/)) return ['chicago-notes']
  // A class from elsewhere that loads BibLaTeX may choose any style.
  const isUnseen = !document.loads(BIBLATEX) && document.all('class').some(({ isLocal }) => !isLocal)
  return [isUnseen ? '' : 'numeric']
}
