import { Argument, Command, CommanderError, Option } from 'commander'
import { INPUT_FORMATS, OUTPUT_FORMATS } from '../convert/format-names.js'
import { VERSION } from '../support/version.js'
import { type CheckFlags, runCheck } from './commands/check.js'
import type { CitedFlags } from './commands/cited.js'
import type { Shell } from './commands/completions.js'
import type { ConvertFlags } from './commands/convert.js'
import type { DedupeFlags } from './commands/dedupe.js'
import type { FetchFlags } from './commands/fetch.js'
import { type FormatFlags, runFormat } from './commands/format.js'
import type { InitFlags } from './commands/init.js'
import type { RenameFlags } from './commands/rename.js'
import type { RulesFlags } from './commands/rules.js'
import type { VerifyFlags } from './commands/verify.js'
import { addConfigFlags, addExamples, addLayoutFlags, addNetworkFlags, addReportFlags } from './flags.js'
import { stderr, stdout } from './output.js'
import { EXIT, type ExitStatus, visible } from './terminal.js'

type Finish = (status: ExitStatus) => void

const PATHS = "files, folders or globs (default: the config's files, else this folder)"
const BIB_AND_DOCUMENTS =
  '.bib files, documents or folders (default: the library and the manuscripts that use it)'
const PATHS_OR_STDIN = `${PATHS}; - is standard input`

export async function runProgram(args: readonly string[]): Promise<ExitStatus> {
  let status: ExitStatus = EXIT.fine
  const finish = (result: ExitStatus): void => {
    status = result
  }
  try {
    await buildProgram(finish).parseAsync(args, { from: 'user' })
    return status
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error
    return error.exitCode === 0 ? EXIT.fine : EXIT.couldNotRun
  }
}

/** The commands and their flags. All but `format` and `check` load their code only when they run. */
function buildProgram(finish: Finish): Command {
  const program = new Command('bibtools')
    .description('Format, check, fetch and verify BibLaTeX and BibTeX bibliographies.')
    .version(VERSION)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text.split('\n').map(visible).join('\n')),
    })
    .showHelpAfterError('(--help shows the usage)')
  addExamples(program, 'format bibliography/*.bib', 'check', 'fetch doi 10.2307/2266967 --add-to refs.bib')
  defineFileCommands(program, finish)
  defineConvertCommand(program, finish)
  defineNetworkCommands(program, finish)
  defineManuscriptCommands(program, finish)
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
    .option('-v, --verbose', 'print each change of a value, and what was held back')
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
    .option(
      '--select <rule>',
      'run this rule alone; may be repeated',
      (names: string, earlier: string[] | undefined) => [...(earlier ?? []), ...names.split(',')],
    )
    .option('--statistics', 'count the findings by rule, in place of listing them')
    .option('--unsafe-fixes', 'apply all fixes, also those to be reviewed')
    .addOption(new Option('--diff', 'write nothing; print the fixes as a diff').conflicts('outputFormat'))
    .option('--stdin-filename <path>', 'the file that standard input stands for')
    .action(async (paths: string[], flags: CheckFlags) => finish(await runCheck(paths, flags)))
  addConfigFlags(addReportFlags(check))
  addExamples(
    check,
    'check',
    'check --fix refs.bib',
    'check --select unprotected-case --fix',
    'check --deny-warnings --output-format github',
  )
}

function defineConvertCommand(program: Command, finish: Finish): void {
  const convert = program
    .command('convert')
    .description('read RIS, MEDLINE, EndNote, Web of Science, CSL or .bib, and write another format')
    .argument('<files...>', 'the files to read; - is standard input')
    .addOption(
      new Option('--from <format>', 'their format (default: recognised by content)').choices(INPUT_FORMATS),
    )
    .addOption(
      new Option('--to <format>', "the format to write (default: the project's dialect)").choices(
        OUTPUT_FORMATS,
      ),
    )
    .option('-o, --output <file>', 'write to this file, and not to standard output')
    .addOption(new Option('--add-to <file>', 'add the works that its library lacks').conflicts('output'))
    .option('--ascii', 'in a .bib file, write accents and signs in TeX')
    .option('--key-pattern <pattern>', 'the shape of new keys, such as {author:lower}{year}')
    .option('-q, --quiet', 'print no notes')
    .action(async (paths: string[], flags: ConvertFlags) =>
      finish(await (await import('./commands/convert.js')).runConvert(paths, flags)),
    )
  addConfigFlags(addLayoutFlags(convert))
  addExamples(
    convert,
    'convert export.ris --add-to refs.bib',
    'convert refs.bib --to csl-json',
    'convert refs.bib --to bibtex --ascii -o journal.bib',
  )
}

