import { BibtoolsError } from '../support/errors.js'
import { type Config, configFinder } from '../workspace/config/find.js'
import type { FileOptions } from '../workspace/config/options.js'
import { expandPaths, hasExtension, identityOf, isExcluded, statsOf } from '../workspace/files/paths.js'
import { loadWorkspace, type Project } from '../workspace/project.js'
import { type Manuscript, ManuscriptLoader, type TexFile } from '../workspace/tex-files.js'

/** A library with the TeX files that cite it. */
export interface CitedLibrary {
  readonly project: Project
  readonly texFiles: readonly TexFile[]
  readonly notes: readonly string[]
}

const TEX_EXTENSIONS = ['tex', 'ltx', 'rnw']

function isTex(path: string): boolean {
  return TEX_EXTENSIONS.some((extension) => hasExtension(path, extension))
}

/**
 * Paths may name `.bib` files, `.tex` files or folders. Named manuscripts bring their inputs and, if no `.bib`
 * file is named, their bibliographies. If none is named, those in the config's folder that use the library count.
 */
export async function loadCitedLibrary(
  patterns: readonly string[],
  options: FileOptions,
): Promise<CitedLibrary> {
  const here = await configFinder(options)('')
  const loader = new ManuscriptLoader(here)
  const { paths, failures } = await expandPaths(patterns, '', ['bib', ...TEX_EXTENSIONS])
  if (failures[0] !== undefined) throw failures[0]

  const named = await loadEach(loader, paths.filter(isTex))
  const namedBibs = paths.filter((path) => !isTex(path))
  const theirBibs = named.flatMap(({ bibliographies }) =>
    bibliographies.filter(({ isFound }) => isFound).map(({ path }) => path),
  )
  const bibPaths = namedBibs.length > 0 ? namedBibs : theirBibs
  const project = await loadProject(bibPaths, options)

  const namesTexFile = patterns.some((pattern) => isTex(pattern) && !statsOf(pattern)?.isDirectory())
  const candidates = named.length > 0 ? named : await loadEach(loader, await texFilesAround(project.config))
  const manuscripts = namesTexFile ? named : usersOf(project, candidates)
  const texFiles = [...new Set(manuscripts.flatMap(({ files }) => files))]
  return { project, texFiles, notes: [...new Set(manuscripts.flatMap(({ notes }) => notes))] }
}

async function loadEach(loader: ManuscriptLoader, paths: readonly string[]): Promise<Manuscript[]> {
  const manuscripts: Manuscript[] = []
  for (const path of paths) manuscripts.push(await loader.load(path))
  return manuscripts
}

async function texFilesAround(config: Config): Promise<string[]> {
  const kept: string[] = []
  for (const path of (await expandPaths(['.'], config.root, TEX_EXTENSIONS)).paths) {
    if (!(await isExcluded(path, config))) kept.push(path)
  }
  return kept
}

async function loadProject(paths: readonly string[], options: FileOptions): Promise<Project> {
  const { projects, failures } = await loadWorkspace(paths, options)
  const [project] = projects
  if (failures[0] !== undefined) throw failures[0]
  if (project === undefined) throw new BibtoolsError('file', 'No .bib files were found')
  if (projects.some(({ config }) => config !== project.config))
    throw new BibtoolsError(
      'config',
      'These files belong to several bibtools.toml. Name the files of one library, or use --config',
    )
  const targets = projects.flatMap((each) => each.targets)
  const all = [...targets, ...projects.flatMap(({ files }) => files)]
  const files = [...new Map(all.map((file) => [identityOf(file.path), file])).values()]
  return { ...project, targets, files, readers: projects.flatMap(({ readers }) => readers) }
}

/** Leaves out each manuscript that names only other bibliographies, with the files that only it reads. */
function usersOf(project: Project, manuscripts: readonly Manuscript[]): Manuscript[] {
  const own = new Set(project.files.map(({ path }) => identityOf(path)))
  const usesOwn = ({ bibliographies }: Manuscript): boolean =>
    bibliographies.some(({ path }) => own.has(identityOf(path)))
  const foreign = manuscripts.filter(
    (each) => each.bibliographies.some(({ isFound }) => isFound) && !usesOwn(each),
  )
  const foreignFiles = new Set(foreign.flatMap(({ files }) => files))
  return manuscripts.filter(
    (each) => usesOwn(each) || !each.files.slice(0, 1).some((main) => foreignFiles.has(main)),
  )
}
