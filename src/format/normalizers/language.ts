import { normalLanguage } from '../../model/languages.js'
import { splitList } from '../../model/text.js'
import { applyEdits, replacing } from '../../syntax/edits.js'
import type { Normalizer } from '../normalizer.js'

/** Not for classic styles, which print the field as it is typed. */
export const language: Normalizer = {
  name: 'language',
  suitsBibtex: false,
  fields: ({ name }) => name === 'language' || name === 'origlanguage',
  rewrite(list): string {
    return applyEdits(
      list,
      splitList(list).map((item) => replacing(item, normalLanguage(item.text))),
    )
  },
}