function defineNetworkCommands(program: Command, finish: Finish): void {
  const fetch = program
    .command('fetch')
    .description('print entries by DOI, ISBN, arXiv id and more, or add them to a file')
    .usage('[options] [doi|isbn|arxiv|mathnet|zbmath|pubmed|stackexchange] <ids...>')
    .argument('<ids...>', 'identifiers or links; without the name of a source, each is recognised')
    .option('--add-to <file>', 'add the entries in their sorted places, unless they are there')
    .option('--print', 'doi: prefer the date, ISBN and ISSN of the printed edition')
    .option('--english', 'mathnet: the English translation')
    .option('--key-pattern <pattern>', 'the shape of the keys, such as {author:lower}{year}')
    .action(async (ids: string[], flags: FetchFlags) =>
      finish(await (await import('./commands/fetch.js')).runFetch(ids, flags)),
    )
  addConfigFlags(addLayoutFlags(addNetworkFlags(fetch)))
  addExamples(
    fetch,
    'fetch doi 10.2307/2266967',
    'fetch isbn 0-471-43334-9 --add-to books.bib',
    'fetch https://arxiv.org/abs/0903.0340',
  )

  const search = program
    .command('search')
    .description('list candidates from Crossref and other indexes; on a terminal, pick one')
    .addOption(
      new Option('--in <index>', 'ask this index alone').choices(['crossref', 'openalex', 'semanticscholar']),
    )
    .argument('<text...>', 'words of the title, authors, year')
    .option('--add-to <file>', 'add the entry that is picked')
    .action(async (words: string[], flags: FetchFlags) =>
      finish(await (await import('./commands/search.js')).runSearch(words, flags)),
    )
  addConfigFlags(addNetworkFlags(search))
  addExamples(search, 'search Henkin completeness theory of types --add-to refs.bib')

  const verify = program
    .command('verify')
    .description('compare entries with their registries: real, right, not retracted?')
    .argument('[paths...]', PATHS_OR_STDIN)
    .option('--fill', 'add missing fields from sure matches; never overwrites')
    .option('--update', 'turn preprints into their published versions, from sure matches')
    .option('--unsafe-fixes', "write the record's year, volume and pages where they differ")
    .addOption(
      new Option('--diff', 'write nothing; print what those three would change, by default --fill').conflicts(
        'outputFormat',
      ),
    )
    .action(async (paths: string[], flags: VerifyFlags) =>
      finish(await (await import('./commands/verify.js')).runVerify(paths, flags)),
    )
  addConfigFlags(addNetworkFlags(addReportFlags(verify)))
  addExamples(verify, 'verify refs.bib', 'verify --fill --diff refs.bib', 'verify --update refs.bib')
}

function defineManuscriptCommands(program: Command, finish: Finish): void {
  const cited = program
    .command('cited')
    .description('report citations without an entry, and entries never cited')
    .argument(
      '[files...]',
      'main files (default: every manuscript); .bib files after them replace those that they name',
    )
    .option('--extract <file>', 'write the cited entries, with all that they need, to this file')
    .addOption(new Option('--to <format>', 'convert the extract').choices(OUTPUT_FORMATS))
    .option('--ascii', 'in the extract, write accents and signs in TeX')
    .addOption(
      new Option('--diff', 'write nothing; print what --extract would write').conflicts('outputFormat'),
    )
    .action(async (paths: string[], flags: CitedFlags) =>
      finish(await (await import('./commands/cited.js')).runCited(paths, flags)),
    )
  addConfigFlags(addReportFlags(cited))
  addExamples(cited, 'cited', 'cited paper.qmd', 'cited main.tex --extract submission.bib')

  const rename = program
    .command('rename')
    .description('change a key in the .bib files and in every citation of it')
    .usage('[options] <old> <new> [paths...]\n       bibtools rename [options] --all [paths...]')
    .argument('[words...]', `the two keys, then ${BIB_AND_DOCUMENTS}`)
    .option('--all', 'rename every entry after the key pattern')
    .option('--key-pattern <pattern>', 'the shape of the keys, such as {author:lower}{year}')
    .option('--diff', 'write nothing; print the changes as a diff')
    .action(async (words: string[], flags: RenameFlags) =>
      finish(await (await import('./commands/rename.js')).runRename(words, flags)),
    )
  addConfigFlags(rename)
  addExamples(rename, 'rename henkin50 Henkin1950Completeness', 'rename --all --diff')

  const dedupe = program
    .command('dedupe')
    .description('list the entries that describe the same work, or merge them')
    .argument('[paths...]', BIB_AND_DOCUMENTS)
    .option('--merge', 'join each group into its first entry; citations of the others go on working')
    .option('--diff', 'write nothing; print what --merge would change')
    .action(async (paths: string[], flags: DedupeFlags) =>
      finish(await (await import('./commands/dedupe.js')).runDedupe(paths, flags)),
    )
  addConfigFlags(dedupe)
  addExamples(dedupe, 'dedupe refs.bib', 'dedupe --merge --diff')
}

function defineSetUpCommands(program: Command, finish: Finish): void {
  const lsp = program
    .command('lsp')
    .description('run the language server, for an editor')
    // Editors add these by themselves.
    .addOption(new Option('--stdio').hideHelp())
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .action(async () => finish(await (await import('./commands/lsp.js')).runLsp()))
  addExamples(lsp, 'lsp')

  const rules = program
    .command('rules')
    .description('list the rules, or explain one')
    .argument('[rule]', 'the rule to explain')
    .option('--markdown', 'print Markdown')
    .action(async (name: string | undefined, flags: RulesFlags) =>
      finish((await import('./commands/rules.js')).runRules(name, flags)),
    )
  addExamples(rules, 'rules', 'rules missing-field')

  const init = program
    .command('init')
    .description('write bibtools.toml, and for BibLaTeX the support files; overwrites nothing')
    .addOption(
      new Option('--dialect <name>', 'do not take it from the documents').choices(['biblatex', 'bibtex']),
    )
    .action(async (flags: InitFlags) => finish(await (await import('./commands/init.js')).runInit(flags)))
  addExamples(init, 'init', 'init --dialect bibtex')

  const completions = program
    .command('completions')
    .description('print the script that completes commands and flags in a shell')
    .addArgument(new Argument('<shell>').choices(['bash', 'zsh', 'fish']))
    .action(async (shell: Shell) =>
      finish((await import('./commands/completions.js')).runCompletions(shell, program)),
    )
  addExamples(completions, 'completions fish > ~/.config/fish/completions/bibtools.fish')
}
