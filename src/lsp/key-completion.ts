import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  type Range,
} from 'vscode-languageserver'
import type { BibFile } from '../model/file.js'
import type { Library } from '../model/library.js'
import { withoutDiacritics } from '../model/tex/plain.js'
import { asText, familiesOf, labelOf } from './descriptions.js'

interface Candidate {
  readonly key: string
  readonly detail: string
  /** The key, the names, the year and the title, folded. */
  readonly words: string
}

const MAX_ITEMS = 200

const folded = (text: string): string => withoutDiacritics(text).toLowerCase()

/** By the path of a file, and in it by the text of an entry: a keystroke changes one entry of thousands. */
const known = new Map<string, { text: string; all: Candidate[]; byEntry: Map<string, Candidate> }>()

export function candidatesIn({ path, text, entries, library }: BibFile): Candidate[] {
  const earlier = known.get(path)
  if (earlier?.text === text) return earlier.all
  const byEntry = new Map<string, Candidate>()
  const all = entries
    .filter(({ type }) => type !== 'xdata' || library.heirs.size > 0)
    .map((own) => {
      const typed = text.slice(own.origin.node.start, own.origin.node.end)
      let candidate = library.heirs.has(own) ? undefined : earlier?.byEntry.get(typed)
      if (candidate === undefined) {
        const entry = library.withInherited(own)
        const [families, title] = [familiesOf(entry), asText(entry.text('title'))]
        const detail = [labelOf(entry, families), title].filter((part) => part !== '').join(': ')
        candidate = { key: own.key, detail, words: folded(`${own.key} ${families.join(' ')} ${detail}`) }
      }
      byEntry.set(typed, candidate)
      return candidate
    })
  known.set(path, { text, all, byEntry })
  return all
}

/** The keys for what is typed: first those that start with it, then those that have it in a name or the title. */
export function completeKeys(
  library: Library,
  typed: string,
  range: Range,
  spell = (key: string): string => key,
): CompletionList {
  const wanted = folded(typed)
  const matches = library.files.flatMap(candidatesIn).filter(({ words }) => words.includes(wanted))
  const ranked = [
    ...matches.filter(({ words }) => words.startsWith(wanted)),
    ...matches.filter(({ words }) => !words.startsWith(wanted)),
  ]
  const items = ranked.slice(0, MAX_ITEMS).map(
    ({ key, detail }, index): CompletionItem => ({
      label: key,
      detail,
      kind: CompletionItemKind.Reference,
      // The editor would drop a key that was found by another word.
      filterText: key.startsWith(typed) ? key : `${typed} ${key}`,
      sortText: String(index).padStart(3, '0'),
      textEdit: { range, newText: spell(key) },
    }),
  )
  return { isIncomplete: true, items }
}
