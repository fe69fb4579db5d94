import { UNKNOWN_NAME } from '../../manuscript/facts.js'
import { MARKUPS } from '../../manuscript/markups/index.js'
import { usualSyntaxOf } from '../../manuscript/scanners.js'
import type { Reader } from '../../model/readers/table.js'
import { listed } from '../../support/wording.js'
import { type Reading, readManuscripts } from '../../tasks/cited/readings.js'
import type { Config } from '../../workspace/config/find.js'
import { setBuffer } from '../../workspace/files/buffers.js'
import { hasExtension, identityOf } from '../../workspace/files/paths.js'
import { nameOf } from '../../workspace/readers/area.js'
import { findManuscripts } from '../../workspace/readers/search.js'
import type { Documents, Origin, ReaderChoice } from '../protocol.js'
import { droppedNames } from './node/fs.js'
import { isExport, readBytes, textOf } from './origins.js'

/** Whatever the manuscript calls its bibliography, the one in the editor is meant. */
const LIBRARY = 'library.bib'
const CONFIG: Config = { path: undefined, root: '/', options: {} }
const STYLE_FILES = /\.(?:bst|[bcd]bx|cfg|def)$/i

/** A manuscript among the dropped files. Its library is a blank, for the editor's text to replace. */
interface DroppedManuscript extends Reading {
  readonly main: string
  readonly bibliographies: readonly string[]
}

let manuscripts: readonly DroppedManuscript[] = []

/** Those that name the file, or else all: a pasted text has no name. */
export function manuscriptsOf({ name }: Origin): readonly Reading[] {
  const naming = manuscripts.filter(({ bibliographies }) => bibliographies.includes(name))
  return naming.length > 0 ? naming : manuscripts
}

export function readersOf(readings: readonly Reading[]): Reader[] {
  return [...new Set(readings.flatMap(({ project }) => project.readers))]
}

export function choiceFor({ kind, dialect }: Reader): ReaderChoice {
  return dialect === 'bibtex' ? dialect : (kind as ReaderChoice)
}

export async function receive(
  files: readonly File[],
): Promise<{ documents: Documents | undefined; others: File[] }> {
  const others: File[] = []
  for (const file of files) {
    const text = await textAsDocument(file)
    if (text === undefined) others.push(file)
    else keep(file.name, text)
  }
  return { documents: others.length < files.length ? await readDocuments() : undefined, others }
}

export function forgetDocuments(): void {
  for (const name of droppedNames) setBuffer(name, undefined)
  droppedNames.clear()
  manuscripts = []
}

function keep(name: string, text: string): void {
  droppedNames.add(name)
  setBuffer(name, text)
}

/** Undefined for a file that is no part of a manuscript. A YAML file may be a project's, or hold references. */
async function textAsDocument(file: File): Promise<string | undefined> {
  const isSurely = usualSyntaxOf(file.name) !== undefined || STYLE_FILES.test(file.name)
  const mayBe = MARKUPS.some(({ declaringFiles }) => declaringFiles.test(file.name))
  if (hasExtension(file.name, 'bib') || !(isSurely || mayBe)) return undefined
  const { text } = await textOf(file.name, await readBytes(file), undefined)
  return isSurely || !isExport(text) ? text : undefined
}

async function readDocuments(): Promise<Documents> {
  keep(LIBRARY, '')
  const names = [...droppedNames].filter((name) => name !== LIBRARY)
  const { manuscripts: found } = await findManuscripts(['/'], CONFIG)
  const mains = found.length > 0 ? found.map(({ main }) => main) : names.filter(usualSyntaxOf)
  const all: DroppedManuscript[] = []
  for (const main of new Set(mains)) {
    const named = found.filter((each) => each.main === main).flatMap(({ bibliographies }) => bibliographies)
    const bibliographies = [...new Set(named.map(({ name }) => nameOf(name)))].filter(
      (name) => name !== UNKNOWN_NAME,
    )
    for (const reading of await readManuscripts([main], [LIBRARY], CONFIG, new Set()))
      all.push(withDoubts({ ...reading, main: identityOf(main), bibliographies }))
  }
  // A file that is loaded from a folder is not seen to be the one that was dropped.
  const isPiece = ({ main }: DroppedManuscript): boolean =>
    all.some(
      (other) =>
        other.main !== main &&
        other.sources.some(({ identity, syntaxes }) => identity === main && syntaxes.includes('tex')),
    )
  manuscripts = all.filter((each) => !isPiece(each))
  return describe([...new Set([...manuscripts.map(({ main }) => nameOf(main)), ...names])])
}

/** Unknown is not wrong: what is not here withholds the findings that it could refute. */
function withDoubts(manuscript: DroppedManuscript): DroppedManuscript {
  const { sources, bibliographies } = manuscript
  const twice = sources.find(
    ({ identity }, at) => sources.findIndex((each) => each.identity === identity) < at,
  )
  const gaps = [...manuscript.gaps, ...(twice ? [`two files are named ${twice.path}`] : [])]
  const mayLackLabels = gaps.length > 0 && sources.some(({ syntaxes }) => syntaxes.includes('typst'))
  const missingEntries = [
    ...(bibliographies.length > 1 ? [`it loads ${listed(bibliographies)}, and only one is open`] : []),
    ...(mayLackLabels ? ['a missing file may hold labels'] : []),
  ]
  return { ...manuscript, gaps, missingEntries }
}

function describe(names: readonly string[]): Documents {
  const readers = readersOf(manuscripts).filter(({ kind }) => kind !== 'unknown')
  const labels = listed([...new Set(readers.map(({ label }) => label))])
  const narrowest = readers.find(({ dialect }) => dialect === 'bibtex') ?? readers[0]
  const withheld = (what: string, reasons: readonly string[]): string[] =>
    reasons.length === 0 ? [] : [`${what}: ${[...new Set(reasons)].slice(0, 3).join('; ')}.`]
  return {
    names,
    reader: narrowest && choiceFor(narrowest),
    notes: [
      labels === '' ? 'this does not show who reads the file. Drop the main file too.' : `read by ${labels}.`,
      ...withheld(
        'Undefined citations are not shown',
        manuscripts.flatMap(({ missingEntries }) => missingEntries),
      ),
      ...withheld(
        'Unused entries are shown once all its files are here',
        manuscripts.flatMap(({ gaps }) => gaps),
      ),
    ],
  }
}
