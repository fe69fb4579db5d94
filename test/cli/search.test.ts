import { expect, test } from 'vitest'
import { scratch } from '../support/cli.js'
import { registry, work } from '../support/records.js'
import { serve } from '../support/server.js'

test('search lists a line for each candidate', async () => {
  const { env } = await serve(registry([work()]))
  const { stdout } = await scratch().runAsync(['search', 'theory', 'of', 'types'], env)
  expect(stdout).toBe(
    '10.5555/types  Henkin (1950). Completeness in the theory of types. Journal of Symbolic Logic\n',
  )
})
