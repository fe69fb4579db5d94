import { listsSeveralPeople } from '../../model/names/caseless.js'
import { namesIn } from '../../model/names/in-field.js'
import { joinName, type SplitName, splitName } from '../../model/names/parts.js'
import { isNameSuffix, mayBeSuffix, SUFFIX } from '../../model/names/suffixes.js'
import { quoted } from '../../syntax/characters.js'
import { fixIn, type Rule } from '../rule.js'
import { isMalformed } from './malformed-name.js'

interface Suspicion {
  readonly fault: string
  /** What was probably meant. */
  readonly meant?: string | undefined
}

const ET_AL = /(?:^|,? )\{?(?:et\.?[ ~]al\.?|и др\.)\}?$/
const INITIALS = /^(?:[A-ZА-ЯЁ]\.[-~]?){1,4}$/
/** A list without any of these is spared splitting: a separator, or a name that ends in a stop or a short word. */
const ANY_SIGN = new RegExp(String.raw`[,&;]|(?:\.[-~]?|\bal|\s${SUFFIX})\}?(?:\s+and\s|\s*$)`, 'i')
const USE_AND = 'Separate names with `and`'

export const suspiciousName: Rule = {
  name: 'suspicious-name',
  level: 'warning',
  summary: 'A name will probably be split in a way that was not meant',
  explanation: `The last word of a name is its family name, even if it is "Jr.", "al." or an initial. Write
    \`King, Jr., Martin Luther\` for a suffix, and \`and others\` for "et al.". Braces around a name silence the rule.`,
  bad: '@book{Steele1990, author = {Guy L. Steele Jr.}}',
  good: '@book{Steele1990, author = {Steele, Jr., Guy L.}}',
  fields: ({ kind }) => kind === 'names',
  checkValue(field, { report }): void {
    if (!ANY_SIGN.test(field.content)) return
    for (const { text, start, end, parts } of namesIn(field)) {
      if (parts.form === 'verbatim' || parts.form === 'extended' || isMalformed(text, parts)) continue
      const suspicion = suspicionOf(text, parts)
      if (suspicion === undefined) continue
      const { fault, meant } = suspicion
      const span = field.spanOf(start, end)
      const fix =
        meant === undefined
          ? undefined
          : fixIn(field, {
              description: `Write ${quoted(meant)}`,
              safe: false,
              edits: [{ ...span, text: meant }],
            })
      report(
        span,
        `In \`${field.name}\`, ${quoted(text)} ${fault}${meant === undefined ? '' : `. Write ${quoted(meant)}`}`,
        fix,
      )
    }
  },
}

function suspicionOf(text: string, parts: SplitName): Suspicion | undefined {
  const { given, family, suffix, sections } = parts
  const [first = []] = sections
  if (ET_AL.test(text)) {
    const rest = text.replace(ET_AL, '')
    return { fault: 'is read as one name', meant: rest === '' ? 'others' : `${rest} and others` }
  }
  if (listsSeveralPeople(text, parts))
    return { fault: 'is read as one person', meant: sections.flat().join(' and ') }
  if (/[&;]/.test(text) && sections.flat().some((word) => /^\\?&$|^[^\\&{]*;$/.test(word))) {
    return { fault: `is read as one name. ${USE_AND}, or put an organisation in braces` }
  }
  if (sections.length === 1 && first.length > 2 && isNameSuffix(family)) {
    return {
      fault: `has the family name ${quoted(family)}`,
      meant: withSuffix(first.slice(0, -1).join(' '), family),
    }
  }
  if (sections.length > 1 && isNameSuffix(given)) {
    const name = suffix === '' ? first.join(' ') : `${first.join(' ')}, ${suffix}`
    return { fault: `has the given name ${quoted(given)}`, meant: withSuffix(name, given) }
  }
  if (sections.length === 1 && first.length > 1 && INITIALS.test(family)) {
    const boundary = first.findIndex((word) => INITIALS.test(word))
    const meant =
      boundary > 0 && first.slice(boundary).every((word) => INITIALS.test(word))
        ? `${first.slice(0, boundary).join(' ')}, ${first.slice(boundary).join(' ')}`
        : undefined
    return { fault: `has the family name ${quoted(family)}`, meant }
  }
  if (suffix !== '' && !mayBeSuffix(suffix))
    return {
      fault: `is read as one person, with ${quoted(suffix)} as a suffix like "Jr.". Remove a comma, or separate names with \`and\``,
    }
  if (sections.length > 1 && first.length > 1 && first.some((word) => INITIALS.test(word))) {
    return { fault: `is read as one person, with the family name ${quoted(family)}. ${USE_AND}` }
  }
  return undefined
}

function withSuffix(name: string, suffix: string): string | undefined {
  const parts = splitName(name)
  return parts.given === '' ? undefined : joinName({ ...parts, suffix }, 'family-first')
}
