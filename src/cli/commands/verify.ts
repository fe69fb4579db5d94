import { findingsFor } from '../../lint/command-findings.js'
import { syntaxFindings } from '../../lint/lint-file.js'
import type { FileReport, Finding } from '../../model/diagnostic.js'
import type { BibEntry } from '../../model/entry.js'
import { fieldInsertions } from '../../model/notation/field-edits.js'
import { printValue } from '../../model/notation/print-entry.js'
import type { Settings } from '../../model/settings.js'
import { asFailure, BibtoolsError } from '../../support/errors.js'
import { counted } from '../../support/wording.js'
import { lineEndOf } from '../../syntax/characters.js'
import { applyEdits } from '../../syntax/edits.js'
import { missingFields } from '../../tasks/verify/fill.js'
import { type Verdict, verifyEntries } from '../../tasks/verify/index.js'
import type { TextFile } from '../../workspace/files/read.js'
import { writeAll } from '../../workspace/files/write.js'
import { type OpenFile, type OpenProject, openProject, type Project } from '../../workspace/project.js'
import { printDiff } from '../diff.js'
import type { NetworkFlags, ReportFlags } from '../flags.js'
import { type InputFlags, readInputs } from '../inputs.js'
import { sessionFor } from '../network.js'
import { Progress } from '../progress.js'
import { report } from '../report.js'
import { describeTally, type Tally } from '../reporters/text.js'
import { complain, EXIT, type ExitStatus, fail, note, tell, worst } from '../terminal.js'

export interface VerifyFlags extends InputFlags, ReportFlags, NetworkFlags {
  readonly fill?: boolean
}

const LISTED_DOUBTS = 10

export async function runVerify(paths: readonly string[], flags: VerifyFlags): Promise<ExitStatus> {
  if (flags.fill && !flags.diff && paths.includes('-'))
    throw new BibtoolsError('config', 'Standard input cannot be filled in place. Use --diff, or name a file')
  const { projects, status } = await readInputs(paths, flags)
  const statuses = [status]
  const reports: FileReport[] = []
  const all: Verdict[] = []
  for (const project of projects) {
    const opened = openProject(project)
    const { targets, settings } = opened
    const progress = new Progress('Verifying')
    const entries = targets.flatMap(({ bib }) => bib.entries)
    const verdicts = await verifyEntries(
      entries,
      sessionFor(flags, project.config, progress),
      progress,
    ).finally(() => progress.clear())
    const byEntry = new Map(verdicts.map((verdict) => [verdict.entry, verdict]))
    all.push(...verdicts)

    const written = new Map<TextFile, string>()
    for (const target of flags.fill || flags.diff ? targets : []) {
      try {
        const text = fill(target, byEntry, settings, flags)
        if (!flags.diff) written.set(target.stored, text)
      } catch (error) {
        statuses.push(fail(asFailure(error)))
      }
    }
    reports.push(...reportsOf(project, opened, written, byEntry))
  }

  if (!flags.quiet) listDoubts(all, flags.showAll === true)
  statuses.push(await report(reports, flags, (counts) => summary(all, counts)))
  const outages = new Set(all.flatMap(({ outage }) => outage?.message ?? []))
  for (const message of outages) complain(message)
  return outages.size > 0 ? EXIT.couldNotRun : worst(statuses)
}

function fill(
  { stored, bib }: OpenFile,
  verdicts: ReadonlyMap<BibEntry, Verdict>,
  settings: Settings,
  flags: VerifyFlags,
): string {
  const ending = lineEndOf(bib.text)
  const additions = bib.entries.flatMap((entry) => {
    const match = verdicts.get(entry)?.match
    const fields =
      match === undefined
        ? []
        : missingFields(entry, match, settings).filter(({ value }) =>
            stored.codec.canWrite(printValue(value)),
          )
    return fields.length === 0 ? [] : [{ entry, fields }]
  })
  const text = applyEdits(
    bib.text,
    additions.flatMap(({ entry, fields }) => fieldInsertions(entry, fields, ending)),
  )
  if (flags.diff) printDiff({ file: stored, text })
  else writeAll([{ file: stored, text }])
  if (!flags.diff && !flags.quiet) {
    for (const { entry, fields } of additions)
      tell(`${stored.path}: filled ${fields.map(({ name }) => name).join(', ')} in ${entry.key}`)
  }
  return text
}

/** Findings are placed in the text as it now is. Filling adds no entry, so the entries pair up by position. */
function reportsOf(
  project: Project,
  { targets: before, settings }: OpenProject,
  written: ReadonlyMap<TextFile, string>,
  verdicts: ReadonlyMap<BibEntry, Verdict>,
): FileReport[] {
  const after = written.size === 0 ? before : openProject(project, written).targets
  return after.map(({ bib }, fileIndex) => {
    const findings = bib.entries.flatMap((entry, index): Finding[] => {
      const original = before[fileIndex]?.bib.entries[index]
      return (
        (original && verdicts.get(original)?.objections)?.flatMap(({ rule, fields, message }) => {
          const span =
            fields.map((name) => entry.field(name)?.valueSpan).find((each) => each !== undefined) ??
            entry.keySpan
          return findingsFor({ rule, span, message, key: entry.key, entry }, settings)
        }) ?? []
      )
    })
    return { file: bib, findings: [...syntaxFindings(bib), ...findings].sort((a, b) => a.start - b.start) }
  })
}

function isUnverified({ doubt, objections }: Verdict): boolean {
  return doubt !== undefined && objections.length === 0
}

function listDoubts(verdicts: readonly Verdict[], showAll: boolean): void {
  const doubts = verdicts.filter(isUnverified)
  const shown = showAll ? doubts : doubts.slice(0, LISTED_DOUBTS)
  for (const { entry, doubt } of shown) note(`${entry.key} is not verified. ${doubt}`)
  if (shown.length < doubts.length)
    note(`${doubts.length - shown.length} more are not verified (--show-all lists them)`)
}

function summary(verdicts: readonly Verdict[], counts: Tally): string {
  const flagged = verdicts.filter(({ objections }) => objections.length > 0).length
  const unverified = verdicts.filter(isUnverified).length
  const confirmed = verdicts.length - flagged - unverified
  return `${counted(verdicts.length, 'entry', 'entries')}: ${confirmed} confirmed, ${flagged} flagged, ${unverified} not verified; ${describeTally(counts)}`
}
