import fc from 'fast-check'
import { test } from 'vitest'
import { PROPERTIES } from '../support/properties.js'

const seconds = Number(process.env.FUZZ_SECONDS ?? 600)
const share = (seconds * 1000) / Object.keys(PROPERTIES).length

// A failure prints its seed and its shrunken input.
test.each(Object.entries(PROPERTIES))('%s', async (name, property) => {
  let runs = 0
  for (const end = Date.now() + share; Date.now() < end; runs += 1000)
    await fc.assert(property, { numRuns: 1000 })
  console.log(`${name}: ${runs} inputs`)
})
