import { remembering } from '../model/collections.js'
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

  const tiers = classicTiers(file)
  // BibTeX takes keys that differ only in letter case for one, so they sort as the first of them.
  const firsts = new Map(file.entries.toReversed().map((entry) => [lowerAscii(entry.key), entry]))
  const firstOf = remembering((entry: BibEntry) => firsts.get(lowerAscii(entry.key)) ?? entry)
  return (a, b) => {
    const [tierA = PLAIN, tierB = PLAIN] = [tiers.get(firstOf(a)), tiers.get(firstOf(b))]
    return tierA - tierB || (tierA === NESTED ? 0 : compareCodePoints(firstOf(a).key, firstOf(b).key))
  }
}

const PLAIN = 0
/** BibTeX finds an uncited parent only after its children. */
const PARENT = 1
/** What a chain of `crossref` passes on depends on its order, so that order is kept. */
const NESTED = 2

function classicTiers({ library }: BibFile): Map<BibEntry, number> {
  const tiers = new Map<BibEntry, number>()
  for (const entry of library.entries) {
    const { entries: ancestors } = library.ancestryOf(entry)
    const isNested = ancestors.length > 1
    for (const each of isNested ? [entry, ...ancestors] : ancestors)
      tiers.set(each, Math.max(tiers.get(each) ?? PLAIN, isNested ? NESTED : PARENT))
  }
  return tiers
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
