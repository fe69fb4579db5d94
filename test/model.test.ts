import { describe, expect, test } from 'vitest'
import { BibAuthor, BibEntry, parse } from '../src/api/index.js'
import { identifiersInLink } from '../src/model/identifiers/links.js'
import { claimKey, generateKey } from '../src/model/keys/generate.js'
import { transliterate } from '../src/model/names/cyrillic.js'
import { settingsFor } from '../src/model/settings.js'

const entryOf = (text) => parse(text).entries[0]

describe('names are split as biber 2.18 splits them', () => {
  test.each([
    ['Jan von Plato', 'Jan', 'von', 'Plato', undefined],
    ['Ludwig van der Waals Smith', 'Ludwig', 'van der', 'Waals Smith', undefined],
    ['A von B de C', 'A', 'von', 'B de C', undefined],
    ['Van der Waerden, B.', 'B.', undefined, 'Van der Waerden', undefined],
    ['King, Jr., Martin Luther', 'Martin Luther', undefined, 'King', 'Jr.'],
    ['Джон фон Нейман', 'Джон', 'фон', 'Нейман', undefined],
    ['A. {van} Beek', 'A. {van}', undefined, 'Beek', undefined],
    ['Fran\\c cois Viète', 'Fran\\c cois', undefined, 'Viète', undefined],
    ['Saunders {Mac Lane}', 'Saunders', undefined, 'Mac Lane', undefined],
    ['family=Beethoven, given=Ludwig, prefix=van, useprefix=true', 'Ludwig', 'van', 'Beethoven', undefined],
  ])('%s', (name, given, prefix, family, suffix) => {
    expect(BibAuthor.parse(name)).toMatchObject({ given, prefix, family, suffix, verbatim: false })
  })
})

describe('BibEntry', () => {
  test('typed access resolves aliases, macros and escapes', () => {
    const entry =
      entryOf(`@string{j = {Tea \\& Toast}} @article{k, journaltitle = j, address = {Bern and {A and B}}, year = 1965, month = feb,
      title = {Folding\\@home, J.\\@ Doe}, url = {https://example.org/?a\\&b}, author = {{Barnes \\& Noble} and Хинчин, А. and others}, shortauthor = {BN and Khinchin}}`)
    expect(entry.journal).toBe('Tea & Toast')
    expect(entry.get('journal')).toBe('Tea \\& Toast')
    expect(entry.title).toBe('Folding@home, J.\\@ Doe')
    expect(entry.url).toBe('https://example.org/?a\\&b')
    expect(entry.locations).toEqual(['Bern', 'A and B'])
    expect([entry.date, entry.year]).toEqual(['1965-02', 1965])
    expect(entry.authors).toMatchObject([
      { family: 'Barnes & Noble', verbatim: true, short: 'BN' },
      { family: 'Хинчин', short: 'Khinchin' },
      { isOthers: true },
    ])
  })

  test('is built and changed in code', () => {
    const entry = new BibEntry('Book', 'k', { title: 'R & D', url: 'https://example.org/?a&b' })
    entry.authors = [
      new BibAuthor({ given: 'Saunders', family: 'Mac Lane' }),
      new BibAuthor({ family: 'Хинчин', short: 'Khinchin' }),
    ]
    entry.publishers = ['Farrar, Straus and Giroux']
    entry.url = undefined
    expect(entry.toString()).toBe(`@book{k,
  title = {R \\& D},
  author = {Mac Lane, Saunders and Хинчин},
  shortauthor = {{Mac Lane} and Khinchin},
  publisher = {{Farrar, Straus and Giroux}}
}`)
  })

  test('a name that is written back keeps its options', () => {
    const entry = entryOf('@book{k, author = {family=Gogh, prefix=van, useprefix=true}}')
    entry.authors = [...entry.authors, BibAuthor.parse('others')]
    expect(entry.get('author')).toBe('family=Gogh, prefix=van, useprefix=true and others')
  })

  test('refuses a value that would end the field', () => {
    expect(() => new BibEntry('misc', 'k', { title: 'a}, note = {b' })).toThrow(RangeError)
  })

  test('inherits on request, by the rules of BibLaTeX', () => {
    const part = entryOf(`@inbook{p, title = {Part}, crossref = {b}, xdata = {x}, date = {2001}}
      @book{b, title = {Book}, shorttitle = {B}, author = {A. Weil}, date = {2000-05}} @xdata{x, publisher = {Springer}}`)
    expect(part.booktitle).toBeUndefined()
    expect(part.resolved().toJSON().fields).toEqual({
      title: 'Part',
      crossref: 'b',
      xdata: 'x',
      date: '2001',
      publisher: 'Springer',
      booktitle: 'Book',
      author: 'A. Weil',
      bookauthor: 'A. Weil',
    })
  })

  // As biber 2.18 reads them.
  test.each([
    ['crossref = {p}, month = 12', '@book{p, date = {2020-02-03}}', '2020-12-03'],
    ['crossref = {p}, year = 1999', '@book{p, date = {2020-02-03}}', '1999-02-03'],
    ['crossref = {p}, date = {1999}', '@book{p, year = 2020, month = 2}', '1999-02'],
    ['crossref = {p}, date = {1999}', '@book{p, date = {2020-02}}', '1999'],
    ['crossref = {p}, date = {1999}, date = {}', '@book{p, date = {2020-02}}', '2020-02'],
    ['xdata = {p}, date = {1999-12-05}', '@xdata{p, year = 2020, month = 2}', '2020-02-05'],
    ['xdata = {p}, date = {1999-12-05}', '@xdata{p, date = {2020}}', '2020-12-05'],
  ])('the date of %s under %s is %s', (fields, parent, date) => {
    expect(entryOf(`@book{a, ${fields}} ${parent}`).resolved().date).toBe(date)
  })

  test.each(['xdata', 'crossref'])('an empty field that comes by %s hides nothing', (link) => {
    const entry = entryOf(`@book{a, ${link} = {x}, note = {Mine}} @xdata{x, note = {}}`)
    expect(entry.resolved().get('note')).toBe('Mine')
  })
})

