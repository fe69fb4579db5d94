import { type NameParts, splitName, writeName } from './names/parts.js'
import { unbraced } from './tex/braces.js'
import { escapeProse, unescapeProse } from './tex/prose.js'
import { collapseSpace } from './tex/space.js'

/** The parts of a name, for `new BibAuthor`. */
export interface BibAuthorInit {
  readonly family: string
  readonly given?: string | undefined
  readonly prefix?: string | undefined
  readonly suffix?: string | undefined
  readonly verbatim?: boolean | undefined
  readonly short?: string | undefined
}

/** A person or an organisation in a name list. To change one, assign a new list to the entry. */
export class BibAuthor {
  /** The family name; the whole name of an organisation. */
  readonly family: string
  readonly given: string | undefined
  /** As `von` in `Jan von Plato`. */
  readonly prefix: string | undefined
  /** As `Jr.` in `King, Jr., Martin Luther`. */
  readonly suffix: string | undefined
  /** Whether the name is one braced unit, which is never split. */
  readonly verbatim: boolean
  /** The name at the same position of `shortauthor`, `shorteditor` and so on. */
  readonly short: string | undefined
  /** Kept so that writing a name back loses nothing, such as `useprefix=true`. */
  #source: string | undefined

  constructor(init: BibAuthorInit) {
    this.family = init.family
    this.given = init.given || undefined
    this.prefix = init.prefix || undefined
    this.suffix = init.suffix || undefined
    this.verbatim = init.verbatim ?? false
    this.short = init.short || undefined
  }

  /** Splits one name, written as in a `.bib` file, as biber does. */
  static parse(name: string, short?: string): BibAuthor {
    const source = collapseSpace(name)
    const parts = splitName(source)
    const read = (part: string): string => unescapeProse(unbraced(part))
    const author = new BibAuthor({
      family: read(parts.family),
      given: read(parts.given),
      prefix: read(parts.prefix),
      suffix: read(parts.suffix),
      verbatim: parts.form === 'verbatim',
      short: short === undefined ? undefined : read(short),
    })
    author.#source = source
    return author
  }

  /** Whether this is the `others` that closes a shortened list. */
  get isOthers(): boolean {
    return this.family.toLowerCase() === 'others' && this.given === undefined && !this.verbatim
  }

  /** The name as it is written in a `.bib` file, so that biber splits it into these parts. */
  toString(): string {
    if (this.#source !== undefined) return this.#source
    const { family, given = '', prefix = '', suffix = '' } = this
    const parts: NameParts = { family, given, prefix, suffix }
    return escapeProse(this.verbatim ? `{${family}}` : writeName(parts), false)
  }
}
