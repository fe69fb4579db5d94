import { generateKey } from '../../model/keys/generate.js'
import { DEFAULT_KEY_PATTERN } from '../../model/settings.js'
import { quoted } from '../../syntax/characters.js'
import { type Rule, withInherited } from '../rule.js'

export const keyStyle: Rule = {
  name: 'key-style',
  level: 'strict',
  summary: 'A key is not author, year, subject',
  explanation: `Keys such as \`AkraBazzi1998Recurrences\` tell the reader of a manuscript what is cited. The subject is
    yours to choose. With a \`keyPattern\` of your own, the key must start with what the pattern gives. Keys with a
    \`:\`, and entries without a name or a year, are exempt.`,
  bad: '@book{ref12, author = {Jean-Pierre Serre}, title = {A Course in Arithmetic}, date = {1973}}',
  good: '@book{Serre1973Arithmetic, author = {Jean-Pierre Serre}, title = {A Course in Arithmetic}, date = {1973}}',
  checkEntry(own, { library, settings, report }): void {
    const entry = withInherited(own, library)
    if (entry?.year === undefined || own.key.includes(':') || !(entry.has('author') || entry.has('editor')))
      return
    const isDefault = settings.keyPattern === DEFAULT_KEY_PATTERN
    if (isDefault && /^[\p{Lu}\p{Lo}][\p{L}\p{M}-]*\d{3,4}[\p{Lu}\p{Lo}]/u.test(own.key)) return
    const suggestion = generateKey(entry, settings)
    if (own.key.startsWith(suggestion)) return
    const style = isDefault ? 'author, year, subject' : 'what `keyPattern` gives'
    report(
      own.keySpan,
      `The key ${quoted(own.key)} is not ${style}. Run \`bibtools rename ${own.key} ${suggestion}\``,
    )
  },
}
