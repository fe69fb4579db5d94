import { CYRILLIC_LANGUAGES } from '../../model/schema/languages.js'
import type { LatexDocument } from './document.js'
import { isKnownPackage } from './packages.js'
import { ADDED_CHARACTERS, BASE_CHARACTERS, BASE_SPACES } from './tables/characters.js'

const UNICODE_PACKAGES =
  /^(?:fontspec|polyglossia|unicode-math|mathspec|xltxtra|xunicode|xe[A-Za-z]+|lua[a-z-]+|ctex\w*|bxjs\w+|ltj\w+|bidi)$/
/** With these, characters are read in another way altogether. */
const OTHER_INPUT = /^(?:CJK\w*|ucs|kotex|vntex|arabtex|inputenx|selinput|pmboxdraw|pxfonts-utf8|unicode)$/
const UNICODE_ENGINE =
  /\b(?:xelatex|lualatex|xetex|luatex|tectonic|u?platex)\b|-pdf(?:xe|lua)\b|\$pdf_mode *= *[45]/i

/**
 * The characters beyond ASCII that a document's pdfLaTeX can set. Undefined under a Unicode engine, and in doubt.
 * `buildScripts` are the texts that may say which engine is run.
 */
export function settableCharacters(
  document: LatexDocument,
  buildScripts: () => readonly string[],
): string | undefined {
  const names = document.packageNames
  if (
    document.all('class').length === 0 ||
    names.some((name) => UNICODE_PACKAGES.test(name) || OTHER_INPUT.test(name))
  )
    return undefined
  const inputs = document.optionLists(/^inputenc$/).flatMap((options) => [...options.keys()])
  if (inputs.some((name) => name !== 'utf8') || document.option(/^biblatex/, 'safeinputenc').length > 0)
    return undefined
  // Only pdfLaTeX has a use for these two. A class from elsewhere may be made for another engine.
  const showsEngine = document.loads(/^(?:fontenc|inputenc)$/)
  if (!showsEngine && !document.installed('class').every(isKnownPackage)) return undefined
  if (buildScripts().some((text) => UNICODE_ENGINE.test(text))) return undefined

  const encodings = fontEncodings(document)
  if (
    encodings.some(
      (name) => name !== 'OT1' && name !== 'TS1' && !ADDED_CHARACTERS.some(([each]) => each === name),
    )
  )
    return undefined
  const added = ADDED_CHARACTERS.filter(([name]) => encodings.includes(name) || names.includes(name))
  return BASE_SPACES + [BASE_CHARACTERS, ...added.map(([, characters]) => characters)].join('')
}

/** An unknown class or package may load T1 unseen, so that then counts as loaded. */
export function fontEncodings(document: LatexDocument): string[] {
  const stated = document.optionLists(/^fontenc$/).map((options) => [...options.keys()])
  const languages = [...document.optionLists(/^babel$/), ...document.classOptions].map((options) => [
    ...options.keys(),
    options.get('main'),
  ])
  const speaks = (isIt: (name: string) => boolean): boolean =>
    languages.flat().some((name) => isIt(name ?? ''))
  // Greek letters are errors outside Greek text, even where its encoding is loaded.
  const isGreek = [...languages, ...stated].some((list) =>
    /greek|LGR/.test(list.findLast((name) => name !== undefined) ?? ''),
  )
  return [
    ...stated.flat().filter((name) => name !== 'LGR'),
    ...(document.installed('class', 'package').every(isKnownPackage) ? [] : ['T1']),
    ...(speaks((name) => CYRILLIC_LANGUAGES.has(name)) ? ['T2A'] : []),
    ...(speaks((name) => name === 'vietnamese') ? ['T5'] : []),
    ...(isGreek ? ['LGR'] : []),
  ]
}
