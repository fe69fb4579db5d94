import { dirname, resolve } from 'node:path'
import type { OwnCommands } from '../../manuscript/latex/citation-commands.js'
import { usualSyntaxOf } from '../../manuscript/scanners.js'
import { asFailure, BibtoolsError } from '../../support/errors.js'
import { type Source, SourceReader } from '../../workspace/citations/sources.js'
import { configFinder } from '../../workspace/config/find.js'
import type { FileOptions } from '../../workspace/config/options.js'
import {
  expandPaths,
  identityOf,
  isExcluded,
  isInside,
  statsOf,
  withGlobsExpanded,
} from '../../workspace/files/paths.js'
import { readTextFile } from '../../workspace/files/read.js'
import { isForeignFormat, loadWorkspace, type Project } from '../../workspace/project.js'
import type { Area } from '../../workspace/readers/area.js'
import { hasUnknownBibliography, loads, type Manuscript } from '../../workspace/readers/manuscript.js'
import { areaAround, findManuscripts, loadManuscripts, type Survey } from '../../workspace/readers/search.js'

export interface CitingFile {
  readonly source: Source
  /** The `.bib` files in which its keys are looked up, by identity. Undefined for all of the library. */
  readonly sees: ReadonlySet<string> | undefined
}

/** A library with the files that cite it. */
export interface CitedLibrary {
  readonly project: Project
  readonly manuscripts: readonly Manuscript[]
  readonly citing: readonly CitingFile[]
  readonly ownCommands: OwnCommands
  /** The identities of the files that belong to the manuscripts of other libraries. */
  readonly foreign: ReadonlySet<string>
  readonly area: Area
}

/**
 * Paths may name `.bib` files, documents or folders. Named documents bring their inputs and, if no `.bib` file is
 * named, their bibliographies. If none is named, every document that reads the library counts.
 */
export async function loadCitedLibraries(
  typed: readonly string[],
  options: FileOptions,
  notes: string[],
): Promise<CitedLibrary[]> {
  const ofDocuments = typed.filter((pattern) => usualSyntaxOf(pattern) !== undefined)
  const patterns = [
    ...(await withGlobsExpanded(ofDocuments)),
    ...typed.filter((each) => !ofDocuments.includes(each)),
  ]
  const documents = patterns.filter(
    (path) => usualSyntaxOf(path) !== undefined && !statsOf(path)?.isDirectory(),
  )
  const named = await loadNamed(documents, options)
  const given = patterns.filter((path) => !documents.includes(path))
  const theirs = named.flatMap(({ bibliographies }) => bibliographies.flatMap(({ paths }) => paths))
  const workspace = await loadWorkspace(
    given.length > 0 ? given : theirs.filter((path) => !isForeignFormat(path)),
    options,
  )
  if (workspace.failures[0] !== undefined) throw workspace.failures[0]
  if (workspace.projects.length === 0) throw new BibtoolsError('file', 'No .bib files were found')
  if (new Set(workspace.projects.map(({ config }) => config)).size > 1)
    throw new BibtoolsError(
      'config',
      'These files belong to several bibtools.toml. Name the files of one library, or use --config',
    )
  notes.push(...workspace.notes)

  const libraries: CitedLibrary[] = []
  let reader: SourceReader | undefined
  for (const project of joinOverlapping(workspace.projects)) {
    const survey = project.survey ?? (await findManuscripts([''], project.config))
    reader ??= new SourceReader(survey, project.config)
    libraries.push(await withCitingFiles(project, named, survey, reader))
  }
  return libraries
}

async function loadNamed(patterns: readonly string[], options: FileOptions): Promise<Manuscript[]> {
  if (patterns.length === 0) return []
  const { paths, failures } = await expandPaths(patterns, '', [])
  if (failures[0] !== undefined) throw failures[0]
  const config = await configFinder(options)('')
  for (const path of paths) await readTextFile(path, config.options.encoding)
  const area = areaAround(
    paths.map((path) => dirname(path)),
    config,
  ).withoutBounds()
  return paths.flatMap((path) => loadManuscripts(resolve(path), area))
}

