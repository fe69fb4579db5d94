import type { FileReport, Finding, Located } from '../../model/diagnostic.js'
import { counted } from '../../support/wording.js'
import { type Colors, visible } from '../terminal.js'

export interface TextStyle {
  readonly colors: Colors
  /** How many findings of one rule a file shows before the rest are only counted. */
  readonly limit: number
}

const EXCERPT_WIDTH = 110
const LEAD_IN = 40

export function renderText(reports: readonly FileReport[], style: TextStyle): string {
  return reports.map((report) => renderFile(report, style)).join('')
}

function renderFile({ file, findings }: FileReport, { colors, limit }: TextStyle): string {
  const counts = new Map<string, number>()
  let output = ''
  for (const finding of findings) {
    const count = (counts.get(finding.rule) ?? 0) + 1
    counts.set(finding.rule, count)
    if (count <= limit) output += renderFinding(file, finding, colors)
  }
  for (const [rule, count] of counts) {
    if (count > limit)
      output += `${colors.dim(`${visible(file.path)}: and ${count - limit} more of ${rule} (--show-all lists them)`)}\n\n`
  }
  return output
}

function renderFinding({ path, lines }: Located, finding: Finding, colors: Colors): string {
  const { line, column } = lines.position(finding.start)
  const paint = finding.severity === 'error' ? colors.red : colors.yellow
  const place = colors.bold(`${visible(path)}:${line}:${column}:`)
  const heading = `${place} ${paint(finding.severity)}: ${visible(finding.message)} ${colors.dim(`[${finding.rule}]`)}`

  const source = lines.lineText(line)
  const from =
    column - 1 + LEAD_IN > EXCERPT_WIDTH && source.length > EXCERPT_WIDTH ? column - 1 - LEAD_IN : 0
  const to = from + EXCERPT_WIDTH
  const before = (from > 0 ? '…' : '') + source.slice(from, column - 1)
  const marked = source.slice(column - 1, Math.min(to, column - 1 + finding.end - finding.start))
  const excerpt = before + source.slice(column - 1, to) + (to < source.length ? '…' : '')
  const marker = ' '.repeat(widthOf(before)) + paint('^'.repeat(Math.max(1, widthOf(marked))))
  const gutter = String(line).padStart(4)
  return `${heading}\n${colors.dim(`${gutter} |`)} ${visible(excerpt)}\n${colors.dim(`${' '.repeat(gutter.length)} |`)} ${marker}\n\n`
}

/** Terminal cells: none for a combining mark, two for an East Asian character. */
function widthOf(text: string): number {
  return text
    .replace(/[\u0300-\u036F\u200B-\u200F\uFEFF]/g, '')
    .replace(/[\u2E80-\uA4CF\uAC00-\uD7A3\uFF01-\uFF60]/g, '  ').length
}

export interface Tally {
  readonly errors: number
  readonly warnings: number
  readonly safeFixes: number
  readonly unsafeFixes: number
}

export function tally(reports: readonly FileReport[]): Tally {
  const counts = { errors: 0, warnings: 0, safeFixes: 0, unsafeFixes: 0 }
  for (const { findings } of reports) {
    for (const { severity, fix } of findings) {
      counts[severity === 'error' ? 'errors' : 'warnings']++
      if (fix !== undefined) counts[fix.safe ? 'safeFixes' : 'unsafeFixes']++
    }
  }
  return counts
}

/** Such as `1 error, 3 warnings`. */
export function describeTally({ errors, warnings }: Tally): string {
  const parts = [
    ...(errors > 0 ? [counted(errors, 'error')] : []),
    ...(warnings > 0 ? [counted(warnings, 'warning')] : []),
  ]
  return parts.join(', ') || 'no problems'
}
