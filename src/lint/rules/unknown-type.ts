import { KNOWN_TYPES } from '../../model/schema/types.js'
import type { Settings } from '../../model/settings.js'
import { oncePer, remembering } from '../../support/collections.js'
import { closest, didYouMean } from '../../support/suggestions.js'
import { quoted } from '../../syntax/characters.js'
import type { Rule } from '../rule.js'

const suggesterFor = oncePer(({ types }: Settings) =>
  remembering((type: string) => closest(type, [...types, ...KNOWN_TYPES])),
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
    if (KNOWN_TYPES.has(type) || settings.types.includes(type)) return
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
