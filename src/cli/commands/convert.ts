import { convertTexts } from '../../convert/convert-texts.js'
import {
  EXTENSIONS,
  type InputFormat,
  isDialect,
  OUTPUT_FORMATS,
  type OutputFormat,
} from '../../convert/format-names.js'
import type { FileReport } from '../../model/diagnostic.js'
import { BibtoolsError } from '../../support/errors.js'
import { counted } from '../../support/wording.js'
import { entriesToAdd } from '../../tasks/convert/entries-to-add.js'
import { readExports } from '../../tasks/convert/read-exports.js'
import { UTF_8 } from '../../workspace/files/encodings.js'
import { hasExtension, identityOf, statsOf, withGlobsExpanded } from '../../workspace/files/paths.js'
import { newFile, readTextFile } from '../../workspace/files/read.js'
import { writeAll } from '../../workspace/files/write.js'
import { addEntries, openTarget } from '../adding.js'
import type { ConfigFlags } from '../flags.js'
import { stderr, stdout } from '../output.js'
import { printFindings } from '../report.js'
import { EXIT, type ExitStatus, note, tell } from '../terminal.js'

export interface ConvertFlags extends ConfigFlags {
  readonly from?: InputFormat
  readonly to?: OutputFormat
  readonly output?: string
  readonly addTo?: string
  readonly ascii?: boolean
  readonly quiet?: boolean
}

export async function runConvert(patterns: readonly string[], flags: ConvertFlags): Promise<ExitStatus> {
  const paths = await withGlobsExpanded(patterns)
  const { from, output, addTo, ascii } = flags
  const stated =
    flags.to ??
    OUTPUT_FORMATS.find((name) => !isDialect(name) && hasExtension(output ?? '', EXTENSIONS[name]))
  if (addTo !== undefined && stated !== undefined && !isDialect(stated))
    throw new BibtoolsError('config', `--add-to adds to a .bib file, and so does not go with --to ${stated}`)
  if (
    output !== undefined &&
    statsOf(output) !== undefined &&
    paths.some((path) => path !== '-' && identityOf(path) === identityOf(output))
  )
    throw new BibtoolsError(
      'refused',
      `${output} is an input, and the result would replace it. Choose another name`,
    )

  const dialect = stated !== undefined && isDialect(stated) ? stated : flags.dialect
  const bib = addTo ?? (hasExtension(output ?? '', 'bib') ? output : undefined)
  const { config, project } = await openTarget(
    bib,
    { ...flags, dialect },
    { mayBeBroken: addTo === undefined },
  )
  const { inputs, notes } = await readExports(paths, process.stdin, config.options.encoding)
  const finish = (reports: readonly FileReport[], more: readonly string[]): ExitStatus => {
    printFindings(stderr, reports, true)
    if (!flags.quiet) for (const line of [...notes, ...more]) note(line)
    return reports.some(({ findings }) => findings.length > 0) ? EXIT.findings : EXIT.fine
  }

  const { settings, library, targets } = project
  const [target] = targets
  if (addTo !== undefined && target !== undefined) {
    const { entries, intake } = entriesToAdd(inputs, from, library, settings, ascii === true)
    addEntries(entries, target, settings)
    return finish(intake.reports, intake.notes)
  }
  const {
    text,
    count,
    reports,
    notes: more,
  } = convertTexts(inputs, { from, to: stated ?? settings.dialect, ascii, options: config.options, settings })
  const status = finish(reports, more)
  // Nothing is gained by emptying a file for an input that could not be read.
  if (count === 0 && status !== EXIT.fine) return status
  if (output === undefined) stdout.write(text)
  else {
    const file = statsOf(output) === undefined ? newFile(output) : await readTextFile(output)
    writeAll([{ file: { ...file, codec: UTF_8 }, text }])
    if (!flags.quiet) tell(`Wrote ${counted(count, 'entry', 'entries')} to ${output}`)
  }
  return status
}
