import { finishEntry } from '../convert/records/finish-entry.js'
import type { Work } from '../convert/records/work.js'
import { Session } from '../sources/http/session.js'
import { type Reference, recognise } from '../sources/index.js'
import { asFailure, BibtoolsError } from '../support/errors.js'
import { lineEnd, lineEndOf, lineStart, withLineEnds } from '../syntax/characters.js'
import type { Edit } from '../syntax/edits.js'
import type { Span } from '../syntax/tree.js'
import { findHolders, takenKeys } from '../tasks/fetch/add-entries.js'
import type { BibContext } from './contexts.js'

export const FETCH_COMMAND = 'bibtools.fetch'

/** The identifier that stands alone on the line, outside any entry. Nothing is requested. */
export function identifierAt(
  { bib: { text, entries } }: BibContext,
  offset: number,
): (Span & Reference & { typed: string }) | undefined {
  const span = { start: lineStart(text, offset), end: lineEnd(text, offset) }
  const typed = text.slice(span.start, span.end).trim()
  const isInEntry = entries.some(({ origin: { node } }) => node.start <= span.end && span.start < node.end)
  if (isInEntry || !/\d/.test(typed)) return undefined
  try {
    const reference = recognise(typed)
    // Any digits and letters may be an id of Math-Net.Ru.
    return reference.source.name === 'mathnet' && !typed.includes('/')
      ? undefined
      : { ...span, ...reference, typed }
  } catch (error) {
    asFailure(error)
    return undefined
  }
}

export function fetchWork({ project }: BibContext, typed: string): Promise<Work> {
  const { source, id } = recognise(typed)
  return source.lookUp(id, { session: new Session({ mailto: project.config.options.mailto }), upcoming: [] })
}

/** The text may have changed while the service answered, so the line is sought again. */
export function entryInPlaceOf(
  typed: string,
  work: Work,
  context: BibContext,
): { edit: Edit; notes: readonly string[] } {
  const {
    bib,
    opened: { library, settings },
  } = context
  let line: Span | undefined
  for (
    let at = bib.text.indexOf(typed);
    at !== -1 && line === undefined;
    at = bib.text.indexOf(typed, at + 1)
  ) {
    const found = identifierAt(context, at)
    if (found?.typed === typed) line = found
  }
  if (line === undefined)
    throw new BibtoolsError('refused', `The line with ${typed} is gone, so nothing was added`)
  const finished = finishEntry(work, settings, takenKeys(library))
  const holder = findHolders(library, [finished]).get(finished)
  if (holder !== undefined)
    throw new BibtoolsError('refused', `This work is in the library already, as ${holder.key}`)
  return {
    edit: {
      start: line.start,
      end: line.end,
      text: withLineEnds(finished.text.trimEnd(), lineEndOf(bib.text)),
    },
    notes: finished.notes,
  }
}
