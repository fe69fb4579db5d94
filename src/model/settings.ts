import type { Dialect } from '../syntax/tree.js'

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
  /** @defaultValue `'biblatex'` */
  readonly dialect?: Dialect | undefined
  /** `strict` adds the strict rules, and makes unknown fields and types errors. */
  readonly preset?: 'recommended' | 'strict' | undefined
  /** Sort entries by key. @defaultValue `true` */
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
  /** Set a normaliser to `false` to switch it off. */
  readonly normalize?: Readonly<Partial<Record<NormalizerName, boolean>>> | undefined
}

export type Settings = { readonly [Name in keyof Options]-?: Exclude<Options[Name], undefined> }

export const DEFAULT_KEY_PATTERN = '{authors}{year}{title}'

export function withDefaults(options: Options = {}): Settings {
  const lower = (names: readonly string[] = []): string[] => names.map((name) => name.toLowerCase())
  const { sortFields = true } = options
  return {
    dialect: options.dialect ?? 'biblatex',
    preset: options.preset ?? 'recommended',
    sort: options.sort ?? true,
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
    normalize: options.normalize ?? {},
  }
}
