import type { Dialect } from '../syntax/tree.js'
import { allHave, type Reader, readerOf } from './readers/table.js'

export type Severity = 'error' | 'warning'

export const NORMALIZER_NAMES = [
  'names',
  'short-names',
  'date',
  'pages',
  'isbn',
  'issn',
  'language',
  'identifiers',
  'escapes',
] as const

export type NormalizerName = (typeof NORMALIZER_NAMES)[number]

/** The options of `bibtools.toml` that bear on formatting and checking, under the same names. */
export interface Options {
  /** @defaultValue that of the file's readers, or else `'biblatex'` */
  readonly dialect?: Dialect | undefined
  /** `strict` adds the strict rules, and makes unknown fields and types errors. */
  readonly preset?: 'recommended' | 'strict' | undefined
  /** Sort entries by key. @defaultValue `true`, unless a reader prints them in the order of the file */
  readonly sort?: boolean | undefined
  /** Sort fields by name, or put these first and in this order. @defaultValue `true` */
  readonly sortFields?: boolean | readonly string[] | undefined
  /** @defaultValue `'given-first'` */
  readonly names?: 'given-first' | 'family-first' | 'keep' | undefined
  /** Spaces before a field, or `'tab'`. @defaultValue `2` */
  readonly indent?: number | 'tab' | undefined
  /** Line up the `=` signs of an entry. */
  readonly align?: boolean | undefined
  /** Put a comma after the last field. */
  readonly trailingComma?: boolean | undefined
  /** Write `\@` for `@` before a letter or digit. Stock LaTeX prints nothing for `\@`. */
  readonly escapeAt?: boolean | undefined
  /** Fields that your own data model adds. */
  readonly fields?: readonly string[] | undefined
  /** Entry types that your own data model adds. */
  readonly types?: readonly string[] | undefined
  /** Fields that the formatter drops. */
  readonly omit?: readonly string[] | undefined
  /** The shape of new keys. @defaultValue `'{authors}{year}{title}'` */
  readonly keyPattern?: string | undefined
  /** The level of each rule, by its name. */
  readonly rules?: Readonly<Record<string, Severity | 'off'>> | undefined
  /** `false` switches a normaliser off, and `true` runs it whoever reads the file. */
  readonly normalize?: Readonly<Partial<Record<NormalizerName, boolean>>> | undefined
}

type Chosen = { readonly [Name in keyof Options]-?: Exclude<Options[Name], undefined> }

/** @internal The options with their defaults, for one library. */
export interface Settings extends Chosen {
  /** Those whom every change must suit. */
  readonly readers: readonly Reader[]
  readonly isDialectStated: boolean
}

export const DEFAULT_KEY_PATTERN = '{authors}{year}{title}'

/** @internal BibTeX's syntax is the narrower, so one reader that needs it decides. */
export function dialectFor({ dialect }: Options, found: readonly Reader[]): Dialect {
  return dialect ?? (found.some((reader) => reader.dialect === 'bibtex') ? 'bibtex' : 'biblatex')
}

/** @internal What is stated has the last word over the readers that were found. */
export function settingsFor(options: Options, found: readonly Reader[] = []): Settings {
  const lower = (names: readonly string[] = []): string[] => names.map((name) => name.toLowerCase())
  const { sortFields = true } = options
  return {
    readers: readersUnder(options.dialect, found),
    isDialectStated: options.dialect !== undefined,
    dialect: dialectFor(options, found),
    preset: options.preset ?? 'recommended',
    sort: options.sort ?? allHave('sorted-entries', found),
    sortFields: typeof sortFields === 'boolean' ? sortFields : lower(sortFields),
    names: options.names ?? 'given-first',
    indent: options.indent ?? 2,
    align: options.align ?? false,
    trailingComma: options.trailingComma ?? false,
    escapeAt: options.escapeAt ?? false,
    fields: lower(options.fields),
    types: lower(options.types),
    omit: lower(options.omit),
    keyPattern: options.keyPattern ?? DEFAULT_KEY_PATTERN,
    rules: options.rules ?? {},
    normalize: statedNormalizers(options),
  }
}

function readersUnder(stated: Dialect | undefined, found: readonly Reader[]): readonly Reader[] {
  if (stated === undefined) return found
  if (stated === 'biblatex') return found.filter(({ dialect }) => dialect === stated)
  const known = found.filter(({ dialect }) => dialect !== undefined)
  return known.some(({ dialect }) => dialect === stated)
    ? known
    : [readerOf('bibtex', 'the stated dialect'), ...known]
}

/** A stated order of names asks for its normaliser. Nothing outweighs a stated `bibtex` dialect. */
function statedNormalizers({ dialect, names, normalize }: Options): Chosen['normalize'] {
  const stated = { ...(names === undefined ? {} : { names: true }), ...normalize }
  return dialect === 'bibtex'
    ? Object.fromEntries(Object.entries(stated).filter(([, isOn]) => !isOn))
    : stated
}