test.each([
  [
    'russian',
    'Левенштейн Юшкевич Мальцев Хинчин Архангельский Чёботарёв Ефимов',
    'Levenshteyn Yushkevich Maltsev Khinchin Arkhangelskiy Chebotarev Efimov',
  ],
  [
    'russian',
    'Ѳеодоровъ Әуезов Быкаў ЩИ Чебышёв Лузи\u0301н Ландаи\u0306',
    'Feodorov Auezov Bykaw SHCHI Chebyshev Luzin Landay',
  ],
  ['bulgarian', 'Търновски Щерев Христов София', 'Tarnovski Shterev Hristov Sofia'],
  [
    'ukrainian',
    "Гриценко Їжак Згурський Лук'яненко Юрій-Яків",
    'Hrytsenko Yizhak Zghurskyi Lukianenko Yurii-Yakiv',
  ],
  ['serbian', 'Ђорђевић Љубичић Џонић', 'Đorđević Ljubičić Džonić'],
])('transliterates %s: %s', (language, cyrillic, latin) => {
  expect(transliterate(cyrillic, language)).toBe(latin)
})

test.each([
  ['http://doi.acm.org/10.1145/1.2', 'doi 10.1145/1.2'],
  ['https://doi.org/10.1000%2Fa%3Cb/', 'doi 10.1000/a<b'],
  ['doi.org/10/gf4gqc', 'doi 10/gf4gqc'],
  ['https://doi.org/10.48550/arXiv.1809.05923', 'arxiv 1809.05923'],
  ['https://www.arxiv.org/pdf/cond-mat/0406246v1.pdf', 'arxiv cond-mat/0406246v1'],
  ['https://zbmath.org/?format=complete&q=an:0911.26009', 'zbmath 0911.26009'],
  ['http://www.zentralblatt-math.org/zmath/en/search/?q=an:pre05288866&format=complete', 'zbmath 05288866'],
  ['http://www.emis.de/cgi-bin/JFM-item?68.0003.01', 'zbmath 68.0003.01'],
  [
    'http://www.emis.de/cgi-bin/jfmen/MATH/JFM/en/quick.html?type=html&an=JFM%2068.0003.01',
    'zbmath 68.0003.01',
  ],
  [
    'http://www.mathnet.ru/php/archive.phtml?wshow=paper&jrnid=dan&paperid=46009&option_lang=eng',
    'mathnet dan46009',
  ],
  ['http://mi.mathnet.ru/eng/ppi797', 'mathnet ppi797'],
  ['http://www.ams.org/mathscinet-getitem?mr=MR2779073', 'mathscinet 2779073'],
  ['https://www.jstor.org/stable/pdfplus/41962269.pdf', 'jstor 41962269'],
  ['https://www-jstor-org.proxy.example.edu/stable/j.ctt19jcg63.12', 'jstor j.ctt19jcg63.12'],
  ['https://eudml.org/doc/132628', 'eudml 132628'],
  ['http://www.numdam.org/item?id=SB_1968-1969__11__139_0', 'numdam SB_1968-1969__11__139_0'],
  ['https://hdl.handle.net/10442/hedi/6089', 'handle 10442/hedi/6089'],
  ['https://tel.archives-ouvertes.fr/tel-00483442/fr/', 'hal tel-00483442'],
  ['https://papers.ssrn.com/sol3/papers.cfm?abstract_id=1450387', 'ssrn 1450387'],
  ['https://www.scopus.com/inward/record.url?eid=2-s2.0-0031284172&partnerID=40', 'scopus 2-s2.0-0031284172'],
  ['https://doi.org/10.1000/a#page=3', undefined],
  ['https://doi.org/10.1000/a?locatt=mode:legacy', undefined],
  ['https://doi.org/10.1000/a%7Db', undefined],
  ['https://doi.org.example.com/10.1000/a', undefined],
  ['https://www.jstor.org/stable/41962269?seq=4', undefined],
  ['https://www.mathnet.ru/rus/person8752', undefined],
  ['https://www.mathnet.ru/rus/sm/v66/i2/p163', undefined],
  ['https://hal.inria.fr/hal-00328427/file/slides.pdf', undefined],
])('the link %s is %s', (link, expected) => {
  const [found] = identifiersInLink(link)
  expect(found && `${found.scheme.name} ${found.id}`).toBe(expected)
})

