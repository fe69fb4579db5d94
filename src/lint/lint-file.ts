import { remembering } from '../model/collections.js'
import type { Finding, Fix } from '../model/diagnostic.js'
import type { BibEntry } from '../model/entry.js'
import type { FieldSpec } from '../model/fields.js'
import type { BibFile } from '../model/file.js'
import type { Settings, Severity } from '../model/settings.js'
import type { Span } from '../syntax/tree.js'
import type { Rule, RuleContext, RuleInfo } from './rule.js'
import { RULES } from './rules/index.js'

const ERRORS_WHEN_STRICT = new Set(['unknown-field', 'unknown-type'])

/** A rule's severity under these settings, or undefined if it is off. */
export function severityOf({ name, level }: RuleInfo, { rules, preset }: Settings): Severity | undefined {
  if (name === 'syntax') return 'error'
  const chosen = rules[name]
  if (chosen !== undefined) return chosen === 'off' ? undefined : chosen
  if (preset !== 'strict') return level === 'strict' ? undefined : level
  return level === 'error' || ERRORS_WHEN_STRICT.has(name) ? 'error' : 'warning'
}

/** Whether a `% bibtools-ignore` above the entry names the rule. */
export function isIgnored(entry: BibEntry, rule: string): boolean {
  const { file, node } = entry.origin
  const { ignored } = file.directivesOf(node)
  return ignored.size > 0 && (ignored.has(rule) || ignored.has('*'))
}

/** The syntax errors alone, for the commands that run no other rule of `check`. */
export function syntaxFindings({ problems }: BibFile): Finding[] {
  return problems.map(({ start, end, message, key }) => ({
    start,
    end,
    rule: 'syntax',
    severity: 'error',
    message,
    key,
    fix: undefined,
  }))
}

interface ActiveRule {
  readonly rule: Rule
  readonly context: RuleContext
}

/** Runs the rules on one file of a library. The findings come in the order of the text. */
export function lintFile(file: BibFile, settings: Settings): Finding[] {
  const findings: Finding[] = []
  let current: BibEntry | undefined

  const active = RULES.flatMap((rule): ActiveRule[] => {
    const severity = severityOf(rule, settings)
    if (severity === undefined || (rule.dialect ?? file.dialect) !== file.dialect) return []
    const report = ({ start, end }: Span, message: string, fix?: Fix, key = current?.key): void => {
      if (current !== undefined && isIgnored(current, rule.name)) return
      const staysAsTyped =
        fix !== undefined && current !== undefined && file.directivesOf(current.origin.node).skip
      findings.push({
        start,
        end,
        rule: rule.name,
        severity,
        message,
        key,
        fix: staysAsTyped ? undefined : fix,
      })
    }
    return [{ rule, context: { settings, file, library: file.library, report } }]
  })
  const entryRules = active.filter(({ rule }) => rule.checkEntry !== undefined)
  const rulesFor = remembering((spec: FieldSpec) => active.filter(({ rule }) => rule.fields?.(spec)))

  for (const { rule, context } of active) rule.checkFile?.(context)
  for (const entry of file.entries) {
    current = entry
    for (const { rule, context } of entryRules) rule.checkEntry?.(entry, context)
    for (const field of entry.fields) {
      for (const { rule, context } of rulesFor(field.spec)) rule.checkField?.(field, context, entry)
    }
  }
  return findings.sort((a, b) => a.start - b.start)
}
