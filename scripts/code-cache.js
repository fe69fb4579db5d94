// Runs the commands on the project's own files, and saves what V8 compiled on the way. It holds no results.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from './root.js'

const { loadQuickBundle, CODE_CACHE } = createRequire(import.meta.url)('../dist/launch.cjs')
const { script, main } = loadQuickBundle()

const folder = mkdtempSync(join(tmpdir(), 'bibtools-build-'))
try {
  for (const name of ['bibliography', 'fixtures'])
    cpSync(join(root, name), join(folder, name), { recursive: true })
  writeFileSync(
    join(folder, 'bibtools.toml'),
    'dialect = "biblatex"\nfields = ["shelf"]\n[rules]\nkey-year = "warning"\n',
  )
  writeFileSync(
    join(folder, 'main.tex'),
    '\\documentclass{book}\\usepackage[english]{babel}\\usepackage[style=ieee]{biblatex}\\addbibresource{bibliography/books.bib}\n\\begin{document}\\input{main}\\end{document}\n',
  )
  for (const command of ['check', 'format']) {
    if ((await main([command, folder])) === 2) throw new Error(`The bundle cannot run ${command}`)
  }
} finally {
  rmSync(folder, { recursive: true })
}
writeFileSync(CODE_CACHE, script.createCachedData())
