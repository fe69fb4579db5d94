// Times `bibtools convert` on made-up RIS records: node bench/convert.js
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from '../scripts/root.js'

const COUNT = 10_000
const MAX_SECONDS = 3
const MAX_GROWTH = 11

const word = (number) => number.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])
const record = (index) => `TY  - JOUR
AU  - Orla${word(index % 977)}, Pim
AU  - Tärn, L.Q.
AU  - Aalto, A
TI  - The DNA of moss${word(index)} in the bogs of Fenwick: a survey
T2  - Annals of Moss
PY  - ${1950 + (index % 70)}
VL  - ${1 + (index % 90)}
SP  - ${1 + index}
EP  - ${20 + index}
DO  - 10.5555/moss.${index}
AB  - ${'Moss covers 40% of the bog (see above), and grows slowly. '.repeat(8)}
ER  - 
`

const folder = mkdtempSync(join(tmpdir(), 'bibtools-bench-'))

function secondsFor(count, runs) {
  const path = join(folder, `${count}.ris`)
  writeFileSync(path, Array.from({ length: count }, (_, index) => record(index)).join('\n'))
  const times = Array.from({ length: runs }, () => {
    const start = performance.now()
    const { status } = spawnSync(process.execPath, [join(root, 'bin/bibtools.js'), 'convert', path], {
      cwd: folder,
      stdio: 'ignore',
    })
    if (status !== 0) throw new Error(`convert ended with status ${status}`)
    return (performance.now() - start) / 1000
  })
  return times.sort((a, b) => a - b)[Math.floor(runs / 2)]
}

try {
  const [small, large] = [secondsFor(COUNT, 5), secondsFor(10 * COUNT, 1)]
  console.log(`${COUNT} records: ${small.toFixed(2)} s (at most ${MAX_SECONDS})`)
  console.log(`ten times as many: ${(large / small).toFixed(1)} times as long (at most ${MAX_GROWTH})`)
  process.exitCode = small <= MAX_SECONDS && large / small <= MAX_GROWTH ? 0 : 1
} finally {
  rmSync(folder, { recursive: true, force: true })
}
