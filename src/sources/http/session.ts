import * as v from 'valibot'
import { asFailure, BibtoolsError } from '../../support/errors.js'
import { Cache } from './cache.js'
import { type ClientOptions, HttpClient } from './client.js'
import { baseOf, type Service } from './services.js'

export interface SessionOptions extends ClientOptions {
  readonly cache?: boolean | undefined
  readonly offline?: boolean | undefined
}

/** One kind of record of one service. */
export interface Endpoint<Raw> {
  readonly service: Service
  /** Tells this kind of record from the service's others in the cache. */
  readonly name: string
  readonly batchSize: number
  /** Cached records are held to it as well. */
  readonly schema: v.GenericSchema<unknown, Raw>
  /** The records by the ids asked for. An id that is left out has none; a failure is thrown. */
  request(ids: readonly string[], client: HttpClient): Promise<ReadonlyMap<string, Raw>>
}

/** A record, `undefined` for "no such record", or the reason that the service could not say. */
export type Answer<Raw> = Raw | undefined | BibtoolsError

/** Asks for records through the cache. Each is cached by itself, so a run can go on where another stopped. */
export class Session {
  private readonly client: HttpClient
  private readonly cache: Cache | undefined
  private readonly answers = new Map<string, unknown>()

  constructor(private readonly options: SessionOptions = {}) {
    this.client = new HttpClient(options)
    this.cache = options.cache === false ? undefined : new Cache()
  }

  /** `upcoming` are ids that will be wanted next: as many as fit go into the same request. */
  async ask<Raw>(
    endpoint: Endpoint<Raw>,
    id: string,
    upcoming: readonly string[] = [],
  ): Promise<Answer<Raw>> {
    if (!this.recall(endpoint, id)) {
      const batch = new Set([id])
      for (const other of upcoming) {
        if (batch.size >= endpoint.batchSize) break
        if (!this.recall(endpoint, other)) batch.add(other)
      }
      await this.request(endpoint, [...batch])
    }
    return this.answers.get(keyOf(endpoint, id)) as Answer<Raw>
  }

  /** Like `ask`, but throws where the service could not say. */
  async require<Raw>(
    endpoint: Endpoint<Raw>,
    id: string,
    upcoming?: readonly string[],
  ): Promise<Raw | undefined> {
    const answer = await this.ask(endpoint, id, upcoming)
    if (answer instanceof BibtoolsError) throw answer
    return answer
  }

  private recall<Raw>(endpoint: Endpoint<Raw>, id: string): boolean {
    const key = keyOf(endpoint, id)
    if (this.answers.has(key)) return true
    const cached = v.safeParse(
      v.nullable(endpoint.schema),
      this.cache?.read(key, this.options.offline === true),
    )
    if (cached.success) this.answers.set(key, cached.output ?? undefined)
    return cached.success
  }

  private async request<Raw>(endpoint: Endpoint<Raw>, ids: readonly string[]): Promise<void> {
    try {
      if (this.options.offline)
        throw new BibtoolsError(
          'unavailable',
          `${endpoint.service.label} was not asked: the run is offline, and the record is not in the cache`,
        )
      const records = await endpoint.request(ids, this.client)
      for (const id of ids) {
        this.answers.set(keyOf(endpoint, id), records.get(id))
        this.cache?.write(keyOf(endpoint, id), records.get(id) ?? null)
      }
    } catch (error) {
      const failure = asFailure(error)
      for (const id of ids) this.answers.set(keyOf(endpoint, id), failure)
    }
  }
}

function keyOf<Raw>({ service, name }: Endpoint<Raw>, id: string): string {
  return `${baseOf(service)} ${name} ${id}`
}

/** An endpoint that takes one id a request. */
export function singleEndpoint<Raw>(
  facts: Pick<Endpoint<Raw>, 'service' | 'name' | 'schema'>,
  request: (id: string, client: HttpClient) => Promise<Raw | undefined>,
): Endpoint<Raw> {
  return {
    ...facts,
    batchSize: 1,
    async request([id = ''], client): Promise<ReadonlyMap<string, Raw>> {
      const record = await request(id, client)
      return new Map(record === undefined ? [] : [[id, record]])
    },
  }
}
