import { expect, test } from 'vitest'
import { work } from '../../support/records.js'
import { atOpenAlex, indexes, verify } from '../../support/verifying.js'

const TITLE = 'Counting mosses from radar images'
const PEOPLE = ['Pim Orla', 'Lena Tarn']
const paper = (more = '') =>
  `@inproceedings{k, author = {Pim Orla and Lena Tarn}, title = {${TITLE}}, booktitle = {ICBM}, year = 2021, ${more}}`
const MEETING = 'International Conference on Bog Mapping'

test.each([
  ['OpenAlex has it', { openalex: [atOpenAlex(TITLE, PEOPLE, 2021, MEETING)] }, '1 confirmed'],
  [
    'Semantic Scholar has it',
    {
      scholar: [
        { title: TITLE, year: 2021, venue: MEETING, authors: [{ name: 'P. Orla' }, { name: 'L. Tarn' }] },
      ],
    },
    '1 confirmed',
  ],
  [
    'Crossref has it as an article',
    {
      works: [
        work({
          title: TITLE,
          'container-title': MEETING,
          issued: { 'date-parts': [[2021]] },
          author: [
            { given: 'P.', family: 'Orla' },
            { given: 'L.', family: 'Tarn' },
          ],
        }),
      ],
    },
    '1 confirmed',
  ],
  [
    'only its preprint is known',
    { openalex: [atOpenAlex(TITLE, PEOPLE, 2020, 'arXiv', 'repository')] },
    '0 flagged, 1 not verified',
  ],
  [
    'a journal had it later',
    { openalex: [atOpenAlex(TITLE, PEOPLE, 2024, 'Annals of Moss', 'journal')] },
    '0 flagged, 1 not verified',
  ],
  ['others wrote it', { openalex: [atOpenAlex(TITLE, ['Ada Aalto'], 2021, MEETING)] }, '[author-mismatch]'],
  ['it is of another year', { openalex: [atOpenAlex(TITLE, PEOPLE, 2018, MEETING)] }, '[year-mismatch]'],
  [
    'it was read elsewhere',
    { openalex: [atOpenAlex(TITLE, PEOPLE, 2021, 'Symposium on Fen Ecology')] },
    '[venue-mismatch]',
  ],
  [
    'one word differs',
    { openalex: [atOpenAlex(TITLE.replace('radar', 'sonar'), PEOPLE, 2021, MEETING)] },
    '[title-mismatch]',
  ],
  ['none knows it', {}, 'in Crossref, OpenAlex and Semantic Scholar, and none of them lists it'],
])('a paper without an identifier: %s', async (_, records, expected) => {
  expect(await verify(paper(), indexes(records))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(expected),
  })
})

test.each([
  ['has a link', paper('url = {https://example.org/a}')],
  ['is to appear', paper('note = {To appear}')],
  ['claims no venue', paper().replace('inproceedings', 'misc')],
])('a work that %s is not called unknown', async (_, text) => {
  expect((await verify(text, indexes({}))).stdout).toContain('0 flagged, 1 not verified')
})

test('a spent quota is no finding and no failure, is said once, and the next run goes on', async () => {
  let hasQuota = false
  const answer = indexes({})
  const { status, stdout, stderr, requests, run } = await verify(
    paper() + paper().replace('{k,', '{l,').replace('radar', 'old'),
    (url, response) =>
      url.pathname.startsWith('/semantic') && !hasQuota
        ? void response.writeHead(429, { 'retry-after': '999' }).end()
        : answer(url, response),
  )
  expect([status, stdout, stderr.match(/SEMANTIC_SCHOLAR_API_KEY/g)?.length]).toEqual([
    0,
    expect.stringContaining('0 flagged, 2 not verified'),
    1,
  ])
  hasQuota = true
  const before = requests.length
  expect([(await run()).stdout, requests.length - before]).toEqual([expect.stringContaining('2 flagged'), 2])
})
