import type { Finding, Fix } from '../model/diagnostic.js'
import type { BibEntry } from '../model/entry.js'
import type { Field } from '../model/field.js'
import type { BibFile } from '../model/file.js'
import type { FieldSpec } from '../model/schema/fields.js'
import type { Settings, Severity } from '../model/settings.js'
import type { Span } from '../syntax/tree.js'
import { reachesPrint } from './printed.js'
import type { Rule, RuleContext, RuleInfo } from './rule.js'
import { RULES } from './rules/index.js'

/** In one file. Without a bound, a flood could use up the memory. */
const MAX_FINDINGS_PER_RULE = 100_000

const ERRORS_WHEN_STRICT = new Set(['unknown-field', 'unknown-type'])

/** The settings with all other rules switched off. */
export function runningOnly(names: readonly string[], settings: Settings): Settings {
  const others = RULES.filter(({ name }) => !names.includes(name)).map(({ name }) => [name, 'off'] as const)
  return { ...settings, rules: { ...settings.rules, ...Object.fromEntries(others) } }
}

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

/** Runs the rules on one file of a library. The findings come in the order of the text. */
export function lintFile(file: BibFile, settings: Settings): Finding[] {
  return new Linter(file, settings).run()
}

interface ActiveRule {
  readonly rule: Rule
  readonly context: RuleContext
}

/** The rules for one kind of field. */
interface FieldPlan {
  readonly valueRules: readonly ActiveRule[]
  readonly fieldRules: readonly ActiveRule[]
  /** The values in which no value rule found anything. Most values recur all through a library. */
  readonly cleanValues: Set<string>
}

class Linter {
  private readonly findings: Finding[] = []
  private readonly active: readonly ActiveRule[]
  private readonly plans = new Map<FieldSpec, FieldPlan>()
  private current: BibEntry | undefined
  private currentField: Field | undefined
  /** Counts what is ignored too. */
  private reported = 0

  constructor(
    private readonly file: BibFile,
    private readonly settings: Settings,
  ) {
    this.active = RULES.flatMap((rule): ActiveRule[] => {
      const severity = severityOf(rule, settings)
      if (severity === undefined || (rule.dialect ?? file.dialect) !== file.dialect) return []
      if (rule.appliesTo?.(settings) === false) return []
      return [
        {
          rule,
          context: { settings, file, library: file.library, report: this.reporterFor(rule, severity) },
        },
      ]
    })
  }

  run(): Finding[] {
    for (const { rule, context } of this.active) rule.checkFile?.(context)
    const entryRules = this.active.filter(({ rule }) => rule.checkEntry !== undefined)
    const check = (entry: BibEntry): void => this.checkEntry(entry, entryRules)
    for (const entry of this.file.entries) entry.visitAndRelease(check)
    return this.findings.sort((a, b) => a.start - b.start)
  }

  private checkEntry(entry: BibEntry, rules: readonly ActiveRule[]): void {
    this.current = entry
    this.currentField = undefined
    for (const { rule, context } of rules) rule.checkEntry?.(entry, context)
    entry.fields.forEach((field) => {
      this.currentField = field
      const plan = this.plans.get(field.spec) ?? this.plan(field.spec)
      if (plan.valueRules.length > 0) this.checkValue(field, plan)
      for (const { rule, context } of plan.fieldRules) rule.checkField?.(field, context, entry)
    })
  }

  private checkValue(field: Field, { valueRules, cleanValues }: FieldPlan): void {
    if (field.isHuge) return
    const { content } = field
    if (cleanValues.has(content)) return
    const before = this.reported
    for (const { rule, context } of valueRules) rule.checkValue?.(field, context)
    if (this.reported === before && !field.hasUndefinedMacro) cleanValues.add(content)
  }

  private plan(spec: FieldSpec): FieldPlan {
    const chosen = this.active.filter(({ rule }) => rule.fields?.(spec))
    const plan = {
      valueRules: chosen.filter(({ rule }) => rule.checkValue !== undefined),
      fieldRules: chosen.filter(({ rule }) => rule.checkField !== undefined),
      cleanValues: new Set<string>(),
    }
    this.plans.set(spec, plan)
    return plan
  }

  private reporterFor({ name: rule, isAboutPrint }: Rule, severity: Severity): RuleContext['report'] {
    let room = MAX_FINDINGS_PER_RULE
    return ({ start, end }: Span, message: string, fix?: Fix, key = this.current?.key): void => {
      const { current, currentField } = this
      this.reported++
      if (
        isAboutPrint &&
        current &&
        currentField &&
        !reachesPrint(currentField, current, this.settings.readers)
      )
        return
      if ((current !== undefined && isIgnored(current, rule)) || room-- <= 0) return
      const staysAsTyped =
        fix !== undefined && current !== undefined && this.file.directivesOf(current.origin.node).skip
      this.findings.push({ start, end, rule, severity, message, key, fix: staysAsTyped ? undefined : fix })
    }
  }
}
