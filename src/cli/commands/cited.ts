import { dirname, resolve } from 'node:path'
import { syntaxFindings } from '../../lint/lint-file.js'
import type { BibEntry } from '../../model/entry.js'
import { BibtoolsError } from '../../support/errors.js'
import { counted } from '../../support/wording.js'
import { extract } from '../../tasks/cited/extract.js'
import { neededEntries, uncitedFindings, undefinedCitations } from '../../tasks/cited/needed.js'
import { refuseSyntaxErrors } from '../../tasks/refuse-syntax-errors.js'
import { type Config, configFinder } from '../../workspace/config/find.js'
import { UNKNOWN_CODE_PAGE, UTF_8 } from '../../workspace/files/encodings.js'
import { expandPaths, hasExtension, identityOf, statsOf } from '../../workspace/files/paths.js'
import { newFile, readTextFile, type TextFile } from '../../workspace/files/read.js'
import { type OpenProject, openProject } from '../../workspace/project.js'
import { findManuscripts } from '../../workspace/readers/search.js'
import { findInTexTree, type Manuscript, ManuscriptLoader } from '../../workspace/tex-files.js'
import { commit } from '../changes.js'
import { type ConfigFlags, optionsOf, type ReportFlags } from '../flags.js'
import { report } from '../report.js'
import { describeTally } from '../reporters/text.js'
import { type ExitStatus, note, tell } from '../terminal.js'

export interface CitedFlags extends ConfigFlags, ReportFlags {
  readonly extract?: string
}

export async function runCited(paths: readonly string[], flags: CitedFlags): Promise<ExitStatus> {
  const namedBibs = paths.filter((path) => hasExtension(path, 'bib'))
  const mains = paths
    .filter((path) => !namedBibs.includes(path))
    .map((path) => (statsOf(`${path}.tex`) ? `${path}.tex` : path))
  const [main] = mains
  if (main === undefined)
    throw new BibtoolsError('config', 'Name the main .tex file, as in `bibtools cited main.tex`')
  if (flags.diff && flags.extract === undefined)
    throw new BibtoolsError('config', '--diff goes with --extract')

  const config = await configFinder(optionsOf(flags))(dirname(main))
  const loader = new ManuscriptLoader(config)
  const manuscripts: Manuscript[] = []
  for (const path of mains) manuscripts.push(await loader.load(path))
  const texFiles = [...new Set(manuscripts.flatMap(({ files }) => files))]
  if (!flags.quiet) for (const line of new Set(manuscripts.flatMap(({ notes }) => notes))) note(line)

  const survey = await findManuscripts(
    [dirname(main)],
    config,
    mains.map((path) => resolve(path)),
  )
  const readers = survey.manuscripts.flatMap((each) => each.readers)
  const { own, all } = await readBibliographies(namedBibs, manuscripts, config)
  const project = openProject({ config, targets: own, files: all, manuscripts: survey.manuscripts, readers })
  const needed = neededEntries(texFiles, project.library, config)
  if (flags.extract !== undefined) await writeExtract(flags.extract, project, needed, config, flags)

  const reports = [
    ...undefinedCitations(texFiles, project.library, project.settings),
    ...project.targets.map(({ bib }) => ({
      file: bib,
      // Leaving the uncited ones out is what an extract is for.
      findings: [
        ...syntaxFindings(bib),
        ...(flags.extract === undefined ? uncitedFindings(bib.entries, needed, project.settings) : []),
      ],
    })),
  ]
  const total = counted(project.library.entries.length, 'entry', 'entries')
  return report(
    reports,
    flags,
    (counts) =>
      `${counted(texFiles.length, 'TeX file')} read, ${needed.size} of ${total} needed: ${describeTally(counts)}`,
  )
}

/** `own` leaves out the files of the TeX installation, whose unused entries are nobody's concern. */
async function readBibliographies(
  named: readonly string[],
  manuscripts: readonly Manuscript[],
  config: Config,
): Promise<{ own: TextFile[]; all: TextFile[] }> {
  const resources = named.length > 0 ? [] : manuscripts.flatMap(({ bibliographies }) => bibliographies)
  const elsewhere = new Map(
    resources.filter(({ isFound }) => !isFound).map((resource) => [resource, findInTexTree(resource)]),
  )
  const found = resources.map((resource) => elsewhere.get(resource) ?? resource.path)
  const { paths } =
    named.length + found.length > 0
      ? await expandPaths([...named, ...found], '', ['bib'])
      : await expandPaths(config.options.files ?? [], config.root, ['bib'])
  if (paths.length === 0)
    throw new BibtoolsError(
      'file',
      'The manuscript has no \\addbibresource or \\bibliography. Name the .bib files after the .tex file',
    )

  const all: TextFile[] = []
  for (const path of paths) all.push(await readTextFile(path, config.options.encoding))
  const installed = new Set(
    [...elsewhere.values()].flatMap((path) => (path === undefined ? [] : [identityOf(path)])),
  )
  return { all, own: all.filter(({ path }) => !installed.has(identityOf(path))) }
}

async function writeExtract(
  path: string,
  { library, files }: OpenProject,
  needed: ReadonlySet<BibEntry>,
  config: Config,
  flags: CitedFlags,
): Promise<void> {
  refuseSyntaxErrors(library.files)
  const configured = (await expandPaths(config.options.files ?? [], config.root, ['bib'])).paths
  const sources = [...files.map(({ stored }) => stored.path), ...configured].map(identityOf)
  const exists = statsOf(path) !== undefined
  if (exists && (sources.includes(identityOf(path)) || !hasExtension(path, 'bib'))) {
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
  commit([{ file: { ...target, codec: shared ?? UTF_8 }, text: extract(library, needed) }], flags)
  if (!flags.diff && !flags.quiet) tell(`Wrote ${counted(needed.size, 'entry', 'entries')} to ${path}`)
}
