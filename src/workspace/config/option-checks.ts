import { ALL_RULES } from '../../lint/catalog.js'
import { keyPatternFault } from '../../model/keys/generate.js'
import { NORMALIZER_NAMES } from '../../model/settings.js'
import { BibtoolsError } from '../../support/errors.js'
import { closest, didYouMean } from '../../support/suggestions.js'
import { listed } from '../../support/wording.js'
import { quoted } from '../../syntax/characters.js'
import type { ConfigOptions } from './options.js'

export interface OptionFault {
  /** The key at fault, to find its line. */
  readonly name: string
  readonly message: string
}

type Check = (value: unknown, name: string) => OptionFault | undefined

function must(expected: string, holds: (value: unknown) => boolean, choices: readonly string[] = []): Check {
  return (value, name) => {
    if (holds(value)) return undefined
    const suggestion = typeof value === 'string' ? closest(value, choices) : undefined
    return {
      name,
      message: `\`${name}\` must be ${expected}, not ${quoted(typeof value === 'string' ? `"${value}"` : (JSON.stringify(value) ?? typeof value))}${didYouMean(suggestion)}`,
    }
  }
}

function oneOf(...choices: string[]): Check {
  return must(
    listed(
      choices.map((choice) => `"${choice}"`),
      'or',
    ),
    (value) => choices.some((choice) => choice === value),
    choices,
  )
}

function table(noun: string, checks: Readonly<Record<string, Check>>): Check {
  return (value, tableName) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
      return { name: tableName, message: `\`${tableName}\` must be a table` }
    for (const [name, item] of Object.entries(value)) {
      const check = Object.hasOwn(checks, name) ? checks[name] : undefined
      const fault =
        check === undefined
          ? unknownName(noun, name, Object.keys(checks))
          : item === undefined
            ? undefined
            : check(item, name)
      if (fault !== undefined) return fault
    }
    return undefined
  }
}

function unknownName(noun: string, name: string, known: readonly string[]): OptionFault {
  const isMisplaced = noun !== 'option' && Object.hasOwn(OPTION_CHECKS, name)
  const advice = isMisplaced
    ? '. It is an option: move it above the first [table]'
    : didYouMean(closest(name, known))
  return { name, message: `Unknown ${noun} ${quoted(name)}${advice}` }
}

const isTexts = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === 'string' && item !== '')
const flag = must('true or false', (value) => typeof value === 'boolean')
const text = must('a text in quotes', (value) => typeof value === 'string')
const texts = must('a list of texts, such as ["a", "b"]', isTexts)
const level = oneOf('off', 'warning', 'error')

const OPTION_CHECKS: Readonly<Record<keyof ConfigOptions, Check>> = {
  dialect: oneOf('biblatex', 'bibtex'),
  preset: oneOf('recommended', 'strict'),
  sort: flag,
  sortFields: must(
    'true, false or a list of field names',
    (value) => typeof value === 'boolean' || isTexts(value),
  ),
  names: oneOf('given-first', 'family-first', 'keep'),
  indent: must(
    'a number from 0 to 16, or "tab"',
    (value) => value === 'tab' || (Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 16),
  ),
  align: flag,
  trailingComma: flag,
  escapeAt: flag,
  files: texts,
  manuscripts: texts,
  exclude: texts,
  fields: texts,
  types: texts,
  omit: texts,
  citeCommands: texts,
  encoding: text,
  mailto: must(
    'an e-mail address',
    (value) => typeof value === 'string' && /^[!-'*-?A-~]+@[\w.-]+$/.test(value),
  ),
  keyPattern: (value, name) => {
    const fault = typeof value === 'string' ? keyPatternFault(value) : undefined
    return fault === undefined ? text(value, name) : { name, message: `\`${name}\` cannot be used: ${fault}` }
  },
  rules: table('rule', {
    ...Object.fromEntries(ALL_RULES.map(({ name }) => [name, level])),
    syntax: must('"error", as a file that cannot be read is never passed', (value) => value === 'error'),
  }),
  normalize: table('normaliser', Object.fromEntries(NORMALIZER_NAMES.map((name) => [name, flag]))),
}

/** A test holds the manual to this list. */
export const OPTION_NAMES: readonly string[] = Object.keys(OPTION_CHECKS)

export function findOptionFault(options: unknown): OptionFault | undefined {
  return table('option', OPTION_CHECKS)(options, 'options')
}

/** Holds options from code to the same standard as those from a file. */
export function checkOptions(options: object): void {
  const fault = findOptionFault(options)
  if (fault !== undefined) throw new BibtoolsError('config', fault.message)
}
