import { expect, test } from 'vitest'
import { recognise } from '../../src/sources/index.js'

test.each([
  ['https://link.springer.com/article/10.1007/s1-2?error=1', 'doi 10.1007/s1-2'],
  ['ISBN 978-0-521-76324-0', 'isbn 9780521763240'],
  ['math.GT/0309136', 'arxiv math/0309136'],
  ['1503.00001', 'arxiv 1503.00001'],
  ['1306.11073', 'zbmath 1306.11073'],
  ['https://pubmed.ncbi.nlm.nih.gov/9997/', 'pubmed 9997'],
  ['math.stackexchange.com/q/1/2', 'stackexchange math.stackexchange.com/q/1'],
])('%s is recognised', (text, expected) => {
  const { source, id } = recognise(text)
  expect(`${source.name} ${id}`).toBe(expected)
})

test.each([
  '9997',
  '978-0-521-76324-1',
  'https://example.org/q/1',
  'https://stackoverflow.com.example.org/q/1',
])('%s is not', (text) => {
  expect(() => recognise(text)).toThrow('Not a valid')
})
