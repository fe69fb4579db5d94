import { dirname } from 'node:path'
import { EXTENSIONS, type OutputFormat } from '../../convert/format-names.js'
import { BibtoolsError } from '../../support/errors.js'
import { counted } from '../../support/wording.js'
import { extract } from '../../tasks/cited/extract.js'
import { libraryFindings, undefinedCitations, usageOf } from '../../tasks/cited/findings.js'
import { neededEntries } from '../../tasks/cited/needed.js'
import { type Reading, readManuscripts } from '../../tasks/cited/readings.js'
import { refuseSyntaxErrors } from '../../tasks/refuse-syntax-errors.js'
import { type Config, configFinder } from '../../workspace/config/find.js'
import { asUnicode, type Decoded, UNKNOWN_CODE_PAGE, UTF_8 } from '../../workspace/files/encodings.js'
import {
  expandPaths,
  hasExtension,
  identityOf,
  statsOf,
  withGlobsExpanded,
} from '../../workspace/files/paths.js'
import { newFile, readTextFile } from '../../workspace/files/read.js'
import { openProject } from '../../workspace/project.js'
import { commit } from '../changes.js'
import { type ConfigFlags, optionsOf, type ReportFlags } from '../flags.js'
import { report } from '../report.js'
import { describeTally } from '../reporters/text.js'
import { type ExitStatus, note, tell } from '../terminal.js'

export interface CitedFlags extends ConfigFlags, ReportFlags {
  readonly extract?: string
  readonly to?: OutputFormat
  readonly ascii?: boolean
}

const LISTED_GAPS = 5

export async function runCited(patterns: readonly string[], flags: CitedFlags): Promise<ExitStatus> {
  const paths = await withGlobsExpanded(patterns)
  const bibs = paths.filter((path) => hasExtension(path, 'bib'))
  const mains = paths
    .filter((path) => !bibs.includes(path))
    .map((path) => (statsOf(`${path}.tex`) ? `${path}.tex` : path))
  for (const name of ['diff', 'to', 'ascii'] as const)
    if (flags[name] && flags.extract === undefined)
      throw new BibtoolsError('config', `--${name} goes with --extract`)

  const config = await configFinder(optionsOf(flags))(dirname(paths[0] ?? ''))
  const notes = new Set<string>()
  const readings = await readManuscripts(mains, bibs, config, notes)
  if (!flags.quiet) for (const line of [...notes, ...doubtsOf(readings, flags)]) note(line)
  if (flags.extract !== undefined) await writeExtract(flags.extract, asOne(readings, config), config, flags)

  const usages = usageOf(readings)
  // Leaving the uncited ones out is what an extract is for.
  const libraries = usages.map((usage) =>
    libraryFindings(flags.extract === undefined ? usage : { ...usage, isSure: false }),
  )
  const files = new Set(readings.flatMap(({ sources }) => sources.map(({ identity }) => identity)))
  const needed = usages.reduce((sum, usage) => sum + usage.needed.size, 0)
  const total = usages.reduce((sum, { file }) => sum + file.entries.length, 0)
  const scope = `${counted(files.size, 'file')} read${readings.length > 1 ? ` for ${readings.length} manuscripts` : ''}`
  const share = `${needed === total || usages.every(({ isSure }) => isSure) ? '' : 'at least '}${needed} of ${counted(total, 'entry', 'entries')} needed`
  return report(
    [...undefinedCitations(readings), ...libraries],
    flags,
    (counts) => `${scope}, ${share}: ${describeTally(counts)}`,
  )
}

function doubtsOf(readings: readonly Reading[], { showAll, extract: target }: CitedFlags): string[] {
  const gaps = [...new Set(readings.flatMap((reading) => reading.gaps))]
  const shown = showAll ? gaps : gaps.slice(0, LISTED_GAPS)
  const more =
    gaps.length > shown.length
      ? `, here and in ${gaps.length - shown.length} more places (--show-all lists them)`
      : ''
  const outcome =
    target === undefined ? 'no entry of that library is reported as uncited' : 'the extract may lack entries'
  return [
    ...new Set(
      readings.flatMap(({ missingEntries }) =>
        missingEntries.map((lack) => `${lack}, so no citation there is reported as undefined`),
      ),
    ),
    ...shown,
    ...(gaps.length > 0 ? [`Citations may be hidden${more}, so ${outcome}`] : []),
  ]
}

/** An extract is one library, for all the manuscripts together. */
function asOne(readings: readonly Reading[], config: Config): Reading {
  const files = [...new Set(readings.flatMap(({ project }) => project.files.map(({ stored }) => stored)))]
  const readers = readings.flatMap(({ project }) => project.readers)
  return {
    sources: readings.flatMap(({ sources }) => sources),
    ownCommands: new Map(readings.flatMap(({ ownCommands }) => [...ownCommands])),
    gaps: [],
    missingEntries: [],
    project: openProject({ config, targets: files, files, manuscripts: [], readers }),
  }
}

async function writeExtract(
  path: string,
  reading: Reading,
  config: Config,
  flags: CitedFlags,
): Promise<void> {
  const { library, files } = reading.project
  const needed = neededEntries(reading)
  refuseSyntaxErrors(library.files)
  const configured = (await expandPaths(config.options.files ?? [], config.root, ['bib'])).paths
  const sources = [...files.map(({ stored }) => stored.path), ...configured].map(identityOf)
  const exists = statsOf(path) !== undefined
  if (
    exists &&
    (sources.includes(identityOf(path)) || !hasExtension(path, EXTENSIONS[flags.to ?? 'biblatex']))
  ) {
    throw new BibtoolsError(
      'refused',
      `${path} is one of your own files, and the extract would replace it. Choose another name`,
    )
  }

  // The document reads the extract as it read the library, so it gets the same encoding.
  const codecs = new Map(
    files
      .filter(({ stored }) => /[^\0-\x7F]/.test(stored.text))
      .map(({ stored: { codec } }) => [codec.name, codec]),
  )
  if (codecs.size > 1 && codecs.has(UNKNOWN_CODE_PAGE.name))
    throw new BibtoolsError(
      'refused',
      'The files differ in encoding, and one is not known. Name it with --encoding',
    )
  const [shared] = codecs.size === 1 && !codecs.has('UTF-16') ? codecs.values() : []
  const target = exists ? await readTextFile(path, config.options.encoding) : newFile(path)
  const copied = { text: extract(library, needed), codec: shared ?? UTF_8 }
  const { text, codec } =
    flags.to === undefined && !flags.ascii ? copied : await converted(copied, reading, config, flags)
  commit([{ file: { ...target, codec }, text }], flags)
  if (!flags.diff && !flags.quiet) tell(`Wrote ${counted(needed.size, 'entry', 'entries')} to ${path}`)
}

async function converted(
  copied: Decoded,
  { project: { settings } }: Reading,
  { options }: Config,
  { to, ascii, quiet }: CitedFlags,
): Promise<Decoded> {
  const { convertTexts } = await import('../../convert/convert-texts.js')
  const input = await asUnicode(copied)
  const { text, notes } = convertTexts([{ path: '', text: input.text }], {
    from: settings.dialect,
    to: to ?? settings.dialect,
    ascii,
    options,
    settings,
  })
  for (const line of quiet
    ? []
    : [...(input.note === undefined ? [] : [`The library ${input.note}`]), ...notes])
    note(line)
  return { text, codec: UTF_8 }
}
