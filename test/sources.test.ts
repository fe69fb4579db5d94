import iconv from 'iconv-lite'
import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { fetchEntry } from '../src/api/index.js'
import { recognise } from '../src/sources/index.js'
import { restorerFor } from '../src/sources/isbn/romanisation.js'
import { fromMarkup } from '../src/sources/text/markup.js'
import { fromTex } from '../src/sources/text/safe-tex.js'
import { arxivEntry, feed, work } from './support/records.js'

// No service is there to be spared, so the pauses between requests are left out.
vi.mock('../src/sources/http/throttle.js', () => ({
  laneFor: () => ({ run: (_, request) => request(), pause() {} }),
}))

const server = setupServer()
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterEach(() => server.resetHandlers())
afterAll(() => server.close())

/** Replies by the start of an address; an object is sent as JSON, a number as a status. */
async function fetched(id, replies, options = {}) {
  const respond = (reply) =>
    typeof reply === 'number'
      ? new HttpResponse(null, { status: reply })
      : typeof reply === 'string' || Buffer.isBuffer(reply)
        ? new HttpResponse(reply)
        : HttpResponse.json(reply)
  server.use(
    ...Object.entries(replies).map(([address, reply]) =>
      http.get(`https://${address}*`, () => respond(reply)),
    ),
  )
  const entry = await fetchEntry(id, { cache: false, ...options })
  const { type, key, fields } = entry.toJSON()
  return { '@': type, key, ...fields }
}
const byDoi = (overrides, options = {}, others = {}) =>
  fetched('10.5555/types', { 'doi.org/': work(overrides), ...others }, options)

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
      author: 'Borel, Émile',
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

describe('untrusted text', () => {
  test.each([
    ['a}, note = {b', 'a\\textbraceright{}, note = \\textbraceleft{}b'],
    [
      '\\input{/etc/passwd} ^^5c',
      '\\textbackslash{}input\\textbraceleft{}/etc/passwd\\textbraceright{} \\textasciicircum{}\\textasciicircum{}5c',
    ],
    [
      '$\\write18{x}$ costs $5 or $6, 3% & more',
      '${\\mathrm{write}}18{x}$ costs \\$5 or \\$6, 3\\% \\& more',
    ],
    [
      'H\n  <sub>2</sub>\n  -rich <i>E. coli </i>at δ&amp;lt;sup&amp;gt;13&amp;lt;/sup&amp;gt;C',
      'H\\textsubscript{2}-rich \\emph{E. coli} at $\\delta$\\textsuperscript{13}C',
    ],
    ['For 0<x<1 and List<T>, "so"', 'For 0$<$x$<$1 and List$<$T$>$, “so”'],
    [
      'Spaces<mml:math xmlns:mml="m"><mml:msup><mml:mi mathvariant="double-struck">R</mml:mi><mml:mrow><mml:mi>n</mml:mi><mml:mo>≤</mml:mo><mml:mn>2</mml:mn></mml:mrow></mml:msup></mml:math>with holes',
      'Spaces $\\mathbb{R}^{n\\leq2}$ with holes',
    ],
    ['Ἱστορία της λογικής', 'Ἱστορία της λογικής'],
  ])('markup %j', (markup, tex) => {
    expect(fromMarkup(markup)).toBe(tex)
  })

  test.each([
    [
      'The $\\mathbb{Z}_p^\\times$-{A}ction on $\\{0, 1\\}$ of Erd\\H{o}s',
      'The $\\mathbb{Z}_p^\\times$-{A}ction on $\\{0, 1\\}$ of Erd\\H{o}s',
    ],
    ['a $\\ $ b', 'a $\\;$ b'],
    ['\\i$ $nput{x} \\d$ef_$', '\\i{}nput{x} \\d{}ef\\_'],
    ['\\\\(\\input\\){', '(\\textbackslash{}input\\textbackslash{})\\textbraceleft{}'],
    ['a\\\\$x$', 'a $x$'],
    ['\\(K\\)-theory at 100% and \\alpha', '$K$-theory at 100\\% and $\\alpha$'],
    [
      '$\\left\\{ x \\right.$ and $^^5cinput$',
      '$\\left\\lbrace x \\right.$ and \\textasciicircum{}\\textasciicircum{}5cinput',
    ],
  ])('TeX %j', (source, tex) => {
    expect(fromTex(source)).toBe(tex)
  })

  test('a name or an identifier cannot add anything', async () => {
    const entry = await byDoi({
      DOI: '10.5555/a}, note={b',
      author: [{ given: 'A and B', family: 'C, family=D' }],
      volume: '}',
    })
    expect(entry).toMatchObject({ author: '{A. and B.} {C, family D}', volume: '\\textbraceright{}' })
    expect(entry).not.toHaveProperty('doi')
  })
})

