import type { Typesetting } from '../../model/readers/typesetting.js'
import { lazily, remembering } from '../../support/collections.js'
import { listed } from '../../support/wording.js'
import { codePointLabel, lineStart } from '../../syntax/characters.js'
import { fontEncodings, settableCharacters } from './characters.js'
import type { LatexDocument } from './document.js'
import { exporterRemedy, holdsWord, isKernelCommand, isKnownPackage, packagesDefining } from './packages.js'
import type { Style } from './styles.js'
import { NEED_T1 } from './tables/commands.js'

/** What lies beyond a document's statements. Each takes reading files, and so is asked last. */
export interface Surroundings {
  /** The texts of all its files. */
  texts(): readonly string[]
  /** Makefiles, settings of latexmk, and the comment that names an engine. */
  buildScripts(): readonly string[]
  /** Whether an input of the preamble could not be followed. */
  hasUnseenPreamble(): boolean
}

const USUAL_PACKAGES = [
  'url',
  'hyperref',
  'amssymb',
  'amsmath',
  'natbib',
  'csquotes',
  'xspace',
  'xcolor',
  'mhchem',
  'siunitx',
  'biblatex',
]

/** `styles` is empty, or has one without traits, where the style is not known. */
export function typesettingOf(
  document: LatexDocument,
  styles: readonly Style[],
  around: Surroundings,
): Typesetting {
  const isStyleKnown = styles.length > 0 && styles.every(({ isKnown }) => isKnown)
  const does = (trait: string): boolean => styles.some(({ traits }) => traits.includes(trait))
  const characters = lazily(() => settableCharacters(document, () => around.buildScripts()))
  // What the document uses itself, or defines, it can set.
  const mentions = (pattern: RegExp): boolean => around.texts().some((text) => hasLiveMatch(text, pattern))

  const remedyFor = (command: string): string | undefined => {
    if (document.all('class').length === 0 || does(`defines:${command}`)) return undefined
    const loaded = document.packageNames
    const definers = packagesDefining(command)
    const needsT1 =
      holdsWord(NEED_T1, command) && characters()?.includes('«') === false && !/^(?:dh|dj)$/i.test(command)
    if (needsT1 && !fontEncodings(document).includes('T1')) return 'It needs \\usepackage[T1]{fontenc}'
    if (isKernelCommand(command) || definers.some((name) => loaded.includes(name))) return undefined

    const isAllKnown = isStyleKnown && document.installed('class', 'package').every(isKnownPackage)
    const usual = USUAL_PACKAGES.filter((name) => definers.includes(name))
    const advice =
      definers.length === 0
        ? ''
        : `It comes with ${listed((usual.length > 0 ? usual : definers).slice(0, 2), 'or')}`
    const remedy = exporterRemedy(command, loaded) ?? (isAllKnown ? advice : undefined)
    if (remedy === undefined || around.hasUnseenPreamble() || isBabels(command, loaded)) return undefined
    return mentions(new RegExp(String.raw`(?:\\|csname |cs[a-z]*\{|namedef\{)${command}(?![A-Za-z])`, 'g'))
      ? undefined
      : remedy
  }

  return {
    lowersCase: isStyleKnown ? does('lowers') : undefined,
    printsEprint: isStyleKnown ? does('eprint') : undefined,
    cutsGivenNames: does('initials'),
    cutsFamilyNames: does('labels'),
    canSet: remembering((character: string) => {
      if (characters()?.includes(character) !== false || around.hasUnseenPreamble()) return true
      return mentions(
        new RegExp(`${character}|\\{0*${codePointLabel(character).slice(2).replace(/^0+/, '')}\\}`, 'gi'),
      )
    }),
    remedyFor: remembering(remedyFor),
  }
}

/** Babel makes a command for each language, and the tables hold only some languages. */
function isBabels(command: string, loaded: readonly string[]): boolean {
  return loaded.includes('babel') && /^text[a-z]{5,}$/.test(command)
}

function hasLiveMatch(text: string, pattern: RegExp): boolean {
  for (const { index } of text.matchAll(pattern))
    if (!/(?<!\\)%/.test(text.slice(lineStart(text, index, Math.max(0, index - 500)), index))) return true
  return false
}
