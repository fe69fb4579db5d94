import { dirname } from 'node:path'
import type { Declaration, Markup } from '../../manuscript/markup.js'
import { shownPath } from '../files/paths.js'
import { type Area, nameOf } from './area.js'
import { findResource, type Manuscript } from './manuscript.js'

/** A document in any markup but LaTeX. */
export function loadMarkupManuscript(main: string, markup: Markup, area: Area): Manuscript {
  const folders = area.upwardsFrom(dirname(main))
  const textsOf = (paths: readonly string[]): string[] =>
    paths.flatMap((path) => area.documents.text(path) ?? [])
  const declaration: Declaration = {
    path: shownPath(main),
    text: area.documents.text(main) ?? '',
    near: (name) =>
      textsOf(folders.flatMap((folder) => area.within(folder).filter((path) => name.test(nameOf(path))))),
    holding: (...words) =>
      textsOf(sources().filter((path) => area.documents.wordsIn(path, words).length > 0)),
  }
  const sources = (): string[] =>
    markup.coversFolder(declaration) ? area.below(dirname(main), markup.sourceFiles) : []
  return {
    main,
    bibliographies: markup
      .bibliographiesIn(declaration.text)
      .map((name) => findResource([name], folders, area)),
    readers: markup.readersOf(declaration),
  }
}
