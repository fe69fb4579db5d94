// The part of the API that needs nothing of Node.
export { BibAuthor, type BibAuthorInit } from '../model/author.js'
export type { Diagnostic, Fix } from '../model/diagnostic.js'
export { BibEntry } from '../model/entry.js'
export type { Options, Severity } from '../model/settings.js'
export { BibtoolsError, type ErrorCode } from '../support/errors.js'
export type { Dialect } from '../syntax/tree.js'
export { type ConvertOptions, type ConvertResult, convert } from './convert.js'
export { check, type FormatResult, format, type ParseResult, parse, type TextOptions } from './text.js'
