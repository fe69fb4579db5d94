// npm runs this after an install in a checkout, before packing, and in its temporary clone of a git dependency.
const {
  npm_config_global,
  npm_config_location,
  npm_config_install_links,
  _PACOTE_NO_PREPARE_: gitUrl,
} = process.env

// Without the flag, npm links the global package to that clone and then deletes the clone.
const isGlobal = npm_config_global === 'true' || npm_config_location === 'global'
if (gitUrl && isGlobal && npm_config_install_links !== 'true') {
  const url = gitUrl
    .trim()
    .split('\n')
    .at(-1)
    .replace(/#[\da-f]{40}$/, '')
  console.error(
    `bibtools: npm cannot install this globally from git without a flag. Run:\n\n  npm install -g --install-links ${url}\n`,
  )
  process.exit(1)
}

await import('./set-up.js')
