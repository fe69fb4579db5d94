import { CYRILLIC, withoutLookAlikes } from '../../model/names/cyrillic.js'
import { plainText } from '../../model/tex/plain.js'
import { quoted } from '../../syntax/characters.js'
import type { Work } from '../records/work.js'
import { mendPeople } from './people.js'
import { withoutDebris, withoutShouting, withSettableSigns } from './values.js'

/** The work without the faults that records commonly have. Where that takes a guess, a note says so. */
export function mendWork(work: Work): Work {
  const entry = work.entry.clone()
  const notes = [...work.notes]
  for (const { name, text, spec } of work.entry.fields) {
    if ((!spec.isTypeset && spec.name !== 'edition' && spec.name !== 'volume') || name.startsWith('short'))
      continue
    const settable = withSettableSigns(
      CYRILLIC.test(text) ? withoutLookAlikes(text.normalize('NFD')).normalize('NFC') : text,
    )
    if (spec.kind === 'names') {
      if (settable !== text) entry.set(name, settable)
      const { people, repeated } = mendPeople(entry.getNames(name))
      if (people.join(' and ') !== settable) entry.setNames(name, people)
      for (const each of repeated)
        notes.push(`The record lists ${quoted(plainText(each.toString()))} twice, and the entry once`)
      continue
    }
    const tidy = withoutDebris(spec.name, settable)
    const mended = withoutShouting(spec.name, tidy)
    if (mended !== text) entry.set(name, mended || undefined)
    if (mended !== tidy && name === 'title')
      notes.push('The record has the title in capitals. It was lowered, so check its names and acronyms')
  }
  return { ...work, entry, notes }
}
