import type { Dialect } from '../../syntax/tree.js'
import type { SchemeName } from '../identifiers/schemes.js'
import type { Typesetting } from './typesetting.js'

/** What a reader takes without printing less. A change is made only if every reader of the file has what it needs. */
export type Ability =
  /** Reads `date`, `journaltitle` and `location`. */
  | `field:${BiblatexField}`
  /** Prints the same after `year`, `month` and `day` are folded into `date`. */
  | 'folded-dates'
  /** Splits a name as biber does, so that its order can change. */
  | 'reordered-names'
  /** Takes Babel's name of a language for its code. */
  | 'language-names'
  /** Prints one hyphen in `pages` as a dash. */
  | 'single-hyphens'
  /** Its files may gain fields that only BibLaTeX knows. */
  | 'added-fields'
  /** Is content with a Latin `shortauthor` for a Cyrillic name. */
  | 'latin-short-names'
  /** Prints this identifier as a link, so that `url` need not repeat it. */
  | `link:${SchemeName}`
  /** Reads on after a `%` inside an entry. */
  | 'comments'
  /** Finds a `crossref` parent above its children too. */
  | 'parents-anywhere'
  /** Prints the same whatever the order of the file. */
  | 'sorted-entries'
  /** Reads a line end after a command as it reads a space. */
  | 'joined-lines'
  /** Takes keys in any script. */
  | 'unicode-keys'
  /** Takes the keys in `ids` for aliases. */
  | 'aliases'

export const BIBLATEX_FIELDS = ['date', 'journaltitle', 'location'] as const
export type BiblatexField = (typeof BIBLATEX_FIELDS)[number]

interface ReaderTraits {
  readonly label: string
  /** Undefined for a reader that is only presumed: any stated dialect overrules it. */
  readonly dialect: Dialect | undefined
  readonly abilities: readonly Ability[]
}

const FIELDS = BIBLATEX_FIELDS.map((name): Ability => `field:${name}`)
const ADDITIONS: readonly Ability[] = ['added-fields', 'latin-short-names']
const MODERN: readonly Ability[] = [
  ...FIELDS,
  ...ADDITIONS,
  'folded-dates',
  'language-names',
  'single-hyphens',
  'link:doi',
  'comments',
  'parents-anywhere',
  'unicode-keys',
]

/** What each reader prints as it comes. A document adds to its row, or takes from it. */
const READERS = {
  bibtex: { label: 'BibTeX', dialect: 'bibtex', abilities: [] },
  'biblatex-on-bibtex': { label: 'BibLaTeX on BibTeX', dialect: 'bibtex', abilities: FIELDS },
  pybtex: { label: 'pybtex', dialect: 'bibtex', abilities: [] },
  'jekyll-scholar': { label: 'jekyll-scholar', dialect: 'bibtex', abilities: [] },
  documenter: { label: 'Documenter', dialect: 'bibtex', abilities: [] },
  biblatex: {
    label: 'BibLaTeX',
    dialect: 'biblatex',
    abilities: [...MODERN, 'reordered-names', 'link:arxiv', 'aliases'],
  },
  pandoc: { label: 'Pandoc', dialect: 'biblatex', abilities: MODERN },
  typst: { label: 'Typst', dialect: 'biblatex', abilities: MODERN },
  unknown: { label: 'any reader', dialect: undefined, abilities: ADDITIONS },
} as const satisfies Record<string, ReaderTraits>

export type ReaderKind = keyof typeof READERS

/** The ways in which one document differs from its reader's row in the table. */
export type Abilities = Partial<Record<Ability, boolean>>

/** A program that reads a `.bib` file, as one document sets it up. */
export interface Reader {
  readonly kind: ReaderKind
  readonly label: string
  readonly dialect: Dialect | undefined
  /** Why it is thought to read the file: mostly the path of the document. */
  readonly evidence: string
  readonly abilities: ReadonlySet<Ability>
  /** What the project's own style or data model adds. */
  readonly fields?: ReadonlySet<string>
  readonly types?: ReadonlySet<string>
  /** For a LaTeX document. */
  readonly typesetting?: Typesetting
}

export function readerOf(kind: ReaderKind, evidence: string, changes: Abilities = {}): Reader {
  const { label, dialect, abilities: usual } = READERS[kind]
  const abilities = new Set<Ability>(['sorted-entries', 'joined-lines', ...usual])
  for (const [ability, has] of Object.entries(changes) as [Ability, boolean][]) {
    if (has) abilities.add(ability)
    else abilities.delete(ability)
  }
  return { kind, label, dialect, evidence, abilities }
}

/** The first reader that stands in the way of a change, if any does. */
export function readerLacking(ability: Ability, readers: readonly Reader[]): Reader | undefined {
  return readers.find(({ abilities }) => !abilities.has(ability))
}

export function allHave(ability: Ability, readers: readonly Reader[]): boolean {
  return readerLacking(ability, readers) === undefined
}

const WITHOUT_TEX: readonly ReaderKind[] = ['pybtex', 'jekyll-scholar', 'documenter', 'pandoc', 'typst']

/** Whether the values may reach TeX, which stops at what it cannot set. With no reader, they may. */
export function mayReachTex(readers: readonly Reader[]): boolean {
  return readers.length === 0 || readers.some(({ kind }) => !WITHOUT_TEX.includes(kind))
}
