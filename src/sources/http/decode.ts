import * as v from 'valibot'
import type { BibtoolsError } from '../../support/errors.js'
import type { HostReply } from './client.js'
import type { Reply } from './exchange.js'
import { unavailable } from './services.js'

/** A field that may be missing or of another shape than documented: either way it is absent. */
export function maybe<Output>(
  schema: v.GenericSchema<unknown, Output>,
): v.GenericSchema<unknown, Output | undefined> {
  return v.fallback(v.optional(schema), undefined)
}

/** A list, also where one item stands alone. Items of another shape are dropped. */
export function many<Output>(schema: v.GenericSchema<unknown, Output>): v.GenericSchema<unknown, Output[]> {
  const items = (input: unknown): Output[] =>
    (Array.isArray(input) ? input : [input]).flatMap((item: unknown) => {
      const parsed = v.safeParse(schema, item)
      return parsed.success ? [parsed.output] : []
    })
  return v.pipe(v.optional(v.unknown(), []), v.transform(items))
}

/** Like `many`, but the list must be there: its absence is no proof of "nothing found". */
export function listOf<Output>(schema: v.GenericSchema<unknown, Output>): v.GenericSchema<unknown, Output[]> {
  return v.pipe(
    v.array(v.unknown()),
    v.transform((items) => v.parse(many(schema), items)),
  )
}

/** A text that is not blank; a number counts as its digits. */
export const text: v.GenericSchema<unknown, string> = v.pipe(
  v.union([v.string(), v.number()]),
  v.transform(String),
  v.trim(),
  v.nonEmpty(),
)

export const maybeText: v.GenericSchema<unknown, string | undefined> = maybe(text)

/** Decides by the body alone, as some replies have no content type and status 200 proves little. */
export function decodeJson<Output>(reply: HostReply, schema: v.GenericSchema<unknown, Output>): Output {
  const parsed = reply.status === 200 ? v.safeParse(schema, jsonOf(reply)) : undefined
  if (!parsed?.success) throw unexpected(reply)
  return parsed.output
}

export function jsonOf({ body }: Reply): unknown {
  try {
    return JSON.parse(body.toString().replace(/^\uFEFF/, ''))
  } catch {
    return undefined
  }
}

export function unexpected({ host, status, body }: HostReply): BibtoolsError {
  if (status !== 200) return unavailable(host, `it answered with status ${status}`)
  const isPage = /<(?:!doctype html|html|body)\b/i.test(body.toString('latin1', 0, 1000))
  return unavailable(
    host,
    isPage
      ? 'it answered with an HTML page in place of a record'
      : 'its reply is cut off or not in the expected format',
  )
}
