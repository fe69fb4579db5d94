import { describe, expect, test } from 'vitest'
import { arxivEntry, registry, work } from '../../support/records.js'
import { entry, verify } from '../../support/verifying.js'

test('each kind of finding, and no finding for spelling', async () => {
  const works = [
    work({ 'published-online': { 'date-parts': [[2014]] } }),
    work({ DOI: '10.5555/gone', 'updated-by': [{ type: 'retraction' }] }),
    work({
      DOI: '10.5555/fixed',
      'updated-by': [{ type: 'correction' }],
      author: [
        { given: 'Kurt', family: 'Gödel' },
        { name: 'A Consortium' },
        { given: 'A.', family: 'Khinchin' },
      ],
    }),
  ]
  const preprint = {
    doi: undefined,
    journal: undefined,
    title: 'A Rosetta stone',
    author: 'J. Baez and others',
    year: '2009',
    eprint: '0903.0340',
    eprinttype: 'arXiv',
  }
  const text = [
    entry('right'),
    entry('online', { year: '2014', pages: '81' }),
    entry('spelt', { doi: '10.5555/FIXED', author: 'K. Goedel and А. Хинчин' }),
    entry('year', { year: '1951' }),
    entry('author', { author: 'A. Church' }),
    entry('place', { volume: '16', pages: '81-99' }),
    entry('other', { title: 'On formally undecidable propositions', author: 'K. G{\\"o}del' }),
    entry('none', { doi: '10.5555/none' }),
    entry('gone', { doi: '10.5555/gone' }),
    `% bibtools-ignore: retracted\n${entry('known', { doi: '10.5555/gone' })}`,
    entry('preprint', preprint, 'misc'),
    entry('cited', { ...preprint, doi: '10.5555/types' }, 'misc'),
  ].join('')
  const { stdout, status } = await verify(
    text,
    registry(works, [arxivEntry({ extra: '<x:doi>10.5555/types</x:doi>' })]),
    '--output-format',
    'json',
  )
  const findings = JSON.parse(stdout)
  expect(findings.map(({ key, rule, severity }) => `${key} ${rule} ${severity}`)).toEqual([
    'year year-mismatch warning',
    'author author-mismatch warning',
    'place volume-mismatch warning',
    'place pages-mismatch warning',
    'other wrong-identifier error',
    'none unknown-identifier error',
    'gone retracted error',
    'preprint published-preprint warning',
  ])
  expect([status, findings[0].message]).toEqual([
    1,
    'The year is `1951` here, but `1950 or 2014` in the record',
  ])
})

test('what cannot be looked up is not verified, and an outage is status 2', async () => {
  expect(await verify(entry('k', { doi: undefined, title: 'Nowhere' }), registry([work()]))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('0 confirmed, 0 flagged, 1 not verified'),
  })
  const down = await verify(entry('k'), (_, response) => void response.writeHead(403).end())
  expect(down).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('0 confirmed, 0 flagged, 1 not verified'),
  })
})

test('DOIs go in batches, a run goes on where one stopped, and then nothing is asked', async () => {
  const works = Array.from({ length: 45 }, (_, index) => work({ DOI: `10.5555/${index}` }))
  const answer = registry(works)
  const failsSecond = (url, response, count) =>
    count === 2 ? void response.writeHead(403).end() : answer(url)
  const { status, requests, run } = await verify(
    works.map(({ DOI }, index) => entry(`k${index}`, { doi: DOI })).join(''),
    failsSecond,
  )
  expect([status, requests.length]).toEqual([2, 3])
  expect(requests[1].time - requests[0].time).toBeGreaterThanOrEqual(340)
  expect([(await run()).stdout, requests.length]).toEqual([expect.stringContaining('45 confirmed'), 4])
  expect([(await run()).status, requests.length]).toEqual([0, 4])
})

