import type { Work } from '../../convert/records/work.js'
import { foldedWords } from '../../model/tex/plain.js'
import type { Session } from '../../sources/http/session.js'
import { crossref, INDEXES, refusalNote } from '../../sources/indexes/index.js'
import { asFailure, BibtoolsError } from '../../support/errors.js'

/** A candidate that has this share of the words ends the search. */
const GOOD_ENOUGH = 0.8

/**
 * The candidates for a free-text reference, the best first. Without the name of an index, the next is asked for as long
 * as no candidate has most of the words.
 */
export async function searchWorks(
  reference: string,
  name: string | undefined,
  session: Session,
  note: (message: string) => void,
): Promise<Work[]> {
  const chosen = name === undefined ? undefined : INDEXES[name]
  if (chosen !== undefined) return chosen.search(reference, session)
  const wanted = foldedWords(reference)
  const isGood = ({ entry }: Work): boolean => {
    const own = new Set(entry.fields.flatMap(({ text }) => foldedWords(text)))
    return wanted.filter((word) => own.has(word)).length >= GOOD_ENOUGH * wanted.length
  }
  const first = await crossref.search(reference, session)
  if (first.some(isGood)) return first
  for (const index of Object.values(INDEXES).filter((each) => each !== crossref)) {
    const found = await index.search(reference, session).catch(asFailure)
    if (found instanceof BibtoolsError) note(refusalNote(index, found))
    else if (found.some(isGood)) return [...found.filter(isGood), ...first].slice(0, 10)
  }
  return first
}
