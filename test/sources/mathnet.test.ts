import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { fetched } from '../support/services.js'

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
