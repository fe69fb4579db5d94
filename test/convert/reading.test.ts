import { expect, test } from 'vitest'
import { convert, parse } from '../../src/api/index.js'
import { readDate } from '../../src/convert/reading/dates.js'
import { readName } from '../../src/convert/reading/names.js'

const entriesOf = (text) =>
  parse(convert(text, { sort: false }).text).entries.map((entry) => ({
    '@': entry.type,
    key: entry.key,
    ...entry.toJSON().fields,
  }))

const MOSS = {
  '@': 'article',
  key: 'OrlaTarn2021DNAMossBogs',
  author: 'Pim Orla and Lena Tarn',
  date: '2021-09-22',
  doi: '10.5555/a_b',
  journal: 'Annals of Moss',
  pages: '117-155',
  title: '{DNA} of moss \\& bogs',
  volume: '3',
}

test.each([
  [
    'RIS',
    '\uFEFFProvider: Bog\r\n\r\n1.\rTY - JOUR\nAU  - Orla, Pim\r\nAU  - Tarn, Lena\nT1  - DNA of moss\n& bogs\nJO  - Ann Moss\nJF  - Annals of Moss\nPY  - 2021\nDA  - SEP 22\nVL  - 3\nSP  - 117\u2010155\nIS  -\nM3  - doi: 10.5555/a_b\nER  -',
  ],
  [
    'MEDLINE',
    'PMID- \nTI  - DNA of moss\n      & bogs.\nFAU - Orla, Pim\nAU  - Orla P\nFAU - Tarn, Lena\nAU  - Tarn L\nJT  - Annals of moss : the journal of bogs\nDP  - 2021 Sep 22\nVI  - 3\nPG  - 117-55\nAID - S1 [pii]\nAID - 10.5555/a_b [doi]\n',
  ],
  [
    'Web of Science',
    'FN Web\nVR 1.0\nPT J\nAU Orla, P\n   Tarn, L\nAF Orla, Pim\n   Tarn, Lena\nTI DNA of moss\n   & bogs\nSO ANNALS OF MOSS\nPD SEP 22\nPY 2021\nVL 3\nBP 117\nEP 155\nDI 10.5555/a_b\nER\n\nEF',
  ],
  [
    'EndNote',
    '%A Orla, Pim\n%A Tarn, Lena\n%T DNA of moss & bogs\n%J Annals of Moss\n%D 2021\n%8 Sep 22\n%V 3\n%P 117-155\n%R https://doi.org/10.5555/a_b\n',
  ],
  [
    'EndNote XML',
    `<?xml version="1.0"?><xml><records><record><ref-type>17</ref-type><contributors><authors><author>Orla, Pim</author><author><style>Tarn, Lena</style></author></authors></contributors>
    <titles><title><style>DNA of moss </style><style>&amp; bogs</style></title><secondary-title>Annals of Moss</secondary-title></titles><volume>3</volume><pages>117-155</pages>
    <dates><year>2021</year><pub-dates><date>Sep 22</date></pub-dates></dates><electronic-resource-num>10.5555/a_b</electronic-resource-num></record></records></xml>`,
  ],
  [
    'CSL-JSON',
    '[{"id": 7, "type": "article-journal", "title": "DNA of moss & bogs", "author": [{"family": "Orla", "given": "Pim"}, {"family": "Tarn", "given": "Lena"}], "container-title": "Annals of Moss", "issued": {"date-parts": [["2021", 9, 22]]}, "volume": 3, "page": "117–155", "DOI": "10.5555/a_b"}]',
  ],
  [
    'CSL-YAML',
    '---\nreferences:\n- type: article-journal\n  title: DNA of moss & bogs\n  author:\n  - {family: Orla, given: Pim}\n  - {family: Tarn, given: Lena}\n  container-title: Annals of Moss\n  issued: 2021-09-22\n  volume: 3\n  page: 117-155\n  DOI: 10.5555/a_b\n...\n',
  ],
])('%s is recognised and read', (_, text) => {
  expect(entriesOf(text)).toEqual([MOSS])
})

test.each([
  ['Orla, PQ', 'P. Q. Orla'],
  ['Orla,P.Q.', 'P. Q. Orla'],
  ['van Orla P Q', 'P. Q. {van Orla}'],
  ['P. Orla', 'P. Orla'],
  ['Orla, Pim, Ed', 'Pim Orla'],
  ['Orla, Pim, Jr.', 'Orla, Jr., Pim'],
  ['Moss Makers,', '{Moss Makers}'],
  ['World Moss Organization', '{World Moss Organization}'],
  ['林青', '林青'],
])('the name %s', (name, expected) => expect(readName(name).join()).toBe(expected))

test.each([
  [['2012///'], '2012'],
  [['2013/02/15/received'], '2013-02-15'],
  [['4-8 Aug. 2020'], '2020-08'],
  [['2019', 'JUL-DEC'], '2019-07'],
  [['Start date: 20170812'], '2017-08-12'],
  [['2010', '2009/12/01'], '2010'],
  [['SEP'], undefined],
])('the date %s', (parts, expected) => expect(readDate(...parts)).toBe(expected))

test.each([
  ['TY  - JOUR\nTI  - One\nER  -\nTY  - JOUR\nVL  - 2\nER  -\nTY  - JOUR\nTI  - Two\nER  -', 4, 'no title'],
  ['[{"title": "One"},\n{"title": oops},\n{"title": "Two"}]', 2, 'not valid JSON'],
  ['- title: One\n- title: [oops\n- title: Two\n', 3, 'not valid YAML'],
  [`[{"title": "One"},\n${'{"a":'.repeat(1001)}1${'}'.repeat(1001)}, {"title": "Two"}]`, 2, 'nested'],
  [
    '<records><record><title>One</title></record><record><title>Two</title></record>\n<record><title>Thr',
    2,
    'cut off',
  ],
  [
    `<records><record><title>One</title></record><record><title>Two</title></record>\n${'<a>'.repeat(5000)}`,
    2,
    'nested',
  ],
])('a record that cannot be read has its line, and spoils no other: %#', (text, line, message) => {
  expect(convert(text).diagnostics).toMatchObject([{ line, message: expect.stringContaining(message) }])
  expect(entriesOf(text).map(({ title }) => title)).toEqual(['One', 'Two'])
})

test('entities are not expanded, and no text becomes TeX or a field', () => {
  const xml =
    '<!DOCTYPE x [<!ENTITY e "secret">]><records><record><title>&e; }, note = {\\input{x}</title></record></records>'
  expect(entriesOf(xml)).toMatchObject([
    { title: expect.stringMatching(/^\\&e; \\textbraceright\{\}, note = .*\\textbackslash\{\}input/) },
  ])
})

test('what has no field is counted, and a long abstract is kept whole', () => {
  const abstract = 'Moss grows. '.repeat(900).trim()
  const text = `TY  - JOUR\nTI  - One\nAD  - Fenwick\nAB  - ${abstract}\nER  -\n`
  expect([convert(text).notes[0], entriesOf(text)[0].abstract]).toEqual([
    expect.stringContaining('AD (1)'),
    abstract,
  ])
})

test('a text in no known format is reported', () => {
  expect(convert('Dear reader').diagnostics[0]?.message).toContain('none of the formats')
})
