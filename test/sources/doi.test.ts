import { describe, expect, test } from 'vitest'
import { fetchEntry } from '../../src/api/index.js'
import { work } from '../support/records.js'
import { byDoi, fetched } from '../support/services.js'

describe('DOI', () => {
  test('an article', async () => {
    expect(await byDoi({ ISSN: ['00224812'], language: 'en', subtitle: ['Part one'] })).toEqual({
      '@': 'article',
      key: 'Henkin1950CompletenessTheory',
      author: 'Leon Henkin',
      date: '1950-06',
      doi: '10.5555/types',
      issn: '0022-4812',
      journal: 'Journal of Symbolic Logic',
      language: 'english',
      number: '2',
      pages: '81-91',
      subtitle: 'Part one',
      title: 'Completeness in the theory of types',
      volume: '15',
    })
  })

  test.each([
    [
      { type: 'proceedings-article', 'container-title': 'STOC 1971', issued: { 'date-parts': [[null]] } },
      { '@': 'inproceedings', booktitle: 'STOC 1971', date: '1971' },
    ],
    [
      {
        type: 'edited-book',
        author: undefined,
        editor: [{ given: 'AJ', family: 'Weil' }],
        'container-title': 'Studies',
      },
      { '@': 'collection', editor: 'A. J. Weil', series: 'Studies' },
    ],
    [
      { type: 'dissertation', institution: [{ name: 'Princeton University' }], degree: ['PhD'] },
      { '@': 'thesis', type: 'phdthesis', institution: 'Princeton University' },
    ],
    [
      { type: 'posted-content', subtype: 'preprint', institution: [{ name: 'bioRxiv' }] },
      { '@': 'online', organization: 'bioRxiv' },
    ],
    [
      { type: undefined, source: undefined, issue: undefined, number: 4 },
      { '@': 'article', number: '4' },
    ],
    [
      { title: [], 'original-title': ['Полнота'], page: 'e7', 'article-number': 'e7' },
      { title: 'Полнота', eid: 'e7' },
    ],
    [{ DOI: '10.5555/true-one' }, { doi: '10.5555/true-one' }],
    [
      {
        author: [
          { given: 'Guy L.', family: 'Steele', suffix: 'Jr' },
          { given: 'Saunders', family: 'Mac Lane' },
          { given: 'Jan', family: 'von Plato' },
          { name: 'on behalf of the ATLAS Collaboration' },
          { name: 'Department of Logic, Berkeley' },
        ],
      },
      { author: 'Steele, Jr., Guy L. and Mac Lane, Saunders and Jan {von Plato} and {ATLAS Collaboration}' },
    ],
  ])('%j', async (record, fields) => {
    expect(await byDoi(record)).toMatchObject(fields)
  })

  test("a chapter's book and series come from Crossref's own API", async () => {
    const chapter = {
      type: 'book-chapter',
      ISSN: ['0302-9743'],
      'container-title': 'Lecture Notes in Computer Science',
    }
    const message = work({
      ...chapter,
      'container-title': ['Logic Colloquium', 'Lecture Notes in Computer Science'],
    })
    expect(await byDoi(chapter, {}, { 'api.crossref.org/works/': { message } })).toMatchObject({
      '@': 'incollection',
      booktitle: 'Logic Colloquium',
      series: 'Lecture Notes in Computer Science',
    })
  })

  test('DataCite is asked for the true kind of work', async () => {
    const attributes = {
      doi: '10.5555/types',
      titles: [{ title: 'Tool' }],
      creators: [{ name: 'CERN', nameType: 'Organizational' }],
      publicationYear: 2020,
      version: '1.0',
      types: { resourceTypeGeneral: 'Software' },
    }
    const csl = { id: 'https://doi.org/10.5555/types', source: undefined, type: 'article' }
    expect(await byDoi(csl, {}, { 'api.datacite.org/dois/': { data: { attributes } } })).toMatchObject({
      '@': 'software',
      author: '{CERN}',
      version: '1.0',
      date: '2020',
    })
  })

  test('print prefers the printed edition', async () => {
    const book = {
      type: 'book',
      'published-print': { 'date-parts': [[1951]] },
      'isbn-type': [
        { type: 'electronic', value: '9783642617010' },
        { type: 'print', value: '9780521763240' },
      ],
    }
    expect(await byDoi(book)).toMatchObject({ date: '1950-06', isbn: '978-3-642-61701-0' })
    expect(await byDoi(book, { print: true })).toMatchObject({ date: '1951', isbn: '978-0-521-76324-0' })
  })

  test('the bibtex dialect gets classic types and fields', async () => {
    const thesis = {
      type: 'dissertation',
      title: 'On DNA',
      subtitle: 'A study',
      author: [{ given: 'Émile', family: 'Borel' }],
      institution: [{ name: 'ENS', place: ['Paris'] }],
    }
    expect(await byDoi(thesis, { dialect: 'bibtex' })).toEqual({
      '@': 'phdthesis',
      key: 'Borel1950DNA',
      address: 'Paris',
      author: "Borel, {\\'E}mile",
      doi: '10.5555/types',
      month: '6',
      school: 'ENS',
      title: 'On {DNA}: A study',
      year: '1950',
    })
  })

  test('errors have stable codes', async () => {
    await expect(fetchEntry('10.55/x', { source: 'doi' })).rejects.toMatchObject({ code: 'invalid-id' })
    await expect(fetched('10.5555/x', { 'doi.org/': 404, 'api.datacite.org/': 404 })).rejects.toMatchObject({
      code: 'not-found',
    })
    await expect(fetched('10.5555/x', { 'doi.org/': 403 })).rejects.toMatchObject({ code: 'unavailable' })
    await expect(byDoi({ title: [], author: [] })).rejects.toThrow('neither a title nor an author')
  })
})
