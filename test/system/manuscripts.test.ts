import { expect, test } from 'vitest'
import { scratch } from '../support/cli.js'
import { MARKDOWN_SAMPLES } from '../support/markdown-samples.js'
import { buildWithPandoc, buildWithSphinx, buildWithTypst } from './engines.js'

test.each(MARKDOWN_SAMPLES)('Pandoc takes from %j the citations %s', (input, keys) => {
  const tree = scratch().exec('pandoc', ['-f', 'markdown', '-t', 'json'], { input }).stdout
  expect(new Set(tree.match(/(?<="citationId":")[^"]*/g))).toEqual(new Set(keys.split(' ')))
})

const LIBRARY = `@article{h, author = {Leon Henkin}, title = {Completeness}, journal = {JSL}, year = 1950, doi = {10.2307/2266967}}
@article{again, author = {L. Henkin}, title = {Completeness}, journal = {JSL}, year = 1950, doi = {10.2307/2266967}}
@book{t:56, author = {Alfred Tarski}, title = {Logic}, publisher = {Clarendon}, year = 1956}
`

test.each([
  [
    'Pandoc',
    {
      'a.md':
        '---\nbibliography: refs.bib\nnocite: "@t:56"\n---\n@h and [see -@again, p. 3].[^1]\n\n[^1]: One.\n\n    @{again}\n',
    },
    (project) => buildWithPandoc(project, 'a.md'),
  ],
  [
    'Typst',
    {
      'main.typ': '@h: #include "b.typ"\n#bibliography("refs.bib")\n',
      'b.typ': '@again. #cite(<t:56>, form: "prose")',
    },
    buildWithTypst,
  ],
  [
    'Sphinx',
    {
      'conf.py': "extensions = ['sphinxcontrib.bibtex']\nbibtex_bibfiles = ['refs.bib']\n",
      'index.rst': 'Moss\n====\n\n:cite:t:`h` :cite:p:`again,t:56`\n\n.. bibliography::\n',
    },
    buildWithSphinx,
  ],
])('%s resolves every citation after `rename --all`, and after `--merge`', (_, files, build) => {
  const project = scratch({ 'refs.bib': LIBRARY, ...files })
  const before = build(project)
  expect(before.match(/Completeness/g)).toHaveLength(2)

  expect(project.run('rename', '--all')).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('note'),
  })
  expect(project.read('refs.bib')).toContain('{Henkin1950Completenessb,')
  expect(build(project)).toBe(before)

  expect(project.run('dedupe', '--merge').status).toBe(0)
  expect(build(project).match(/Completeness/g)).toHaveLength(1)
  expect(project.run('cited', '--deny-warnings').status).toBe(0)
})
