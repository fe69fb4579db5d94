import type { Buffer } from 'node:buffer'
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { BibtoolsError } from '../../support/errors.js'
import { fileError, systemCode } from './errors.js'
import { pause } from './pause.js'
import type { TextFile } from './read.js'

export interface Rewrite {
  readonly file: TextFile
  readonly text: string
}

interface Staged {
  readonly file: TextFile
  readonly target: string
  readonly temporary: string
}

const HELD_OPEN = ['EPERM', 'EACCES', 'EBUSY']

/**
 * Writes all of the files or none. Each is written in full beside its target and then renamed over it,
 * so at every moment it has its old content or its new.
 */
export function writeAll(rewrites: readonly Rewrite[]): void {
  const staged: Staged[] = []
  const replaced: Staged[] = []
  let path = ''
  try {
    for (const { file, text } of rewrites) {
      if (text === file.text && file.bytes !== undefined) continue
      path = file.path
      if (!file.codec.canWrite(text)) {
        throw new BibtoolsError(
          'file',
          `it is in ${file.codec.name}, which cannot hold the new text. Convert it to UTF-8`,
        )
      }
      staged.push(stage(file, file.codec.encode(text)))
    }
    for (const { file, target } of staged) {
      path = file.path
      const isAsRead =
        file.bytes === undefined ? !existsSync(target) : readFileSync(target).equals(file.bytes)
      if (!isAsRead)
        throw new BibtoolsError('file', 'it has changed since it was read. Run the command again')
    }
    for (const each of staged) {
      path = each.file.path
      replace(each)
      replaced.push(each)
    }
  } catch (error) {
    for (const { temporary } of staged) rmSync(temporary, { force: true })
    for (const each of replaced) restore(each)
    throw fileError('write', path, error)
  }
}

/** Windows refuses to replace a file that is open. A virus scanner or an indexer lets go within moments. */
function replace({ temporary, target }: Staged): void {
  for (const milliseconds of [20, 50, 100, 300, 500, undefined]) {
    try {
      renameSync(temporary, target)
      return
    } catch (error) {
      if (process.platform !== 'win32' || !HELD_OPEN.includes(systemCode(error) ?? '')) throw error
      if (milliseconds === undefined) throw new BibtoolsError('file', 'another program is holding it open')
      pause(milliseconds)
    }
  }
}

function stage(file: TextFile, bytes: Buffer): Staged {
  const target = targetOf(file.path)
  const stats = statSync(target, { throwIfNoEntry: false })
  if (stats !== undefined) {
    // A rename would replace a read-only file, and the superuser passes every access check.
    if ((stats.mode & 0o222) === 0) throw new BibtoolsError('file', 'it is read-only')
    accessSync(target, constants.W_OK)
  }
  const temporary = join(
    dirname(target),
    `.${basename(target).slice(0, 40)}.${Math.random().toString(36).slice(2)}.tmp`,
  )
  const descriptor = openSync(temporary, 'wx', stats?.mode)
  try {
    if (stats !== undefined) copyOwnerAndMode(descriptor, stats)
    writeFileSync(descriptor, bytes)
    fsyncSync(descriptor)
  } catch (error) {
    rmSync(temporary, { force: true })
    throw error
  } finally {
    closeSync(descriptor)
  }
  return { file, target, temporary }
}

/** The file behind any symbolic link, also one that points to a file yet to be made. */
function targetOf(path: string): string {
  if (statSync(path, { throwIfNoEntry: false }) !== undefined) return realpathSync(path)
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink ? targetOf(resolve(dirname(path), readlinkSync(path))) : path
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: Stats): void {
  const attempts = [
    (): void => fchownSync(descriptor, -1, gid),
    (): void => fchownSync(descriptor, uid, -1),
    (): void => fchmodSync(descriptor, mode),
  ]
  for (const attempt of attempts) {
    try {
      attempt()
    } catch {
      // Only the superuser may give a file away, and some file systems have no modes.
    }
  }
}

function restore({ file, target }: Staged): void {
  if (file.bytes === undefined) rmSync(target, { force: true })
  else replace(stage(file, file.bytes))
}
