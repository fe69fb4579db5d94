import type { BibEntry } from '../../model/entry.js'
import { keyMentions } from '../key-mentions.js'
import type { Reading } from './readings.js'

/** The entries that are cited, and all that those refer to in turn. */
export function neededEntries({ sources, ownCommands, project: { library } }: Reading): Set<BibEntry> {
  const keys = sources.flatMap(({ citations }) =>
    citations.filter(({ cites }) => cites).map(({ key }) => key),
  )
  if (keys.includes('*')) return new Set(library.entries)
  const needed = new Set(keys.flatMap((key) => library.find(key) ?? []))
  for (const entry of needed) {
    for (const { text, field } of keyMentions(entry, ownCommands)) {
      const target = field.name === 'ids' ? undefined : library.find(text)
      if (target !== undefined) needed.add(target)
    }
  }
  return needed
}
