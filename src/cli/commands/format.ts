import type { Change } from '../../format/changes.js'
import type { Consequence } from '../../format/entry-formatter.js'
import { formatFile } from '../../format/format-file.js'
import { refuseDamage } from '../../format/guard.js'
import type { FileReport } from '../../model/diagnostic.js'
import type { BibFile } from '../../model/file.js'
import { type Reader, readerOf } from '../../model/readers/table.js'
import { asFailure } from '../../support/errors.js'
import { counted } from '../../support/wording.js'
import type { TextFile } from '../../workspace/files/read.js'
import { writeAll } from '../../workspace/files/write.js'
import { lintProject } from '../../workspace/lint-project.js'
import { type OpenProject, openProject, type Project } from '../../workspace/project.js'
import { type InputFlags, readInputs } from '../inputs.js'
import { stderr, stdout } from '../output.js'
import { describeReaders, heldBack, readerNotes } from '../readers.js'
import { printFindings, withOnly } from '../report.js'
import { countByRule } from '../reporters/statistics.js'
import { describeTally, tally } from '../reporters/text.js'
import { EXIT, type ExitStatus, fail, note, print, tell, worst } from '../terminal.js'

export interface FormatFlags extends InputFlags {
  readonly check?: boolean
  readonly diff?: boolean
  readonly verbose?: boolean
  readonly showAll?: boolean
}

const HANDFUL = 5

const NOTES: Readonly<Record<Consequence, string>> = {
  date: '`year` and `month` were folded into `date`, which needs BibLaTeX: for classic BibTeX, use --dialect bibtex.',
  'support-field':
    'Links were moved into fields such as `zbmath`, which stock BibLaTeX does not print: load the bibtools package for them.',
}

/** What a run has come to so far. */
class Outcome {
  readonly statuses: ExitStatus[] = []
  readonly reports: FileReport[] = []
  readonly consequences = new Set<Consequence>()
  readonly readers: Reader[] = []
  readonly notes = new Set<string>()
  changed = 0
  unchanged = 0
  refused = 0
}

export async function runFormat(paths: readonly string[], flags: FormatFlags): Promise<ExitStatus> {
  const { projects, isStdin, status } = await readInputs(paths, flags)
  const outcome = new Outcome()
  const isDryRun = flags.check === true || flags.diff === true
  for (const project of projects) {
    const { texts, entryCounts, unchangedProject } = formatProject(project, flags, outcome)
    // Warnings are about the text that the user will open, so their lines are those of the new one.
    let result = unchangedProject ?? openProject(project, texts)
    if (isDryRun) await showChanges(texts, flags, outcome)
    else {
      guard(result, entryCounts)
      if (isStdin)
        for (const file of project.targets) stdout.write(file.codec.encode(texts.get(file) ?? file.text))
      else if (!store(texts, outcome)) result = openProject(project, texts)
    }
    outcome.changed += texts.size
    outcome.reports.push(...lintProject(result))
  }

  if (flags.quiet) printFindings(stderr, outcome.reports.map(onlySyntaxErrors), flags.showAll)
  else printDigest(outcome.reports, flags.showAll === true, paths)
  if (!flags.quiet && projects.length > 0) summarise(outcome, isDryRun, isStdin)
  return worst([status, ...outcome.statuses])
}

interface FormattedProject {
  /** The new text of each file that changes. */
  readonly texts: Map<TextFile, string>
  readonly entryCounts: ReadonlyMap<TextFile, number>
  /** The parsed input, if it is also what the files will hold. Otherwise it is let go, to save memory. */
  readonly unchangedProject: OpenProject | undefined
}

