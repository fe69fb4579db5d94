import fc from 'fast-check'
import { expect, test } from 'vitest'
import { convert, parse } from '../../src/api/index.js'
import { INPUT_FORMATS, OUTPUT_FORMATS } from '../../src/convert/format-names.js'
import { plainText } from '../../src/model/tex/plain.js'

const SEEDED = { seed: 1950, numRuns: 150 }
const pick = (...choices) => fc.constantFrom(...choices)
const phrase = fc
  .array(
    pick(
      'moss',
      'Bog',
      '{DNA}',
      'G{\\"o}del',
      'é',
      '\\&',
      '5\\%',
      'x\\_1',
      '\\emph{peat}',
      '*',
      '[a]',
      'мох',
      '\\#',
      "it's",
      '@',
    ),
    { maxLength: 5 },
  )
  .map((words) => ['Fen', ...words, 'maps'].join(' '))
const people = fc.uniqueArray(
  pick('Orla, Pim', 'Tarn, L. Q.', 'King, Jr., Martin', '{Moss Makers}', 'Åberg, Zoë'),
  { minLength: 1 },
)
const entry = fc.record({
  type: pick('article', 'incollection', 'inproceedings'),
  author: people,
  title: phrase,
  container: phrase,
  date: pick('1999', '2020-05', '2021-12-31'),
  pages: pick('7', '81-91', 'xi-xiv'),
  doi: pick('10.5555/a', '10.5555/a_b(1)<2>'),
})

const facts = ({ type, key, authors, title, journal, booktitle, date, pages, doi }) => ({
  type,
  key,
  authors: authors.map(({ given, family, suffix }) => plainText([given, family, suffix].join('|'))),
  texts: [title, journal ?? booktitle].map(plainText),
  date,
  pages,
  doi,
})

test.each(OUTPUT_FORMATS.filter((name) => INPUT_FORMATS.includes(name)))(
  'entries come back from %s',
  (to) => {
    fc.assert(
      fc.property(fc.array(entry, { minLength: 1, maxLength: 3 }), (entries) => {
        const printed = entries.map(
          ({ type, author, title, container, date, pages, doi }, index) =>
            `@${type}{key${index}, author = {${author.join(' and ')}}, title = {${title}}, ${type === 'article' ? 'journal' : 'booktitle'} = {${container}}, date = {${date}}, pages = {${pages}}, doi = {${doi}}}`,
        )
        const back = convert(convert(printed.join('\n'), { to }).text, { to: 'biblatex' })
        expect(parse(back.text).entries.map(facts)).toEqual(parse(printed.join('\n')).entries.map(facts))
      }),
      SEEDED,
    )
  },
)

const debris = fc
  .array(
    fc.oneof(
      pick(
        'TY  - ',
        'TI  - ',
        'AU  - ',
        'ER  -',
        'PMID- ',
        'PT J',
        'TI ',
        '%T ',
        '%A ',
        '<record>',
        '</record>',
        '<title>',
        '{"title":"',
        '"}',
        '- title: ',
        '\n',
        '\n',
        '{',
        '}',
        '\\',
        '$',
        '^',
        ',',
        '@misc{k,title={',
        '\\"',
        '\\emph',
      ),
      fc.string({ maxLength: 4 }),
    ),
    { maxLength: 25 },
  )
  .map((pieces) => pieces.join(''))

test.each(INPUT_FORMATS.slice(2))('any text read as %s gives sound entries or a reason', (from) => {
  fc.assert(
    fc.property(debris, (text) => {
      expect(parse(convert(text, { from }).text).diagnostics).toEqual([])
    }),
    SEEDED,
  )
})

test('any TeX can be written in any format', () => {
  fc.assert(
    fc.property(debris, (text) => {
      const bib = `@misc{k, title = {x${text.replace(/[{}]/g, '{}')} }}`
      expect(JSON.parse(convert(bib, { to: 'csl-json' }).text)[0].title).toMatch(/^x/)
      expect(convert(bib, { to: 'ris' }).text.match(/^ER {2}-/gm)).toHaveLength(1)
    }),
    SEEDED,
  )
})
