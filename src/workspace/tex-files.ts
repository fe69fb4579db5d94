import { spawnSync } from 'node:child_process'
import { basename, dirname, resolve } from 'node:path'
import { scanTex, type TexFacts } from '../manuscript/latex/citations.js'
import { type Located, placeName } from '../model/diagnostic.js'
import { LineIndex } from '../syntax/positions.js'
import type { Config } from './config/find.js'
import { identityOf, shownPath, statsOf } from './files/paths.js'
import { readTextFile, type TextFile } from './files/read.js'

export interface TexFile extends Located {
  readonly stored: TextFile
  readonly facts: TexFacts
}

export interface Resource {
  /** Where the file is, or where it was first looked for. */
  readonly path: string
  readonly name: string
  readonly isFound: boolean
}

/** A main file with all that it reads. */
export interface Manuscript {
  readonly files: readonly TexFile[]
  readonly bibliographies: readonly Resource[]
  /** Inputs that could not be followed. */
  readonly notes: readonly string[]
}

/** Loads manuscripts. A file that several of them share is read once. */
export class ManuscriptLoader {
  private readonly files = new Map<string, TexFile>()

  constructor(private readonly config: Config) {}

  async load(mainPath: string): Promise<Manuscript> {
    const root = dirname(mainPath)
    const jobName = basename(mainPath).replace(/\.tex$/, '')
    const files = new Set([await this.read(mainPath)])
    const bibliographies = new Map<string, Resource>()
    const notes: string[] = []
    for (const file of files) {
      // LaTeX looks beside the main file; `subfiles` and `import` also beside the one that asks.
      const candidates = (name: string, extension: string): string[] => {
        const bare = name
          .replace(/^\\subfix\{(.*)\}$/, '$1')
          .replace(/\\jobname ?/, () => jobName)
          .replaceAll('"', '')
        const names = bare.endsWith(extension) ? [bare] : [bare + extension, bare]
        return [root, dirname(file.path)].flatMap((folder) =>
          names.map((each) => shownPath(resolve(folder, each))),
        )
      }
      for (const { name, offset } of file.facts.inputs) {
        const path = candidates(name, '.tex').find(isFile)
        if (path !== undefined) files.add(await this.read(path))
        else if (!name.includes('#'))
          notes.push(`${placeName(file, offset)}: ${name} is not found, so any citations in it are not seen`)
      }
      for (const { name } of file.facts.bibliographies) {
        const paths = candidates(name, '.bib')
        const path = paths.find(isFile) ?? paths[0] ?? name
        if (!name.includes('#')) bibliographies.set(identityOf(path), { path, name, isFound: isFile(path) })
      }
    }
    return { files: [...files], bibliographies: [...bibliographies.values()], notes }
  }

  private async read(path: string): Promise<TexFile> {
    let file = this.files.get(identityOf(path))
    if (file === undefined) {
      const { encoding, citeCommands = [] } = this.config.options
      const stored = await readTextFile(path, encoding)
      file = { path, stored, lines: new LineIndex(stored.text), facts: scanTex(stored.text, citeCommands) }
      this.files.set(identityOf(path), file)
    }
    return file
  }
}

function isFile(path: string): boolean {
  return statsOf(path)?.isFile() === true
}

/** A bibliography such as `IEEEabrv` lives in the TeX installation, or on `BIBINPUTS`. */
export function findInTexTree({ name }: Resource): string | undefined {
  if (!/^\w[\w.-]*$/.test(name)) return undefined
  const { status, stdout } = spawnSync('kpsewhich', [name.endsWith('.bib') ? name : `${name}.bib`], {
    encoding: 'utf8',
  })
  return status === 0 ? stdout.trim() : undefined
}
