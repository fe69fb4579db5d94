import { isIP } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Dispatcher } from 'undici'
import { VERSION } from '../../support/version.js'
import { Breakdown, exchange, proxyAwareDispatcher, type Reply } from './exchange.js'
import { type Host, hostOf } from './hosts.js'
import { baseOf, keyOf, type Service, unavailable } from './services.js'
import { laneFor } from './throttle.js'

export interface Request {
  readonly service: Service
  /** Already percent-encoded. */
  readonly path: string
  readonly query?: Readonly<Record<string, string | undefined>>
  readonly accept?: string
}

export interface ClientOptions {
  readonly mailto?: string | undefined
  /** For each attempt, in seconds. */
  readonly timeout?: number | undefined
  /** Told of each long wait. */
  readonly onWait?: ((message: string) => void) | undefined
}

const DEFAULT_TIMEOUT_SECONDS = 15
const MAX_ATTEMPTS = 3
const FIRST_BACKOFF = 500
const MAX_RETRY_AFTER = 60_000
const MAX_REDIRECTS = 8
const UNKNOWN_HOST_GAP = 200
/** After this many failed requests in a row, a host is not asked again. */
const MAX_FAILURES = 3

/** A reply with the host that gave it, which after a redirect is not the one that was asked. */
export interface HostReply extends Reply {
  readonly host: Host
}

interface Failure {
  readonly host: Host
  readonly reason: string
  /** Undefined if another try is of no use. In milliseconds. */
  readonly wait?: number | undefined
  readonly isStall?: boolean
  /** Set if the host is of no more use in this run. */
  readonly isFinal?: boolean
}

/** The one way out to the network. A reply below status 500 is the caller's to judge, but for a throttle or a refused key. */
export class HttpClient {
  private dispatcher: Promise<Dispatcher> | undefined
  private readonly failuresInARow = new Map<string, number>()
  /** The hosts that are not asked again, each with the reason. */
  private readonly dismissed = new Map<string, string>()

  constructor(readonly options: ClientOptions = {}) {}

  async get(request: Request): Promise<HostReply> {
    const outcome = await this.withRetries(request)
    const { host } = outcome
    if (!('reason' in outcome)) {
      this.failuresInARow.delete(host.base)
      return outcome
    }
    const failures = (this.failuresInARow.get(host.base) ?? 0) + 1
    this.failuresInARow.set(host.base, failures)
    if (failures >= MAX_FAILURES || outcome.isFinal) this.dismissed.set(host.base, outcome.reason)
    throw unavailable(host, outcome.reason)
  }

  /** Holds a service's next request back, where a reply asks for that. */
  pause(service: Service, seconds: number): void {
    laneFor(baseOf(service)).pause(Math.min(seconds * 1000, MAX_RETRY_AFTER))
  }

  private async withRetries(request: Request): Promise<HostReply | Failure> {
    for (let attempt = 1; ; attempt++) {
      const outcome = await this.followingRedirects(request)
      if (!('reason' in outcome) || outcome.wait === undefined) return outcome
      const { host, reason, isStall } = outcome
      const wait = Math.max(FIRST_BACKOFF * 2 ** (attempt - 1), outcome.wait)
      const seconds = Math.ceil(wait / 1000)
      if (wait > MAX_RETRY_AFTER)
        return { host, reason: `${reason}, and asks to wait ${seconds} s`, isFinal: true }
      if (attempt >= (isStall && host.service?.hasStandIn ? MAX_ATTEMPTS - 1 : MAX_ATTEMPTS))
        return { host, reason: `${reason}, on each of ${attempt} tries` }
      if (seconds > 2) this.options.onWait?.(`${host.label} asks to wait ${seconds} s`)
      await sleep(wait)
    }
  }

  private async followingRedirects(request: Request): Promise<HostReply | Failure> {
    const start = addressOf(request)
    let url = start
    for (let redirects = 0; ; redirects++) {
      const host = hostOf(url, request.service)
      const reply = await this.ask(host, url, request)
      if ('reason' in reply) return reply
      const location = reply.headers.get('location')
      if (reply.status < 300 || reply.status >= 400 || location === null) return failureIn(reply) ?? reply
      if (redirects === MAX_REDIRECTS) return { host, reason: 'it redirects without end' }
      const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined
      if (next === undefined || !mayRedirect(start, next))
        return { host, reason: 'it redirects to an address that is not on the web' }
      if (hostOf(next, request.service).base !== host.base) this.failuresInARow.delete(host.base)
      url = next
    }
  }

  private async ask(host: Host, url: URL, { service, accept }: Request): Promise<HostReply | Failure> {
    const dismissal = this.dismissed.get(host.base)
    if (dismissal !== undefined) return { host, reason: dismissal }
    const { mailto, timeout = Number(process.env.BIBTOOLS_TIMEOUT) || DEFAULT_TIMEOUT_SECONDS } = this.options
    const key = host.service === service ? keyOf(service) : undefined
    this.dispatcher ??= proxyAwareDispatcher()
    const options = {
      headers: {
        accept: accept ?? 'application/json',
        'user-agent': `bibtools/${VERSION}${mailto === undefined ? '' : ` (mailto:${mailto})`}`,
        ...(key !== undefined && service.key?.header !== undefined && { [service.key.header]: key }),
      },
      timeout: timeout * 1000,
      dispatcher: await this.dispatcher,
    }
    try {
      // doi.org hands on to Crossref, whose limits then hold.
      const gap = host.service?.gap(url, mailto !== undefined) ?? UNKNOWN_HOST_GAP
      return { ...(await laneFor(host.base).run(gap, () => exchange(url, options))), host }
    } catch (error) {
      if (!(error instanceof Breakdown)) throw error
      const { message, kind } = error
      return { host, reason: message, wait: kind === 'lasting' ? undefined : 0, isStall: kind === 'stall' }
    }
  }
}

function addressOf({ service, path, query = {} }: Request): URL {
  const url = new URL(baseOf(service) + path)
  const parameter = service.key?.parameter
  for (const [name, value] of Object.entries({ ...query, ...(parameter && { [parameter]: keyOf(service) }) }))
    if (value !== undefined) url.searchParams.set(name, value)
  return url
}

function failureIn(reply: HostReply): Failure | undefined {
  const { status, host, body } = reply
  const { service } = host
  const wait = retryAfter(reply) ?? 0
  if (status === 429 || status === service?.throttleStatus)
    return { host, reason: `it reports too many requests (status ${status})`, wait }
  if (status >= 500 || status === 408) return { host, reason: `it answered with status ${status}`, wait }
  if (service === undefined || keyOf(service) === undefined) return undefined
  const isRefusal =
    status === 401 || status === 403 || (status === 400 && /(?:\b|_)key\b/i.test(body.toString()))
  return isRefusal
    ? { host, reason: `it refuses the key in ${service.key?.variable} (status ${status})`, isFinal: true }
    : undefined
}

/** A DOI's owner chooses where it leads, and must not lead a run in CI to a machine inside the network. */
export function mayRedirect(start: URL, next: URL): boolean {
  if (next.protocol !== 'https:' && next.protocol !== 'http:') return false
  const host = next.hostname.replace(/\.$/, '')
  const isLocal = isIP(host) !== 0 || !host.includes('.') || /\.(?:localhost|local|internal)$/.test(host)
  return !isLocal || next.hostname === start.hostname
}

function retryAfter({ headers }: Reply): number | undefined {
  const value = headers.get('retry-after') ?? ''
  const milliseconds = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now()
  return Number.isNaN(milliseconds) ? undefined : milliseconds
}
