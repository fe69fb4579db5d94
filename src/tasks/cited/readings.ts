import { dirname, resolve } from 'node:path'
import { UNKNOWN_NAME } from '../../manuscript/facts.js'
import { remembering } from '../../support/collections.js'
import { BibtoolsError } from '../../support/errors.js'
import { findInTexTree } from '../../workspace/citations/latex-gaps.js'
import { type Contents, SourceReader } from '../../workspace/citations/sources.js'
import type { Config } from '../../workspace/config/find.js'
import { expandPaths, identityOf, isExcluded, isInside, shownPath } from '../../workspace/files/paths.js'
import { readTextFile } from '../../workspace/files/read.js'
import { isForeignFormat, type OpenProject, openProject, shortfallNote } from '../../workspace/project.js'
import type { Manuscript } from '../../workspace/readers/manuscript.js'
import { findManuscripts, loadManuscripts, type Survey } from '../../workspace/readers/search.js'

/** A manuscript with its text and its library. The targets leave out the files of the TeX installation. */
export interface Reading extends Contents {
  readonly project: OpenProject
  /** Why some entries are not known, so that no citation can be called undefined. */
  readonly missingEntries: readonly string[]
}

/** Without `mains`, every manuscript that is found around `folder`. `bibs` replace the bibliographies that they name. */
export async function readManuscripts(
  mains: readonly string[],
  bibs: readonly string[],
  config: Config,
  notes: Set<string>,
  folder = '',
): Promise<Reading[]> {
  const survey = await findManuscripts(
    [...mains, ...bibs].map((path) => dirname(path)).concat(mains.length > 0 ? [] : folder),
    config,
  )
  const opener = new Opener(survey, config)
  const replacements = (await expandPaths(bibs, '', ['bib'])).paths.map(identityOf)
  for (const path of mains) await readTextFile(path, config.options.encoding)
  const manuscripts =
    mains.length > 0
      ? mains.flatMap((path) => loadManuscripts(resolve(path), opener.reader.area))
      : await foundManuscripts(survey, replacements, config, folder === '' ? '.' : undefined)
  if (manuscripts.length === 0)
    throw new BibtoolsError(
      'config',
      'No document that names a bibliography was found. Name it, as in `bibtools cited main.tex`',
    )

  const readings: Reading[] = []
  for (const manuscript of manuscripts) {
    const reading = await opener.open(manuscript, mains.length > 0 ? replacements : [], manuscripts)
    if (reading !== undefined) readings.push(reading)
    else if (mains.length > 0)
      throw new BibtoolsError('file', `${lackOf(manuscript)}. Name the .bib files after it`)
    else notes.add(`${lackOf(manuscript)}, so it is not checked`)
  }
  if (mains.length > 0 || survey.shortfall === undefined) return readings
  const gap = shortfallNote(survey.shortfall)
  return readings.map((reading) => ({ ...reading, gaps: [...reading.gaps, gap] }))
}

function lackOf({ main, bibliographies }: Manuscript): string {
  const name = bibliographies.find((each) => each.name !== UNKNOWN_NAME)?.name
  return name === undefined
    ? `No bibliography is seen in ${shownPath(main)}`
    : `${name}, which ${shownPath(main)} names, is ${isForeignFormat(name) ? 'no .bib file' : 'not found'}`
}

/** Those in a folder, and all others that load one of their files or of `bibs`. Without a folder, all. */
async function foundManuscripts(
  { manuscripts }: Survey,
  bibs: readonly string[],
  config: Config,
  folder: string | undefined,
): Promise<Manuscript[]> {
  const all: Manuscript[] = []
  for (const each of manuscripts) if (!(await isExcluded(each.main, config))) all.push(each)
  const filesOf = ({ bibliographies }: Manuscript): string[] => bibliographies.flatMap(({ paths }) => paths)
  if (folder === undefined) return all
  const here = identityOf(folder)
  const near = all.filter((each) =>
    [identityOf(each.main), ...filesOf(each)].some((path) => isInside(path, here)),
  )
  const chosen = bibs.length > 0 ? [] : near.length > 0 ? near : all
  const files = new Set([...bibs, ...chosen.flatMap(filesOf)])
  return all.filter((each) => chosen.includes(each) || filesOf(each).some((path) => files.has(path)))
}

class Opener {
  readonly reader: SourceReader
  private readonly projects = new Map<string, OpenProject>()
  private readonly read = remembering((identity: string) =>
    readTextFile(shownPath(identity), this.config.options.encoding),
  )

  constructor(
    private readonly survey: Survey,
    private readonly config: Config,
  ) {
    this.reader = new SourceReader(survey, config)
  }

  /** Undefined if no library is found for it. */
  async open(
    manuscript: Manuscript,
    replacements: readonly string[],
    given: readonly Manuscript[],
  ): Promise<Reading | undefined> {
    const contents = await this.reader.contentsOf(manuscript)
    const namesNone = manuscript.bibliographies.every(({ name }) => name === UNKNOWN_NAME)
    const whole = namesNone ? await this.wholeAround(manuscript, given) : undefined
    const { bibliographies, readers } = whole?.manuscript ?? manuscript
    const gaps = [...contents.gaps]
    if (whole?.isPart && !given.includes(whole.manuscript))
      gaps.push(`${shownPath(manuscript.main)} is only a part of ${shownPath(whole.manuscript.main)}`)

    const own = [...replacements]
    const installed: string[] = []
    const missingEntries: string[] = []
    for (const { name, paths } of replacements.length > 0 ? [] : bibliographies) {
      const elsewhere = paths.length === 0 && name !== UNKNOWN_NAME ? findInTexTree(name) : undefined
      if (elsewhere !== undefined) installed.push(identityOf(elsewhere))
      else if (paths.length > 0 && !isForeignFormat(name)) own.push(...paths)
      else if (name !== UNKNOWN_NAME)
        missingEntries.push(lackOf({ ...manuscript, bibliographies: [{ name, paths, expected: '' }] }))
    }
    if (own.length + installed.length === 0 && namesNone) own.push(...(await this.listedFiles()))
    if (own.length + installed.length === 0) return undefined

    const identities = [...new Set([...installed, ...own])]
    const signature = JSON.stringify([identities, readers.map(({ kind }) => kind)])
    const files = await Promise.all(identities.map(this.read))
    const targets = files.filter((_, index) => own.includes(identities[index] ?? ''))
    const project =
      this.projects.get(signature) ??
      openProject({ config: this.config, targets, files, manuscripts: [manuscript], readers })
    this.projects.set(signature, project)
    return { ...contents, gaps, project, missingEntries }
  }

  /** For a file that names no bibliography: the manuscript of which it is a part, or else the nearest one. */
  private async wholeAround(
    { main }: Manuscript,
    given: readonly Manuscript[],
  ): Promise<{ manuscript: Manuscript; isPart: boolean } | undefined> {
    const others = [...given, ...this.survey.manuscripts].filter(
      (each) => each.main !== main && each.bibliographies.some(({ paths }) => paths.length > 0),
    )
    for (const manuscript of others) {
      const { sources } = await this.reader.contentsOf(manuscript)
      if (sources.some(({ identity }) => identity === identityOf(main))) return { manuscript, isPart: true }
    }
    if (this.config.options.files !== undefined) return undefined
    const manuscript = others.find((each) => given.includes(each) || dirname(each.main) === dirname(main))
    return manuscript && { manuscript, isPart: false }
  }

  private async listedFiles(): Promise<string[]> {
    const { root, options } = this.config
    return (await expandPaths(options.files ?? [], root, ['bib'])).paths.map(identityOf)
  }
}
