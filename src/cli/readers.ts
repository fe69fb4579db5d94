import type { OpenLibrary } from '../model/readers/open-library.js'
import { type Ability, type Reader, readerLacking } from '../model/readers/table.js'
import type { NormalizerName } from '../model/settings.js'
import { append } from '../support/collections.js'
import { listed } from '../support/wording.js'

/** Such as `BibTeX (main.tex and 2 more) and Pandoc (paper.md)`. */
export function describeReaders(readers: readonly Reader[]): string {
  const evidence = new Map<string, string[]>()
  for (const reader of readers) append(evidence, reader.label, reader.evidence)
  return listed(
    [...evidence].map(([label, all]) => {
      const [first, ...more] = new Set(all)
      return `${label} (${first}${more.length > 0 ? ` and ${more.length} more` : ''})`
    }),
  )
}

/** What stays where a reader lacks an ability, and the normaliser that the config may ask for all the same. */
const HELD_BACK: readonly (readonly [Ability, NormalizerName | undefined, string])[] = [
  ['folded-dates', 'date', '`year` and `month` are not folded into `date`'],
  ['reordered-names', 'names', 'names keep their order'],
  ['language-names', 'language', '`language` stays as typed'],
  ['latin-short-names', 'short-names', 'no Latin short names are added'],
  ['link:doi', 'identifiers', 'a link to a DOI stays in `url`'],
  ['link:arxiv', 'identifiers', 'a link to arXiv stays in `url`'],
  ['link:zbmath', 'identifiers', 'a link to zbMATH and its like stays in `url`'],
  ['sorted-entries', undefined, 'entries keep their order, as it is the order in print'],
]

/** A line for each kind of change that a reader stands in the way of. */
export function heldBack({ settings, readers }: OpenLibrary): string[] {
  return HELD_BACK.flatMap(([ability, normalizer, what]) => {
    const isStated = normalizer === undefined ? settings.sort : settings.normalize[normalizer] !== undefined
    const reader = isStated
      ? undefined
      : readerLacking(ability, normalizer === undefined ? readers : settings.readers)
    return reader === undefined ? [] : [`Held back for ${describeReaders([reader])}: ${what}`]
  })
}

/** What the user should know even without `--verbose`. */
export function readerNotes({ settings, readers }: OpenLibrary): string[] {
  const overruled = readers.filter(
    (reader) => reader.dialect === 'bibtex' && !settings.readers.includes(reader),
  )
  if (overruled.length > 0)
    return [
      `The stated dialect is biblatex, though ${describeReaders(overruled)} reads the library and needs \`year\``,
    ]
  return settings.dialect === 'biblatex' && settings.readers.some(({ kind }) => kind === 'unknown')
    ? [
        "The library may be BibTeX's, so `year`, `url` and the order of names stay. If BibLaTeX reads it, --dialect biblatex does the rest",
      ]
    : []
}
