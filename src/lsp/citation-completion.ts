import type { CompletionList } from 'vscode-languageserver'
import type { Syntax } from '../manuscript/facts.js'
import { spelledAfterAt } from '../manuscript/markups/pandoc/keys.js'
import { scan } from '../manuscript/scanners.js'
import { lineEnd } from '../syntax/characters.js'
import { LineIndex } from '../syntax/positions.js'
import type { ManuscriptContext } from './contexts.js'
import { completeKeys } from './key-completion.js'
import { rangeOf } from './places.js'

/** What a citation that is being typed may still lack. */
const CLOSERS: Readonly<Record<Syntax, readonly string[]>> = {
  tex: ['}'],
  pandoc: ['}'],
  typst: ['>)'],
  sphinx: ['`'],
  documenter: [')'],
  jekyll: [' %}'],
  lyx: ['"'],
}

/** The cursor is in a citation if the scanner of `cited` finds one there, once a letter is typed. */
export async function completeCitation(
  { source, reading }: ManuscriptContext,
  text: string,
  offset: number,
): Promise<CompletionList | undefined> {
  const { syntaxes, path } = source
  const rest = text.slice(offset, lineEnd(text, offset))
  const endings = [
    text.slice(offset, offset + 2000),
    ...syntaxes.flatMap((syntax) => CLOSERS[syntax]).map((closer) => closer + rest),
  ]
  for (const ending of endings) {
    const { citations } = await scan(`${text.slice(0, offset)}x${ending}`, syntaxes, {
      fileName: path,
      ownCommands: reading.ownCommands,
    })
    const citation = citations.find(({ start, end }) => start <= offset && offset < end)
    if (citation === undefined) continue
    const end = ending === endings[0] ? citation.end - 1 : offset
    const range = rangeOf(new LineIndex(text), { start: citation.start, end })
    return completeKeys(
      reading.project.library,
      text.slice(citation.start, offset),
      range,
      citation.isBare ? spelledAfterAt : undefined,
    )
  }
  return undefined
}
