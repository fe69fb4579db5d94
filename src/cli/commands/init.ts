import { lstatSync } from 'node:fs'
import { sep } from 'node:path'
import dataModel from '../../../tex/bibtools.dbx'
import latexPackage from '../../../tex/bibtools.sty'
import type { Reader } from '../../model/readers/table.js'
import { dialectFor } from '../../model/settings.js'
import type { Dialect } from '../../syntax/tree.js'
import { CONFIG_NAME, configFinder } from '../../workspace/config/find.js'
import { shownPath } from '../../workspace/files/paths.js'
import { newFile } from '../../workspace/files/read.js'
import { writeAll } from '../../workspace/files/write.js'
import { loadWorkspace, openProject } from '../../workspace/project.js'
import type { Manuscript } from '../../workspace/readers/manuscript.js'
import { findManuscripts } from '../../workspace/readers/search.js'
import { describeReaders } from '../readers.js'
import { EXIT, type ExitStatus, note, print, visible } from '../terminal.js'

export interface InitFlags {
  readonly dialect?: Dialect
}

interface Findings {
  readonly manuscripts: readonly Manuscript[]
  readonly readers: readonly Reader[]
  /** Undefined unless it suits every library here: a stated dialect overrules the readers. */
  readonly dialect: Dialect | undefined
}

const SUPPORT_FILES = [
  { file: newFile('bibtools.dbx'), text: dataModel },
  { file: newFile('bibtools.sty'), text: latexPackage },
]

export async function runInit(flags: InitFlags): Promise<ExitStatus> {
  const found = await lookAround()
  const { readers } = found
  const dialect = flags.dialect ?? found.dialect
  const hasBiblatex =
    readers.length === 0 ? dialect === 'biblatex' : readers.some(({ kind }) => kind === 'biblatex')
  const support = hasBiblatex && dialect !== 'bibtex' ? SUPPORT_FILES : []
  const wanted = [{ file: newFile(CONFIG_NAME), text: configText({ ...found, dialect }) }, ...support]
  const missing = wanted.filter(({ file }) => lstatSync(file.path, { throwIfNoEntry: false }) === undefined)
  writeAll(missing)

  print(
    readers.length > 0 ? `Found ${describeReaders(readers)}` : 'Found no document that names a bibliography',
  )
  const purpose =
    dialect === undefined
      ? ', which leaves the dialect to the readers of each file'
      : ` for the ${dialect} dialect`
  for (const each of wanted) {
    const { path } = each.file
    print(
      missing.includes(each)
        ? `Wrote ${path}${path === CONFIG_NAME ? purpose : ''}`
        : `Kept ${path}, which is already there`,
    )
  }
  if (support.length > 0) {
    note(
      'To print fields such as `zbmath`, write \\usepackage[datamodel=bibtools]{biblatex} and then \\usepackage{bibtools}',
    )
  }
  return EXIT.fine
}

async function lookAround(): Promise<Findings> {
  const { projects, notes } = await loadWorkspace([], {})
  if (projects.length > 0) for (const line of notes) note(line)
  // A project that has no library yet may have its document.
  const manuscripts =
    projects.length > 0
      ? [...new Set(projects.flatMap((project) => project.manuscripts))]
      : (await findManuscripts([''], await configFinder({})(''))).manuscripts
  const readers = manuscripts.flatMap((each) => each.readers)
  const libraries = projects.length > 0 ? projects.map((project) => openProject(project).readers) : [readers]
  const [dialect, ...others] = new Set(libraries.filter(({ length }) => length > 0).map(sureDialectOf))
  return { manuscripts, readers, dialect: others.length === 0 ? dialect : undefined }
}

function sureDialectOf(readers: readonly Reader[]): Dialect | undefined {
  const dialect = dialectFor({}, readers)
  return dialect === 'biblatex' && readers.some(({ kind }) => kind === 'unknown') ? undefined : dialect
}

function configText({ manuscripts, readers, dialect }: Findings): string {
  const paths = new Set(manuscripts.map(({ main }) => JSON.stringify(shownPath(main).replaceAll(sep, '/'))))
  return `# ${readers.length > 0 ? `Read by ${visible(describeReaders(readers))}.` : 'No document that names the library was found.'}
# "biblatex" for biber, Pandoc and Typst; "bibtex" for classic .bst styles, Sphinx, Jekyll and Documenter.
${dialect === undefined ? '# dialect = "biblatex"' : `dialect = "${dialect}"`}

# The documents that read the library. Unless they are named here, each run looks for them.
# manuscripts = [${visible([...paths].join(', ')) || '"main.tex"'}]

# The files of the library, in which crossref and macros are looked up.
# files = ["bibliography/*.bib"]

# preset = "strict"
# names = "family-first"
# sort = false

# \`bibtools rules\` lists the rules. Each is "off", "warning" or "error".
# [rules]
# key-year = "off"

# [normalize]
# identifiers = false
`
}
