import { Session } from '../sources/http/session.js'
import type { Config } from '../workspace/config/find.js'
import type { NetworkFlags } from './flags.js'
import type { Progress } from './progress.js'

export function sessionFor({ cache, offline }: NetworkFlags, config: Config, progress: Progress): Session {
  return new Session({
    cache,
    offline,
    mailto: config.options.mailto,
    onWait: (message) => progress.note(message),
  })
}
