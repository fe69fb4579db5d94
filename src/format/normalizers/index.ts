import type { Normalizer } from '../normalizer.js'
import { date } from './date.js'
import { escapes } from './escapes.js'
import { identifiers } from './identifiers.js'
import { language } from './language.js'
import { names } from './names.js'
import { pages } from './pages.js'
import { shortNames } from './short-names.js'
import { isbn, issn } from './standard-numbers.js'

/** In the order in which they run. */
export const NORMALIZERS: readonly Normalizer[] = [
  names,
  language,
  shortNames,
  date,
  pages,
  isbn,
  issn,
  identifiers,
  escapes,
]
