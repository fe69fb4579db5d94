import type { BibEntry } from '../model/entry.js'
import type { Field } from '../model/field.js'
import { fieldSpec } from '../model/fields.js'
import type { BibFile } from '../model/file.js'
import type { Settings } from '../model/settings.js'
import { compareCodePoints } from '../model/text.js'
import { lowerAscii } from '../syntax/characters.js'

export type Comparison<Item> = (a: Item, b: Item) => number

/** How the entries of a file are ordered. Sorting is stable, so the first of two equal keys stays the first. */
export function entryOrder(file: BibFile): Comparison<BibEntry> {
  if (file.dialect === 'biblatex') return (a, b) => compareCodePoints(a.key, b.key)

  // BibTeX finds a parent only after its children, and takes keys that differ in case for one.
  const generations = new Map<BibEntry, number>()
  const firstSpellings = new Map<string, string>()
  for (const entry of file.entries) {
    if (!firstSpellings.has(lowerAscii(entry.key))) firstSpellings.set(lowerAscii(entry.key), entry.key)
    file.library.ancestryOf(entry).entries.forEach((ancestor, distance) => {
      generations.set(ancestor, Math.max(generations.get(ancestor) ?? 0, distance + 1))
    })
  }
  const ranks = new Map(
    file.entries.map((entry) => {
      const key = firstSpellings.get(lowerAscii(entry.key)) ?? entry.key
      return [entry, { key, generation: generations.get(file.library.find(key, file) ?? entry) ?? 0 }]
    }),
  )
  const rank = (entry: BibEntry): { key: string; generation: number } =>
    ranks.get(entry) ?? { key: entry.key, generation: 0 }
  return (a, b) => rank(a).generation - rank(b).generation || compareCodePoints(rank(a).key, rank(b).key)
}

/** How fields are ordered, or undefined if they keep their order. */
export function fieldOrder({ sortFields }: Settings): Comparison<Field> | undefined {
  if (sortFields === false) return undefined
  const byName: Comparison<Field> = (a, b) => compareCodePoints(a.name, b.name)
  if (sortFields === true) return byName
  const ranks = new Map(sortFields.map((name, index) => [fieldSpec(name).name, index]))
  const rank = (field: Field): number => ranks.get(field.spec.name) ?? sortFields.length
  return (a, b) => rank(a) - rank(b) || byName(a, b)
}
