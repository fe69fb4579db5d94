import { dirname, join, resolve } from 'node:path'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { lintFile } from '../lint/lint-file.js'
import { scan } from '../manuscript/scanners.js'
import type { Finding } from '../model/diagnostic.js'
import { lazily } from '../support/collections.js'
import { asFailure } from '../support/errors.js'
import { LineIndex } from '../syntax/positions.js'
import { undefinedCitations } from '../tasks/cited/findings.js'
import { type Reading, readManuscripts } from '../tasks/cited/readings.js'
import type { Source } from '../workspace/citations/sources.js'
import { CONFIG_NAME, type Config, configFinder } from '../workspace/config/find.js'
import { bufferOf } from '../workspace/files/buffers.js'
import { hasExtension, identityOf, isExcluded, statsOf } from '../workspace/files/paths.js'
import { newFile, readTextFile } from '../workspace/files/read.js'
import {
  type OpenFile,
  type OpenProject,
  openProject,
  type Project,
  projectOfNameless,
  projectsOf,
} from '../workspace/project.js'
import { pathOf } from './places.js'

/** A `.bib` file as it now stands in the editor, in its library. */
export interface BibContext extends OpenFile {
  readonly kind: 'bib'
  /** With the present text. */
  readonly project: Project
  readonly opened: OpenProject
  readonly findings: () => readonly Finding[]
}

/** A file of a manuscript as it now stands in the editor. */
export interface ManuscriptContext {
  readonly kind: 'manuscript'
  readonly source: Source
  readonly reading: Reading
  readonly opened: OpenProject
  readonly findings: () => readonly Finding[]
}

export type Context = BibContext | ManuscriptContext

/** What lies around a document. It is slow to find, and a keystroke in the document does not change it. */
interface Surroundings {
  readonly contextFor: (text: string) => Promise<Context | undefined>
  /** The files on disk that it rests on, and their state when it was found. */
  readonly paths: readonly string[]
  readonly stamp: string
  latest?: { readonly text: string; readonly context: Promise<Context | undefined> }
}

function stampOf(paths: readonly string[]): string {
  return paths
    .map((path) => statsOf(path))
    .map((stats) => `${stats?.mtimeMs} ${stats?.size}`)
    .join()
}

/** Knows the context of each open document, and forgets it when what it rests on changes. */
export class Contexts {
  private readonly known = new Map<string, Promise<Surroundings>>()

  constructor(private readonly complain: (message: string) => void) {}

  /** `mayBeStale` takes the context of an earlier keystroke, where that is at hand. */
  async of(document: TextDocument, { mayBeStale = false } = {}): Promise<Context | undefined> {
    await this.forgetOutdated()
    const found = this.known.get(document.uri) ?? this.find(document)
    this.known.set(document.uri, found)
    const surroundings = await found
    const text = document.getText()
    if (surroundings.latest === undefined || (!mayBeStale && surroundings.latest.text !== text))
      surroundings.latest = { text, context: surroundings.contextFor(text) }
    return surroundings.latest.context
  }

  forget(isKept: (uri: string) => boolean = () => false): void {
    for (const uri of this.known.keys()) if (!isKept(uri)) this.known.delete(uri)
  }

  /** Not every editor tells of changes on disk. True if there were any. */
  async forgetOutdated(): Promise<boolean> {
    const all = await Promise.allSettled(this.known.values())
    const isOutdated = all.some(
      (each) => each.status === 'rejected' || each.value.stamp !== stampOf(each.value.paths),
    )
    if (isOutdated) this.forget()
    return isOutdated
  }

  private async find(document: TextDocument): Promise<Surroundings> {
    const path = pathOf(document.uri)
    const folder = path === undefined ? resolve() : dirname(path)
    const config = await configFinder({})(folder).catch((error: unknown): Config => {
      this.complain(`${asFailure(error).message}. The defaults hold until that is mended`)
      return { path: undefined, root: resolve(), options: {} }
    })
    const isBib = document.languageId === 'bibtex' || hasExtension(path ?? '', 'bib')
    const isLeftOut = path === undefined ? !isBib : await isExcluded(path, config)
    const found = isLeftOut
      ? NOTHING
      : isBib
        ? await aroundBib(path, document.uri, config)
        : await aroundManuscript(path ?? '', config)
    const paths = [...found.paths, ...configsAbove(folder)]
    return { contextFor: found.contextFor, paths, stamp: stampOf(paths) }
  }
}

type Found = Pick<Surroundings, 'contextFor' | 'paths'>

const NOTHING: Found = { contextFor: (): Promise<undefined> => Promise.resolve(undefined), paths: [] }

function configsAbove(folder: string): string[] {
  return [join(folder, CONFIG_NAME), ...(dirname(folder) === folder ? [] : configsAbove(dirname(folder)))]
}

function onDisk(paths: readonly string[]): string[] {
  return paths.filter((path) => bufferOf(path) === undefined)
}

async function aroundBib(path: string | undefined, uri: string, config: Config): Promise<Found> {
  const file = path === undefined ? newFile(uri) : await readTextFile(path, config.options.encoding)
  const [around = await projectOfNameless(config, [file], [])] =
    path === undefined ? [] : await projectsOf(config, [file], [])
  return {
    paths: onDisk([...around.files.map((each) => each.path), ...around.manuscripts.map(({ main }) => main)]),
    contextFor(text): Promise<BibContext | undefined> {
      const stored = { ...file, text }
      const project = {
        ...around,
        targets: [stored],
        files: around.files.map((each) => (each === file ? stored : each)),
      }
      const opened = openProject(project)
      const [target] = opened.targets
      return Promise.resolve(
        target && {
          kind: 'bib',
          ...target,
          project,
          opened,
          findings: lazily(() => lintFile(target.bib, opened.settings)),
        },
      )
    },
  }
}

async function aroundManuscript(path: string, config: Config): Promise<Found> {
  const identity = identityOf(path)
  const isOwn = (source: Source): boolean => source.identity === identity
  const read = (mains: string[]): Promise<Reading[]> =>
    readManuscripts(mains, [], config, new Set(), dirname(path)).catch(
      (error: unknown) => (asFailure(error), []),
    )
  const whole = (await read([])).find(({ sources }) => sources.some(isOwn))
  // A draft that no document loads yet cites the library beside it. A README's `@name` is a person.
  const around = whole ?? (/README[^\\/]*$/i.test(path) ? undefined : (await read([path]))[0])
  const own = around?.sources.find(isOwn)
  if (around === undefined || own === undefined) return NOTHING
  return {
    paths: onDisk([...around.sources, ...around.project.library.files].map((each) => each.path)),
    async contextFor(text): Promise<ManuscriptContext> {
      const facts = await scan(text, own.syntaxes, { fileName: path, ownCommands: around.ownCommands })
      const source = { ...own, ...facts, lines: new LineIndex(text), stored: { ...own.stored, text } }
      const reading = { ...around, sources: around.sources.map((each) => (each === own ? source : each)) }
      const findings = lazily(
        () => undefinedCitations([reading]).find(({ file }) => file === source)?.findings ?? [],
      )
      return { kind: 'manuscript', source, reading, opened: reading.project, findings }
    },
  }
}
