import { createHash, randomUUID } from 'node:crypto'
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'

const DAY = 24 * 60 * 60 * 1000
/** Short enough for a retraction to be noticed. */
const RECORD_LIFETIME = 7 * DAY
/** Open Library reports its own failures as "not found". */
const MISS_LIFETIME = DAY

/** Raised when a record's shape or meaning changes, so that older records are passed over. */
const GENERATION = 2

/** Records on disk, one a file. `null` stands for "no such record". A cache that fails is an empty one. */
export class Cache {
  private readonly folder = cacheFolder()

  read(key: string, allowStale: boolean): unknown {
    try {
      const path = this.pathOf(key)
      const record: unknown = JSON.parse(readFileSync(path, 'utf8'))
      const age = Date.now() - statSync(path).mtimeMs
      return allowStale || age < (record === null ? MISS_LIFETIME : RECORD_LIFETIME) ? record : undefined
    } catch {
      return undefined
    }
  }

  write(key: string, record: unknown): void {
    try {
      mkdirSync(this.folder, { recursive: true })
      const temporary = join(this.folder, `${randomUUID()}.tmp`)
      writeFileSync(temporary, JSON.stringify(record))
      renameSync(temporary, this.pathOf(key))
    } catch {
      // The record is only asked for again next time.
    }
  }

  private pathOf(key: string): string {
    return join(
      this.folder,
      `${createHash('sha256').update(`${GENERATION} ${key}`).digest('hex').slice(0, 40)}.json`,
    )
  }
}

function cacheFolder(): string {
  const { BIBTOOLS_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  const systemFolder =
    process.platform === 'darwin'
      ? join(homedir(), 'Library', 'Caches')
      : LOCALAPPDATA || join(homedir(), '.cache')
  return BIBTOOLS_CACHE_DIR || join(XDG_CACHE_HOME || systemFolder, 'bibtools')
}