describe('ISBN', () => {
  const edition = (details) =>
    fetched('052176324X', { 'openlibrary.org/': { 'ISBN:052176324X': { details } } })

  test('free text and shop debris are tidied', async () => {
    expect(
      await edition({
        title: 'Model theory (Lecture Notes in Logic (ASL))',
        authors: [{ name: 'Katrin Tent' }],
        by_statement: 'by K. Tent and M. Ziegler ; translated by Jan von Plato.',
        publishers: ['Brand: Cambridge University Press; 2nd edition'],
        edition_name: 'Second ed.',
        publish_date: 'Mar 08, 2012',
      }),
    ).toEqual({
      '@': 'book',
      key: 'TentZiegler2012ModelTheory',
      author: 'K. Tent and M. Ziegler',
      date: '2012-03-08',
      edition: '2',
      isbn: '0-521-76324-X',
      publisher: 'Cambridge University Press',
      series: 'Lecture Notes in Logic',
      title: 'Model theory',
      translator: 'Jan von Plato',
    })
  })

  test('an edited book, and a romanised one', async () => {
    expect(
      await edition({
        title: 'Handbook',
        authors: [{ name: 'Jon Barwise' }],
        by_statement: 'edited by Jon Barwise.',
      }),
    ).toMatchObject({ '@': 'collection', editor: 'Jon Barwise' })
    const russian = {
      title: 'Cepnye drobi',
      by_statement: 'A.Ja. Hinčin',
      languages: [{ key: '/languages/rus' }],
    }
    expect(await edition(russian)).toMatchObject({
      title: 'Цепные дроби',
      author: 'А. Я. Хинчин',
      shortauthor: 'Khinchin',
    })
  })

  test.each([
    ['russian', 'Teorii\uFE20a\uFE21 funkt\u0361siĭ, II', 'Теория функций, II'],
    ['bulgarian', 'Obshta teorii\u0361a na vŭlnite', 'Обща теория на вълните'],
    ['russian', 'Teoriia funktsiĭ', undefined],
    ['russian', 'Teoriya funktsiy', undefined],
    ['russian', 'Učebnik po Linux', undefined],
  ])('%s %s', (language, text, restored) => {
    expect(restorerFor(language, [text])?.(text)).toBe(restored)
  })

  test('Google Books is next, and must have the same ISBN', async () => {
    const volume = (title, identifier) => ({
      volumeInfo: { title, industryIdentifiers: [{ type: 'ISBN_13', identifier }] },
    })
    const ask = (reply) => fetched('052176324X', { 'openlibrary.org/': {}, 'www.googleapis.com/': reply })
    expect(
      await ask({
        totalItems: 2,
        items: [volume('Other', '9783642617010'), volume('Right', '9780521763240')],
      }),
    ).toMatchObject({ title: 'Right' })
    await expect(ask({ totalItems: 1, items: [volume('Other', '9783642617010')] })).rejects.toMatchObject({
      code: 'not-found',
    })
    await expect(ask(403)).rejects.toMatchObject({
      code: 'unavailable',
      message: expect.stringContaining('GOOGLE_BOOKS_API_KEY'),
    })
  })
})

describe('arXiv', () => {
  const ask = (id, ...entries) => fetched(id, { 'export.arxiv.org/': feed(...entries) })

  test('entries are matched by id, and a version has its own date', async () => {
    const entries = [
      arxivEntry({ id: '0903.0001v1', title: 'Other' }),
      arxivEntry({
        title: 'On $L^p$\n  spaces',
        authors: ['The LIGO Collaboration', 'Guy Steele Jr'],
        extra: '<x:doi>10.5555/a_b 10.5555/erratum</x:doi>',
      }),
    ]
    expect(await ask('arXiv:0903.0340v3', ...entries)).toMatchObject({
      '@': 'online',
      author: '{The LIGO Collaboration} and Steele, Jr., Guy',
      date: '2009-06-06',
      doi: '10.5555/a_b',
      eprint: '0903.0340v3',
      eprintclass: 'quant-ph',
      title: 'On $L^p$ spaces',
    })
    expect(await ask('0903.0340', ...entries)).toMatchObject({ date: '2009-03-02', eprint: '0903.0340' })
  })

  test('an entry without a title is no record, and an error entry is an outage', async () => {
    await expect(
      ask('0903.0340v9', '<entry><id>http://arxiv.org/abs/0903.0340v9</id></entry>'),
    ).rejects.toMatchObject({ code: 'not-found' })
    await expect(
      ask(
        '0903.0340',
        '<entry><id>http://arxiv.org/api/errors#x</id><title>Error</title><summary>busy</summary></entry>',
      ),
    ).rejects.toThrow('`busy`')
  })
})

