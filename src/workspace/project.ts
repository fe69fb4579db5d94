import type { Buffer } from 'node:buffer'
import { dirname } from 'node:path'
import type { BibFile } from '../model/file.js'
import { type OpenLibrary, openLibrary } from '../model/readers/open-library.js'
import type { Reader } from '../model/readers/table.js'
import { append } from '../support/collections.js'
import { asFailure, type BibtoolsError } from '../support/errors.js'
import { type Config, configFinder } from './config/find.js'
import type { FileOptions } from './config/options.js'
import { expandPaths, identityOf, isExcluded, shownPath } from './files/paths.js'
import { readStream, readTextFile, type TextFile } from './files/read.js'
import { planLibraries } from './libraries.js'
import type { Manuscript } from './readers/manuscript.js'
import { findManuscripts, type Survey } from './readers/search.js'

/** One library, with its config and its readers. */
export interface Project {
  readonly config: Config
  /** The files to work on. */
  readonly targets: readonly TextFile[]
  /** The targets and the rest of the library, in which keys and macros are looked up too. */
  readonly files: readonly TextFile[]
  readonly manuscripts: readonly Manuscript[]
  readonly readers: readonly Reader[]
  /** The search that found them, with all its other manuscripts. */
  readonly survey?: Survey
}

export interface Workspace {
  readonly projects: readonly Project[]
  /** Files that could not be found or read. They do not stop the others. */
  readonly failures: readonly BibtoolsError[]
  readonly notes: readonly string[]
}

/** A file as it is stored, and as it is parsed. */
export interface OpenFile {
  readonly stored: TextFile
  readonly bib: BibFile
}

export interface OpenProject extends OpenLibrary {
  readonly targets: readonly OpenFile[]
  readonly files: readonly OpenFile[]
}

/** Pandoc and Typst read these beside `.bib` files. */
export function isForeignFormat(path: string): boolean {
  return /\.(?:json|ya?ml|ris)$/i.test(path)
}

/** Without paths: the config's `files`, else the current folder. */
export async function loadWorkspace(patterns: readonly string[], options: FileOptions): Promise<Workspace> {
  const configFor = configFinder(options)
  const here = patterns.length === 0 ? await configFor('') : undefined
  const { paths, failures } = here?.options.files
    ? await expandPaths(here.options.files, here.root, ['bib'])
    : await expandPaths(patterns.length === 0 ? ['.'] : patterns, '', ['bib'])

  const notes: string[] = []
  const groups = new Map<Config, TextFile[]>()
  for (const path of paths) {
    const config = here?.options.files ? here : await configFor(dirname(path))
    if (await isExcluded(path, config)) {
      if (patterns.includes(path))
        notes.push(`${path} is left out, as ${config.path ?? 'an option'} excludes it`)
      continue
    }
    try {
      const file = await readTextFile(path, config.options.encoding)
      if (file.note !== undefined) notes.push(`${path} ${file.note}`)
      append(groups, config, file)
    } catch (error) {
      failures.push(asFailure(error))
    }
  }
  if (paths.length === 0 && failures.length === 0) notes.push('No .bib files were found')

  const projects: Project[] = []
  for (const [config, targets] of groups) projects.push(...(await projectsOf(config, targets, notes)))
  return { projects, failures, notes }
}

/** `name` is the file that the stream stands for, if it has one. */
export async function loadStream(
  stream: AsyncIterable<Buffer>,
  name: string | undefined,
  options: FileOptions,
): Promise<Workspace> {
  const config = await configFinder(options)(name === undefined ? '' : dirname(name))
  const file = await readStream(stream, name ?? '<stdin>', config.options.encoding)
  const notes = file.note === undefined ? [] : [`${file.path} ${file.note}`]
  const projects =
    name === undefined
      ? [await projectOfNameless(config, [file], notes)]
      : await projectsOf(config, [file], notes)
  return { projects, failures: [], notes }
}

/** Text that is in no file belongs with the config's `files`. It may be a copy of one: coming first, it is nobody's duplicate. */
export async function projectOfNameless(
  config: Config,
  targets: readonly TextFile[],
  notes: string[],
): Promise<Project> {
  const [listed] = await projectsOf(config, await listedFiles(config, [], notes), notes)
  return {
    manuscripts: [],
    readers: [],
    ...listed,
    config,
    targets,
    files: [...targets, ...(listed?.files ?? [])],
  }
}

/** Sorts files into libraries. In each the other files come first, so that a clash with one is reported in a target. */
export async function projectsOf(
  config: Config,
  targets: readonly TextFile[],
  notes: string[],
): Promise<Project[]> {
  if (targets.length === 0) return []
  const listed = await listedFiles(config, targets, notes)
  const survey = await findManuscripts(
    targets.map(({ path }) => dirname(path)),
    config,
  )
  if (survey.shortfall !== undefined) notes.push(shortfallNote(survey.shortfall))

  const known = new Map([...listed, ...targets].map((file) => [identityOf(file.path), file]))
  const unlisted = targets.filter((file) => !listed.includes(file))
  const projects: Project[] = []
  for (const { members, identities, manuscripts, readers } of planLibraries(listed, unlisted, survey)) {
    const own = targets.filter((file) => members.includes(file))
    if (own.length === 0) continue
    const files = new Set<TextFile>()
    for (const identity of identities) {
      const file =
        known.get(identity) ?? (await readOther(shownPath(identity), config, 'A manuscript loads it', notes))
      if (file !== undefined) files.add(file)
    }
    const others = [...files].filter((file) => !targets.includes(file))
    const given = targets.filter((file) => files.has(file))
    projects.push({ config, targets: own, files: [...others, ...given], manuscripts, readers, survey })
  }
  return projects
}

export function shortfallNote(shortfall: string): string {
  return `The search for the documents that read the library was cut short, as ${shortfall}. \`manuscripts\` in bibtools.toml names them`
}

/** The config's `files`. Those that are among `given` are not read again. */
async function listedFiles(config: Config, given: readonly TextFile[], notes: string[]): Promise<TextFile[]> {
  const known = new Map(given.map((file) => [identityOf(file.path), file]))
  const files: TextFile[] = []
  for (const path of (await expandPaths(config.options.files ?? [], config.root, ['bib'])).paths) {
    const file =
      known.get(identityOf(path)) ?? (await readOther(path, config, 'It is listed under `files`', notes))
    if (file !== undefined) files.push(file)
  }
  return files
}

async function readOther(
  path: string,
  config: Config,
  why: string,
  notes: string[],
): Promise<TextFile | undefined> {
  if (isForeignFormat(path) || (await isExcluded(path, config))) return undefined
  try {
    return await readTextFile(path, config.options.encoding)
  } catch (error) {
    notes.push(`${asFailure(error).message}. ${why}`)
    return undefined
  }
}

/** Parses a project's files, with new texts in place of some. */
export function openProject(project: Project, texts?: ReadonlyMap<TextFile, string>): OpenProject {
  const opened = openLibrary(
    project.files.map((file) => ({ path: file.path, text: texts?.get(file) ?? file.text })),
    project.config.options,
    project.readers,
  )
  const files = project.files.flatMap((stored, index) => {
    const bib = opened.library.files[index]
    return bib === undefined ? [] : [{ stored, bib }]
  })
  const targets = new Set(project.targets)
  return { ...opened, files, targets: files.filter(({ stored }) => targets.has(stored)) }
}
