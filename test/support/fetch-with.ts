import { scratch } from './cli.js'
import { serve } from './server.js'

export const MINE = '@misc{mine, title = {Mine}}\n'

/** Only for a server that stalls: on a busy machine, a real reply can take longer. */
export const IMPATIENT = { BIBTOOLS_TIMEOUT: '1' }

export async function fetchWith(handler, args = ['10.5555/types'], variables = {}) {
  const { env, requests } = await serve(handler)
  const project = scratch({ 'a.bib': MINE })
  const result = await project.runAsync(['fetch', '--add-to', 'a.bib', ...args], { ...env, ...variables })
  return { ...result, requests, project, env }
}
