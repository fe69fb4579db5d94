import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, vi } from 'vitest'
import { fetchEntry } from '../../src/api/index.js'
import { work } from './records.js'

// No service is there to be spared, so the pauses between requests are left out.
vi.mock('../../src/sources/http/throttle.js', () => ({
  laneFor: () => ({ run: (_, request) => request(), pause() {} }),
}))

export const server = setupServer()
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterEach(() => server.resetHandlers())
afterAll(() => server.close())

/** Replies by the start of an address; an object is sent as JSON, a number as a status. */
export async function fetched(id, replies, options = {}) {
  const respond = (reply) =>
    typeof reply === 'number'
      ? new HttpResponse(null, { status: reply })
      : typeof reply === 'string' || Buffer.isBuffer(reply)
        ? new HttpResponse(reply)
        : HttpResponse.json(reply)
  server.use(
    ...Object.entries(replies).map(([address, reply]) =>
      http.get(`https://${address}*`, () => respond(reply)),
    ),
  )
  const entry = await fetchEntry(id, { cache: false, ...options })
  const { type, key, fields } = entry.toJSON()
  return { '@': type, key, ...fields }
}
export const byDoi = (overrides, options = {}, others = {}) =>
  fetched('10.5555/types', { 'doi.org/': work(overrides), ...others }, options)
