import { dirname } from 'node:path'
import type { Declaration, Markup } from '../../manuscript/markup.js'
import { shownPath } from '../files/paths.js'
import { type Area, nameOf } from './area.js'
import { findResource, type Manuscript } from './manuscript.js'

/** Files that speak of the project and are no part of the document, and what was built from it. */
const BESIDE_THE_DOCUMENT =
  /[\\/](?:(?:README|CHANGELOG|NEWS|LICENSE|CONTRIBUTING|CODE_OF_CONDUCT)[^\\/]*\.\w*md$|(?:_(?:book|site|build|freeze|extensions)|renv)[\\/])/i

/** A document in any markup but LaTeX. */
export function loadMarkupManuscript(main: string, markup: Markup, area: Area): Manuscript {
  const declaration = declarationOf(main, markup, area)
  const folders = area.upwardsFrom(dirname(main))
  return {
    main,
    markup,
    bibliographies: markup
      .bibliographiesIn(declaration.text)
      .map((name) => findResource([name], folders, area)),
    readers: markup.readersOf(declaration),
  }
}

/** The files that belong to a document without being included by one of its files. */
export function chaptersOf(main: string, markup: Markup, area: Area): string[] {
  const declaration = declarationOf(main, markup, area)
  if (!markup.coversFolder(declaration)) return []
  const folder = dirname(main)
  const listed = markup.chaptersOf?.(declaration)?.flatMap((name) => area.find([name], [folder]) ?? [])
  if (listed?.length) return listed
  return area
    .below(folder, markup.sourceFiles)
    .filter((path) => !BESIDE_THE_DOCUMENT.test(path.slice(folder.length)))
}

function declarationOf(main: string, markup: Markup, area: Area): Declaration {
  const textsOf = (paths: readonly string[]): string[] =>
    paths.flatMap((path) => area.documents.text(path) ?? [])
  return {
    path: shownPath(main),
    text: area.documents.text(main) ?? '',
    near: (name) =>
      textsOf(
        area
          .upwardsFrom(dirname(main))
          .flatMap((folder) => area.within(folder).filter((path) => name.test(nameOf(path)))),
      ),
    holding: (...words) =>
      textsOf(
        chaptersOf(main, markup, area).filter((path) => area.documents.wordsIn(path, words).length > 0),
      ),
  }
}
