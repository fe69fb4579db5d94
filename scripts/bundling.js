import { createRequire } from 'node:module'
import { root } from './root.js'

/** What all of esbuild's bundles for Node, or for the executable, have in common. */
export const FOR_NODE = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  loader: { '.sty': 'text', '.dbx': 'text' },
  logLevel: 'warning',
}

/** For one CommonJS file that holds every library. fdir's ES module needs the address of a file of its own. */
export const SELF_CONTAINED = {
  ...FOR_NODE,
  format: 'cjs',
  alias: { fdir: createRequire(createRequire(import.meta.url).resolve('tinyglobby')).resolve('fdir') },
  metafile: true,
}

/** Spares every run what two libraries do on loading. */
export const quickStart = {
  name: 'quick-start',
  setup(bundler) {
    // commander loads this, and with it Node's networking, for a feature that is not used here.
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes('commander') ? { path: 'unused', namespace: 'empty' } : undefined,
    )
    bundler.onLoad({ filter: /^unused$/, namespace: 'empty' }, () => ({ contents: '' }))
    // JSON is read several times as fast as the same table in JavaScript.
    bundler.onLoad({ filter: /isbn3.lib.groups\.js$/ }, ({ path }) => ({
      contents: `module.exports = JSON.parse(${JSON.stringify(JSON.stringify(createRequire(path)(path)))})`,
    }))
  },
}
