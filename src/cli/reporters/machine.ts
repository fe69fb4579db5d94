import type { FileReport } from '../../model/diagnostic.js'
import { renderGithub } from './github.js'
import { renderJson } from './json.js'
import { renderSarif } from './sarif.js'

export const MACHINE_REPORTERS: Readonly<
  Record<'json' | 'github' | 'sarif', (reports: readonly FileReport[]) => string>
> = {
  json: renderJson,
  github: renderGithub,
  sarif: renderSarif,
}
