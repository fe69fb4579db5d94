import type { Buffer } from 'node:buffer'
import { dirname } from 'node:path'
import { append } from '../model/collections.js'
import { asFailure, type BibtoolsError } from '../model/errors.js'
import type { BibFile } from '../model/file.js'
import { type OpenLibrary, openLibrary } from '../model/open-library.js'
import { type Config, configFinder, type FileOptions } from './config.js'
import { expandPaths, identityOf, isExcluded } from './paths.js'
import { readStream, readTextFile, type TextFile } from './read.js'

/** The files that share a config, and so a library. */
export interface Project {
  readonly config: Config
  /** The files to work on. */
  readonly targets: readonly TextFile[]
  /** The targets and the rest of the config's `files`, in which keys and macros are looked up too. */
  readonly files: readonly TextFile[]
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
  for (const [config, targets] of groups) projects.push(await projectOf(config, targets, notes))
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
  const project = await projectOf(config, [file], notes)
  // A nameless text may be a copy of one of the library's files: coming first, it is nobody's duplicate.
  return {
    projects: [name === undefined ? { ...project, files: project.files.toReversed() } : project],
    failures: [],
    notes,
  }
}

/** The other files come first, so that a clash with one of them is reported in a target. */
export async function projectOf(
  config: Config,
  targets: readonly TextFile[],
  notes: string[],
): Promise<Project> {
  const taken = new Set(targets.map((file) => identityOf(file.path)))
  const others: TextFile[] = []
  for (const path of (await expandPaths(config.options.files ?? [], config.root, ['bib'])).paths) {
    if (taken.has(identityOf(path)) || (await isExcluded(path, config))) continue
    try {
      others.push(await readTextFile(path, config.options.encoding))
    } catch (error) {
      notes.push(`${asFailure(error).message}. It is listed under \`files\``)
    }
  }
  return { config, targets, files: [...others, ...targets] }
}

/** Parses a project's files, with new texts in place of some. */
export function openProject(project: Project, texts?: ReadonlyMap<TextFile, string>): OpenProject {
  const opened = openLibrary(
    project.files.map((file) => ({ path: file.path, text: texts?.get(file) ?? file.text })),
    project.config.options,
  )
  const files = project.files.flatMap((stored, index) => {
    const bib = opened.library.files[index]
    return bib === undefined ? [] : [{ stored, bib }]
  })
  const targets = new Set(project.targets)
  return { ...opened, files, targets: files.filter(({ stored }) => targets.has(stored)) }
}
