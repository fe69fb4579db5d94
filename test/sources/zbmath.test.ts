import { expect, test } from 'vitest'
import { work } from '../support/records.js'
import { fetched } from '../support/services.js'

test('zbMATH falls back on the DOI where a licence notice stands for the title', async () => {
  const result = (title) => ({
    id: 1,
    identifier: '0039.00801',
    document_type: { code: 'j' },
    title: { title },
    contributors: { authors: [{ name: 'Henkin, L.' }] },
    links: [{ type: 'doi', identifier: '10.5555/types' }],
  })
  const ask = (title) =>
    fetched('zbl:0039.00801', { 'api.zbmath.org/': { result: result(title) }, 'doi.org/': work() })
  expect(await ask('On \\(\\omega\\).')).toMatchObject({
    title: 'On $\\omega$',
    author: 'L. Henkin',
    zbmath: '0039.00801',
  })
  expect(await ask('Contents unavailable due to conflicting licenses.')).toMatchObject({
    title: 'Completeness in the theory of types',
    zbmath: '0039.00801',
  })
})
