import { describe, expect, test } from 'vitest'
import { parse } from '../../src/api/index.js'
import { claimKey, generateKey } from '../../src/model/keys/generate.js'
import { settingsFor } from '../../src/model/settings.js'

const entryOf = (text) => parse(text).entries[0]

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
