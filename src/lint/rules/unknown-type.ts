import { FOREIGN_TYPES } from '../../model/schema/foreign.js'
import { KNOWN_TYPES } from '../../model/schema/types.js'
import type { Settings } from '../../model/settings.js'
import { oncePer, remembering } from '../../support/collections.js'
import { closest, didYouMean } from '../../support/suggestions.js'
import { quoted } from '../../syntax/characters.js'
import type { Rule } from '../rule.js'

/** What exporters and people write for a type. */
const MEANT: Readonly<Record<string, string>> = {
  data: 'dataset',
  web: 'online',
  webpage: 'online',
  website: 'online',
  url: 'online',
  blog: 'online',
  preprint: 'online',
  chapter: 'incollection',
  journal: 'article',
  code: 'software',
}
/** An entry of these types is not printed. */
const SUGGESTED = [...KNOWN_TYPES].filter((type) => type !== 'xdata' && type !== 'set')

const suggesterFor = oncePer(({ types, dialect }: Settings) =>
  remembering((type: string) => {
    if (!Object.hasOwn(MEANT, type)) return closest(type, [...types, ...SUGGESTED])
    return dialect === 'bibtex' && /^(?:online|dataset|software)$/.test(MEANT[type] ?? '')
      ? 'misc'
      : MEANT[type]
  }),
)

export const unknownType: Rule = {
  name: 'unknown-type',
  level: 'warning',
  summary: 'An entry type is not in the data model',
  explanation: `The entry is printed as \`@misc\`, without its journal or book. List your own types under \`types\`.
    An error in the strict preset.`,
  bad: '@artcle{Henkin1950, title = {Completeness}}',
  good: '@article{Henkin1950, title = {Completeness}}',
  checkEntry({ type, origin: { node } }, { settings, report }): void {
    if (KNOWN_TYPES.has(type) || FOREIGN_TYPES.has(type) || settings.types.includes(type)) return
    if (settings.readers.some(({ types }) => types?.has(type))) return
    const span = { start: node.typeStart, end: node.typeStart + type.length }
    const suggestion = suggesterFor(settings)(type)
    const advice =
      didYouMean(suggestion && `@${suggestion}`) || '. Use `@misc`, or add it to `types` in bibtools.toml'
    const edits = [{ ...span, text: suggestion ?? '' }]
    const fix =
      suggestion === undefined ? undefined : { description: `Write \`@${suggestion}\``, safe: false, edits }
    report(span, `Unknown entry type ${quoted(`@${type}`)}${advice}`, fix)
  },
}
