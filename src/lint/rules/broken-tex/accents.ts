import type { Reader } from '../../../model/readers/table.js'
import { closingBrace } from '../../../model/tex/braces.js'
import { ACCENTED, isLetterCommand, plainText } from '../../../model/tex/plain.js'
import { type Fault, faultsAt } from './fault.js'

export function accentsWithoutLetter(text: string): Fault[] {
  return faultsAt(text, /\\\\|\\[`'^~=."](?= *(?:\}|$))/g, ([found]) =>
    found === '\\\\' ? undefined : { effect: 'is an accent without its letter, which is an error in LaTeX' },
  )
}

const ACCENTS_BY_LOOK: Readonly<Record<string, string>> = {
  '¨': '"',
  '´': "'",
  '’': "'",
  '‘': '`',
  '˜': '~',
  ˆ: '^',
}

/** A keyboard or a word processor has put its own sign in place of TeX's. */
export function lookalikeAccents(text: string): Fault[] {
  return faultsAt(text, /\\\\|\\([¨´’‘˜ˆ“”])/g, ([, sign]) =>
    sign === undefined
      ? undefined
      : {
          effect: 'is no accent in LaTeX, which stops at it',
          meant: `\\${ACCENTS_BY_LOOK[sign] ?? '"'}`,
          isCertain: true,
        },
  )
}

/** biber turns each accent into Unicode, which pdfLaTeX may then not know. */
export function accentsGarbledByBiber(text: string, { typesetting }: Partial<Reader>): Fault[] {
  return faultsAt(text, ACCENTED, ({ 0: found, 1: accent = '', 2: braced, 3: bare }) => {
    const dotless = /^\\([ij])/.exec(braced ?? bare ?? '')?.[1]
    if (dotless !== undefined)
      return {
        effect: 'is garbled by biber, into a dotless letter and a loose accent',
        meant: `\\${accent}{${dotless}}`,
        isCertain: true,
      }
    const character = plainText(found)
    const isSettable = Array.from(character).every(
      (each) => each < '\x80' || typesetting?.canSet(each) !== false,
    )
    return isSettable
      ? undefined
      : {
          effect: `becomes \`${character}\` in biber, at which pdfLaTeX stops. Give BibLaTeX the option \`safeinputenc\``,
        }
  })
}

const ACCENT_OR_GROUP = /\{|\\([A-Za-z]+|.)(?:\{(?:[A-Za-z]|\\[ij])?\}| ?[A-Za-z]|(?<=[A-Za-z]) )?/g

/** Outside braces, BibTeX takes the `~` of `\~n` for a space, and the `v` of `\v{S}` for a letter of the name. */
export function accentsMisreadInNames(list: string, cutsGivenNames: boolean): Fault[] {
  return outsideBraces(list).flatMap(({ 0: found, 1: name = '', index }): Fault[] => {
    const startsWord = index === 0 || /[\s~,-]/.test(list.charAt(index - 1))
    const rest = list.slice(index + found.length, index + 200)
    const before =
      list
        .slice(Math.max(0, index - 80), index)
        .split(/\sand\s/)
        .at(-1) ?? ''
    const isAfterComma = before.includes(',')
    const isLastWord = /^\S*(?:,|\s+and\s|\s*$)/.test(rest) && !isAfterComma
    // Within one part of a name, BibTeX puts the `~` back. A comma or a prefix says where the parts are.
    const staysInPart = isAfterComma
      ? !cutsGivenNames
      : /^(?:(?!\sand\s)[^,])*,/.test(rest) || /(?:^|\s)[a-z]+\s/.test(before)
    const isMisread =
      name === '~'
        ? !staysInPart
        : startsWord && !isLastWord && isLetterCommand(name) && (/^[a-z]$/.test(name) || cutsGivenNames)
    if (!isMisread || !/^[^A-Za-z]$|^[urHvdckb]$/.test(name)) return []
    const effect =
      name === '~'
        ? 'splits the name in BibTeX, which takes the `~` for a space'
        : 'is misread by BibTeX at the start of a name'
    return [{ start: index, end: index + found.length, effect, meant: `{${found}}`, isCertain: true }]
  })
}

/** A style that lowers a title lowers the names of its commands too. */
export function commandsLoweredInTitle(title: string): Fault[] {
  if (title.includes('$')) return []
  return outsideBraces(title).flatMap(({ 0: found, 1: name = '', index }): Fault[] => {
    // `\O` and its like have a lower-case form.
    if (name === name.toLowerCase() || (isLetterCommand(name) && name !== 'H')) return []
    const whole = name === 'H' ? found : `\\${name}`
    const isAlone = name === 'H' || !/^\{[^}]/.test(title.slice(index + whole.length))
    const effect = `becomes \`\\${name.toLowerCase()}\`, as the style lowers the title`
    return [
      {
        start: index,
        end: index + whole.length,
        effect,
        meant: isAlone ? `{${whole}}` : undefined,
        isCertain: name === 'H',
      },
    ]
  })
}

function outsideBraces(text: string): RegExpExecArray[] {
  const found: RegExpExecArray[] = []
  ACCENT_OR_GROUP.lastIndex = 0
  for (let match = ACCENT_OR_GROUP.exec(text); match !== null; match = ACCENT_OR_GROUP.exec(text)) {
    if (match[0] === '{') ACCENT_OR_GROUP.lastIndex = closingBrace(text, match.index) + 1 || text.length
    else found.push(match)
  }
  return found
}
