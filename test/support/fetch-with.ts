import { scratch } from './cli.js'
import { serve } from './server.js'

export const MINE = '@misc{mine, title = {Mine}}\n'

export async function fetchWith(handler, args = ['10.5555/types']) {
  const { env, requests } = await serve(handler)
  const project = scratch({ 'a.bib': MINE })
  const result = await project.runAsync(['fetch', '--add-to', 'a.bib', ...args], {
    ...env,
    BIBTOOLS_TIMEOUT: '1',
  })
  return { ...result, requests, project, env }
}
