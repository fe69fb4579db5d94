import { words } from '../../support/strings.js'

function pairs(table: string): Map<string, string> {
  return new Map(words(table).map((pair): [string, string] => [pair.slice(0, -1), pair.slice(-1)]))
}

export const ACCENTS: ReadonlyMap<string, string> =
  pairs(`\`\u0300 '\u0301 ^\u0302 ~\u0303 =\u0304 u\u0306 .\u0307 "\u0308 r\u030A H\u030B v\u030C
  d\u0323 c\u0327 k\u0328 b\u0331 t\u0361`)

export const LETTERS: ReadonlyMap<string, string> = pairs(
  'aaå AAÅ aeæ AEÆ dhð DHÐ djđ DJĐ iı jȷ lł LŁ ngŋ NGŊ oø OØ oeœ OEŒ ssß thþ THÞ',
)

/** The Greek letters by the names of their TeX commands. */
export const GREEK: ReadonlyMap<string, string> =
  pairs(`alphaα betaβ gammaγ deltaδ varepsilonε epsilonϵ zetaζ etaη thetaθ
  iotaι kappaκ lambdaλ muμ nuν xiξ piπ rhoρ sigmaσ varsigmaς tauτ upsilonυ varphiφ phiϕ chiχ psiψ omegaω GammaΓ DeltaΔ
  ThetaΘ LambdaΛ XiΞ PiΠ SigmaΣ UpsilonΥ PhiΦ PsiΨ OmegaΩ`)

export const ACCENTED: RegExp =
  /\\([`'^~=."]|[urHvdckbt](?![A-Za-z])) ?(?:\{(\\[ij]|[A-Za-z\u00C0-\uD7FF])?\}|(\\[ij](?![A-Za-z]) ?|[A-Za-z\u00C0-\uD7FF]))/g
const COMMAND = /\\([A-Za-z]+) ?|\\([\s\S])/g
const LOGO = /^[A-Za-z]*TeX$|^(?:MF|METAFONT)$/

/** Whether a command is an accent or a letter, which biber decodes together with the space after it. */
export function isLetterCommand(name: string): boolean {
  return ACCENTS.has(name) || LETTERS.has(name)
}

/** Roughly what a reader sees: accents decoded, markup dropped. For comparing, never for writing back. */
export function plainText(tex: string): string {
  if (!/[\\{}$~]/.test(tex)) return tex
  return withoutCommands(tex).replace(/[{}$]/g, '').replaceAll('~', ' ').normalize('NFC')
}

function withoutCommands(tex: string): string {
  if (!tex.includes('\\')) return tex
  return tex
    .replace(ACCENTED, (_, accent: string, braced?: string, bare?: string) => {
      const letter = (braced ?? bare ?? '').replace('\\', '').trim()
      return letter === '' ? '' : letter + (ACCENTS.get(accent) ?? '')
    })
    .replace(COMMAND, (_, word?: string, symbol?: string) => {
      if (word !== undefined) return LETTERS.get(word) ?? GREEK.get(word) ?? (LOGO.test(word) ? word : '')
      return /[&%#_]/.test(symbol ?? '') ? (symbol ?? '') : /[ ,;\\]/.test(symbol ?? '') ? ' ' : ''
    })
}

const BASE_LETTERS = new Map(
  words('æ:ae Æ:Ae ð:d Ð:D đ:d Đ:D ı:i ȷ:j ł:l Ł:L ø:o Ø:O œ:oe Œ:Oe ß:ss þ:th Þ:Th').map(
    (pair): [string, string] => [pair.charAt(0), pair.slice(2)],
  ),
)

export function withoutDiacritics(text: string): string {
  if (!/[^ -~]/.test(text)) return text
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036F]/g, '')
    .replace(/[^ -~]/g, (letter) => BASE_LETTERS.get(letter) ?? letter)
}

/** The words of a text, without markup, diacritics or letter case. */
export function foldedWords(tex: string): string[] {
  const folded = withoutDiacritics(plainText(tex)).toLowerCase()
  // Unicode classes are slow to compile, and Latin, Greek and Cyrillic text does without them.
  return folded.match(/[^ -~«»α-ωа-я‐-‧]/.test(folded) ? /[\p{L}\p{N}]+/gu : /[a-z\dα-ωа-я]+/g) ?? []
}

/** Any character but ASCII and the plain letters of Russian: `й` has a diacritic. */
const NEEDS_FOLDING = /[^ -~А-ИК-ик-я]/

/** Equal for two spellings of the same words. */
export function fingerprint(tex: string): string {
  const text = withoutCommands(tex)
  return NEEDS_FOLDING.test(text)
    ? foldedWords(text).join('')
    : text.toLowerCase().replace(/[^a-z\dа-я]+/g, '')
}
