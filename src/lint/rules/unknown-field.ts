import type { Library } from '../../model/library.js'
import { fieldSpec, KNOWN_FIELDS } from '../../model/schema/fields.js'
import type { Settings } from '../../model/settings.js'
import { oncePer, remembering } from '../../support/collections.js'
import { words } from '../../support/strings.js'
import { closest, didYouMean } from '../../support/suggestions.js'
import { describeInvisible, quoted } from '../../syntax/characters.js'
import type { Rule } from '../rule.js'

interface Advice {
  readonly message: string
  readonly suggestion: string | undefined
}

const MAX_SUGGESTIONS = 500
/** A name that is like no field, and is in so many entries, is the owner's own. */
const HABIT = 3

/** What people write for a field, where that is no slip of the finger. */
const MEANT = new Map(
  words(
    'place:address vol:volume num:number link:url http:url accessed:urldate visited:urldate conference:booktitle',
  ).map((pair): [string, string] => [pair.replace(/:.*/, ''), pair.replace(/.*:/, '')]),
)
/** Renaming a field to one of these would change what the entry is or does. */
const NEVER_SUGGESTED = /^(?:ids|xdata|xref|execute|presort|gender|label|key|(?:user|verb|list|name)[a-f])$/
const SUGGESTED = KNOWN_FIELDS.filter((name) => !NEVER_SUGGESTED.test(name))

const usesIn = oncePer(({ entries }: Library) => {
  const uses = new Map<string, number>()
  for (const { fieldNodes } of entries)
    for (const { name } of fieldNodes) uses.set(name, (uses.get(name) ?? 0) + 1)
  return uses
})

const adviserFor = oncePer(({ fields }: Settings) => {
  let asked = 0
  return remembering((name: string): Advice => {
    const invisible = describeInvisible(name)
    const visible = invisible === undefined ? name : name.replace(/[\p{Z}\p{C}]/gu, '')
    if (invisible !== undefined) {
      return {
        message: `The field name \`${visible}\` holds ${invisible}, so the field is not read. Remove that character`,
        suggestion: visible || undefined,
      }
    }
    // Private `notes` are not to be printed.
    const maySuggest = asked++ < MAX_SUGGESTIONS && name !== 'notes'
    const suggestion = MEANT.get(name) ?? (maySuggest ? closest(name, [...fields, ...SUGGESTED]) : undefined)
    const advice = didYouMean(suggestion) || '. If it is meant, add it to `fields` in bibtools.toml'
    return { message: `Unknown field ${quoted(name)}${advice}`, suggestion }
  })
})

export const unknownField: Rule = {
  name: 'unknown-field',
  level: 'warning',
  summary: 'A field is not in the data model',
  explanation: `No style prints it, so a misspelt field is silently lost. The fields of the common exporters and
    styles are accepted, and so are those of the project's own \`.bst\` or \`.dbx\` and switched-off ones such as
    \`noaddress\` or \`optnote\`. So is a name that is like no other and stands in three entries, except in the strict
    preset, where this is an error. List your own fields under \`fields\`.`,
  bad: '@article{Henkin1950, jounral = {The Journal of Symbolic Logic}}',
  good: '@article{Henkin1950, journal = {The Journal of Symbolic Logic}}',
  fields: ({ isKnown }) => !isKnown,
  checkField(field, { settings, library, report }, entry): void {
    if (
      settings.fields.includes(field.name) ||
      settings.readers.some(({ fields }) => fields?.has(field.name))
    )
      return
    const { message, suggestion } = adviserFor(settings)(field.name)
    const span = field.nameSpan
    // Beside the field that it resembles, it is no misspelling of that one.
    const isLikeNone = suggestion === undefined || entry.field(fieldSpec(suggestion).name) !== undefined
    if (isLikeNone && settings.preset !== 'strict' && (usesIn(library).get(field.name) ?? 0) >= HABIT) return
    if (isLikeNone) report(span, message)
    else
      report(span, message, {
        description: `Rename it to \`${suggestion}\``,
        safe: false,
        edits: [{ ...span, text: suggestion }],
      })
  },
}
