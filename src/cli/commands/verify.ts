import { syntaxFindings } from '../../lint/lint-file.js'
import type { FileReport, Finding } from '../../model/diagnostic.js'
import type { BibEntry } from '../../model/entry.js'
import { withChanges } from '../../model/notation/entry-changes.js'
import { printValue } from '../../model/notation/print-entry.js'
import type { Settings } from '../../model/settings.js'
import { asFailure, BibtoolsError } from '../../support/errors.js'
import { counted } from '../../support/wording.js'
import { changeAfter, findingsOf, type Wishes } from '../../tasks/verify/changes.js'
import { verifyEntries } from '../../tasks/verify/index.js'
import type { Verdict } from '../../tasks/verify/verdict.js'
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

export interface VerifyFlags extends InputFlags, ReportFlags, NetworkFlags, Wishes {}

const LISTED_DOUBTS = 10

export async function runVerify(paths: readonly string[], flags: VerifyFlags): Promise<ExitStatus> {
  const changes = flags.fill || flags.update || flags.unsafeFixes
  if (changes && !flags.diff && paths.includes('-'))
    throw new BibtoolsError('config', 'Standard input cannot be changed in place. Use --diff, or name a file')
  const wishes = flags.diff && !changes ? { ...flags, fill: true } : flags
  const { projects, status } = await readInputs(paths, flags)
  const statuses = [status]
  const reports: FileReport[] = []
  const all: Verdict[] = []
  const notes = new Set<string>()
  for (const project of projects) {
    const opened = openProject(project)
    const { targets, settings } = opened
    const progress = new Progress('Verifying')
    const verification = await verifyEntries(
      targets.flatMap(({ bib }) => bib.entries),
      sessionFor(flags, project.config, progress),
      progress,
      { seeksPublished: flags.update === true },
    ).finally(() => progress.clear())
    for (const line of verification.notes) notes.add(line)

    const verdicts = new Map(verification.verdicts.map((verdict) => [verdict.entry, verdict]))
    const written = new Map<TextFile, string>()
    for (const target of changes || flags.diff ? targets : []) {
      try {
        const text = change(target, verdicts, settings, wishes)
        if (!flags.diff) written.set(target.stored, text)
      } catch (error) {
        statuses.push(fail(asFailure(error)))
      }
    }
    all.push(...verdicts.values())
    reports.push(...reportsOf(project, opened, written, verdicts))
  }

  if (!flags.quiet) listDoubts(all, flags.showAll === true)
  for (const line of flags.quiet ? [] : notes) note(line)
  statuses.push(await report(reports, flags, (counts) => summary(all, counts)))
  const outages = new Set(all.flatMap(({ outage }) => outage?.message ?? []))
  for (const message of outages) complain(message)
  return outages.size > 0 ? EXIT.couldNotRun : worst(statuses)
}

/** Writes or shows the changes to one file. What is written is taken off the verdicts. */
function change(
  { stored, bib }: OpenFile,
  verdicts: Map<BibEntry, Verdict>,
  settings: Settings,
  flags: VerifyFlags,
): string {
  const planned = bib.entries.flatMap((entry) => {
    const verdict = verdicts.get(entry)
    const plan = verdict && changeAfter(verdict, flags, settings)
    const set = plan?.set.filter(({ value }) => stored.codec.canWrite(printValue(value))) ?? []
    // Gaps may be filled in part, but half an update would be wrong.
    const isWritable = set.length > 0 && (plan?.type === undefined || set.length === plan.set.length)
    return verdict && plan && isWritable ? [{ verdict, plan: { ...plan, set } }] : []
  })
  const text = withChanges(bib, new Map(planned.map(({ verdict, plan }) => [verdict.entry, plan])))
  if (flags.diff) printDiff({ file: stored, text })
  else writeAll([{ file: stored, text }])
  for (const { verdict, plan } of flags.diff ? [] : planned) {
    const { entry, objections } = verdict
    verdicts.set(entry, { ...verdict, objections: objections.filter((each) => !plan.settles.includes(each)) })
    if (!flags.quiet) tell(`${stored.path}: ${plan.description} ${entry.key}`)
  }
  return text
}

/** Findings are placed in the text as it now is. No change adds an entry, so the entries pair up by position. */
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
      const objections = (original && verdicts.get(original)?.objections) ?? []
      return objections.flatMap((objection) => findingsOf(objection, entry, settings))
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
