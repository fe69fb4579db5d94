import { decodeEntities } from '../../convert/text/markup.js'

/** The commands of one reference, without their backslashes. */
export type AmsbibRecord = Readonly<Record<string, string>>

export interface Citation {
  readonly original: AmsbibRecord
  readonly translation: AmsbibRecord | undefined
}

const LINK_COMMANDS = /^(?:mathnet|crossref|mathscinet|zmath|scopus|isi|elib|adsnasa|RBibitem|Bibitem)$/

/** The AMSBIB source in a page, a command a line; undefined if the page has none. */
export function amsbibOf(page: string): string | undefined {
  const opening = page.search(/<div class=["']?showamsbib/i)
  const start = opening === -1 ? -1 : page.indexOf('<code', opening)
  const end = start === -1 ? -1 : page.indexOf('</code>', start)
  if (end === -1) return undefined
  const lines = page.slice(page.indexOf('>', start) + 1, end).split(/<br ?\/?>/i)
  // Only whole entities: an address has `&` raw, as in `…&copy=1`.
  return lines
    .map((line) =>
      line
        .replace(/&#?\w{1,10};/g, decodeEntities)
        .replace(/[\r\n]+/g, ' ')
        .trim(),
    )
    .join('\n')
}

/** Never throws: a line that is no command is passed over, and the first of two like commands wins. */
export function parseAmsbib(source: string): Citation {
  const records = [new Map<string, string>()]
  for (const line of source.split('\n')) {
    const command = /^\\([A-Za-z]+)/.exec(line)?.[1]
    if (command === undefined) continue
    if (command === 'transl') records.push(new Map())
    const rest = line.slice(command.length + 1).trim()
    const value =
      LINK_COMMANDS.test(command) && rest.startsWith('{') && rest.endsWith('}') ? rest.slice(1, -1) : rest
    const record = records.at(-1)
    if (value !== '' && !record?.has(command)) record?.set(command, value)
  }
  const [original = {}, translation] = records.map((record) => Object.fromEntries(record))
  return { original, translation }
}
