import { type Work } from '../../convert/records/work.js'
import type { Reference } from '../../sources/index.js'
import { type LookUpContext, type Source } from '../../sources/source.js'
import { append } from '../../support/collections.js'
import { asFailure, type BibtoolsError } from '../../support/errors.js'

/** Enough to fill any service's batch, even if most of them are cached. */
const LOOK_AHEAD = 400

export type Outcome = Work | BibtoolsError

/** Looks up each reference: in turn within a source, and the sources side by side. One failure spoils no other. */
export async function lookUpAll(
  references: readonly Reference[],
  context: Omit<LookUpContext, 'upcoming'>,
  onDone?: () => void,
): Promise<Map<Reference, Outcome>> {
  const bySource = new Map<Source, Reference[]>()
  for (const reference of references) append(bySource, reference.source, reference)
  const outcomes = new Map<Reference, Outcome>()
  await Promise.all(
    [...bySource].map(async ([source, group]) => {
      for (const [index, reference] of group.entries()) {
        const upcoming = group.slice(index + 1, index + LOOK_AHEAD).map(({ id }) => id)
        outcomes.set(reference, await source.lookUp(reference.id, { ...context, upcoming }).catch(asFailure))
        onDone?.()
      }
    }),
  )
  return outcomes
}
