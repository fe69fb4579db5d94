import { realpathSync, type Stats, statSync } from 'node:fs'
import { isAbsolute, relative, resolve, sep } from 'node:path'
import { BibtoolsError } from '../../support/errors.js'
import { compareCodePoints } from '../../support/strings.js'
import type { Config } from '../config/find.js'

const GLOB = /[*?[{]/

export interface Expansion {
  readonly paths: string[]
  readonly failures: BibtoolsError[]
}

/** Turns files, folders and globs into files, each once. Folders and globs give files of these extensions. */
export async function expandPaths(
  patterns: readonly string[],
  base: string,
  extensions: readonly string[],
): Promise<Expansion> {
  const paths = new Map<string, string>()
  const failures: BibtoolsError[] = []
  for (const pattern of patterns) {
    const found = await expand(pattern, resolve(base), extensions)
    if (found === undefined) failures.push(new BibtoolsError('file', `No file matches ${pattern}`))
    for (const path of found ?? [])
      if (!paths.has(identityOf(path))) paths.set(identityOf(path), shownPath(path))
  }
  return { paths: [...paths.values()], failures }
}

/** Windows's shells leave globs to the program. One that matches nothing stays, and is reported when it is read. */
export async function withGlobsExpanded(patterns: readonly string[]): Promise<string[]> {
  const paths: string[] = []
  for (const pattern of patterns) {
    const isGlob = GLOB.test(pattern) && statsOf(pattern) === undefined
    const found = isGlob ? await search(pattern, resolve(), undefined) : []
    paths.push(...(found.length > 0 ? found.map(shownPath) : [pattern]))
  }
  return paths
}

async function expand(
  pattern: string,
  base: string,
  extensions: readonly string[],
): Promise<string[] | undefined> {
  const path = resolve(base, pattern)
  const stats = statsOf(path)
  if (stats?.isDirectory()) return withoutGitIgnored(await search('**/*', path, extensions), path)
  // A missing file is reported when it is read.
  if (stats !== undefined || !GLOB.test(pattern)) return [path]
  const found = await search(pattern, base, /\.\w+$/.test(pattern) ? undefined : extensions)
  return found.length === 0 ? undefined : found
}

async function search(
  pattern: string,
  cwd: string,
  extensions: readonly string[] | undefined,
): Promise<string[]> {
  const { glob } = await import('tinyglobby')
  const found = await glob(pattern.replaceAll(sep, '/'), {
    cwd,
    absolute: true,
    ignore: ['**/node_modules/**'],
  })
  return found
    .filter((path) => extensions?.some((extension) => hasExtension(path, extension)) ?? true)
    .sort(compareCodePoints)
}

export function hasExtension(path: string, extension: string): boolean {
  return path.toLowerCase().endsWith(`.${extension}`)
}

/** Without git, outside a repository, or in a folder that is itself ignored, nothing is left out. */
async function withoutGitIgnored(paths: string[], folder: string): Promise<string[]> {
  if (paths.length === 0) return paths
  const { spawnSync } = await import('node:child_process')
  const names = paths.map((path) => relative(folder, path).replaceAll(sep, '/'))
  const git = spawnSync('git', ['check-ignore', '--stdin', '-z'], {
    cwd: folder,
    input: ['.', ...names].join('\0'),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  const ignored = new Set(git.error === undefined ? git.stdout.split('\0') : [])
  return ignored.has('.') ? paths : paths.filter((_, index) => !ignored.has(names[index] ?? ''))
}

export async function isExcluded(path: string, { root, options }: Config): Promise<boolean> {
  if (!options.exclude?.length) return false
  const { default: picomatch } = await import('picomatch')
  // As in .gitignore, a pattern without a slash matches at any depth, and a folder stands for all in it.
  const globs = options.exclude.flatMap((typed) => {
    const pattern = typed.replace(/\/$/, '')
    const glob = pattern.includes('/') ? pattern.replace(/^\.?\//, '') : `**/${pattern}`
    return [glob, `${glob}/**`]
  })
  return picomatch.isMatch(relative(root, resolve(path)).replaceAll(sep, '/'), globs, { dot: true })
}

/** Both are absolute. A folder is inside itself. */
export function isInside(path: string, folder: string): boolean {
  return (
    path.startsWith(folder) &&
    (path.length === folder.length || folder.endsWith(sep) || path[folder.length] === sep)
  )
}

/** Equal for all paths to one file. */
export function identityOf(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return resolve(path)
  }
}

/** Relative below the current folder, where that is the shorter to read. */
export function shownPath(path: string): string {
  const near = relative('', path)
  return isAbsolute(near) || near.startsWith(`..${sep}..`) ? resolve(path) : near
}

export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}
