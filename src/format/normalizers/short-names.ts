import type { BibEntry } from '../../model/entry.js'
import { Field } from '../../model/field.js'
import type { Library } from '../../model/library.js'
import {
  CYRILLIC,
  cyrillicLanguage,
  isCyrillic,
  transliterate,
  withoutLookAlikes,
} from '../../model/names/cyrillic.js'
import { type SplitName, splitName } from '../../model/names/parts.js'
import { isBraced } from '../../model/tex/braces.js'
import { splitList } from '../../model/tex/lists.js'
import type { Normalizer } from '../normalizer.js'

const ROLES = [
  { role: 'author', short: 'shortauthor' },
  { role: 'editor', short: 'shorteditor' },
]

export const shortNames: Normalizer = {
  name: 'short-names',
  needs: ['added-fields', 'latin-short-names'],
  fields: ({ name, kind }) => kind === 'names' && name.startsWith('short'),
  rewrite(list, { canWrite }): string {
    const mended = CYRILLIC.test(list) ? withoutLookAlikes(list) : list
    return canWrite(mended) ? mended : list
  },
  apply(draft, { library, settings, canWrite }, original): void {
    for (const { role, short } of ROLES) {
      const people = draft.field(short) === undefined ? cyrillicNames(draft, role) : undefined
      if (people === undefined || settings.omit.includes(short)) continue
      if (disturbsRelatives(original, role, short, library)) continue
      const value = latinFamilyNames(people, library.withInherited(original))
      if (value !== undefined && canWrite(value)) draft.fields.push(Field.of(short, value))
    }
  },
}

/** The names of a role, if the list is sound and one of its family names is Cyrillic. */
function cyrillicNames(entry: BibEntry, role: string): SplitName[] | undefined {
  const field = entry.field(role)
  if (field === undefined || !CYRILLIC.test(field.content) || field.hasUndefinedMacro) return undefined
  const people = splitList(field.text).map((item) => splitName(item.text))
  const isSound = people.every(
    (name) =>
      name.family !== '' && (name.form === 'extended' || name.sections.length <= 3) && !endsInInitial(name),
  )
  return isSound && people.some((name) => isCyrillic(name.family)) ? people : undefined
}

/** In `Иванов И. И.` biber takes the last initial for the family name; a label must not be built on that. */
function endsInInitial({ family, form }: SplitName): boolean {
  return form !== 'verbatim' && family.endsWith('.')
}

/** A short name is inherited: it must neither hide one from above nor reach a child with other names. */
function disturbsRelatives(entry: BibEntry, role: string, short: string, library: Library): boolean {
  const ancestry = library.ancestryOf(entry)
  if (!ancestry.isComplete || ancestry.entries.some((ancestor) => ancestor.has(short))) return true
  if (library.coParentsOf(entry).some((other) => other.has(role) || other.has(short))) return true
  return library.descendantsOf(entry).some((child) => {
    const hasOtherNames = child.has(role) && !child.has(short) && child.text(role) !== entry.text(role)
    const getsItsOwn = cyrillicNames(child, role) !== undefined && entry.type !== 'xdata'
    return (hasOtherNames && !getsItsOwn) || (entry.type === 'xdata' && child.has(short))
  })
}

function latinFamilyNames(people: readonly SplitName[], entry: BibEntry): string | undefined {
  const language = cyrillicLanguage(
    [entry.text('langid') ?? '', ...entry.languages],
    [people.map((name) => `${name.given} ${name.family}`).join(' '), entry.text('title') ?? ''],
  )
  const latin = people.map((name) => transliterate(withoutLookAlikes(name.family), language))
  if (latin.some((name) => name === undefined || name === '')) return undefined
  return latin
    .map((name = '') => (/[\s,]|^and$/i.test(name) && !isBraced(name) ? `{${name}}` : name))
    .join(' and ')
}