function formatProject(project: Project, flags: FormatFlags, outcome: Outcome): FormattedProject {
  const opened = openProject(project)
  const texts = new Map<TextFile, string>()
  const entryCounts = new Map<TextFile, number>()
  const { readers, isDialectStated } = opened.settings
  const byDefault = readerOf('biblatex', isDialectStated ? 'the stated dialect' : 'no document names it')
  outcome.readers.push(...(readers.length > 0 ? readers : [byDefault]))
  for (const line of [...(flags.verbose ? heldBack(opened) : []), ...readerNotes(opened)])
    outcome.notes.add(line)
  for (const { stored, bib } of opened.targets) {
    if (bib.problems.length > 0) {
      outcome.refused++
      outcome.statuses.push(EXIT.findings)
      continue
    }
    const { text, consequences } = formatFile(bib, opened.settings, {
      canWrite: (added) => stored.codec.canWrite(added),
      onChange: flags.verbose ? (change): void => describe(bib, change) : undefined,
    })
    if (project.config.path === undefined && readers.length === 0)
      for (const each of consequences) outcome.consequences.add(each)
    if (text === stored.text) outcome.unchanged++
    else {
      texts.set(stored, text)
      entryCounts.set(stored, bib.entries.length)
    }
  }
  return {
    texts,
    entryCounts,
    unchangedProject: flags.check || flags.diff || texts.size === 0 ? opened : undefined,
  }
}

function describe(file: BibFile, { offset, key, step, before, after }: Change): void {
  const { line, column } = file.lines.position(offset)
  const [gone, come] = [before.join(', '), after.join(', ')]
  const what = gone === '' ? `added ${come}` : come === '' ? `removed ${gone}` : `${gone} → ${come}`
  tell(`${file.path}:${line}:${column}: ${key}: ${what} [${step}]`)
}

async function showChanges(
  texts: ReadonlyMap<TextFile, string>,
  flags: FormatFlags,
  outcome: Outcome,
): Promise<void> {
  for (const [file, text] of texts) {
    if (flags.diff) (await import('../diff.js')).printDiff({ file, text })
    else print(`Would format ${file.path}`)
    if (flags.check) outcome.statuses.push(EXIT.findings)
  }
}

function guard({ targets }: OpenProject, entryCounts: ReadonlyMap<TextFile, number>): void {
  for (const { stored, bib } of targets) {
    const count = entryCounts.get(stored)
    if (count !== undefined) refuseDamage(stored.path, bib, count)
  }
}

/** Writes each file by itself, and drops from `texts` those that fail. True if none did. */
function store(texts: Map<TextFile, string>, outcome: Outcome): boolean {
  const { size } = texts
  for (const [file, text] of texts) {
    try {
      writeAll([{ file, text }])
    } catch (error) {
      outcome.statuses.push(fail(asFailure(error)))
      texts.delete(file)
    }
  }
  return texts.size === size
}

/** An old library has warnings by the hundred, and they are for `check` to list. */
function printDigest(reports: readonly FileReport[], showAll: boolean, paths: readonly string[]): void {
  if (showAll || tally(reports).warnings <= HANDFUL) {
    printFindings(stderr, reports, showAll)
    return
  }
  printFindings(stderr, withOnly('error', reports))
  const counts = countByRule(withOnly('warning', reports)).map(({ rule, count }) => `${count} ${rule}`)
  const command = [
    'bibtools check',
    ...(paths.length <= 3 ? paths.map((path) => (/^[\w./*-]+$/.test(path) ? path : `"${path}"`)) : []),
  ]
  tell(`Warnings: ${counts.join(', ')}. \`${command.join(' ')}\` shows them, and --select RULE one kind`)
}

function onlySyntaxErrors({ file, findings }: FileReport): FileReport {
  return { file, findings: findings.filter(({ rule }) => rule === 'syntax') }
}

function summarise(
  { changed, unchanged, refused, reports, consequences, readers, notes }: Outcome,
  isDryRun: boolean,
  isStdin: boolean,
): void {
  for (const line of notes) note(line)
  if (consequences.size > 0) {
    const sentences = [...consequences]
      .sort()
      .map((each) => (isDryRun ? NOTES[each].replace(' were ', ' would be ') : NOTES[each]))
    note(`${sentences.join(' ')} \`bibtools init\` sets this up`)
  }
  if (isStdin) return
  const parts: string[] = []
  const whom = describeReaders(readers)
  if (changed === 0 && unchanged > 0) parts.push(`${counted(unchanged, 'file')} already in order for ${whom}`)
  else {
    parts.push(`${counted(changed, 'file')} ${isDryRun ? 'would be formatted' : 'formatted'} for ${whom}`)
    if (unchanged > 0) parts.push(`${unchanged} already in order`)
  }
  if (refused > 0) parts.push(`${refused} left alone for syntax errors`)
  tell(`${parts.join(', ')}; ${describeTally(tally(reports))}`)
}