/** A file can have only one new text, so the libraries that share one are changed as one. */
function joinOverlapping(projects: readonly Project[]): Project[] {
  let joined: Project[] = []
  for (const project of projects) {
    const identities = new Set(project.files.map(({ path }) => identityOf(path)))
    const overlaps = ({ files }: Project): boolean =>
      files.some(({ path }) => identities.has(identityOf(path)))
    const parts = [...joined.filter(overlaps), project]
    const targets = parts.flatMap((part) => part.targets)
    const files = new Map(
      [...targets, ...parts.flatMap((part) => part.files)].map((file) => [identityOf(file.path), file]),
    )
    const readers = parts.flatMap((part) => part.readers)
    const manuscripts = parts.flatMap((part) => part.manuscripts)
    joined = [
      ...joined.filter((each) => !overlaps(each)),
      { ...project, targets, files: [...files.values()], readers, manuscripts },
    ]
  }
  return joined
}

async function withCitingFiles(
  project: Project,
  named: readonly Manuscript[],
  survey: Survey,
  reader: SourceReader,
): Promise<CitedLibrary> {
  const identities = project.files.map(({ path }) => identityOf(path))
  const readsIt = (manuscript: Manuscript): boolean =>
    project.manuscripts.includes(manuscript) || identities.some((identity) => loads(manuscript, identity))
  const manuscripts = [...new Set([...named, ...survey.manuscripts.filter(readsIt)])]
  const others = survey.manuscripts.filter(
    (each) => !readsIt(each) && each.bibliographies.some(({ paths }) => paths.length > 0),
  )

  const citing: CitingFile[] = []
  const ownCommands = new Map(reader.ownCommandsIn([]))
  for (const manuscript of named.length > 0 ? named : manuscripts) {
    const contents = await reader.contentsOf(manuscript)
    const seesAll = named.includes(manuscript) || hasUnknownBibliography(manuscript)
    const sees = seesAll ? undefined : new Set(manuscript.bibliographies.flatMap(({ paths }) => paths))
    for (const [name, leading] of contents.ownCommands) ownCommands.set(name, leading)
    for (const source of contents.sources)
      if (!(await isExcluded(source.path, project.config))) citing.push({ source, sees })
  }
  const foreign = new Set<string>()
  for (const manuscript of others)
    for (const { identity } of (await reader.contentsOf(manuscript)).sources) foreign.add(identity)

  const library = { project, manuscripts, citing, ownCommands, foreign, area: reader.area }
  if (named.length > 0)
    return {
      ...library,
      project: { ...project, readers: [...project.readers, ...named.flatMap(({ readers }) => readers)] },
    }
  return { ...library, citing: [...citing, ...(await looseFiles(library, others, reader))] }
}

/**
 * The files that no manuscript is seen to load: one that a macro reads, a draft, the source of a generated file.
 * They cite this library unless a manuscript of another one is nearer.
 */
async function looseFiles(
  library: CitedLibrary,
  others: readonly Manuscript[],
  reader: SourceReader,
): Promise<CitingFile[]> {
  const { project, manuscripts, citing, foreign, ownCommands, area } = library
  const taken = new Set([...foreign, ...citing.map(({ source }) => source.identity)])
  const used = new Set(citing.flatMap(({ source }) => source.syntaxes))
  const contents = await Promise.all(manuscripts.map(reader.contentsOf))
  const isAllSeen = manuscripts.length > 0 && contents.every(({ gaps }) => gaps.length === 0)
  const homes =
    manuscripts.length > 0
      ? manuscripts.map(({ main }) => dirname(main))
      : project.files.map(({ path }) => dirname(resolve(path)))
  const depthIn = (folders: readonly string[], path: string): number =>
    Math.max(0, ...folders.filter((folder) => isInside(path, folder)).map(({ length }) => length))

  const loose: CitingFile[] = []
  for (const path of area.files) {
    const syntax = usualSyntaxOf(path)
    // A README's `@name` is mostly a person's.
    if (syntax === undefined || (isAllSeen && !used.has(syntax)) || /README[^\\/]*$/i.test(path)) continue
    const [ours, theirs] = [
      depthIn(homes, path),
      depthIn(
        others.map(({ main }) => dirname(main)),
        path,
      ),
    ]
    const isOurs = ours > theirs || (theirs === 0 && isInside(path, project.config.root))
    if (!isOurs || taken.has(identityOf(path)) || (await isExcluded(path, project.config))) continue
    const source = await reader.source(path, [syntax], ownCommands).catch(asFailure)
    if (!(source instanceof BibtoolsError)) loose.push({ source, sees: undefined })
  }
  return loose
}
