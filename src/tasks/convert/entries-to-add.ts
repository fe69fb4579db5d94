import { asciiEntry } from '../../convert/dialects/ascii.js'
import { toModern } from '../../convert/dialects/modern.js'
import type { InputFormat } from '../../convert/format-names.js'
import { type Input, Intake } from '../../convert/intake.js'
import { type FinishedEntry, finishEntry } from '../../convert/records/finish-entry.js'
import { BibEntry } from '../../model/entry.js'
import { Field } from '../../model/field.js'
import type { Library } from '../../model/library.js'
import type { Settings } from '../../model/settings.js'
import { takenKeys } from '../fetch/add-entries.js'

/** The entries of the inputs as a library's readers want them, with keys that it does not have. */
export function entriesToAdd(
  inputs: readonly Input[],
  from: InputFormat | undefined,
  library: Library,
  settings: Settings,
  isAscii: boolean,
): { entries: FinishedEntry[]; intake: Intake } {
  const intake = new Intake(inputs, from)
  const taken = takenKeys(library)
  const copied = intake.library.entries
    .filter(({ type }) => type !== 'xdata')
    .map((entry) => finishEntry({ entry: selfContained(entry), notes: [] }, settings, taken))
  const entries = [...copied, ...intake.finish(settings, taken)]
  return {
    entries: isAscii
      ? entries.map((each) => ({ ...each, text: asciiEntry(each.text, settings.dialect) }))
      : entries,
    intake,
  }
}

/** Its parents and its macros stay behind, so it takes their values along. */
function selfContained(original: BibEntry): BibEntry {
  const { type, key, fields } = toModern(original.resolved())
  const entry = new BibEntry(type, key)
  entry.fields = fields
    .filter(({ name }) => name !== 'crossref' && name !== 'xdata')
    .map((field) => Field.of(field.name, field.hasUndefinedMacro ? field.value : field.text))
  return entry
}
