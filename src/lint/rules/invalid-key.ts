import { keyRefusal } from '../../model/keys/refusals.js'
import { quoted } from '../../syntax/characters.js'
import type { Rule } from '../rule.js'

export const invalidKey: Rule = {
  name: 'invalid-key',
  level: 'warning',
  summary: "One of the file's readers refuses a key",
  explanation: `LaTeX cannot cite a key with \`#\`, \`%\`, \`~\`, a backslash or a brace. biber also trips over quotes,
    parentheses and \`=\`, and Pandoc over most symbols. \`bibtools rename\` changes a key together with its citations.`,
  bad: "@book{O'Neill1983, title = {Semi-Riemannian Geometry}}",
  good: '@book{ONeill1983, title = {Semi-Riemannian Geometry}}',
  checkEntry({ key, keySpan }, { settings, report }): void {
    const refusal = /^[\w:./+-]+$/.test(key) ? undefined : keyRefusal(key, settings.readers)
    if (key === '') report(keySpan, 'This entry has no key, so it cannot be cited. Give it one')
    else if (refusal !== undefined)
      report(keySpan, `The key ${quoted(key)} ${refusal}. \`bibtools rename\` changes it with its citations`)
  },
}
