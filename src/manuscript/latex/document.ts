import { parseOptions, type Role, type Statement } from './statements.js'
import type { Style } from './styles.js'

export interface PlacedStatement extends Statement {
  readonly isInBody: boolean
  /** Whether it names a file of the project, whose own statements follow it. */
  readonly isLocal: boolean
  /** What the `.bst` file does, if it names one of the project. */
  readonly style?: Style | undefined
}

/** The statements of a main file and of all that it loads. TeX is not run, so each branch of a condition counts. */
export class LatexDocument {
  constructor(private readonly statements: readonly PlacedStatement[]) {}

  all(...roles: Role[]): PlacedStatement[] {
    return this.statements.filter(({ role }) => roles.includes(role))
  }

  values(...roles: Role[]): string[] {
    return this.all(...roles).map(({ value }) => value)
  }

  /** The classes and packages, without their folders. */
  get packageNames(): string[] {
    return this.values('class', 'package').map(baseName)
  }

  get classOptions(): Map<string, string>[] {
    return this.all('class').map(({ options }) => parseOptions(options))
  }

  /** Those that are not files of the project. */
  installed(...roles: Role[]): string[] {
    return this.all(...roles).flatMap(({ value, isLocal }) => (isLocal ? [] : value))
  }

  loads(name: RegExp): boolean {
    return this.values('package').some((value) => name.test(baseName(value)))
  }

  /** Each list of options that a package is given. */
  optionLists(name: RegExp): Map<string, string>[] {
    return this.all('package', 'options')
      .filter(({ value }) => name.test(baseName(value)))
      .map(({ options }) => parseOptions(options))
  }

  /** Each value that one option of a package is given. */
  option(name: RegExp, option: string): string[] {
    return this.optionLists(name).flatMap((options) => options.get(option) ?? [])
  }
}

function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}
