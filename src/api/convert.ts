import { convertTexts } from '../convert/convert-texts.js'
import {
  INPUT_FORMATS,
  type InputFormat,
  OUTPUT_FORMATS,
  type OutputFormat,
} from '../convert/format-names.js'
import { type Diagnostic, diagnosticsOf } from '../model/diagnostic.js'
import { settingsFor } from '../model/settings.js'
import { BibtoolsError } from '../support/errors.js'
import { checkOptions } from '../workspace/config/option-checks.js'
import { requireText, type TextOptions } from './text.js'

export interface ConvertOptions extends TextOptions {
  /** By default it is recognised by the content. */
  readonly from?: InputFormat | undefined
  /** @defaultValue the `dialect` */
  readonly to?: OutputFormat | undefined
  /** In a `.bib` file, write accents and signs in TeX. */
  readonly ascii?: boolean | undefined
}

export interface ConvertResult {
  readonly text: string
  /** The records that could not be read. The others are in `text`. */
  readonly diagnostics: readonly Diagnostic[]
  /** What was guessed, and what the target cannot hold. */
  readonly notes: readonly string[]
}

/** Converts references as `bibtools convert` does. Bad input gives diagnostics, never an exception. */
export function convert(
  text: string,
  { file: path = '<input>', from, to, ascii, ...options }: ConvertOptions = {},
): ConvertResult {
  requireText(text)
  checkOptions(options)
  for (const [name, value, known] of [
    ['from', from, INPUT_FORMATS],
    ['to', to, OUTPUT_FORMATS],
  ] as const)
    if (value !== undefined && !(known as readonly string[]).includes(value))
      throw new BibtoolsError('config', `\`${name}\` must be one of ${known.join(', ')}`)
  const settings = settingsFor(options)
  const converted = convertTexts([{ path, text }], {
    from,
    to: to ?? settings.dialect,
    ascii,
    options,
    settings,
  })
  return {
    text: converted.text,
    diagnostics: converted.reports.flatMap(diagnosticsOf),
    notes: converted.notes,
  }
}
