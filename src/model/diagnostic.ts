import type { Edit } from '../syntax/edits.js'
import type { LineIndex } from '../syntax/positions.js'
import type { Span } from '../syntax/tree.js'
import type { Severity } from './settings.js'

/** A change that mends a finding. */
export interface Fix {
  readonly description: string
  /** A safe fix gives what was plainly meant; an unsafe one is a good guess, to be reviewed. */
  readonly safe: boolean
  /** With offsets into the text that was checked, in UTF-16 units. */
  readonly edits: readonly Edit[]
}

/** One finding. Lines and columns count from 1, columns in UTF-16 units; the end is exclusive. */
export interface Diagnostic {
  readonly file: string
  readonly line: number
  readonly column: number
  readonly endLine: number
  readonly endColumn: number
  readonly rule: string
  readonly severity: Severity
  readonly message: string
  /** The key of the entry concerned; null for a finding outside any entry. */
  readonly key: string | null
  readonly fix?: Fix
}

/** A diagnostic that is still located by offsets. */
export interface Finding extends Span {
  readonly rule: string
  readonly severity: Severity
  readonly message: string
  readonly key: string | undefined
  readonly fix: Fix | undefined
}

export interface Located {
  readonly path: string
  readonly lines: LineIndex
}

export function toDiagnostic({ path, lines }: Located, finding: Finding): Diagnostic {
  const { rule, severity, message, key = null, fix } = finding
  const { line, column } = lines.position(finding.start)
  const { line: endLine, column: endColumn } = lines.position(finding.end)
  const diagnostic = { file: path, line, column, endLine, endColumn, rule, severity, message, key }
  return fix === undefined ? diagnostic : { ...diagnostic, fix }
}

/** `file:line`, with the file left out where it is the reader's own. */
export function placeName(file: Located, offset: number, from?: Located): string {
  const { line } = file.lines.position(offset)
  return file === from ? `line ${line}` : `${file.path}:${line}`
}

export interface FileReport {
  readonly file: Located
  readonly findings: readonly Finding[]
}

export function diagnosticsOf({ file, findings }: FileReport): Diagnostic[] {
  return findings.map((finding) => toDiagnostic(file, finding))
}
