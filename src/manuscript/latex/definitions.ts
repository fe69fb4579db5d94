import type { Span } from '../../syntax/tree.js'
import { Cursor } from './cursor.js'

/** A command that a document defines with parameters. */
export interface Definition extends Span {
  readonly name: string
  /** Whether `#1` is an optional argument. */
  readonly hasOptional: boolean
}

const HEAD =
  /\\[\\%]|%.*|\\(?:(?:re)?newcommand|providecommand|DeclareRobustCommand|(?:re)?newrobustcmd|[gex]?def|(?:New|Renew|Provide|Declare)DocumentCommand)\*?\s*\{?\s*\\([A-Za-z@]+)\s*\}?((?:#\d)*)/g

/** The span is of each body. */
export function definitionsIn(text: string): Definition[] {
  if (!text.includes('#')) return []
  const cursor = new Cursor(text)
  return Array.from(text.matchAll(HEAD)).flatMap(({ 0: head, 1: name, index }): Definition[] => {
    if (name === undefined || index < cursor.position) return []
    cursor.position = index + head.length
    const signature = head.includes('DocumentCommand') ? (cursor.argumentText() ?? '') : undefined
    const hasOptional = cursor.optionalArguments().length > 1 || /^[oO]/.test(signature ?? '')
    const body = cursor.argument()
    return body === undefined ? [] : [{ ...body, name, hasOptional }]
  })
}
