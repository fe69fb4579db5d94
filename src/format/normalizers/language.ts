import { normalLanguage } from '../../model/schema/languages.js'
import { splitList } from '../../model/tex/lists.js'
import { applyEdits, replacing } from '../../syntax/edits.js'
import type { Normalizer } from '../normalizer.js'

export const language: Normalizer = {
  name: 'language',
  needs: ['language-names'],
  fields: ({ name }) => name === 'language' || name === 'origlanguage',
  rewrite(list): string {
    return applyEdits(
      list,
      splitList(list).map((item) => replacing(item, normalLanguage(item.text))),
    )
  },
}