describe('keys', () => {
  test.each([
    ['author = {M. Akra and L. Bazzi}, title = {On Recurrences}', {}, 'AkraBazzi1998Recurrences'],
    ['author = {A. Weil and others}, title = {The $x^2$ of 3x Fields}', {}, 'WeilEtAl1998Fields'],
    ['author = {А. Лузин and Б. Егоров and В. Хинчин}, title = {О рядах}', {}, 'ЛузинИПр1998Рядах'],
    [
      'author = {А. Лузин and Б. Егоров and В. Хинчин}, title = {О рядах}',
      { dialect: 'bibtex' },
      'LuzinEtAl1998Ryadakh',
    ],
    ['editor = {Kurt G{\\"o}del}, title = {COLLECTED WORKS}', {}, 'Gödel1998CollectedWorks'],
    ['title = {Occupied Haiti}', {}, 'Occupied1998Haiti'],
    [
      'author = {M. Akra}, title = {Linear Recurrences}',
      { keyPattern: '{author:lower}:{year}:{word:lower}' },
      'akra:1998:linear',
    ],
  ])('%s %j', (fields, options, key) => {
    expect(generateKey(entryOf(`@misc{k, year = 1998, ${fields}}`), settingsFor(options))).toBe(key)
  })

  test('a taken key gets a letter, whatever its case', () => {
    const taken = new Set(['weil1998'])
    expect([claimKey('Weil1998', taken), claimKey('Weil1998', taken)]).toEqual(['Weil1998b', 'Weil1998c'])
  })
})
