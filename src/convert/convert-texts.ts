import { formatFile } from '../format/format-file.js'
import type { FileReport } from '../model/diagnostic.js'
import type { BibEntry } from '../model/entry.js'
import { Library } from '../model/library.js'
import { type Options, type Settings, settingsFor } from '../model/settings.js'
import { compareCodePoints } from '../support/strings.js'
import { counted } from '../support/wording.js'
import type { Dialect } from '../syntax/tree.js'
import { asciiEntry } from './dialects/ascii.js'
import { rewriteFile } from './dialects/rewrite.js'
import { type InputFormat, isDialect, type OutputFormat } from './format-names.js'
import { FOREIGN_FORMATS } from './formats/index.js'
import { type Input, Intake } from './intake.js'
import { Tally } from './tally.js'
import { EntryView } from './writing/entry-view.js'

export interface Conversion {
  readonly from?: InputFormat | undefined
  readonly to: OutputFormat
  readonly ascii?: boolean | undefined
  /** As they are stated. Only a stated `sort` moves the entries of a `.bib` file. */
  readonly options: Options
  /** Those of the project, for whose readers new entries are made. */
  readonly settings: Settings
}

export interface Converted {
  readonly text: string
  readonly count: number
  /** The records that could not be read. */
  readonly reports: readonly FileReport[]
  /** What was guessed, and what the target cannot hold. */
  readonly notes: readonly string[]
}

/** Converts several texts into one. The `.bib` files among them are one library. */
export function convertTexts(inputs: readonly Input[], conversion: Conversion): Converted {
  const { from, to, options } = conversion
  const dialect = isDialect(to) ? to : 'biblatex'
  const settings =
    to === conversion.settings.dialect
      ? conversion.settings
      : settingsFor({ ...options, dialect, sort: options.sort ?? isDialect(to) })
  const intake = new Intake(inputs, from)
  const { library } = intake
  const made = intake.finish(settings, new Set(library.entries.map(({ key }) => key.toLowerCase())))
  const { text, count, notes } = isDialect(to)
    ? asBib(
        library,
        settings.sort ? made.toSorted((a, b) => compareCodePoints(a.entry.key, b.entry.key)) : made,
        to,
        conversion,
      )
    : asForeign([...library.entries, ...made.map(({ entry }) => entry)], to)
  return { text, count, reports: intake.reports, notes: [...intake.notes, ...notes] }
}

type Written = Omit<Converted, 'reports'>

function asBib(
  library: Library,
  made: readonly { text: string }[],
  to: Dialect,
  { ascii = false, options }: Conversion,
): Written {
  const unprinted = new Tally()
  const settings = settingsFor({ ...options, dialect: to, sort: options.sort ?? false })
  const rewritten = library.files.map((file) => {
    const text = rewriteFile(file, { to, ascii, onUnprinted: (field) => unprinted.add(field) }).replace(
      /^\uFEFF/,
      '',
    )
    return { path: file.path, text, dialect: to }
  })
  const { files, entries } = new Library(rewritten)
  const texts = [
    ...files.map((file) => formatFile(file, settings).text),
    ...made.map(({ text }) => (ascii ? asciiEntry(text, to) : text)),
  ]
  const text = texts.filter((each) => each !== '').join('\n')
  const left = ascii ? (text.replace(/^\s*%.*/gm, '').match(/[^\0-\x7F]/gu)?.length ?? 0) : 0
  return {
    text,
    count: entries.length + made.length,
    notes: [
      ...unprinted.note("Kept, though BibTeX's usual styles do not print them"),
      ...(left > 0
        ? [
            `${counted(left, 'character')} outside ASCII had to stay: in keys, in addresses, or in scripts that TeX cannot spell`,
          ]
        : []),
    ],
  }
}

function asForeign(all: readonly BibEntry[], to: Exclude<OutputFormat, Dialect>): Written {
  const { label, write } = FOREIGN_FORMATS[to]
  const lost = new Tally()
  const keys = new Set<string>()
  const views = all.flatMap((entry) => {
    const fault =
      entry.type === 'set' ? '@set' : keys.has(entry.key) ? 'an entry with a repeated key' : undefined
    if (fault !== undefined) lost.add(fault)
    keys.add(entry.key)
    return fault !== undefined || entry.type === 'xdata'
      ? []
      : [new EntryView(entry.origin.file.library.withInherited(entry))]
  })
  const text = write?.(views) ?? ''
  for (const view of views) for (const what of view.losses) lost.add(what)
  return { text, count: views.length, notes: lost.note(`Left out, as ${label} has no place for them`) }
}
