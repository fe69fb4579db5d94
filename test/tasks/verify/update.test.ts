import { expect, test } from 'vitest'
import { arxivEntry, work } from '../../support/records.js'
import { atOpenAlex, indexes, verify } from '../../support/verifying.js'

const PREPRINT = `@article{mine,
  title={A {R}osetta stone},
  author={Baez, John and Stay, Mike},
  journal={arXiv preprint arXiv:0903.0340},
  year={2009}
}
`
const published = (more = {}) =>
  work({
    title: 'A Rosetta Stone',
    type: 'proceedings-article',
    'container-title': 'New Structures',
    author: [
      { given: 'J.', family: 'Baez' },
      { given: 'M.', family: 'Stay' },
    ],
    issued: { 'date-parts': [[2011]] },
    volume: undefined,
    ...more,
  })
const LINKED = arxivEntry({ extra: '<x:doi>10.5555/types</x:doi>' })

test.each([
  ["on arXiv's word", LINKED],
  ['from a search', arxivEntry()],
])('a preprint becomes its published version %s, after --diff has shown it', async (_, listed) => {
  const handler = indexes({ works: [published()], arxiv: [listed] })
  const { stdout, project, run } = await verify(
    PREPRINT,
    handler,
    '--update',
    '--diff',
    '--dialect',
    'bibtex',
  )
  expect([stdout, project.read('a.bib')]).toEqual([
    expect.stringContaining('+@inproceedings{mine,'),
    PREPRINT,
  ])
  expect((await run('--update', '--dialect', 'bibtex')).stdout).toContain('0 flagged')
  expect(project.read('a.bib')).toBe(`@inproceedings{mine,
  title={A {R}osetta stone},
  author={Baez, John and Stay, Mike},
  year={2011},
  archiveprefix = {arXiv},
  booktitle = {New Structures},
  doi = {10.5555/types},
  eprint = {0903.0340},
  pages = {81--91}
}
`)
})

test.each([
  [
    'other authors',
    PREPRINT,
    { works: [published({ author: [{ given: 'P.', family: 'Orla' }] })], arxiv: [LINKED] },
  ],
  [
    'two versions',
    PREPRINT,
    { works: [published(), published({ DOI: '10.5555/b' })], arxiv: [arxivEntry()] },
  ],
  [
    'only a preprint',
    PREPRINT,
    {
      openalex: [atOpenAlex('A Rosetta Stone', ['John Baez', 'Mike Stay'], 2009, 'arXiv', 'repository')],
      arxiv: [arxivEntry()],
    },
  ],
  [
    'a preprint that is meant',
    `% bibtools-ignore: published-preprint\n${PREPRINT}`,
    { works: [published()], arxiv: [LINKED] },
  ],
])('nothing changes for %s', async (_, text, records) => {
  expect((await verify(text, indexes(records), '--update')).project.read('a.bib')).toBe(text)
})
