import type { Argument, Command, Option } from 'commander'
import { ALL_RULES } from '../../lint/catalog.js'
import { SOURCE_NAMES } from '../../sources/source.js'

/** What may be typed in a place: one of some words, or a path. No words stands for any text. */
export type Values = readonly string[] | 'paths'

export interface FlagOutline {
  readonly names: readonly string[]
  readonly description: string
  /** Undefined for a switch. */
  readonly values: Values | undefined
}

export interface CommandOutline {
  readonly name: string
  readonly description: string
  readonly flags: readonly FlagOutline[]
  readonly operands: Values
}

/** What a shell can offer, from the commands' own definitions. */
export function outlineOf(program: Command): CommandOutline[] {
  return program.commands.map((command) => ({
    name: command.name(),
    description: command.description(),
    flags: command.createHelp().visibleOptions(command).map(flagOutline),
    operands: operandsOf(command.registeredArguments[0]),
  }))
}

function flagOutline({ short, long, description, flags, argChoices }: Option): FlagOutline {
  const placeholder = /<(\w+)>/.exec(flags)?.[1]
  return {
    names: [short, long].filter((name) => name !== undefined),
    description,
    values: placeholder === undefined ? undefined : (argChoices ?? valuesFor(placeholder)),
  }
}

function operandsOf(argument: Argument | undefined): Values {
  return argument === undefined ? [] : (argument.argChoices ?? valuesFor(argument.name()))
}

function valuesFor(placeholder: string): Values {
  if (placeholder === 'rule') return ALL_RULES.map(({ name }) => name)
  if (placeholder === 'ids') return SOURCE_NAMES
  return /^(?:files?|paths?|words)$/.test(placeholder) ? 'paths' : []
}

export function inSingleQuotes(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`
}
