import { ruleNamed } from '../../lint/catalog.js'
import { lintFile } from '../../lint/lint-file.js'
import { type FileReport, type Finding, placeName } from '../../model/diagnostic.js'
import { collapseSpace } from '../../model/tex/space.js'
import { append } from '../../support/collections.js'
import { listed } from '../../support/wording.js'
import { libraryFindings, undefinedCitations, usageOf } from '../../tasks/cited/findings.js'
import { findGroups } from '../../tasks/dedupe/groups.js'
import { obstacleTo } from '../../tasks/dedupe/merge.js'
import type { Desk, Listed, Review, RuleGroup } from '../protocol.js'
import { configOf } from './config.js'
import { type OpenDesk, openDesk } from './desk.js'
import { manuscriptsOf } from './documents.js'

const MAX_MARKS = 2000
const MAX_LISTED = 50

export function review(desk: Desk): Review {
  const opened = openDesk(desk)
  const { bib, settings, stored } = opened
  const cited = manuscriptsOf(desk.origin).map((reading) => ({ ...reading, project: opened }))
  const uncited = usageOf(cited).flatMap((usage) => libraryFindings(usage).findings)
  const canWrite = ({ fix }: Finding): boolean =>
    fix?.edits.every(({ text }) => stored.codec.canWrite(text)) ?? true
  const findings = [...lintFile(bib, settings), ...uncited.filter(({ rule }) => rule !== 'syntax')].map(
    (finding) => withoutCommand(canWrite(finding) ? finding : { ...finding, fix: undefined }),
  )
  const groups = findGroups(opened)
  return {
    entryCount: bib.entries.length,
    safeFixCount: findings.filter(({ fix }) => fix?.safe).length,
    marks: findings.toSorted((a, b) => Number(isError(b)) - Number(isError(a))).slice(0, MAX_MARKS),
    // Duplicates have a list of their own.
    groups: byRule(
      [
        { file: bib, findings: findings.filter(({ rule }) => rule !== 'duplicate-entry') },
        ...undefinedCitations(cited),
      ],
      opened,
    ),
    duplicateCount: groups.length,
    duplicates: groups.slice(0, MAX_LISTED).map((group) => ({
      members: [group.first, ...group.others].map(({ key, keySpan: { start, end } }) => ({
        key,
        start,
        end,
      })),
      reason: listed(group.reasons, 'or'),
      obstacle: obstacleTo(group, []),
    })),
    config: configOf({ ...opened.project.config.options, encoding: desk.origin.encoding }, settings.readers),
  }
}

const isError = ({ severity }: Finding): boolean => severity === 'error'

/** Whoever uses the page has no command line. */
function withoutCommand(finding: Finding): Finding {
  return { ...finding, message: finding.message.replace(/(?:\.|, which) `bibtools dedupe`.*/, '') }
}

/** Errors first, and then the most frequent. */
function byRule(reports: readonly FileReport[], { bib }: OpenDesk): RuleGroup[] {
  const found = new Map<string, { file: FileReport['file']; finding: Finding }[]>()
  for (const { file, findings } of reports)
    for (const finding of findings) append(found, finding.rule, { file, finding })
  return Array.from(found, ([rule, all]) => ({
    rule,
    summary: ruleNamed(rule)?.summary ?? '',
    explanation: collapseSpace(ruleNamed(rule)?.explanation ?? ''),
    isError: all.some(({ finding }) => isError(finding)),
    count: all.length,
    listed: all.slice(0, MAX_LISTED).map(
      ({ file, finding }): Listed => ({
        finding,
        place: placeName(file, finding.start, bib),
        isInLibrary: file === bib,
      }),
    ),
  })).sort((a, b) => Number(b.isError) - Number(a.isError) || b.count - a.count)
}
