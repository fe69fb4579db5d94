import { severityOf } from '../../lint/lint-file.js'
import { RULES } from '../../lint/rules/index.js'
import type { FileReport } from '../../model/diagnostic.js'
import { settingsFor } from '../../model/settings.js'
import { asFailure, BibtoolsError } from '../../support/errors.js'
import { closest, didYouMean } from '../../support/suggestions.js'
import { counted } from '../../support/wording.js'
import { quoted } from '../../syntax/characters.js'
import type { TextFile } from '../../workspace/files/read.js'
import { writeAll } from '../../workspace/files/write.js'
import { fixProject, lintProject } from '../../workspace/lint-project.js'
import { openProject, type Project } from '../../workspace/project.js'
import type { ReportFlags } from '../flags.js'
import { type InputFlags, readInputs } from '../inputs.js'
import { report } from '../report.js'
import { describeTally, type Tally } from '../reporters/text.js'
import { type ExitStatus, fail, worst } from '../terminal.js'

export interface CheckFlags extends InputFlags, ReportFlags {
  readonly fix?: boolean
  readonly unsafeFixes?: boolean
  readonly select?: readonly string[]
}

export async function runCheck(paths: readonly string[], flags: CheckFlags): Promise<ExitStatus> {
  const fixes = flags.fix === true || flags.unsafeFixes === true || flags.diff === true
  if (fixes && !flags.diff && paths.includes('-'))
    throw new BibtoolsError('config', 'Standard input cannot be fixed in place. Use --diff, or name a file')
  const select = flags.select === undefined ? undefined : selecting(flags.select)
  const inputs = await readInputs(paths, flags)
  const { status } = inputs
  const projects = select === undefined ? inputs.projects : inputs.projects.map(select)
  const statuses = [status]
  const reports: FileReport[] = []
  let fixedCount = 0
  for (const project of projects) {
    const written = new Map<TextFile, string>()
    for (const [file, { text, fixed }] of fixes ? fixProject(project, flags.unsafeFixes === true) : []) {
      if (flags.diff) {
        ;(await import('../diff.js')).printDiff({ file, text })
        continue
      }
      try {
        writeAll([{ file, text }])
        written.set(file, text)
        fixedCount += fixed
      } catch (error) {
        statuses.push(fail(asFailure(error)))
      }
    }
    reports.push(...lintProject(openProject(project, written)))
  }
  statuses.push(await report(reports, flags, (counts) => summary(counts, reports.length, fixedCount)))
  return worst(statuses)
}

/** Gives the function that switches off all other rules of a project. A rule that is off there is run too. */
function selecting(names: readonly string[]): (project: Project) => Project {
  const known = RULES.map(({ name }) => name)
  const unknown = names.find((name) => !known.includes(name))
  if (unknown !== undefined)
    throw new BibtoolsError(
      'config',
      `\`check\` has no rule ${quoted(unknown)}${didYouMean(closest(unknown, known)) || '. `bibtools rules` lists them'}`,
    )
  return (project) => {
    const { options } = project.config
    const levels = RULES.map(
      (rule) =>
        [
          rule.name,
          names.includes(rule.name) ? (severityOf(rule, settingsFor(options)) ?? 'warning') : 'off',
        ] as const,
    )
    return {
      ...project,
      config: { ...project.config, options: { ...options, rules: Object.fromEntries(levels) } },
    }
  }
}

function summary(counts: Tally, files: number, fixed: number): string {
  const offers = [
    ...(fixed > 0 ? [`${fixed} fixed`] : []),
    ...(counts.safeFixes > 0 ? [`${counts.safeFixes} fixable with --fix`] : []),
    ...(counts.unsafeFixes > 0 ? [`${counts.unsafeFixes} fixable with --unsafe-fixes`] : []),
  ]
  return `${counted(files, 'file')} checked: ${describeTally(counts)}${offers.length > 0 ? ` (${offers.join(', ')})` : ''}`
}
