import { dirname, resolve, sep } from 'node:path'
import { UNKNOWN_NAME } from '../../manuscript/facts.js'
import type { Markup } from '../../manuscript/markup.js'
import type { Reader } from '../../model/readers/table.js'
import { identityOf } from '../files/paths.js'
import { type Area, nameOf } from './area.js'

/** A bibliography that a document names. */
export interface Resource {
  readonly name: string
  /** The files that it stands for, each by its identity. None if it is not found. */
  readonly paths: readonly string[]
  /** Where it would be, for a file that is yet to be made. */
  readonly expected: string
}

/** A document, with all that it loads. */
export interface Manuscript {
  /** The absolute path of its main file, or of the file that sets its project up. */
  readonly main: string
  readonly bibliographies: readonly Resource[]
  readonly readers: readonly Reader[]
  /** Undefined for LaTeX. */
  readonly markup?: Markup
}

export function loads({ bibliographies }: Manuscript, identity: string): boolean {
  return bibliographies.some(({ paths, expected }) =>
    paths.length === 0 ? expected === identity : paths.includes(identity),
  )
}

/** Such a document may read any file. */
export function hasUnknownBibliography({ bibliographies }: Manuscript): boolean {
  return bibliographies.some(({ name }) => name === UNKNOWN_NAME)
}

/** `names` are the ways to read one name, and `folders` those that it may start from. */
export function findResource(names: readonly string[], folders: readonly string[], area: Area): Resource {
  const [first = ''] = names
  const expected = resolve(identityOf(folders[0] ?? ''), first)
  if (first === UNKNOWN_NAME || /\\[^/]*$/.test(first)) return { name: UNKNOWN_NAME, paths: [], expected }
  const exact = names.flatMap((name) => area.find([name], folders) ?? [])
  const paths =
    exact.length > 0 ? exact : first.includes('*') ? matching(first, folders, area) : likeliest(first, area)
  return { name: first, paths: [...new Set(paths.map(identityOf))], expected }
}

function matching(glob: string, folders: readonly string[], area: Area): string[] {
  const escaped = nameOf(resolve(glob)).replace(/[.+?^${}()|[\]\\]/g, '\\$&')
  const name = new RegExp(`^${escaped.replace(/\*+/, '.*').replace(/(?<!\.)\*/g, '')}$`)
  const found = folders.map((folder) => area.below(resolve(folder, dirname(glob).replace(/\*.*/, '')), name))
  return found.find((paths) => paths.length > 0) ?? []
}

/** A search path or a macro may lead anywhere, so the files whose paths end most like the name are taken. */
function likeliest(name: string, area: Area): string[] {
  const wanted = name.split('/').reverse()
  const likeness = (path: string): number => {
    const parts = path.split(sep).reverse()
    const index = wanted.findIndex((part, at) => part !== parts[at])
    return index === -1 ? wanted.length : index
  }
  const candidates = area.named(name)
  const best = candidates.reduce((most, path) => Math.max(most, likeness(path)), 0)
  return candidates.filter((path) => likeness(path) === best)
}
