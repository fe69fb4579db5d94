import { describe, expect, test } from 'vitest'
import { format } from '../../src/api/index.js'
import { formatted } from '../support/formatted.js'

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

test.each(['林, 青', '林青,周小山', '青 林', 'Lin, 青', 'كنفاني, غسان', 'עגנון, שמואל', '김, 철수'])(
  'the name %s, in a script without capitals, keeps its order',
  (name) => {
    for (const names of ['given-first', 'family-first'])
      expect(formatted(`author = {${name}}`, { names })).toBe(`author = {${name}}`)
  },
)
