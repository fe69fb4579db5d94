// Packs the extension for VS Code, with the server inside, as out/bibtools.vsix.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { SELF_CONTAINED } from './bundling.js'
import { root } from './root.js'
import { checkTypes, installIn, licencesOf, run } from './tools.js'

const FOLDER = 'editors/vscode'
installIn(FOLDER)
checkTypes(FOLDER)

const common = { ...SELF_CONTAINED, minify: true }
const client = await build({
  ...common,
  entryPoints: [`${FOLDER}/src/extension.ts`],
  outfile: `${FOLDER}/dist/extension.js`,
  external: ['vscode'],
})
const server = await build({
  ...common,
  stdin: { contents: "import { serve } from './src/lsp/server.js'; serve()", resolveDir: root },
  outfile: `${FOLDER}/dist/server.js`,
})
writeFileSync(
  join(root, FOLDER, 'dist/THIRD-PARTY-LICENSES.txt'),
  licencesOf(client.metafile, server.metafile),
)
copyFileSync(join(root, 'LICENSE'), join(root, FOLDER, 'dist/LICENSE.txt'))

mkdirSync(join(root, 'out'), { recursive: true })
const flags = [
  '--no-dependencies',
  '--allow-missing-repository',
  '--skip-license',
  '--out',
  join(root, 'out/bibtools.vsix'),
]
run(process.execPath, ['node_modules/@vscode/vsce/vsce', 'package', ...flags], join(root, FOLDER))
