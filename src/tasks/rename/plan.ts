import { citingFault } from '../../manuscript/citable-keys.js'
import { placeName } from '../../model/diagnostic.js'
import type { BibEntry } from '../../model/entry.js'
import { claimKey, generateKey, isUsableKey } from '../../model/keys/generate.js'
import { aliasesOf, type Library } from '../../model/library.js'
import { readerOf } from '../../model/readers/table.js'
import type { Settings } from '../../model/settings.js'
import { BibtoolsError } from '../../support/errors.js'
import { closest, didYouMean } from '../../support/suggestions.js'
import { quoted } from '../../syntax/characters.js'
import type { CitedLibrary } from './cited-libraries.js'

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

/** A new key must be one that every reader can cite, and that no manuscript uses for something else. */
export function refuseUncitable(renames: Renames, { project, manuscripts, citing }: CitedLibrary): void {
  const loose = citing.filter(({ source }) => source.citations.some(({ key }) => renames.has(key)))
  const readers = [
    ...project.readers,
    ...manuscripts.flatMap((each) => each.readers),
    ...loose.flatMap(({ source }) =>
      source.syntaxes.flatMap((kind) =>
        kind === 'typst' || kind === 'pandoc' ? readerOf(kind, source.path) : [],
      ),
    ),
  ]
  const labels = new Map(
    citing.flatMap(({ source }) => source.definedKeys.map((key) => [key, source.path] as const)),
  )
  for (const key of renames.values()) {
    const fault = citingFault(key, readers)
    if (fault !== undefined)
      throw new BibtoolsError('refused', `${quoted(key)} cannot be a key here. ${fault}`)
    if (labels.has(key) && !renames.has(key))
      throw new BibtoolsError(
        'refused',
        `The key ${quoted(key)} is taken, by a label or an item in ${labels.get(key)}`,
      )
  }
}
