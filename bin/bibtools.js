#!/usr/bin/env node
if (require('node:fs').existsSync(`${__dirname}/../dist/quick.cache`)) {
  void require('../dist/launch.cjs').launch(process.argv.slice(2))
} else {
  console.error('error: bibtools is not built. Run `npm install` in its folder, without --ignore-scripts')
  process.exitCode = 2
}
