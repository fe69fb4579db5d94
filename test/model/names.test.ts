import { describe, expect, test } from 'vitest'
import { BibAuthor } from '../../src/api/index.js'
import { transliterate } from '../../src/model/names/cyrillic.js'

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
