import { COMMAND_RULES, type CommandRule } from './command-rules.js'
import type { Rule } from './rule.js'
import { RULES } from './rules/index.js'

export const ALL_RULES: readonly (Rule | CommandRule)[] = [...RULES, ...COMMAND_RULES]

export function ruleNamed(name: string): Rule | CommandRule | undefined {
  return ALL_RULES.find((rule) => rule.name === name)
}
