import { dirname } from 'node:path'
import { scanTex } from '../../manuscript/latex/citations.js'
import { latexReaders } from '../../manuscript/latex/readers.js'
import type { Role } from '../../manuscript/latex/statements.js'
import { withoutHashComments } from '../../manuscript/markup.js'
import { lazily } from '../../support/collections.js'
import { shownPath } from '../files/paths.js'
import { type Area, nameOf } from './area.js'
import { LatexLoader, statementsOf, stemOf } from './latex-loader.js'
import type { Manuscript } from './manuscript.js'

export const LATEX_FILES: RegExp = /\.(?:tex|ltx|lhs|lagda|rnw|rtex|sty|cls)$/i
/** A file that names a bibliography holds this. */
export const LATEX_MARKER = 'bib'

const BUILD_SCRIPTS =
  /^(?:\.?latexmkrc|(?:GNU)?makefile|justfile|tectonic\.toml|llmk\.toml|(?:build|make|compile)[\w-]*\.(?:sh|bat|lua))$/i
const LOADING: readonly Role[] = ['class', 'package', 'input', 'import']

/** The documents around the files that hold a marker. Of the others, only those are scanned that load one of these. */
export function findLatexManuscripts(marked: readonly string[], area: Area): Manuscript[] {
  const has = (path: string, ...roles: Role[]): boolean =>
    statementsOf(path, area).some(({ role }) => roles.includes(role))
  const isMain = (path: string): boolean =>
    has(path, 'body') &&
    !statementsOf(path, area).some(({ role, value }) => role === 'class' && value === 'subfiles')

  const onTheWay = new Set(marked.filter((path) => has(path, 'bibliography', 'resource')))
  for (let pieces = [...onTheWay]; pieces.length > 0; ) {
    pieces = loadersOf(
      pieces.filter((path) => !isMain(path)),
      area,
    ).filter((path) => !onTheWay.has(path))
    for (const path of pieces) onTheWay.add(path)
  }

  const wanted = new Set([...marked, ...onTheWay].map(stemOf))
  const reached = new Set<string>()
  const manuscripts: Manuscript[] = []
  // A piece that no main file is seen to load still shows who reads the file. The outermost come first.
  const pieces = [...onTheWay].filter((path) => !isMain(path)).reverse()
  for (const path of [...[...onTheWay].filter(isMain), ...pieces]) {
    if (reached.has(path) && !isMain(path)) continue
    const loader = new LatexLoader(path, area, wanted)
    for (const file of loader.files) reached.add(file)
    if (loader.bibliographies.length > 0) manuscripts.push(manuscriptOf(path, loader, area))
  }
  return manuscripts
}

export function loadLatexManuscript(main: string, area: Area): Manuscript {
  return manuscriptOf(main, new LatexLoader(main, area), area)
}

function manuscriptOf(
  main: string,
  { document, bibliographies, unfollowed }: LatexLoader,
  area: Area,
): Manuscript {
  const textsIn = (within: Area, paths: Iterable<string>): string[] =>
    [...paths].flatMap((path) => within.documents.text(path) ?? [])
  const readers = latexReaders(document, {
    evidence: shownPath(main),
    listsAll: () =>
      textsIn(area, new LatexLoader(main, area).files).some(
        (text) => text.includes('nocite') && scanTex(text).citations.some(({ key }) => key === '*'),
      ),
    // The rules ask for these long after the search, whose time is then up.
    texts: lazily(() => textsIn(area.withoutBounds(), new LatexLoader(main, area.withoutBounds()).files)),
    buildScripts: () => [
      ...(area.documents.text(main)?.match(/^%.*\b(?:program|arara:|TeX-engine:).*/gim) ?? []),
      ...textsIn(
        area.withoutBounds(),
        area
          .upwardsFrom(dirname(main))
          .flatMap((folder) => area.within(folder).filter((path) => BUILD_SCRIPTS.test(nameOf(path)))),
      ).map(withoutHashComments),
    ],
    hasUnseenPreamble: () =>
      unfollowed.some(
        ({ statement, isInBody }) =>
          !isInBody && !statement.mayBeMissing && !/#|^glyphtounicode/.test(statement.value),
      ),
  })
  return { main, bibliographies, readers }
}

/** The files that seem to load one of these, by its name. */
function loadersOf(pieces: readonly string[], area: Area): string[] {
  if (pieces.length === 0) return []
  const stems = [...new Set(pieces.map(stemOf))]
  return area.files.filter(
    (path) =>
      LATEX_FILES.test(path) &&
      area.documents.wordsIn(path, stems).length > 0 &&
      statementsOf(path, area).some(
        ({ role, value }) => LOADING.includes(role) && stems.includes(stemOf(value)),
      ),
  )
}
