/** How a command takes its keys. */
export interface CitationForm {
  /** Mandatory arguments before the keys, such as the volume of `\volcite`. */
  readonly leading: number
  /** Whether further groups of keys may follow, as with `\cites`. */
  readonly repeats: boolean
  /** False for a command that only names keys: those are renamed, but nothing is cited. */
  readonly cites: boolean
}

/** A project's own citation commands, each with the number of arguments before its keys. */
export type OwnCommands = ReadonlyMap<string, number>

/** Commands that hold `cite` but set up citations. */
const SETTINGS =
  /^(?:Declare|At[A-Z]|On[A-Z]|[Ss]et|[Nn]ew(?!cite$)|[Rr]enew|if|ExecuteC|mkcite|mcite(?:set|default)|UndeclareC)|@|^(?:bib|man)cite$|^cite(?:style|text|reset|setup|form|left|right|mid|punct|dash|numfont|namefont|index\w*|tracker\w*|counter|color|authoryear|ulike\w*)$|(?:delim|font|sep|color)$/

const OTHER_COMMANDS = new Map<string, CitationForm>([
  ['bibentry', { leading: 0, repeats: false, cites: true }],
  ['defbibentryset', { leading: 1, repeats: false, cites: true }],
  ['bibitem', { leading: 0, repeats: false, cites: false }],
  ['defcitealias', { leading: 0, repeats: false, cites: false }],
  ['entrydata', { leading: 0, repeats: false, cites: false }],
  ['addtocategory', { leading: 1, repeats: false, cites: false }],
])

/** Undefined if the command is no citation. */
export function citationForm(name: string, own: OwnCommands): CitationForm | undefined {
  const known = OTHER_COMMANDS.get(name)
  if (known !== undefined) return known
  const quotation = /^(foreign|hyphen|hybrid)?(?:text|block)cquote$/.exec(name)
  if (quotation !== null) return { leading: quotation[1] === undefined ? 0 : 1, repeats: false, cites: true }
  if (!own.has(name) && (!/cite/i.test(name) || SETTINGS.test(name))) return undefined
  return {
    leading: own.get(name) ?? (/volcite/i.test(name) ? 1 : 0),
    repeats: /cite(?:text)?s$/i.test(name),
    cites: true,
  }
}
