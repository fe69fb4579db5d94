import { withTitleCase } from './capitals.js'

/**
 * A journal's name from the form in the catalogue of the National Library of Medicine, which is in sentence case and
 * adds a subtitle, a parallel title or a place: `Journal of clinical oncology : official journal of…`.
 */
export function fromCatalogueForm(journal: string, language: string | undefined): string {
  const name = journal.replace(/(?: : | = |; ).*/, '').replace(/ \([^()]*\)$/, '')
  return language === undefined || language === 'english' ? withTitleCase(name) : name
}

/** A publisher's `pii` is the number of the article, unless it is a code such as `S0002-9297(23)00279-3`. */
export function articleNumberIn(pii: string): string | undefined {
  return /^[A-Za-z]{0,6}\d{1,10}(?:-\d\d)?$/.test(pii) ? pii : undefined
}
