import type { FileReport } from '../model/diagnostic.js'
import type { Severity } from '../model/settings.js'
import type { ReportFlags } from './flags.js'
import { type Output, stderr, stdout } from './output.js'
import { countByRule, renderStatistics } from './reporters/statistics.js'
import { renderText, type Tally, tally } from './reporters/text.js'
import { colorsFor, EXIT, type ExitStatus, print, tell } from './terminal.js'

const SHOWN_PER_RULE = 10

export function printFindings(stream: Output, reports: readonly FileReport[], showAll = false): void {
  const text = renderText(reports, {
    colors: colorsFor(stream),
    limit: showAll ? Number.POSITIVE_INFINITY : SHOWN_PER_RULE,
  })
  if (text !== '') stream.write(text)
}

/** Prints the findings in the chosen format with a summary, and gives the exit status that they call for. */
export async function report(
  reports: readonly FileReport[],
  flags: ReportFlags,
  summarise: (counts: Tally) => string,
): Promise<ExitStatus> {
  const counts = tally(reports)
  const { outputFormat } = flags
  const shown = flags.quiet ? withOnly('error', reports) : reports
  if (flags.statistics) {
    const rows = countByRule(shown)
    if (outputFormat === 'json') stdout.write(`${JSON.stringify(rows, undefined, 2)}\n`)
    else (flags.diff ? stderr : stdout).write(renderStatistics(rows))
    if (!flags.quiet) (flags.diff || outputFormat !== 'text' ? tell : print)(summarise(counts))
  } else if (outputFormat === 'text') {
    // With --diff, standard output is the patch.
    printFindings(flags.diff ? stderr : stdout, shown, flags.showAll)
    if (!flags.quiet) (flags.diff ? tell : print)(summarise(counts))
  } else {
    const render = (await import('./reporters/machine.js')).MACHINE_REPORTERS[outputFormat]
    stdout.write(render(shown))
    if (!flags.quiet) tell(summarise(counts))
  }
  return counts.errors > 0 || (flags.denyWarnings && counts.warnings > 0) ? EXIT.findings : EXIT.fine
}

export function withOnly(wanted: Severity, reports: readonly FileReport[]): FileReport[] {
  return reports.map(({ file, findings }) => ({
    file,
    findings: findings.filter(({ severity }) => severity === wanted),
  }))
}
