import { skipSpace } from './characters.js'

// The parser's fast path, for the usual field: one operand, no comments, shallow braces.

const SPACE = String.raw`[\t-\r ]*`
const FLAT = '[^{}]*'
const GROUP = String.raw`\{${FLAT}(?:\{${FLAT}(?:\{${FLAT}\}${FLAT}){0,20}\}${FLAT}){0,40}\}`
const QUOTED = `"[^{}"]*(?:${GROUP}[^{}"]*){0,40}"`

const LEAD = new RegExp(String.raw`${SPACE}[A-Za-z][\w-]*${SPACE}=${SPACE}`, 'y')
export const PLAIN_VALUE: RegExp = new RegExp(String.raw`(?:${GROUP}|${QUOTED}|[\w-]+)(?=,|${SPACE}\})`, 'y')

/** The text up to a value, such as a line end and `  title = `. */
interface Lead {
  readonly text: string
  readonly name: string
  readonly nameOffset: number
  /** What came after this one last time. */
  next: Lead | undefined
}

/** A file has few different leads, and repeats them in much the same order from entry to entry. */
export class Leads {
  private readonly known = new Map<string, Lead>()
  private last: Lead | undefined

  constructor(
    private readonly text: string,
    private readonly lowerName: (typed: string) => string,
  ) {}

  at(position: number): Lead | undefined {
    const { last } = this
    const guess = last?.next
    const lead =
      guess !== undefined && this.text.startsWith(guess.text, position) ? guess : this.read(position)
    if (lead === undefined) return undefined
    if (last !== undefined) last.next = lead
    this.last = lead
    return lead
  }

  private read(position: number): Lead | undefined {
    LEAD.lastIndex = position
    if (!LEAD.test(this.text)) return undefined
    const text = this.text.slice(position, LEAD.lastIndex)
    let lead = this.known.get(text)
    if (lead === undefined) {
      const nameOffset = skipSpace(text, 0)
      lead = {
        text,
        name: this.lowerName(text.slice(nameOffset, text.indexOf('=')).trimEnd()),
        nameOffset,
        next: undefined,
      }
      this.known.set(text, lead)
    }
    return lead
  }
}
