import { finishEntry } from '../../convert/records/finish-entry.js'
import type { BibEntry } from '../../model/entry.js'
import { settingsFor } from '../../model/settings.js'
import { Session } from '../../sources/http/session.js'
import { recognise, SOURCES } from '../../sources/index.js'
import { BibtoolsError } from '../../support/errors.js'
import { checkOptions } from '../../workspace/config/option-checks.js'
import type { FetchOptions } from './options.js'

export async function fetchOne(idOrUrl: string, options: FetchOptions): Promise<BibEntry> {
  const { source: name, print, english, cache, offline, timeout, ...configured } = options
  checkOptions(configured)
  if (name !== undefined && !Object.hasOwn(SOURCES, name))
    throw new BibtoolsError('config', `Unknown source \`${name}\``)
  const { source, id } = recognise(idOrUrl, name)
  const session = new Session({ cache, offline, timeout, mailto: options.mailto })
  const work = await source.lookUp(id, { session, upcoming: [], print, english })
  return finishEntry(work, settingsFor(configured), new Set()).entry
}
