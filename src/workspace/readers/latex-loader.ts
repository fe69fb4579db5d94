import { dirname, resolve } from 'node:path'
import { LatexDocument, type PlacedStatement } from '../../manuscript/latex/document.js'
import { expansionsOf, plainValues } from '../../manuscript/latex/plain-macros.js'
import { BIBLATEX } from '../../manuscript/latex/readers.js'
import {
  parseOptions,
  type Role,
  type Statement,
  statementsInFile,
} from '../../manuscript/latex/statements.js'
import { scanStyle } from '../../manuscript/latex/styles.js'
import { oncePer, remembering } from '../../support/collections.js'
import { isInside } from '../files/paths.js'
import { type Area, nameOf } from './area.js'
import { findResource, type Resource } from './manuscript.js'

const MAX_DEPTH = 64

/** What a name may lack. A `.tex` file is often made from a source of the same name. */
const EXTENSIONS: Readonly<Partial<Record<Role, readonly string[]>>> = {
  class: ['.cls'],
  package: ['.sty'],
  input: ['.tex', '', '.ltx', '.lhs', '.lagda', '.Rnw', '.md', '.Rmd'],
  import: ['.tex', ''],
  style: ['.bst', ''],
  'biblatex-style': ['.bbx'],
}

const scannersOf = oncePer((area: Area) => ({
  statements: remembering((path: string) => statementsInFile(area.documents.text(path) ?? '', path)),
  style: remembering((path: string) => scanStyle(area.documents.text(path) ?? '')),
}))

export function statementsOf(path: string, area: Area): readonly Statement[] {
  return scannersOf(area).statements(path)
}

export function stemOf(name: string): string {
  return name.replace(/^.*[\\/]|\.\w+$/g, '')
}

/** Follows a main file through what it loads, in the order in which TeX would. */
export class LatexLoader {
  readonly files = new Set<string>()
  readonly bibliographies: Resource[] = []
  /** The inputs that lead to no file, or whose name is a parameter. */
  readonly unfollowed: {
    readonly path: string
    readonly statement: Statement
    readonly isInBody: boolean
  }[] = []
  readonly document: LatexDocument
  private readonly statements: PlacedStatement[] = []
  private readonly suffixes = new Set<string>()
  private isInBody = false

  /** The body's inputs are most of a large document. If `wanted` is given, only those with such a stem are followed. */
  constructor(
    private readonly main: string,
    private readonly area: Area,
    private readonly wanted?: ReadonlySet<string>,
  ) {
    this.visit(main, [dirname(main)])
    this.document = new LatexDocument(this.statements)
  }

  /** `trail` has the folder of each file on the way here, the last first. */
  private visit(path: string, trail: readonly string[]): void {
    if (this.files.has(path) || trail.length > MAX_DEPTH) return
    this.files.add(path)
    const folders = [...new Set([dirname(this.main), ...trail, ...this.area.upwardsFrom(dirname(this.main))])]
    for (const statement of statementsOf(path, this.area)) {
      if (!this.area.budget.allows('statements')) return
      if (statement.suffix !== undefined && !this.suffixes.has(statement.suffix)) continue
      const isFound = this.run(statement, folders, trail)
      if (!isFound && (statement.role === 'input' || statement.role === 'import'))
        this.unfollowed.push({ path, statement, isInBody: this.isInBody })
    }
  }

  /** True if the statement names a file of the project. */
  private run(statement: Statement, folders: readonly string[], trail: readonly string[]): boolean {
    const { role, value, options } = statement
    // A parameter of a definition, or a variable of a Pandoc template.
    if (/[#$]/.test(value)) return false
    if (role === 'input' && this.isInBody && this.wanted?.has(stemOf(value)) === false) return false
    if (role === 'body') this.isInBody = true
    if (role === 'multibib') this.suffixes.add(value)
    const names = expansionsOf(role === 'import' ? `${options || '.'}/${value}` : value, this.valuesOf)
    if (role === 'bibliography' || role === 'resource') this.addBibliographies(names, folders)

    const path = this.locate(role, names, folders)
    const style = role === 'style' && path !== undefined ? scannersOf(this.area).style(path) : undefined
    const { isInBody } = this
    this.statements.push({
      ...statement,
      value: names[0] ?? value,
      isInBody,
      isLocal: path !== undefined,
      style,
    })
    if (path !== undefined && role !== 'style') this.visit(path, [dirname(path), ...trail])
    if ((role === 'package' || role === 'options') && BIBLATEX.test(value))
      this.setBiblatexUp(statement, folders, trail)
    return path !== undefined
  }

  private setBiblatexUp(statement: Statement, folders: readonly string[], trail: readonly string[]): void {
    const options = parseOptions(statement.options)
    const style = options.get('bibstyle') ?? options.get('style')
    if (style !== undefined) this.run({ ...statement, role: 'biblatex-style', value: style }, folders, trail)
    // Our own data model only declares its fields: it takes the package to print them.
    const models = [options.get('datamodel'), style].flatMap((name) =>
      name && nameOf(resolve(name)) !== 'bibtools' ? `${name}.dbx` : [],
    )
    for (const name of [...models, 'biblatex-dm.cfg', 'biblatex.cfg']) {
      const path = this.area.find([name], folders)
      if (path !== undefined) this.visit(path, [dirname(path), ...trail])
    }
  }

  private addBibliographies(names: readonly string[], folders: readonly string[]): void {
    const lists = names.map((name) =>
      name.split(',').map((item) => item.trim().replace(/(?:\.bib)?$/i, (end) => end || '.bib')),
    )
    // One macro may hold a list, or have several values.
    const groups = lists.every(({ length }) => length === 1)
      ? [lists.flat()]
      : lists.flat().map((name) => [name])
    for (const group of groups) this.bibliographies.push(findResource(group, folders, this.area))
  }

  private locate(role: Role, names: readonly string[], folders: readonly string[]): string | undefined {
    const candidates = names.flatMap((name) => EXTENSIONS[role]?.map((extension) => name + extension) ?? [])
    const [first] = candidates
    if (first === undefined) return undefined
    const isInput = role === 'input' || role === 'import'
    // TeX's search path mostly stays below the main file, but classes and styles are often shared.
    const mayBeMeant = (path: string): boolean =>
      !isInput ||
      (isInside(path, dirname(this.main)) &&
        path.replaceAll('\\', '/').toLowerCase().endsWith(`/${first.toLowerCase()}`))
    return this.area.find(candidates, folders) ?? this.area.named(first).find(mayBeMeant)
  }

  private readonly valuesOf = (macro: string): string[] =>
    macro === 'jobname'
      ? [nameOf(this.main).replace(/\.\w+$/, '')]
      : [...this.files].flatMap((path) => plainValues(this.area.documents.text(path) ?? '', macro))
}
