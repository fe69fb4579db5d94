import { expect, test } from 'vitest'
import { fetched } from '../support/services.js'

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
