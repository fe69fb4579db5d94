import type { Value } from './field.js'
import type { EntryBody } from './read-entry.js'

export interface Layout {
  readonly indent: string
  readonly align: boolean
  readonly trailingComma: boolean
}

export const DEFAULT_LAYOUT: Layout = { indent: '  ', align: false, trailingComma: false }

export function printValue(value: Value): string {
  if (typeof value === 'string') return `{${value}}`
  if (value.length === 1 && value[0]?.isMacro) return value[0].text
  return value.map((part) => (part.isMacro ? part.text : `{${part.text}}`)).join(' # ')
}

export function printEntry(type: string, key: string, body: EntryBody, layout: Layout): string {
  const { fields, headComment, tailComments } = body
  const { indent } = layout
  const width = layout.align ? fields.reduce((widest, field) => Math.max(widest, field.name.length), 0) : 0
  const lines = [`@${type}{${key},${beside(headComment)}`]
  const lastWithComma = fields.length - (layout.trailingComma ? 1 : 2)
  fields.forEach(({ name, value, comments }, index) => {
    const line = `${indent}${width === 0 ? name : name.padEnd(width)} = ${printValue(value)}${index <= lastWithComma ? ',' : ''}`
    if (comments !== undefined) for (const comment of comments.above) lines.push(indent + comment)
    lines.push(comments === undefined ? line : line + beside(comments.beside))
  })
  for (const comment of tailComments) lines.push(indent + comment)
  lines.push('}')
  return lines.join('\n')
}

function beside(comment: string | undefined): string {
  return comment === undefined ? '' : ` ${comment}`
}
