import type { Operations, Reply, Request } from '../protocol.js'
import { byId } from './dom.js'

// A page under `file:` cannot load a worker from a file, so its code stands in the page.
const code = new Blob([byId('worker').textContent], { type: 'text/javascript' })
const worker = new Worker(URL.createObjectURL(code))
const waiting = new Map<number, (reply: Reply) => void>()
let lastId = 0

worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
  waiting.get(data.id)?.(data)
  waiting.delete(data.id)
})

/** A failure's message is fit to be shown. */
export async function ask<Name extends keyof Operations>(
  name: Name,
  ...args: Parameters<Operations[Name]>
): Promise<Awaited<ReturnType<Operations[Name]>>> {
  const request: Request = { id: ++lastId, name, args }
  worker.postMessage(request)
  const reply = await new Promise<Reply>((resolve) => waiting.set(request.id, resolve))
  if ('failure' in reply) throw new Error(reply.failure)
  return reply.result as Awaited<ReturnType<Operations[Name]>>
}
