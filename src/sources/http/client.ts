import { isIP } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Dispatcher } from 'undici'
import { VERSION } from '../../support/version.js'
import { Breakdown, exchange, proxyAwareDispatcher, type Reply } from './exchange.js'
import { baseOf, SERVICES, type Service, unavailable } from './services.js'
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
/** After this many failed requests in a row, a service is not asked again. */
const MAX_FAILURES = 3

/** The one way out to the network. Any reply below status 500, but for 408 and 429, is the caller's to judge. */
export class HttpClient {
  private dispatcher: Promise<Dispatcher> | undefined
  private readonly failuresInARow = new Map<Service, number>()
  /** The services that are not asked again, each with the reason. */
  private readonly dismissed = new Map<Service, string>()

  constructor(readonly options: ClientOptions = {}) {}

  async get(request: Request): Promise<Reply> {
    const { service } = request
    const outcome = this.dismissed.get(service) ?? (await this.withRetries(request))
    if (typeof outcome !== 'string') {
      this.failuresInARow.delete(service)
      return outcome
    }
    const failures = (this.failuresInARow.get(service) ?? 0) + 1
    this.failuresInARow.set(service, failures)
    if (failures >= MAX_FAILURES) this.dismissed.set(service, outcome)
    throw unavailable(service, outcome)
  }

  /** Holds a service's next request back, where a reply asks for that. */
  pause(service: Service, seconds: number): void {
    laneFor(baseOf(service)).pause(Math.min(seconds * 1000, MAX_RETRY_AFTER))
  }

  /** The reply, or why there is none. */
  private async withRetries(request: Request): Promise<Reply | string> {
    for (let attempt = 1; ; attempt++) {
      let reason: string
      let wait = FIRST_BACKOFF * 2 ** (attempt - 1)
      try {
        const reply = await this.followingRedirects(request)
        const { status } = reply
        if (status < 500 && status !== 429 && status !== 408) return reply
        reason =
          status === 429 ? 'it reports too many requests (status 429)' : `it answered with status ${status}`
        wait = Math.max(wait, retryAfter(reply) ?? 0)
      } catch (error) {
        if (!(error instanceof Breakdown)) throw error
        if (!error.isWorthRetrying) return error.message
        reason = error.message
      }
      const seconds = Math.ceil(wait / 1000)
      if (wait > MAX_RETRY_AFTER) {
        this.dismissed.set(request.service, `${reason}, and asks to wait ${seconds} s`)
        return `${reason}, and asks to wait ${seconds} s`
      }
      if (attempt === MAX_ATTEMPTS) return `${reason}, on each of ${MAX_ATTEMPTS} tries`
      if (seconds > 2) this.options.onWait?.(`${request.service.label} asks to wait ${seconds} s`)
      await sleep(wait)
    }
  }

  private async followingRedirects({
    service,
    path,
    query = {},
    accept = 'application/json',
  }: Request): Promise<Reply> {
    const { mailto, timeout = Number(process.env.BIBTOOLS_TIMEOUT) || DEFAULT_TIMEOUT_SECONDS } = this.options
    const start = new URL(baseOf(service) + path)
    for (const [name, value] of Object.entries(query))
      if (value !== undefined) start.searchParams.set(name, value)
    this.dispatcher ??= proxyAwareDispatcher()
    const options = {
      headers: {
        accept,
        'user-agent': `bibtools/${VERSION}${mailto === undefined ? '' : ` (mailto:${mailto})`}`,
      },
      timeout: timeout * 1000,
      dispatcher: await this.dispatcher,
    }

    let url = start
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      // doi.org hands on to Crossref, whose limits then hold.
      const host = [service, ...SERVICES].find((each) => url.href.startsWith(`${baseOf(each)}/`))
      const lane = laneFor(host === undefined ? url.origin : baseOf(host))
      const reply = await lane.run(host?.gap(url, mailto !== undefined) ?? UNKNOWN_HOST_GAP, () =>
        exchange(url, options),
      )
      const location = reply.headers.get('location')
      if (reply.status < 300 || reply.status >= 400 || location === null) return reply
      const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined
      if (next === undefined || !mayRedirect(start, next))
        throw new Breakdown('it redirects to an address that is not on the web', false)
      url = next
    }
    throw new Breakdown('it redirects without end', false)
  }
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
