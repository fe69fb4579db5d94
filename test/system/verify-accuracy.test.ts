import { expect, test } from 'vitest'
import { BibAuthor, parse } from '../../src/api/index.js'
import { withoutArxivVersion } from '../../src/model/identifiers/links.js'
import { isbnCore } from '../../src/model/identifiers/standard-numbers.js'
import { identifiersOf } from '../../src/tasks/verify/identifiers.js'
import { scratch } from '../support/cli.js'
import { hasShared, recordedIds, replayed, sharedFiles } from '../support/shared.js'

/** The entries of a real library for whose every identifier a reply is recorded. */
function recordedEntries() {
  const { doi, arxiv, isbn, mathnet } = recordedIds()
  const recorded = {
    doi: [...doi, '10.2307/4145127'],
    arxiv: [...arxiv, ...arxiv.map(withoutArxivVersion)],
    isbn: isbn.map(isbnCore),
    mathnet,
  }
  const isRecorded = ({ source: { name }, id }) =>
    recorded[name]?.includes(name === 'isbn' ? isbnCore(id) : id.toLowerCase())
  const { entries } = parse(
    sharedFiles('corpus/notebook', /bib$/)
      .map(({ text }) => text)
      .join('\n'),
  )
  return entries.filter((entry) => identifiersOf(entry).length > 0 && identifiersOf(entry).every(isRecorded))
}

test.skipIf(!hasShared)('verify raises no false error, and catches planted faults', () => {
  const project = scratch()
  const entries = recordedEntries()
  const verify = (change) => {
    const copies = entries.map((entry) => entry.resolved())
    for (const [index, copy] of copies.entries()) {
      copy.delete('crossref')
      change(copy, index)
    }
    project.write('refs.bib', copies.join('\n'))
    return JSON.parse(replayed(project, ['verify', 'refs.bib', '--output-format', 'json']).stdout)
  }

  const baseline = verify(() => {})
  console.log(
    `${entries.length} entries, ${new Set(baseline.map(({ key }) => key)).size} flagged\n${baseline.map(({ key, rule, message }) => `${key} [${rule}] ${message}`).join('\n')}`,
  )
  expect(entries.length).toBeGreaterThan(10)
  expect(baseline.filter(({ severity }) => severity === 'error')).toEqual([])

  // The DOI of the next entry is often that of a like work, such as the other part of a paper.
  const nextDoi = (index) =>
    [...entries.slice(index + 1), ...entries].find(({ doi }) => doi && doi !== entries[index].doi).doi
  const plants = {
    'wrong-identifier': (entry, index) => entry.set('doi', nextDoi(index)),
    'year-mismatch': (entry) => Object.assign(entry, { date: String(entry.year + 2) }),
    'author-mismatch': (entry) => {
      const role = entry.has('author') ? 'author' : 'editor'
      entry.setNames(role, [BibAuthor.parse('Emmy Noether'), ...entry.getNames(role).slice(1)])
    },
  }
  const known = new Set(baseline.map(({ key, message }) => key + message))
  const caught = Object.entries(plants).map(([rule, plant]) => {
    const keys = new Set(
      verify(plant)
        .filter(
          (each) => [rule, 'wrong-identifier'].includes(each.rule) && !known.has(each.key + each.message),
        )
        .map(({ key }) => key),
    )
    console.log(
      `${rule}: ${keys.size} of ${entries.length} caught; missed: ${
        entries
          .filter(({ key }) => !keys.has(key))
          .map(({ key }) => key)
          .join(', ') || 'none'
      }`,
    )
    return keys.size
  })
  expect(Math.min(...caught) / entries.length).toBeGreaterThanOrEqual(0.95)
})
