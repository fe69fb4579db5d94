import { findingsFor } from '../../lint/command-findings.js'
import type { FileReport, Finding } from '../../model/diagnostic.js'
import type { BibEntry } from '../../model/entry.js'
import type { Library } from '../../model/library.js'
import type { Settings } from '../../model/settings.js'
import { didYouMean, limitedSuggester } from '../../support/suggestions.js'
import { quoted } from '../../syntax/characters.js'
import type { Config } from '../../workspace/config/find.js'
import type { TexFile } from '../../workspace/tex-files.js'
import { keyMentions } from '../key-mentions.js'

/** The entries that are cited, and all that those refer to in turn. */
export function neededEntries(
  files: readonly TexFile[],
  library: Library,
  { options }: Config,
): Set<BibEntry> {
  const keys = files.flatMap(({ facts }) =>
    facts.citations.filter(({ cites }) => cites).map(({ key }) => key),
  )
  if (keys.includes('*')) return new Set(library.entries)
  const needed = new Set(keys.flatMap((key) => library.find(key) ?? []))
  for (const entry of needed) {
    for (const { text, field } of keyMentions(entry, options.citeCommands ?? [])) {
      const target = field.name === 'ids' ? undefined : library.find(text)
      if (target !== undefined) needed.add(target)
    }
  }
  return needed
}

export function undefinedCitations(
  files: readonly TexFile[],
  library: Library,
  settings: Settings,
): FileReport[] {
  const defined = new Set(['*', ...files.flatMap(({ facts }) => facts.definedKeys), ...library.brokenKeys])
  const suggest = limitedSuggester(() => library.entries.map(({ key }) => key))
  return files.map((file) => {
    const missing = file.facts.citations.filter(
      ({ key, cites }) => cites && !defined.has(key) && library.find(key) === undefined,
    )
    const findings = missing.flatMap((span) => {
      const message = `${quoted(span.key)} is cited, but the bibliography has no such entry${didYouMean(suggest(span.key))}`
      return findingsFor({ rule: 'undefined-citation', span, message, key: span.key }, settings)
    })
    return { file, findings }
  })
}

export function uncitedFindings(
  entries: readonly BibEntry[],
  needed: ReadonlySet<BibEntry>,
  settings: Settings,
): Finding[] {
  return entries
    .filter((entry) => !needed.has(entry))
    .flatMap((entry) =>
      findingsFor(
        {
          rule: 'uncited-entry',
          span: entry.keySpan,
          message: `${quoted(entry.key)} is never cited`,
          key: entry.key,
          entry,
        },
        settings,
      ),
    )
}
