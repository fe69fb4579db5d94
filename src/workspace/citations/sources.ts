import { dirname } from 'node:path'
import type { Syntax, TextFacts } from '../../manuscript/facts.js'
import type { OwnCommands } from '../../manuscript/latex/citation-commands.js'
import { ownCommandsOf } from '../../manuscript/latex/citations.js'
import type { Markup } from '../../manuscript/markup.js'
import { scan, usualSyntaxOf } from '../../manuscript/scanners.js'
import { type Located, placeName } from '../../model/diagnostic.js'
import { remembering } from '../../support/collections.js'
import { asFailure, BibtoolsError } from '../../support/errors.js'
import { LineIndex } from '../../syntax/positions.js'
import type { Config } from '../config/find.js'
import { identityOf, isInside, shownPath } from '../files/paths.js'
import { readTextFile, type TextFile } from '../files/read.js'
import { type Area, nameOf } from '../readers/area.js'
import { LatexLoader } from '../readers/latex-loader.js'
import type { Manuscript } from '../readers/manuscript.js'
import { chaptersOf } from '../readers/markup-manuscripts.js'
import type { Survey } from '../readers/search.js'
import { type Gap, latexGaps } from './latex-gaps.js'

/** A file in which citations are written. */
export interface Source extends Located, Required<TextFacts> {
  /** Absolute, and without links. */
  readonly identity: string
  readonly stored: TextFile
  readonly syntaxes: readonly Syntax[]
}

/** All the text of one manuscript. */
export interface Contents {
  readonly sources: readonly Source[]
  readonly ownCommands: OwnCommands
  /** Each place behind which citations may stand unseen, as a note. */
  readonly gaps: readonly string[]
}

/** Reads manuscripts in full. A file that several of them share is read once. */
export class SourceReader {
  readonly area: Area
  private readonly scanned = new Map<string, Promise<Source>>()
  private readonly read: (identity: string) => Promise<TextFile> = remembering((identity) =>
    readTextFile(shownPath(identity), this.config.options.encoding),
  )

  constructor(
    private readonly survey: Survey,
    private readonly config: Config,
  ) {
    this.area = survey.area.withoutBounds()
  }

  readonly contentsOf: (manuscript: Manuscript) => Promise<Contents> = remembering(({ main, markup }) =>
    markup === undefined ? this.latexContents(main) : this.markupContents(main, markup),
  )

  /** @throws BibtoolsError if the file cannot be read. */
  source(path: string, syntaxes: readonly Syntax[], ownCommands: OwnCommands): Promise<Source> {
    const identity = identityOf(path)
    const key = JSON.stringify([identity, syntaxes, [...ownCommands]])
    const source =
      this.scanned.get(key) ??
      this.read(identity).then(async (stored) => ({
        ...(await scan(stored.text, syntaxes, { fileName: path, ownCommands })),
        path: stored.path,
        lines: new LineIndex(stored.text),
        identity,
        stored,
        syntaxes,
      }))
    this.scanned.set(key, source)
    return source
  }

  ownCommandsIn(paths: readonly string[]): OwnCommands {
    const texts = paths.map((path) => this.area.documents.text(path) ?? '')
    return ownCommandsOf(texts, this.config.options.citeCommands ?? [])
  }

  private async latexContents(main: string): Promise<Contents> {
    const loader = new LatexLoader(main, this.area)
    const ownCommands = this.ownCommandsIn([...loader.files])
    const gaps = latexGaps(loader, this.area).map((gap) => this.describe(gap))
    const sources: Source[] = []
    for (const path of loader.files) {
      const syntax = usualSyntaxOf(path) === 'pandoc' ? 'pandoc' : 'tex'
      sources.push(...(await this.sourceOrGap(path, [syntax], ownCommands, gaps)))
    }
    return { sources, ownCommands, gaps }
  }

  private async markupContents(main: string, markup: Markup): Promise<Contents> {
    const { syntaxes, docstringFiles } = markup
    const ownCommands = this.ownCommandsIn([])
    if (syntaxes.length === 0)
      return { sources: [], ownCommands, gaps: [`${shownPath(main)}: its citations are not read`] }
    const gaps: string[] = []
    const sources: Source[] = []
    const isText = markup.sourceFiles.test(main) || (syntaxes.includes('pandoc') && /\.ya?ml$/.test(main))
    const paths = new Set([
      ...(isText ? await this.withIncluders(main, markup) : []),
      ...this.ownChapters(main, markup),
    ])
    for (const path of paths) {
      for (const source of await this.sourceOrGap(path, syntaxes, ownCommands, gaps)) {
        sources.push(source)
        for (const { name, offset } of source.includes) {
          const included = this.locate(name, path, main)
          if (included !== undefined) paths.add(included)
          else
            gaps.push(
              this.describe({
                path,
                offset,
                reason: name === undefined ? 'the name of this file is computed' : `${name} is not found`,
              }),
            )
        }
      }
    }
    const programs =
      docstringFiles === undefined ? [] : this.area.files.filter((path) => docstringFiles.test(path))
    for (const path of programs.filter((each) => this.area.documents.wordsIn(each, ['cite']).length > 0)) {
      // Not every docstring goes into the document.
      for (const source of await this.sourceOrGap(path, syntaxes, ownCommands, gaps))
        sources.push({
          ...source,
          citations: source.citations.map((each) => ({ ...each, isDoubtful: true })),
        })
    }
    return { sources, ownCommands, gaps }
  }

  /** Less the folders of other projects that lie inside this one's. */
  private ownChapters(main: string, markup: Markup): string[] {
    const inner = this.survey.manuscripts
      .filter((other) => other.markup === markup && nameOf(other.main) === nameOf(main))
      .map((other) => dirname(other.main))
      .filter((folder) => folder !== dirname(main) && isInside(folder, dirname(main)))
    return chaptersOf(main, markup, this.area).filter(
      (path) => !inner.some((folder) => isInside(path, folder)),
    )
  }

  /** The file that names the bibliography may itself be included, by a main file that includes the chapters. */
  private async withIncluders(main: string, { sourceFiles, syntaxes }: Markup): Promise<Set<string>> {
    const found = new Set([main])
    for (const piece of found) {
      const name = nameOf(piece)
      for (const path of this.area.files.filter(
        (each) => sourceFiles.test(each) && this.area.documents.wordsIn(each, [name]).length > 0,
      )) {
        const [source] = await this.sourceOrGap(path, syntaxes, this.ownCommandsIn([]), [])
        if (source?.includes.some((include) => this.locate(include.name, path, path) === piece))
          found.add(path)
      }
    }
    return found
  }

  private locate(name: string | undefined, from: string, main: string): string | undefined {
    return name === undefined
      ? undefined
      : this.area.find([name], [dirname(from), ...this.area.upwardsFrom(dirname(main))])
  }

  private async sourceOrGap(
    path: string,
    syntaxes: readonly Syntax[],
    ownCommands: OwnCommands,
    gaps: string[],
  ): Promise<Source[]> {
    try {
      if (path.endsWith('.ipynb') && syntaxes.includes('pandoc'))
        throw new BibtoolsError('file', `${shownPath(path)}: the citations in a notebook are not read`)
      return [await this.source(path, syntaxes, ownCommands)]
    } catch (error) {
      gaps.push(asFailure(error).message)
      return []
    }
  }

  private describe({ path, offset, reason }: Gap): string {
    const lines = new LineIndex(this.area.documents.text(path) ?? '')
    return `${placeName({ path: shownPath(path), lines }, offset)}: ${reason}`
  }
}
