import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse as parseIndependently } from '@retorquere/bibtex-parser'
import { describe, expect, test } from 'vitest'
import { format, parse } from '../src/api/index.js'
import { plainText } from '../src/model/tex/plain.js'
import { root } from './support/cli.js'

const fixtures = readdirSync(join(root, 'fixtures')).flatMap(
  (name) => /^(.*)\.input\.bib$/.exec(name)?.[1] ?? [],
)
const fixture = (name, kind) => readFileSync(join(root, 'fixtures', `${name}.${kind}.bib`), 'utf8')
const optionsOf = (name) => (name === 'classic' ? { dialect: 'bibtex' } : {})

/** The fields of the first entry after formatting, on one line. */
function formatted(fields, options = {}, rest = '') {
  const { text } = format(`@book{a, ${fields}}\n${rest}`, options)
  expect(format(text, options).changed).toBe(false)
  return /@book\{a,\n(.*?)\n\}/s.exec(text)[1].replace(/\n */g, ' ').trim()
}

test.each(fixtures)('fixture %s', (name) => {
  expect(format(fixture(name, 'input'), optionsOf(name)).text).toBe(fixture(name, 'expected'))
  expect(format(fixture(name, 'expected'), optionsOf(name)).changed).toBe(false)
})

describe('an independent reader agrees on keys, fields and name parts', () => {
  const readable = fixtures.filter((name) => name !== 'classic')
  const simple = (text) =>
    plainText(String(text ?? ''))
      .normalize('NFC')
      .replace(/\s+/g, ' ')
      .trim()
  test.each(
    readable.flatMap((name) => [
      [name, 'input'],
      [name, 'expected'],
    ]),
  )('%s.%s', (name, kind) => {
    const ours = parse(fixture(name, kind)).entries
    const theirs = parseIndependently(fixture(name, kind), {
      sentenceCase: false,
      caseProtection: false,
      unsupported: 'ignore',
    }).entries
    expect(ours.map(({ key }) => key)).toEqual(theirs.map(({ key }) => key))
    for (const [index, entry] of ours.entries()) {
      const { fields } = theirs[index]
      expect(entry.fieldNames.toSorted()).toEqual(Object.keys(fields).toSorted())
      for (const field of ['journal', 'volume', 'year', 'date', 'doi', 'isbn', 'url'])
        expect(simple(entry.get(field))).toBe(simple(fields[field]))
      expect(
        entry.authors.map(({ given, prefix, family, suffix }) => [given, prefix, family, suffix].map(simple)),
      ).toEqual(
        fields.author.map(({ firstName, prefix, lastName, name, suffix }) =>
          [firstName, prefix, lastName ?? name, suffix].map(simple),
        ),
      )
    }
  })
})

