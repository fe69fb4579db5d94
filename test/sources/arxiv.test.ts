import { describe, expect, test } from 'vitest'
import { arxivEntry, feed } from '../support/records.js'
import { fetched } from '../support/services.js'

describe('arXiv', () => {
  const ask = (id, ...entries) =>
    fetched(id, { 'export.arxiv.org/': feed(...entries), 'api.datacite.org/': 404 })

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
      title: 'On {$L^p$} spaces',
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