test('Math-Net.Ru', async () => {
  const lines = [
    '\\by А.~Я.~Хинчин',
    '\\paper Закон Б&#246;ра --- $\\alpha$',
    '\\jour Матем. сб.',
    '\\yr 1925',
    '\\pages 1--9',
    '\\zmath{https://zbmath.org/?q=an:51.0404.02}',
    '\\transl',
    '\\by A.~Ya.~Khinchin',
    '\\paper A law',
    '\\jour Sb. Math.',
    '\\scopus{https://www.scopus.com/record/display.url?origin=inward&eid=2-s2.0-1}',
  ]
  const ask = (page, options = {}) =>
    fetched('sm1', { 'www.mathnet.ru/rus/sm1': iconv.encode(page, 'cp1251') }, options)
  const page = `<div class=showamsbib><code x>${lines.join('<br />\n')}</code></div>`
  expect(await ask(page)).toMatchObject({
    author: 'А. Я. Хинчин',
    title: 'Закон Бöра --- $\\alpha$',
    pages: '1-9',
    shortauthor: 'Khinchin',
    zbmath: '51.0404.02',
    mathnet: 'sm1',
  })
  expect(await ask(page, { english: true })).toMatchObject({
    title: 'A law',
    scopus: '2-s2.0-1',
    origlanguage: 'russian',
  })
  const withLine = (line) => ask(page.replace('<code x>', () => `<code x>${line}<br />`))
  for (const [line, fields] of [
    ['\\by {Smith, Sons}, B.~Jones', { author: '{Smith, Sons} and B. Jones' }],
    ['\\by The $x, y$ circle, B.~Jones', { author: '{The $x, y$ circle} and B. Jones' }],
    ['\\by A.~Smith, Jr., B.~Jones', { author: 'Smith, Jr., A. and B. Jones' }],
    ['\\by А.~Петров, мл., Б.~Иванов', { author: 'Петров, мл., А. and Б. Иванов' }],
    ['\\pages $a-$a', { pages: '$a-$a' }],
  ])
    expect(await withLine(line)).toMatchObject(fields)
  await expect(ask('<title>Math-Net.Ru</title>')).rejects.toMatchObject({ code: 'not-found' })
  await expect(ask('<html>Are you a robot?')).rejects.toMatchObject({ code: 'unavailable' })
})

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

test('PubMed', async () => {
  const xml = `<PubmedArticleSet><PubmedArticle><MedlineCitation><PMID>7</PMID><Article>
    <Journal><JournalIssue><PubDate><Year>1953</Year><Month>Apr</Month></PubDate></JournalIssue><Title>Nature (London)</Title></Journal>
    <ArticleTitle>Growth of <i>E. coli</i> &amp; yeast.</ArticleTitle><Pagination><MedlinePgn>737-8</MedlinePgn></Pagination>
    <AuthorList CompleteYN="N"><Author><LastName>Watson</LastName><ForeName>J D</ForeName></Author></AuthorList></Article></MedlineCitation>
    <PubmedData><ReferenceList><ArticleIdList><ArticleId IdType="doi">10.5555/cited</ArticleId></ArticleIdList></ReferenceList></PubmedData></PubmedArticle></PubmedArticleSet>`
  expect(await fetched('pmid:7', { 'eutils.ncbi.nlm.nih.gov/': xml })).toEqual({
    '@': 'article',
    key: 'WatsonEtAl1953GrowthColiYeast',
    author: 'J. D. Watson and others',
    date: '1953-04',
    eprint: '7',
    eprinttype: 'pubmed',
    journal: 'Nature',
    pages: '737-738',
    title: 'Growth of \\emph{E. coli} \\& yeast',
  })
})

test("a Stack Exchange answer takes its question's title", async () => {
  const replies = {
    'api.stackexchange.com/2.3/answers/': {
      items: [{ answer_id: 2, question_id: 1, creation_date: 1256256000, owner: { display_name: 'user_1' } }],
    },
    'api.stackexchange.com/2.3/questions/': {
      items: [{ question_id: 1, title: 'Is $x &lt; y$ &quot;true&quot;?' }],
    },
  }
  expect(await fetched('https://mathoverflow.net/questions/1/slug/2#2', replies)).toMatchObject({
    '@': 'online',
    author: '{user\\_1}',
    date: '2009-10-23',
    organization: 'MathOverflow',
    title: 'Is $x < y$ “true”?',
    url: 'https://mathoverflow.net/a/2',
  })
})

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
