import type { BibEntry } from '../model/entry.js'
import type { Field } from '../model/field.js'
import type { BibFile } from '../model/file.js'
import { allHave } from '../model/readers/table.js'
import { fieldSpec } from '../model/schema/fields.js'
import type { Settings } from '../model/settings.js'
import { remembering } from '../support/collections.js'
import { compareCodePoints } from '../support/strings.js'
import { lowerAscii } from '../syntax/characters.js'

type Comparison<Item> = (a: Item, b: Item) => number

const ENDS_A_LINE = /@[\t\v\f ]*(?:[\n\r]|$)/
const LAST_ON_LINE = new RegExp(ENDS_A_LINE, 'y')

/** BibTeX would take an `@` that ends a comment for the start of whichever entry came to stand below it. */
export function canBeSorted({ text, document, dialect }: BibFile, { readers }: Settings): boolean {
  // Read as biber reads it, a file has no list of those signs.
  if (dialect === 'biblatex') return allHave('comments', readers) || !text.match(ENDS_A_LINE)
  return !document.commentedAtSigns.some((offset) => {
    LAST_ON_LINE.lastIndex = offset
    return LAST_ON_LINE.test(text)
  })
}

/** How the entries of a file are ordered. Sorting is stable, so the first of two equal keys stays the first. */
export function entryOrder(file: BibFile, { readers }: Settings): Comparison<BibEntry> {
  // Below U+D800 the built-in comparison gives the same order, much sooner.
  const compare = file.entries.some(({ key }) => /[\uD800-\uFFFF]/.test(key))
    ? compareCodePoints
    : compareUnits
  if (allHave('parents-anywhere', readers)) return (a, b) => compare(a.key, b.key)

  const tiers = classicTiers(file)
  // BibTeX takes keys that differ only in letter case for one, so they sort as the first of them.
  const firsts = new Map(file.entries.toReversed().map((entry) => [lowerAscii(entry.key), entry]))
  const firstOf = remembering((entry: BibEntry) => firsts.get(lowerAscii(entry.key)) ?? entry)
  return (a, b) => {
    const [tierA = PLAIN, tierB = PLAIN] = [tiers.get(firstOf(a)), tiers.get(firstOf(b))]
    return tierA - tierB || (tierA === NESTED ? 0 : compare(firstOf(a).key, firstOf(b).key))
  }
}

function compareUnits(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}

const PLAIN = 0
/** BibTeX finds an uncited parent only after its children. */
const PARENT = 1
/** What a chain of `crossref` passes on depends on its order, so that order is kept. */
const NESTED = 2

/** Parents are found as BibTeX finds them, in any letter case, whichever dialect the file was read in. */
function classicTiers({ library }: BibFile): Map<BibEntry, number> {
  const tiers = new Map<BibEntry, number>()
  if (library.heirs.size === 0) return tiers
  const byKey = new Map(library.entries.toReversed().map((entry) => [lowerAscii(entry.key), entry]))
  const parentOf = (entry: BibEntry): BibEntry | undefined => {
    const key = library.heirs.has(entry) ? entry.text('crossref') : undefined
    return key === undefined ? undefined : byKey.get(lowerAscii(key))
  }
  for (const child of library.heirs) {
    const parent = parentOf(child)
    if (parent === undefined || parent === child) continue
    const grandparent = parentOf(parent)
    if (grandparent !== undefined) for (const each of [child, parent, grandparent]) tiers.set(each, NESTED)
    else if (!tiers.has(parent)) tiers.set(parent, PARENT)
  }
  return tiers
}

/** Gives the function that puts fields in order. It is stable, so repeated fields keep theirs. */
export function fieldSorter({ sortFields }: Settings): (fields: Field[]) => void {
  if (sortFields === false) return (): void => {}
  if (sortFields === true) return sortByName
  const ranks = new Map(sortFields.map((name, index) => [fieldSpec(name).name, index]))
  const rank = (field: Field): number => ranks.get(field.spec.name) ?? sortFields.length
  return (fields: Field[]): void => {
    sortByName(fields)
    fields.sort((a, b) => rank(a) - rank(b))
  }
}

/** On a dozen fields that are mostly in order already, this takes a fraction of the time of `sort`. */
function sortByName(fields: Field[]): void {
  fields.forEach((field, index) => {
    let place = index
    for (; place > 0; place--) {
      const before = fields[place - 1]
      if (before === undefined || before.name <= field.name) break
      fields[place] = before
    }
    fields[place] = field
  })
}
