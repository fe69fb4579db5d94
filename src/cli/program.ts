import { Command, Option } from 'commander'
import { VERSION } from '../model/version.js'
import { type CheckFlags, runCheck } from './commands/check.js'
import { type FormatFlags, runFormat } from './commands/format.js'
import type { InitFlags } from './commands/init.js'
import type { RulesFlags } from './commands/rules.js'
import { addConfigFlags, addExamples, addLayoutFlags, addReportFlags } from './flags.js'
import { type ExitStatus, visible } from './terminal.js'

type Finish = (status: ExitStatus) => void

const PATHS = "files, folders or globs (default: the config's files, else this folder)"
const PATHS_OR_STDIN = `${PATHS}; - is standard input`

/** The commands and their flags. All but `format` and `check` load their code only when they run. */
export function buildProgram(finish: Finish): Command {
  const program = new Command('bibtools')
    .description('Format, check, fetch and verify BibLaTeX and BibTeX bibliographies.')
    .version(VERSION)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.split('\n').map(visible).join('\n')) })
    .showHelpAfterError('(--help shows the usage)')
  addExamples(program, 'format bibliography/*.bib', 'check', 'fetch doi 10.2307/2266967 --add-to refs.bib')
  defineFileCommands(program, finish)
  defineSetUpCommands(program, finish)
  return program
}

function defineFileCommands(program: Command, finish: Finish): void {
  const format = program
    .command('format')
    .description('rewrite files in one layout, without changing what they say')
    .argument('[paths...]', PATHS_OR_STDIN)
    .option('--check', 'write nothing; exit with status 1 if a file would change')
    .option('--diff', 'write nothing; print the changes as a diff')
    .option('-q, --quiet', 'print syntax errors only')
    .option('-v, --verbose', 'print each change of a value')
    .option('--show-all', 'list every finding, however many one rule has')
    .option('--stdin-filename <path>', 'the file that standard input stands for')
    .action(async (paths: string[], flags: FormatFlags) => finish(await runFormat(paths, flags)))
  addConfigFlags(addLayoutFlags(format))
  addExamples(
    format,
    'format bibliography/*.bib',
    'format --diff refs.bib',
    'format --dialect bibtex --no-sort refs.bib',
  )

  const check = program
    .command('check')
    .description('report mistakes')
    .argument('[paths...]', PATHS_OR_STDIN)
    .option('--fix', 'apply the safe fixes')
    .option('--unsafe-fixes', 'apply all fixes, also those to be reviewed')
    .addOption(new Option('--diff', 'write nothing; print the fixes as a diff').conflicts('outputFormat'))
    .option('--stdin-filename <path>', 'the file that standard input stands for')
    .action(async (paths: string[], flags: CheckFlags) => finish(await runCheck(paths, flags)))
  addConfigFlags(addReportFlags(check))
  addExamples(check, 'check', 'check --fix refs.bib', 'check --deny-warnings --output-format github')
}

function defineSetUpCommands(program: Command, finish: Finish): void {
  const rules = program
    .command('rules')
    .description('list the rules, or explain one')
    .argument('[name]', 'the rule to explain')
    .option('--markdown', 'print Markdown')
    .action(async (name: string | undefined, flags: RulesFlags) =>
      finish((await import('./commands/rules.js')).runRules(name, flags)),
    )
  addExamples(rules, 'rules', 'rules missing-field')

  const init = program
    .command('init')
    .description('write bibtools.toml and the LaTeX support files here; overwrites nothing')
    .addOption(
      new Option('--dialect <name>', 'do not guess it from the .tex files').choices(['biblatex', 'bibtex']),
    )
    .action(async (flags: InitFlags) => finish(await (await import('./commands/init.js')).runInit(flags)))
  addExamples(init, 'init', 'init --dialect bibtex')
}
