import { describeInvisible, quoted, skipSpaceBack } from './characters.js'
import type { FieldNode, SyntaxProblem } from './tree.js'

export const MAX_BRACE_DEPTH = 1000
/** Fields are looked up one by one, which must not come to take quadratic time. */
export const MAX_FIELDS = 1000

export type Expected =
  | 'type'
  | 'opener'
  | 'key'
  | 'comma-after-key'
  | 'field-name'
  | 'equals'
  | 'value'
  | 'separator'
  | 'closing-delimiter'
  | 'less-depth'
  | 'fewer-fields'

/** What the parser had read of a block when it gave up. */
export interface Attempt {
  readonly start: number
  readonly opener: number
  readonly type: string
  readonly key: string | undefined
  readonly fieldName: string | undefined
  readonly fields: readonly FieldNode[]
  readonly expected: Expected
  readonly failedAt: number
}

export interface Explanation {
  readonly problem: SyntaxProblem
  /** The search for the next entry starts here. */
  readonly resumeFrom: number
}

const SWALLOWED_FIELD = /[\n\r][ \t]*[A-Za-z][\w-]*[ \t]*=|,[ \t]*[A-Za-z]+[ \t]*=[ \t]*[{"]/
const SWALLOWED_ENTRY = /[\n\r][ \t]*@[A-Za-z]+[ \t]*[{(]/
const NEXT_TOKEN = /^(?:[^\s"#%'(),={}]{1,30}|[\s\S])/u
const LOOK_AROUND = 200
const DEPTH_LOOK_AHEAD = 2 * MAX_BRACE_DEPTH

/** Finds where the trouble starts, which is often well before the place where parsing failed. */
export function explainFailure(text: string, attempt: Attempt): Explanation {
  const { expected, failedAt, key } = attempt
  const at = (start: number, message: string, resumeFrom = start): Explanation => ({
    problem: { start, end: Math.min(start + 1, text.length), message, key },
    resumeFrom,
  })

  if (expected === 'type' || expected === 'opener') return at(attempt.start, strayAtSign(text, attempt))
  if (expected === 'fewer-fields')
    return at(
      attempt.start,
      `There are more than ${MAX_FIELDS} fields in ${ownerOf(attempt)}, which is the limit`,
      failedAt,
    )
  if (expected === 'key') {
    return at(
      attempt.start,
      `This ${typeOf(attempt)} has no key: write \`@${attempt.type}{SomeKey,\` before its first field`,
      failedAt,
    )
  }
  if (expected === 'less-depth' && !SWALLOWED_ENTRY.test(text.slice(failedAt, failedAt + DEPTH_LOOK_AHEAD))) {
    return at(
      failedAt,
      `Braces are nested more than ${MAX_BRACE_DEPTH} deep in ${placeOf(attempt)}, which is the limit`,
    )
  }
  if (expected === 'closing-delimiter' || expected === 'less-depth') {
    return at(failedAt, neverClosed(text, failedAt, placeOf(attempt)))
  }

  const runaway = runawayField(text, attempt)
  if (runaway !== undefined) {
    const place = placeOf({ ...attempt, fieldName: runaway.name })
    return at(runaway.valueStart, neverClosed(text, runaway.valueStart, place))
  }
  if (endsBlock(text, failedAt))
    return at(attempt.opener, neverClosed(text, attempt.opener, ownerOf(attempt)), failedAt)
  return at(failedAt, unexpectedToken(text, attempt))
}

function endsBlock(text: string, offset: number): boolean {
  return offset >= text.length || text[offset] === '@'
}

/** A value with one brace too few runs on over the fields or entries after it. */
function runawayField(text: string, { fields, failedAt }: Attempt): FieldNode | undefined {
  const last = fields.at(-1)
  return fields.find((field) => {
    if (field.form !== 'braced' && field.form !== 'quoted') return false
    const value = text.slice(field.valueStart, field.end)
    if (SWALLOWED_ENTRY.test(value)) return true
    if (field !== last) return false
    const tookEntryCloser = endsBlock(text, failedAt) && /[\n\r]\}$/.test(value)
    return tookEntryCloser || SWALLOWED_FIELD.test(value)
  })
}

function neverClosed(text: string, offset: number, place: string): string {
  const opener = text[offset]
  if (opener === '"')
    return `The quote that opens ${place} is never closed: expected \`"\`, with the braces before it balanced`
  return opener === '('
    ? `The parenthesis that opens ${place} is never closed: expected \`)\``
    : `The brace that opens ${place} is never closed: expected \`}\``
}

function strayAtSign(text: string, attempt: Attempt): string {
  const wanted = attempt.type === '' ? 'an entry type after `@`' : `\`{\` after ${typeOf(attempt)}`
  return `Expected ${wanted}, found ${found(text, attempt.failedAt)}. Every \`@\` starts an entry; if this is a remark, start its line with \`%\``
}

function unexpectedToken(text: string, attempt: Attempt): string {
  const message = `Expected ${expectation(attempt)}, found ${found(text, attempt.failedAt)}`
  const hint = hintFor(text, attempt)
  return hint === undefined ? message : `${message}. ${hint}`
}

function expectation(attempt: Attempt): string {
  switch (attempt.expected) {
    case 'comma-after-key':
      return `\`,\` after the key ${quoted(attempt.key ?? '')}`
    case 'field-name':
      return `a field name in ${ownerOf(attempt)}`
    case 'equals':
      return `\`=\` after ${placeOf(attempt)}`
    case 'value':
      return `a value for ${placeOf(attempt)}`
    default:
      return `\`,\` or \`}\` after ${placeOf(attempt)}`
  }
}

function hintFor(text: string, { expected, failedAt, fields, fieldName, key }: Attempt): string | undefined {
  const last = expected === 'separator' ? fields.at(-1) : undefined
  const lastMacro = last?.form === 'macro' ? text.slice(last.valueStart, last.end) : ''
  const lastWord = expected === 'comma-after-key' ? key : expected === 'equals' ? fieldName : lastMacro
  const invisible = describeInvisible(lastWord ?? '')
  if (invisible !== undefined) return `The cause is ${invisible} just before: replace it with a plain space`
  if (text[failedAt] === '%') return 'Classic BibTeX has no comments inside an entry'
  if (/^['“”„‘«]/.test(lastMacro)) return 'Single and typographic quotes do not delimit a value: use braces'
  if (last?.form === 'quoted' && text[last.end - 2] === '\\') {
    return '`\\"` ends a quoted value: write `{\\"o}`, or put the value in braces'
  }
  if (
    expected === 'comma-after-key' &&
    !/^[\w-]+[ \t]*=/.test(text.slice(failedAt, failedAt + LOOK_AROUND))
  ) {
    return 'A key cannot hold spaces'
  }
  const isOnNewLine = /[\n\r]/.test(text.slice(skipSpaceBack(text, failedAt), failedAt))
  if (last !== undefined && isOnNewLine) return 'Is a comma missing?'
  return lastMacro === '' ? undefined : 'A value of several words needs braces'
}

function found(text: string, offset: number): string {
  const token = NEXT_TOKEN.exec(text.slice(offset, offset + LOOK_AROUND))?.[0]
  if (token === undefined) return 'the end of the file'
  return describeInvisible(token) ?? quoted(token)
}

function typeOf(attempt: Attempt): string {
  return quoted(`@${attempt.type}`)
}

function ownerOf(attempt: Attempt): string {
  return attempt.key === undefined ? `this ${typeOf(attempt)}` : `entry ${quoted(attempt.key)}`
}

function placeOf(attempt: Attempt): string {
  return attempt.fieldName === undefined
    ? ownerOf(attempt)
    : `${quoted(attempt.fieldName)} in ${ownerOf(attempt)}`
}
