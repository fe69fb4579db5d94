import { type Command, InvalidArgumentError, Option } from 'commander'
import { checkOptions } from '../workspace/config/option-checks.js'
import type { FileOptions } from '../workspace/config/options.js'

/** The flags that override the config, under the names of its options. */
const OVERRIDES = [
  'config',
  'dialect',
  'preset',
  'encoding',
  'sort',
  'sortFields',
  'names',
  'indent',
  'align',
  'trailingComma',
  'escapeAt',
  'keyPattern',
  'mailto',
] as const

export type ConfigFlags = Pick<FileOptions, (typeof OVERRIDES)[number]>

export interface ReportFlags {
  readonly outputFormat: 'text' | 'json' | 'github' | 'sarif'
  readonly denyWarnings?: boolean
  readonly showAll?: boolean
  readonly statistics?: boolean
  readonly quiet?: boolean
  readonly diff?: boolean
}

export interface NetworkFlags {
  readonly cache: boolean
  readonly offline?: boolean
}

export function optionsOf(flags: ConfigFlags): FileOptions {
  checkOptions({ keyPattern: flags.keyPattern, mailto: flags.mailto })
  return Object.fromEntries(OVERRIDES.map((name) => [name, flags[name]]))
}

export function addConfigFlags(command: Command): Command {
  return command
    .optionsGroup('Configuration:')
    .option('--config <file>', 'use this file in place of the nearest bibtools.toml')
    .addOption(
      new Option('--dialect <name>', 'the engine that reads the files').choices(['biblatex', 'bibtex']),
    )
    .addOption(new Option('--preset <name>', 'the set of rules').choices(['recommended', 'strict']))
    .option('--encoding <name>', 'the code page of files that are not Unicode, such as windows-1251')
}

export function addLayoutFlags(command: Command): Command {
  command
    .optionsGroup('Layout:')
    .addOption(
      new Option('--names <order>', 'how names are written').choices(['given-first', 'family-first', 'keep']),
    )
    .option('--indent <width>', 'the spaces before a field, or "tab"', parseIndent)
  const switches = [
    ['sort', 'sort entries by key (the default)', 'keep the order of entries'],
    ['sort-fields', 'sort fields by name (the default)', 'keep the order of fields'],
    ['align', 'line up the = signs', undefined],
    ['trailing-comma', 'put a comma after the last field', undefined],
    ['escape-at', 'write \\@ for @ before a letter or digit', undefined],
  ] as const
  for (const [name, on, off] of switches) {
    command.addOption(new Option(`--${name}`, on).hideHelp(off !== undefined))
    command.addOption(new Option(`--no-${name}`, off).hideHelp(off === undefined))
  }
  return command
}

export function addReportFlags(command: Command): Command {
  return command
    .optionsGroup('Report:')
    .addOption(
      new Option('--output-format <format>', 'how findings are printed')
        .choices(['text', 'json', 'github', 'sarif'])
        .default('text'),
    )
    .option('--deny-warnings', 'exit with status 1 on a warning too')
    .option('--show-all', 'list every finding, however many one rule has')
    .option('-q, --quiet', 'print errors only')
}

export function addNetworkFlags(command: Command): Command {
  return command
    .optionsGroup('Network:')
    .option('--no-cache', 'neither read nor write the cache')
    .addOption(new Option('--offline', 'answer from the cache alone').conflicts('cache'))
    .option('--mailto <address>', 'a contact address, for which services allow more requests')
}

export function addExamples(command: Command, ...examples: readonly string[]): Command {
  return command.addHelpText(
    'after',
    `\nExamples:\n${examples.map((example) => `  bibtools ${example}`).join('\n')}`,
  )
}

function parseIndent(text: string): number | 'tab' {
  if (text === 'tab') return text
  if (/^\d+$/.test(text) && Number(text) <= 16) return Number(text)
  throw new InvalidArgumentError('It must be a number from 0 to 16, or "tab".')
}