describe('normalisers', () => {
  test.each([
    [
      'author = {von Plato, Jan and Zola, Émile and {\\"O}zel, {\\"O}mer}',
      'author = {Jan von Plato and Émile Zola and {\\"O}mer {\\"O}zel}',
    ],
    [
      'author = {Хинчин, А. and Saunders {Mac Lane} and {АН СССР} and others}',
      'author = {А. Хинчин and Saunders {Mac Lane} and {АН СССР} and others}, shortauthor = {Khinchin and {Mac Lane} and {AN SSSR} and others}',
    ],
    [
      'editor = {Олег Гриценко}, langid = {ukrainian}',
      'editor = {Олег Гриценко}, langid = {ukrainian}, shorteditor = {Hrytsenko}',
    ],
    ['shorttranslator = {R\u0430ikov and Лузин}', 'shorttranslator = {Raikov and Лузин}'],
    ['year = 1965, month = "Sept.", day = 1', 'date = {1965-09-01}'],
    ['year = 1965, month = {}', 'date = {1965}, month = {}'],
    ['pages = {1 --- 9; xi–xiv}', 'pages = {1-9; xi-xiv}'],
    ['isbn = {052176324x (hbk), 9780521763240}', 'isbn = {0-521-76324-X (hbk), 978-0-521-76324-0}'],
    ['isbn = {978 0 521 76324 0}', 'isbn = {978-0-521-76324-0}'],
    [
      'language = {Russian and de and en_US and zh}',
      'language = {russian and german and american and chinese}',
    ],
    ['doi = {doi: 10.1000/a}', 'doi = {10.1000/a}'],
    ['eprint = {https://hal.science/hal-00328427}', 'eprint = {hal-00328427}, eprinttype = {HAL}'],
    [
      'archiveprefix = {arXiv}, url = {http://arxiv.org/abs/0903.0340}',
      'archiveprefix = {arXiv}, eprint = {0903.0340}',
    ],
    [
      'title = {A & $b & c$ \\url{x&y} \\& d}, note = j # { & x}',
      'note = j # { & x}, title = {A \\& $b & c$ \\url{x&y} \\& d}',
    ],
  ])('%s', (input, output) => {
    expect(formatted(input)).toBe(output)
  })

  test.each([
    'author = {Mac Lane, Saunders and King, Jr., Martin and hooks, bell and Smith, Jr.}',
    'author = {Gro\\ss, Hans and Weil, J.\\ R. and Smith, {\\"u}ber}',
    'author = {Weil, A. and and Serre, J.}',
    'author = {Иванов И. И.}',
    'author = {Andrey M\u0430rkov}',
    'month = {März}, year = {1965}',
    'day = {30}, month = {2}, year = {1965}',
    'date = {1966}, year = {1965}',
    'year = {1965}, year = {1966}',
    'year = {1965}, date = {../1966}',
    'crossref = {elsewhere}, url = {https://doi.org/10.1000/a}, year = {1965}',
    'pages = {4-1--4-9, TR-95, C-1}',
    'isbn = {9786999999990}, issn = {0022-4813}',
    'language = {Chinese and Deutsch}',
    'eprint = {0903.0340v2}, eprinttype = {arXiv}, url = {https://arxiv.org/abs/0903.0340}',
    'eprint = {9997}, eprinttype = {pubmed}, url = {https://arxiv.org/abs/0903.0340}',
    'keywords = {R&D}, note = {&amp; http://a.b/?x&y \\verb|&| \\begin{tabular}{cc}a&b\\end{tabular}}, shelf = {a&b}',
    'file = {a  b.pdf}, title = {ends in a control space\\ }',
  ])('leaves %s', (fields) => {
    expect(formatted(fields)).toBe(fields)
  })

  test('an @online keeps its url', () => {
    expect(format('@online{k, url = {https://www.jstor.org/stable/1}}').text).toContain('url = {')
  })

  test('a month macro that the file redefines is not taken for a month', () => {
    expect(format('@string{may = {Spring}} @misc{k, year = 1965, month = may}').text).toContain('month = may')
  })
})

describe('inheritance is not disturbed', () => {
  test.each([
    ['crossref = {b}, year = {1965}', '@book{b, date = {1965-05}}'],
    ['month = {5}, year = {1965}', '@inbook{b, crossref = {a}, date = {1965}}'],
    ['day = {2}, month = {5}, year = {1965}', '@inbook{b, crossref = {a}, year = 1965, month = 6}'],
    ['month = {5}, year = {1965}', '@inbook{b, crossref = {a}, day = {2}}'],
    ['month = {5}, year = {1965}', '@inbook{b, crossref = {a}, xdata = {c}} @xdata{c, date = {1965}}'],
    ['url = {https://doi.org/10.1000/a}', '@inbook{b, crossref = {a}, url = {https://example.org}}'],
    ['crossref = {b}, url = {https://doi.org/10.1000/a}', '@book{b, url = {https://example.org}}'],
    ['xdata = {b}, year = {1965}', '@xdata{b, year = {in press}}'],
    ['author = {А. Хинчин}', '@inbook{b, crossref = {a}, author = {A. Weil}}'],
    ['author = {А. Хинчин}', '@inbook{b, crossref = {a}, xdata = {c}} @xdata{c, author = {A. Weil}}'],
    [
      'url = {https://doi.org/10.1000/a}',
      '@inbook{b, crossref = {a}, xdata = {c}} @xdata{c, url = {https://example.org}}',
    ],
  ])('%s beside %s', (fields, relative) => {
    expect(formatted(fields, {}, relative)).toBe(fields)
  })

  test('the language of transliteration is inherited', () => {
    expect(formatted('author = {Х. Христов}, crossref = {b}', {}, '@mvbook{b, language = {bg}}')).toContain(
      '{Hristov}',
    )
  })
})