test('venues are compared, records are forgiven, and ids are read where people put them', async () => {
  const [leon, kurt] = [
    { given: 'Leon', family: 'Henkin' },
    { given: 'Kurt', family: 'Gödel' },
  ]
  const works = [
    work(),
    work({ DOI: '10.5555/sorted', author: [kurt, leon] }),
    work({ DOI: '10.5555/swapped', author: [{ given: 'Henkin', family: 'Leon' }] }),
    work({ DOI: '10.5555/nowhere', 'container-title': undefined }),
    work({ DOI: '10.5555/future', issued: { 'date-parts': [[2999]] } }),
  ]
  const both = 'Leon Henkin and Kurt Gödel'
  const text = [
    entry('venue', { journal: 'Annals of Moss' }),
    entry('sorted', { doi: '10.5555/sorted', author: both }),
    entry('first', { author: both }),
    entry('swapped', { doi: '10.5555/swapped' }),
    entry('noted', { doi: undefined, note: 'doi:10.5555/types' }),
    entry('nowhere', { doi: '10.5555/nowhere' }),
    entry('future', { doi: '10.5555/future', year: '2999' }),
    '@article{scholar, author = {Baez, J. and Stay, M.}, title = {A Rosetta stone}, year = 2009, journal = {arXiv preprint arXiv:0903.0340}}',
  ].join('')
  const { stdout, stderr, requests } = await verify(text, registry(works, [arxivEntry()]))
  expect(stdout).toMatch(
    /`Annals of Moss` here, but `Journal of Symbolic Logic`.*venue-mismatch.*5 confirmed, 1 flagged, 2 not/s,
  )
  expect(stderr).toMatch(
    /nowhere is not verified.*venue could not be compared\n.*future is not verified.*in the future/,
  )
  expect(requests).toHaveLength(2)
})

test('--unsafe-fixes writes the year, volume and pages of the record', async () => {
  const wrong = entry('k', { year: '1951', volume: '16', pages: '81--99' })
  const { stdout, project, run } = await verify(wrong, registry([work()]), '--output-format', 'json')
  expect(JSON.parse(stdout).map(({ fix }) => [fix.safe, fix.edits[0].text])).toEqual([
    [false, '{1950}'],
    [false, '{15}'],
    [false, '{81--91}'],
  ])
  expect([(await run('--unsafe-fixes')).stdout, project.read('a.bib')]).toEqual([
    expect.stringContaining('1 confirmed'),
    entry('k'),
  ])
})

describe('--fill', () => {
  const bare =
    '@ARTICLE{k,\n\tauthor = "L. Henkin", title = "Completeness in the theory of types",\n\tvolume = {}, year = 1950 % sure\n}\n'

  test('adds what is missing in the layout of the entry, after --diff has shown it', async () => {
    const { stdout, project, run } = await verify(bare, registry([work()]), '--fill', '--diff')
    expect([stdout, project.read('a.bib')]).toEqual([
      expect.stringContaining('+\tauthor = "L. Henkin", doi = {10.5555/types},'),
      bare,
    ])
    await run('--fill')
    expect(project.read('a.bib')).toBe(
      bare.replace(
        'title',
        'doi = {10.5555/types}, journal = {Journal of Symbolic Logic}, number = {2}, pages = {81-91}, title',
      ),
    )
  })

  test('goes after a closing comment where the fields are not sorted', async () => {
    const { project } = await verify(
      entry('k', { doi: undefined }).replace('}\n}', '} % sure\n}'),
      registry([work()]),
      '--fill',
    )
    expect(project.read('a.bib')).toContain(
      '  pages = {81--91}, % sure\n  doi = {10.5555/types},\n  number = {2}\n}',
    )
  })

  test.each([
    ['another year', bare.replace('1950', '1951'), [work()]],
    ['another kind of work', bare.replace('ARTICLE', 'BOOK'), [work()]],
    ['another author', bare.replace('Henkin', 'Church'), [work()]],
    ['two matches', bare, [work(), work({ DOI: '10.5555/reprint' })]],
  ])('adds nothing for %s', async (_, text, works) => {
    expect((await verify(text, registry(works), '--fill')).project.read('a.bib')).toBe(text)
  })
})
