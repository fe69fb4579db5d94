import { type Dirent, existsSync, readdirSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { isInside } from '../files/paths.js'
import type { Budget } from './budget.js'

const GIT_MILLISECONDS = 400
const PASSED_OVER = /(?:^|\/)(?:\.[^/]*|node_modules|site-packages)\//

export function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder))
}

/** The files in and below `root`, less hidden folders and what git ignores. Those below `focus` come first. */
export function listFiles(root: string, focus: string, budget: Budget): string[] {
  const listed = existsSync(join(root, '.git')) ? askGit(root) : undefined
  if (listed === undefined) return walk(isInside(focus, root) ? [focus, root] : [root], budget)
  // A folder that is ignored as a whole, as under a repository of dotfiles, is a project of its own.
  const isIgnored = isInside(focus, root) && !listed.some((path) => isInside(path, focus))
  return isIgnored ? [...walk([focus], budget), ...listed] : listed
}

/** Undefined without git, or if it fails or takes too long. */
function askGit(root: string): string[] | undefined {
  // A hook's variables may point to another repository.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^GIT_(?:DIR|WORK_TREE|INDEX_FILE)$/.test(name)),
  )
  // It brings Node's networking along, so it is loaded only in a repository.
  const { spawnSync } = process.getBuiltinModule('node:child_process')
  const { status, stdout } = spawnSync(
    'git',
    ['-c', 'core.fsmonitor=false', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    { cwd: root, env, encoding: 'utf8', timeout: GIT_MILLISECONDS, maxBuffer: 2 ** 26 },
  )
  if (status !== 0) return undefined
  const prefix = join(root, sep)
  return stdout
    .split('\0')
    .filter((name) => name !== '' && !PASSED_OVER.test(name))
    .map((name) => prefix + (sep === '/' ? name : name.replaceAll('/', sep)))
}

/** Breadth first. Links to folders are not followed, so none can loop. */
function walk(starts: readonly string[], budget: Budget): string[] {
  const files: string[] = []
  const folders = new Set(starts)
  for (const folder of folders) {
    const prefix = join(folder, sep)
    const entries = entriesOf(folder)
    for (const entry of entries) {
      if (!entry.isDirectory()) files.push(prefix + entry.name)
      else if (!PASSED_OVER.test(`${entry.name}/`)) folders.add(prefix + entry.name)
    }
    if (!budget.allows('names', entries.length + 1)) break
  }
  return files
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    // Somebody else's folder holds none of our documents.
    return []
  }
}