describe('order and comments', () => {
  const keys = (text, options = {}) =>
    parse(format(text, options).text, options)
      .entries.map(({ key }) => key)
      .join(' ')

  test('for BibTeX, no entry is moved below a comment that ends in @', () => {
    expect(keys('@misc{b,}\n@misc{a,} % write @', { dialect: 'bibtex' })).toBe('b a')
    expect(keys('@misc{b,}\n@misc{a,} % write @')).toBe('a b')
  })

  test('keys sort by code points', () => {
    expect(keys('@misc{𝒜,} @misc{ｚ,} @misc{b,} @misc{Я,} @misc{C,}')).toBe('C b Я ｚ 𝒜')
  })

  test('BibTeX gets parents last, and a chain in the order that it had', () => {
    expect(keys('@book{A,} @inbook{b, crossref = {a}} @misc{c,}', { dialect: 'bibtex' })).toBe('b c A')
    expect(keys('@book{c,} @book{b, crossref = {c}} @inbook{a, crossref = {b}}', { dialect: 'bibtex' })).toBe(
      'c b a',
    )
  })

  test('a file header stays on top', () => {
    expect(format('% Encoding: UTF-8\n% on b\n@misc{b,}\n@misc{a,} % on a').text).toBe(
      '% Encoding: UTF-8\n\n@misc{a,\n} % on a\n\n% on b\n@misc{b,\n}\n',
    )
  })

  test('the comments of a folded field pass to its heir', () => {
    expect(format('@misc{k, % head\n year = 1965, % y\n month = 2 % m\n % tail\n}').text).toBe(
      '@misc{k, % head\n  % m\n  date = {1965-02} % y\n  % tail\n}\n',
    )
  })

  test.each([
    '% bibtools-skip\n@MISC{k,year=1965}\n',
    '@MISC{k, author = {A and\n% B and\n C}}\n',
    "@MISC{k, b = 'x', a = 1}\n",
  ])('%j stays as typed', (text) => {
    expect(format(text).text).toBe(text)
  })

  test('a file with a syntax error comes back as it is', () => {
    expect(format('@MISC{a,}\n@misc{b')).toMatchObject({
      text: '@MISC{a,}\n@misc{b',
      changed: false,
      diagnostics: expect.arrayContaining([expect.objectContaining({ rule: 'syntax' })]),
    })
  })
})

test('layout options', () => {
  const options = {
    indent: 'tab',
    align: true,
    trailingComma: true,
    sortFields: ['title', 'journal'],
    names: 'family-first',
    omit: ['Abstract'],
    escapeAt: true,
    normalize: { date: false },
  }
  expect(
    format(
      '@misc{k, year = 1, abstract = {x}, author = {Jan von Plato}, journaltitle = {J}, title = {a@b}}',
      options,
    ).text,
  ).toBe(
    '@misc{k,\n\ttitle        = {a\\@b},\n\tjournaltitle = {J},\n\tauthor       = {von Plato, Jan},\n\tyear         = {1},\n}\n',
  )
  expect(format('@misc{b, z = 1, a = 2} @misc{a,}', { sort: false, sortFields: false }).text).toBe(
    '@misc{b,\n  z = {1},\n  a = {2}\n}\n\n@misc{a,\n}\n',
  )
})

test('diagnostics point into the formatted text', () => {
  expect(format('@misc{b, title = {x}, shelf = 1} @misc{a, title = {R & D}}').diagnostics).toMatchObject([
    { rule: 'unknown-field', line: 6, column: 3 },
  ])
})

test.each(['林, 青', '林青,周小山', '青 林', 'Lin, 青', 'كنفاني, غسان', 'עגנון, שמואל', '김, 철수'])(
  'the name %s, in a script without capitals, keeps its order',
  (name) => {
    for (const names of ['given-first', 'family-first'])
      expect(formatted(`author = {${name}}`, { names })).toBe(`author = {${name}}`)
  },
)
