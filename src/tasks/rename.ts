import { placeName } from '../model/diagnostic.js'
import type { BibEntry } from '../model/entry.js'
import type { BibFile } from '../model/file.js'
import { claimKey, generateKey, isUsableKey } from '../model/keys/generate.js'
import { aliasesOf, type Library } from '../model/library.js'
import type { Settings } from '../model/settings.js'
import { BibtoolsError } from '../support/errors.js'
import { closest, didYouMean } from '../support/suggestions.js'
import { lowerAscii, quoted } from '../syntax/characters.js'
import { applyEdits, type Edit, replacing } from '../syntax/edits.js'
import type { Span } from '../syntax/tree.js'
import type { Rewrite } from '../workspace/files/write.js'
import type { OpenFile } from '../workspace/project.js'
import type { TexFile } from '../workspace/tex-files.js'
import { keyMentions } from './key-mentions.js'

/** Old keys with their new ones. All are changed at once, so two may swap. */
export type Renames = ReadonlyMap<string, string>

export function planRename(library: Library, oldKey: string, newKey: string): Renames {
  if (!isUsableKey(newKey)) {
    throw new BibtoolsError(
      'config',
      `${quoted(newKey)} cannot be a key: biber or LaTeX would trip over white space and any of , { } ( ) " ' # % = \\ ~`,
    )
  }
  const entry = library.find(oldKey)
  if (entry === undefined) {
    throw new BibtoolsError(
      'not-found',
      `No entry has the key ${quoted(oldKey)}${didYouMean(
        closest(
          oldKey,
          library.entries.map(({ key }) => key),
        ),
      )}`,
    )
  }
  // Keys that differ only in letter case are one to BibTeX, and a warning in biber.
  const clashes = (key: string): boolean =>
    key.toLowerCase() === newKey.toLowerCase() &&
    (key === newKey || key.toLowerCase() !== oldKey.toLowerCase())
  const holder = library.entries.find((each) => [each.key, ...aliasesOf(each)].some(clashes))
  if (holder !== undefined) {
    throw new BibtoolsError(
      'refused',
      `The key ${quoted(newKey)} is taken, by the entry at ${placeName(holder.origin.file, holder.origin.node.start)}`,
    )
  }
  return new Map([[oldKey, newKey]])
}

/** Gives each entry the key of `keyPattern`. One that has it already, perhaps with a letter after it, keeps it. */
export function planRenameAll(library: Library, entries: readonly BibEntry[], settings: Settings): Renames {
  const repeated = library.entries.find((entry) => library.find(entry.key) !== entry)
  if (repeated !== undefined)
    throw new BibtoolsError(
      'refused',
      `Two entries have the key ${quoted(repeated.key)}, so its citations are ambiguous. Mend that first`,
    )

  const wanted = new Map<BibEntry, string>()
  for (const entry of entries) {
    const full = entry.resolved()
    const hasMaterial =
      entry.type !== 'xdata' &&
      entry.type !== 'set' &&
      ['author', 'editor', 'title'].some((name) => full.has(name))
    if (!hasMaterial || entry.origin.file.directivesOf(entry.origin.node).skip) continue
    const key = generateKey(full, settings)
    if (!entry.key.startsWith(key) || !/^(?:[b-z]|-\d+)?$/.test(entry.key.slice(key.length)))
      wanted.set(entry, key)
  }
  const staying = library.entries.flatMap((entry) => [
    ...(wanted.has(entry) ? [] : [entry.key]),
    ...aliasesOf(entry),
  ])
  const taken = new Set(staying.map((key) => key.toLowerCase()))
  return new Map([...wanted].map(([entry, key]) => [entry.key, claimKey(key, taken)]))
}

export interface RenameScope {
  readonly bibFiles: readonly OpenFile[]
  readonly texFiles: readonly TexFile[]
  readonly citeCommands: readonly string[]
  /** Set where the old keys live on as aliases: `ids` and the manuscripts then stay as they are. */
  readonly keepsAliases?: boolean
}

export interface RenamedFile extends Rewrite {
  /** How many keys were replaced. */
  readonly count: number
}

/** The new text of every file in scope. Only the keys themselves are edited. */
export function applyRenames(renames: Renames, scope: RenameScope): RenamedFile[] {
  const fold = scope.bibFiles[0]?.bib.dialect === 'bibtex' ? lowerAscii : (key: string): string => key
  const folded = new Map([...renames].map(([from, to]) => [fold(from), to]))
  const newKeyOf = (key: string): string | undefined => folded.get(fold(key))

  const bibs = scope.bibFiles.map(({ stored, bib }) => ({
    file: stored,
    text: bib.text,
    edits: bibEdits(bib, newKeyOf, scope),
  }))
  const texs = (scope.keepsAliases ? [] : scope.texFiles).map(({ stored, facts }) => ({
    file: stored,
    text: stored.text,
    edits: facts.citations.flatMap((citation) => replacement(citation, newKeyOf(citation.key))),
  }))
  return [...bibs, ...texs].map(({ file, text, edits }) => ({
    file,
    text: applyEdits(text, edits),
    count: edits.length,
  }))
}

function replacement(span: Span, key: string | undefined): Edit[] {
  return key === undefined ? [] : [replacing(span, key)]
}

function bibEdits(file: BibFile, newKeyOf: (key: string) => string | undefined, scope: RenameScope): Edit[] {
  return file.entries.flatMap((entry) => [
    ...replacement(entry.keySpan, newKeyOf(entry.key)),
    ...keyMentions(entry, scope.citeCommands).flatMap(({ text, start, end, field }): Edit[] => {
      const key = scope.keepsAliases && field.name === 'ids' ? undefined : newKeyOf(text)
      if (key === undefined) return []
      if (field.literal !== undefined)
        return [replacing(field.spanOf(start, end), field.node?.form === 'number' ? `{${key}}` : key)]
      const span = field.spanInParts(start, end)
      if (span !== undefined) return [replacing(span, key)]
      const place = placeName(file, field.valueSpan.start)
      throw new BibtoolsError(
        'refused',
        `${place}: \`${field.name}\` gets the key ${quoted(text)} from a macro. Write the key out there first`,
      )
    }),
  ])
}
