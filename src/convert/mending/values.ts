import { BASE_CHARACTERS } from '../../manuscript/latex/tables/characters.js'
import { editionNumber } from '../../model/numbers/editions.js'
import { hasBalancedBraces, unbraced } from '../../model/tex/braces.js'
import { BEYOND_ASCII, texFor } from '../../model/tex/from-unicode.js'
import { findProse } from '../../model/tex/prose.js'
import { unshouted } from './capitals.js'

const PLACEHOLDER = /^(?:null|none|n\/a|undefined|unknown|s\. ?[nl]\.|[-–?]+)$/i
const NO_PAGE = /^(?:[0-]+|(?![ivxlc]+$)[a-z]{2,})$/i
const STREET_ADDRESS = /^\{?\d+ \p{L}+.*,/u
const RESPONSIBILITY = / \/ (?:(?:prepared|edited|compiled|translated|written|issued) )?by .*| \/$/

/** Library catalogues end each part of a description with the sign that opens the next. */
function withoutCatalogueSigns(text: string): string {
  return text.replace(/(?<!\\)[ :;,/=]+$/, '')
}

function title(text: string): string {
  return withoutCatalogueSigns(text.replace(RESPONSIBILITY, '')).replaceAll(' : ', ': ')
}

/** A catalogue puts in square brackets what the title page does not say. */
function imprint(text: string): string {
  const bare = withoutCatalogueSigns(unbraced(text)).replace(/^\[([^[\]]*)\]$/, '$1')
  return /\sand\s/i.test(bare) && text.startsWith('{') ? `{${bare}}` : bare
}

function numbering(text: string): string {
  return /^0+$/.test(text)
    ? ''
    : text.replace(/^(?:vol(?:ume)?|no|nr|n[°º]|issue|№)\.? ?(?=\d)/i, '').replace(/^(\d+)\\_/, '$1 ')
}

const MENDERS: Readonly<Record<string, (text: string) => string>> = {
  title,
  subtitle: title,
  booktitle: (text: string): string => title(text).replace(/^In: /, ''),
  journaltitle: withoutCatalogueSigns,
  series: withoutCatalogueSigns,
  // Oxford runs the place into the name.
  publisher: (text: string): string => imprint(text).replace(/(?<=University Press)\p{Lu}.*/u, ''),
  institution: imprint,
  organization: imprint,
  location: (text: string): string => (STREET_ADDRESS.test(text) ? '' : imprint(text.replace(/ : .*/, ''))),
  volume: numbering,
  number: numbering,
  // A first edition is not cited as one.
  edition: (text: string): string => String(editionNumber(text) ?? text).replace(/^1$/, ''),
  pages: (text: string): string => (NO_PAGE.test(text) ? '' : text.replace(/^pp?\.? (?=\d)/, '')),
}

/** For each field that may be in capitals, the letters that a lone word needs to be no acronym. */
const LONE_WORD: Readonly<Record<string, number>> = {
  title: 7,
  subtitle: 7,
  booktitle: 10,
  journaltitle: 5,
  series: 8,
  publisher: 8,
  institution: 10,
  location: 4,
}

/** A value without what a catalogue or a database has added to it. It may come out empty. */
export function withoutDebris(field: string, text: string): string {
  const mended = Object.hasOwn(MENDERS, field) ? (MENDERS[field]?.(text) ?? text) : text
  if (!hasBalancedBraces(mended)) return text
  return field !== 'title' && PLACEHOLDER.test(mended) ? '' : mended
}

export function withoutShouting(field: string, text: string): string {
  const shortest = Object.hasOwn(LONE_WORD, field) ? LONE_WORD[field] : undefined
  if (shortest === undefined) return text
  const whole = unshouted(text, shortest)
  // A main title may be in capitals by itself. An acronym often stands there too, so it takes more to be sure.
  return whole === text
    ? text.replace(/^[^:{$]+ [^:{$]+ [^:{$]+(?=: )/, (main) => unshouted(main, shortest))
    : whole
}

const SIGN = /^[\p{S}\p{P}\p{No}\p{Nl}\p{Lm}\u{1D400}-\u{1D7FF}]/u
const NEEDS_ITS_FONT = /[\u0400-\u10FF\u2E80-\uD7FF]/

/** Writes in TeX the signs that stop pdfLaTeX. Letters stay, and so does a text in a script that needs more anyway. */
export function withSettableSigns(text: string): string {
  if (!/[^\0-\xFF]/.test(text) || NEEDS_ITS_FONT.test(text)) return text
  const { spans } = findProse(text)
  return text.replace(BEYOND_ASCII, (character, index: number) => {
    if (!SIGN.test(character) || /[\0-\xFF‚„‹›]/.test(character) || BASE_CHARACTERS.includes(character))
      return character
    return texFor(character, !spans.some(({ start, end }) => start <= index && index < end)) ?? character
  })
}
