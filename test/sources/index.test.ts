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

test.each([
  ['https://onlinelibrary.example.org/doi/10.5555/a.1/abstract?x=1', '10.5555/a.1'],
  ['https://link.example.org/content/pdf/10.5555%2Fs1-2.pdf', '10.5555/s1-2'],
  ['https://journals.example.org/one/article?id=10.5555/journal.1&type=printable', '10.5555/journal.1'],
  ['https://iop.example.org/article/10.5555/1367-2630/ab12/meta#top', '10.5555/1367-2630/ab12'],
  ['https://www.biorxiv.org/content/10.1101/2020.01.02.123456v2.full.pdf', '10.1101/2020.01.02.123456'],
  ['https://academic.oup.com/bog/article/doi/10.1093/bog/fiv167/2467397', '10.1093/bog/fiv167'],
  ['https://www.nature.com/articles/s41586-020-0001-2', '10.1038/s41586-020-0001-2'],
])("the DOI in a publisher's link: %s", (link, id) => {
  expect(recognise(link)).toMatchObject({ source: { name: 'doi' }, id })
})
