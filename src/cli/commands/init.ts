import { lstatSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { guessDialect } from '../../library/manuscript/dialect.js'
import type { Dialect } from '../../syntax/tree.js'
import { CONFIG_NAME } from '../../workspace/config.js'
import { packageRoot } from '../../workspace/package.js'
import { expandPaths } from '../../workspace/paths.js'
import { newFile, readTextFile } from '../../workspace/read.js'
import { writeAll } from '../../workspace/write.js'
import { EXIT, type ExitStatus, note, print } from '../terminal.js'

export interface InitFlags {
  readonly dialect?: Dialect
}

const SUPPORT_FILES = ['bibtools.dbx', 'bibtools.sty']

export async function runInit(flags: InitFlags): Promise<ExitStatus> {
  const dialect = flags.dialect ?? guessDialect(await manuscriptTexts())
  const support = dialect === 'bibtex' ? [] : SUPPORT_FILES
  const wanted = [
    { file: newFile(CONFIG_NAME), text: configText(dialect) },
    ...support.map((name) => ({
      file: newFile(name),
      text: readFileSync(join(packageRoot(), 'tex', name), 'utf8'),
    })),
  ]
  const missing = wanted.filter(({ file }) => lstatSync(file.path, { throwIfNoEntry: false }) === undefined)
  writeAll(missing)
  for (const each of wanted) {
    const detail = each.file.path === CONFIG_NAME ? ` for the ${dialect} dialect` : ''
    print(
      missing.includes(each)
        ? `Wrote ${each.file.path}${detail}`
        : `Kept ${each.file.path}, which is already there`,
    )
  }
  if (support.length > 0) {
    note(
      'To print fields such as `zbmath`, write \\usepackage[datamodel=bibtools]{biblatex} and then \\usepackage{bibtools}',
    )
  }
  return EXIT.fine
}

async function manuscriptTexts(): Promise<string[]> {
  const { paths } = await expandPaths(['.'], '', ['tex'])
  const files = await Promise.allSettled(paths.map((path) => readTextFile(path)))
  return files.flatMap((file) => (file.status === 'fulfilled' ? [file.value.text] : []))
}

function configText(dialect: Dialect): string {
  return `# "biblatex" for biber, "bibtex" for classic .bst styles.
dialect = "${dialect}"

# The files of the library, in which crossref and macros are looked up.
# files = ["bibliography/*.bib"]

# preset = "strict"
# names = "family-first"
# sort = false

# \`bibtools rules\` lists the rules. Each is "off", "warning" or "error".
# [rules]
# key-year = "off"

# [normalize]
# identifiers = false
`
}
