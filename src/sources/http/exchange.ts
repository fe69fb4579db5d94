import { Buffer } from 'node:buffer'
import type { Dispatcher } from 'undici'
import { BibtoolsError } from '../../support/errors.js'

export interface Reply {
  readonly status: number
  readonly headers: Headers
  readonly body: Buffer
}

/** An exchange that gave no whole reply. */
export class Breakdown extends Error {
  constructor(
    reason: string,
    readonly kind: 'passing' | 'stall' | 'lasting',
  ) {
    super(reason)
  }
}

const MAX_REPLY_MIB = 16

const CAUSES: Readonly<Record<string, string>> = {
  ENOTFOUND: 'its address cannot be found. Are you online?',
  EAI_AGAIN: 'its address cannot be found. Are you online?',
  ENETUNREACH: 'the network cannot be reached',
  ECONNREFUSED: 'the connection was refused',
  ECONNRESET: 'the connection was reset',
  UND_ERR_SOCKET: 'the connection was closed',
  UND_ERR_CONNECT_TIMEOUT: 'connecting timed out',
}
const LASTING_CAUSE = /^(?:ENOTFOUND|EAI_AGAIN|ENETUNREACH)$|CERT/

/** Node's own `fetch` ignores `HTTPS_PROXY`. undici is slow to load, so that waits for the first request. */
export async function proxyAwareDispatcher(): Promise<Dispatcher> {
  const { EnvHttpProxyAgent } = await import('undici')
  try {
    return new EnvHttpProxyAgent()
  } catch (error) {
    throw new BibtoolsError(
      'config',
      'HTTPS_PROXY or HTTP_PROXY is not an address such as http://proxy:3128',
      { cause: error },
    )
  }
}

export interface ExchangeOptions {
  readonly headers: Readonly<Record<string, string>>
  readonly timeout: number
  readonly dispatcher: Dispatcher
}

/** One request, no redirect followed. The time limit covers the body too. */
export async function exchange(url: URL, { headers, timeout, dispatcher }: ExchangeOptions): Promise<Reply> {
  const controller = new AbortController()
  const timer = setTimeout(() => controller.abort(), timeout)
  let hasStarted = false
  try {
    const init = { headers, redirect: 'manual', signal: controller.signal, dispatcher }
    // Node's types describe an older undici than the one that supplies the dispatcher.
    const response = await fetch(url, init as unknown as RequestInit)
    hasStarted = true
    return { status: response.status, headers: response.headers, body: await readBody(response) }
  } catch (error) {
    if (error instanceof Breakdown) throw error
    if (controller.signal.aborted) throw new Breakdown(`it timed out after ${timeout / 1000} s`, 'stall')
    if (hasStarted) throw new Breakdown('its reply was cut off', 'passing')
    // Node's `fetch` wraps the cause, and that of the executable's runtime does not.
    const cause = error instanceof Error ? (error.cause instanceof Error ? error.cause : error) : undefined
    const code = cause !== undefined && 'code' in cause ? String(cause.code) : ''
    throw new Breakdown(
      CAUSES[code] ?? `the connection failed (${cause?.message ?? 'no reason given'})`,
      LASTING_CAUSE.test(code) ? 'lasting' : 'passing',
    )
  } finally {
    clearTimeout(timer)
  }
}

async function readBody({ body }: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length
    if (size > MAX_REPLY_MIB * 1024 * 1024)
      throw new Breakdown(`its reply is too large (over ${MAX_REPLY_MIB} MiB)`, 'lasting')
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}
