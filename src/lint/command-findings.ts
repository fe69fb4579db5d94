import type { Finding, Fix } from '../model/diagnostic.js'
import type { BibEntry } from '../model/entry.js'
import type { Settings } from '../model/settings.js'
import type { Span } from '../syntax/tree.js'
import { COMMAND_RULES, type CommandRuleName } from './command-rules.js'
import { isIgnored, severityOf } from './lint-file.js'

export interface Claim {
  readonly rule: CommandRuleName
  readonly span: Span
  readonly message: string
  readonly key: string
  /** The entry whose `% bibtools-ignore` counts. */
  readonly entry?: BibEntry
  readonly fix?: Fix | undefined
}

/** The finding for a rule of `verify` or `cited`, unless the rule is off or ignored. */
export function findingsFor({ rule, span, message, key, entry, fix }: Claim, settings: Settings): Finding[] {
  const info = COMMAND_RULES.find(({ name }) => name === rule)
  const severity = info && severityOf(info, settings)
  if (severity === undefined || (entry !== undefined && isIgnored(entry, rule))) return []
  return [{ start: span.start, end: span.end, rule, severity, message, key, fix }]
}
