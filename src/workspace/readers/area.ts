import { basename, dirname, resolve, sep } from 'node:path'
import { append, lazily, remembering } from '../../support/collections.js'
import { isInside, statsOf } from '../files/paths.js'
import { Budget } from './budget.js'
import { Documents } from './documents.js'
import { listFiles } from './listing.js'

/** The part of the disk in which documents are sought. All paths are absolute. */
export class Area {
  readonly documents: Documents
  private listed: readonly string[] | undefined
  private byFolder: Map<string, string[]> | undefined
  private byName: Map<string, string[]> | undefined

  /** `focus` is the folder of the library: should the search be cut short, it has seen what is nearest. */
  constructor(
    private readonly roots: readonly string[],
    private readonly focus: string,
    readonly budget: Budget = new Budget(true),
  ) {
    this.documents = new Documents(budget)
  }

  /** For those who must see all of a document. */
  readonly withoutBounds: () => Area = lazily(() => {
    const area = new Area(this.roots, this.focus, new Budget(false))
    if (this.budget.shortfall === undefined) area.listed = this.listed
    return area
  })

  get files(): readonly string[] {
    this.listed ??= this.roots.flatMap((root) => listFiles(root, this.focus, this.budget))
    return this.listed
  }

  /** The files with such a name, each once: first those above the library, then those below it, then the rest. */
  nearestFirst(name: RegExp): Set<string> {
    const rank = remembering((folder: string) =>
      isInside(this.focus, folder) ? 0 : isInside(folder, this.focus) ? 1 : 2,
    )
    const ranks: string[][] = [[], [], []]
    for (const path of this.files) {
      const slash = path.lastIndexOf(sep)
      if (name.test(path.slice(slash + 1))) ranks[rank(path.slice(0, slash))]?.push(path)
    }
    return new Set(ranks.flat())
  }

  readonly isFile: (path: string) => boolean = remembering((path) => statsOf(path)?.isFile() === true)

  /** A folder and those above it, as far as the area goes: a document may be compiled from any of them. */
  readonly upwardsFrom: (folder: string) => readonly string[] = remembering((folder) => {
    const above = dirname(folder)
    const goesOn = above !== folder && this.roots.some((root) => isInside(above, root))
    return goesOn ? [folder, ...this.upwardsFrom(above)] : [folder]
  })

  /** The first of the names that is a file in one of the folders. */
  find(names: readonly string[], folders: readonly string[]): string | undefined {
    for (const folder of folders) {
      const path = names.map((name) => resolve(folder, name)).find(this.isFile)
      if (path !== undefined) return path
    }
    return undefined
  }

  /**
   * The files of this name in any folder, where a search path such as `TEXINPUTS` would find them.
   * Failing that, those in another letter case: the document may be built on Windows or macOS.
   */
  named(name: string): readonly string[] {
    if (this.byName === undefined) {
      this.byName = new Map()
      for (const path of this.files) append(this.byName, nameOf(path).toLowerCase(), path)
    }
    const alike = this.byName.get(basename(name).toLowerCase()) ?? []
    const exact = alike.filter((path) => nameOf(path) === basename(name))
    return exact.length > 0 ? exact : alike
  }

  /** The files of the folder itself. */
  within(folder: string): readonly string[] {
    if (this.byFolder === undefined) {
      this.byFolder = new Map()
      for (const path of this.files) append(this.byFolder, dirname(path), path)
    }
    return this.byFolder.get(folder) ?? []
  }

  below(folder: string, name: RegExp): string[] {
    return this.files.filter((path) => isInside(path, folder) && name.test(nameOf(path)))
  }
}

/** As `basename`, which is too slow for a hundred thousand paths. */
export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf(sep) + 1)
}
