import { resolve } from 'node:path'
import { UNKNOWN_NAME } from '../../manuscript/facts.js'
import type { Markup } from '../../manuscript/markup.js'
import { MARKUPS } from '../../manuscript/markups/index.js'
import type { Config } from '../config/find.js'
import { expandPaths, isInside, statsOf } from '../files/paths.js'
import { Area, nameOf } from './area.js'
import { findLatexManuscripts, LATEX_FILES, LATEX_MARKER, loadLatexManuscript } from './latex-manuscripts.js'
import { repositoryOf } from './listing.js'
import type { Manuscript } from './manuscript.js'
import { loadMarkupManuscript } from './markup-manuscripts.js'

/** What a search came to. */
export interface Survey {
  readonly manuscripts: readonly Manuscript[]
  /** Why it may have missed a document, if it may. */
  readonly shortfall: string | undefined
  readonly area: Area
}

const ANY_DECLARING_FILE = new RegExp(
  [LATEX_FILES, ...MARKUPS.map(({ declaringFiles }) => declaringFiles)].map(({ source }) => source).join('|'),
  'i',
)

/** The documents that may read the files in these folders: those that the config names, or else those around. */
export async function findManuscripts(folders: readonly string[], config: Config): Promise<Survey> {
  const { manuscripts: stated } = config.options
  const area = areaAround(folders, config)
  const manuscripts = stated === undefined ? search(area) : await loadStated(stated, config, area)
  return { manuscripts, shortfall: area.budget.shortfall, area }
}

/** The git repository, or without one the config's folder or the current one. */
export function areaAround(typed: readonly string[], { root }: Config): Area {
  const folders = [...new Set(typed.map((folder) => resolve(folder)))]
  const own = folders.flatMap((folder) => repositoryOf(folder) ?? [root, folder])
  // A library may be a submodule of the paper, or a repository beside it.
  const all = [...new Set([...own, ...[repositoryOf(resolve()) ?? []].flat()])]
  const isCovered = (folder: string): boolean =>
    repositoryOf(folder) !== folder && all.some((other) => other !== folder && isInside(folder, other))
  return new Area(
    all.filter((folder) => !isCovered(folder)),
    folders[0] ?? root,
  )
}

function search(area: Area): Manuscript[] {
  const markedLatex: string[] = []
  const declarations: [string, Markup][] = []
  for (const path of area.nearestFirst(ANY_DECLARING_FILE)) {
    if (LATEX_FILES.test(path)) {
      if (area.documents.wordsIn(path, [LATEX_MARKER]).length > 0) markedLatex.push(path)
    } else for (const markup of markupsDeclaredIn(path, area)) declarations.push([path, markup])
    if (area.budget.isSpent) break
  }
  area.budget.startFollowing()
  return [
    ...findLatexManuscripts(markedLatex, area),
    ...declarations.map(([path, markup]) => loadMarkupManuscript(path, markup, area)),
  ]
}

function markupsFor(path: string): Markup[] {
  return MARKUPS.filter(({ declaringFiles }) => declaringFiles.test(nameOf(path)))
}

function markupsDeclaredIn(path: string, area: Area): Markup[] {
  const markups = markupsFor(path)
  const held = area.documents.wordsIn(
    path,
    markups.map(({ marker }) => marker),
  )
  return markups.filter(
    (markup) =>
      held.includes(markup.marker) && markup.bibliographiesIn(area.documents.text(path) ?? '').length > 0,
  )
}

async function loadStated(patterns: readonly string[], { root }: Config, area: Area): Promise<Manuscript[]> {
  const { paths, failures } = await expandPaths(patterns, root, ['tex', 'md', 'qmd', 'rmd', 'typ'])
  const missing = paths.find((path) => statsOf(path) === undefined)
  if (failures.length > 0 || missing !== undefined)
    area.budget.shortfall ??= `${missing ?? 'a pattern'} matches no file`
  return paths
    .filter((path) => statsOf(path) !== undefined)
    .flatMap((path) => loadManuscripts(resolve(path), area))
}

/** A file that is named is a document. If its bibliography is not found, it is taken to read the library. */
export function loadManuscripts(main: string, area: Area): Manuscript[] {
  const declared = markupsDeclaredIn(main, area)
  const markups = declared.length > 0 ? declared : markupsFor(main).slice(0, 1)
  const loaded =
    markups.length === 0
      ? [loadLatexManuscript(main, area)]
      : markups.map((markup) => loadMarkupManuscript(main, markup, area))
  return loaded.map((each) =>
    each.bibliographies.some(({ paths }) => paths.length > 0)
      ? each
      : {
          ...each,
          bibliographies: [...each.bibliographies, { name: UNKNOWN_NAME, paths: [], expected: '' }],
        },
  )
}
