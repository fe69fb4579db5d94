import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type TextEdit,
} from 'vscode-languageserver'
import { formatFile } from '../format/format-file.js'
import { refuseDamage } from '../format/guard.js'
import type { Finding } from '../model/diagnostic.js'
import type { BibFile } from '../model/file.js'
import { lineEndOf, lineStart } from '../syntax/characters.js'
import type { Edit } from '../syntax/edits.js'
import type { LineIndex } from '../syntax/positions.js'
import type { Span } from '../syntax/tree.js'
import { fixProject } from '../workspace/lint-project.js'
import { openProject } from '../workspace/project.js'
import type { BibContext } from './contexts.js'
import { covers, editsBetween, rangeOf, textEdits } from './places.js'

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.bibtools`

export function diagnosticOf(lines: LineIndex, finding: Finding): Diagnostic {
  const severity = finding.severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning
  return {
    range: rangeOf(lines, finding),
    severity,
    code: finding.rule,
    source: 'bibtools',
    message: finding.message,
  }
}

/** The same text as `bibtools format` writes. */
export function formatEdits({ stored, bib, opened, project }: BibContext): TextEdit[] {
  const { text } = formatFile(bib, opened.settings, { canWrite: (added) => stored.codec.canWrite(added) })
  if (text === bib.text) return []
  const result = openProject(project, new Map([[stored, text]])).targets[0]?.bib
  refuseDamage(stored.path, result, bib.entries.length)
  return editsBetween(bib.text, text)
}

export function fixAllEdits({ stored, project }: BibContext): TextEdit[] {
  return editsBetween(stored.text, fixProject(project, false).get(stored)?.text ?? stored.text)
}

export function findingsIn({ findings }: BibContext, { start, end }: Span): Finding[] {
  return findings().filter((finding) => finding.start <= end && start <= finding.end)
}

const MAX_FINDINGS = 30

export function quickFixes(
  { bib, stored }: BibContext,
  uri: string,
  findings: readonly Finding[],
): CodeAction[] {
  const action = (title: string, finding: Finding, edits: readonly Edit[]): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnosticOf(bib.lines, finding)],
    edit: { changes: { [uri]: textEdits(bib.lines, edits) } },
  })
  const shown = findings.slice(0, MAX_FINDINGS)
  const fixes = shown.flatMap((finding) => {
    const { fix } = finding
    const canWrite = fix?.edits.every(({ text }) => stored.codec.canWrite(text))
    return fix && canWrite ? { ...action(fix.description, finding, fix.edits), isPreferred: fix.safe } : []
  })
  const ignores = [
    ...new Map(shown.map((finding) => [`${finding.rule} ${finding.key}`, finding])).values(),
  ].flatMap((finding) => {
    const edit = ignoring(bib, finding)
    return edit === undefined ? [] : action(`Ignore ${finding.rule} for this entry`, finding, [edit])
  })
  return [...fixes, ...ignores]
}

function ignoring({ entries, text }: BibFile, { rule, start: offset }: Finding): Edit | undefined {
  const start = entries.find(({ origin }) => covers(origin.node, offset))?.origin.node.start
  if (start === undefined || rule === 'syntax') return undefined
  const ending = lineEndOf(text)
  const opensLine = text.slice(lineStart(text, start), start).trim() === ''
  return { start, end: start, text: `${opensLine ? '' : ending}% bibtools-ignore: ${rule}${ending}` }
}
