import { syntaxFindings } from '../lint/lint-file.js'
import type { FileReport, Finding } from '../model/diagnostic.js'
import { Library } from '../model/library.js'
import type { Settings } from '../model/settings.js'
import { append } from '../support/collections.js'
import { counted } from '../support/wording.js'
import { lineEnd } from '../syntax/characters.js'
import { LineIndex } from '../syntax/positions.js'
import { INPUT_FORMATS, type InputFormat, isDialect } from './format-names.js'
import { FOREIGN_FORMATS, recogniseFormat } from './formats/index.js'
import { referenceToWork } from './reading/reference.js'
import { type FinishedEntry, finishEntries } from './records/finish-entry.js'
import { EmptyRecordError, type Work } from './records/work.js'
import { Tally } from './tally.js'

export interface Input {
  readonly path: string
  readonly text: string
}

const LISTED_KEYS = 3

/** Reads the inputs of a conversion: the `.bib` files into a library, and the records of the others into works. */
export class Intake {
  readonly library: Library
  readonly notes: string[] = []
  private readonly records: { work: Work; input: Input; offset: number }[] = []
  private readonly findings = new Map<Input, Finding[]>()

  constructor(inputs: readonly Input[], from: InputFormat | undefined) {
    const bibs: Input[] = []
    const leftOut = new Tally()
    for (const input of inputs) {
      const name = from ?? recogniseFormat(input.text)
      if (name === undefined)
        this.refuse(input, 0, `This is in none of the formats that can be read: ${INPUT_FORMATS.join(', ')}`)
      else if (isDialect(name)) bibs.push(input)
      else this.readRecords(input, FOREIGN_FORMATS[name], leftOut)
    }
    this.library = openEither(bibs, from)
    this.notes.push(...leftOut.note('Left out, as an entry has no field for them'))
  }

  get reports(): FileReport[] {
    const ofRecords = Array.from(this.findings, ([{ path, text }, findings]) => ({
      file: { path, lines: new LineIndex(text) },
      findings,
    }))
    return [...this.library.files.map((file) => ({ file, findings: syntaxFindings(file) })), ...ofRecords]
  }

  /** The entries for the records, made as fetched ones are. `taken` holds keys in lower case. */
  finish(settings: Settings, taken: Set<string>): FinishedEntry[] {
    const outcomes = finishEntries(
      this.records.map(({ work }) => work),
      settings,
      taken,
    )
    const keysByNote = new Map<string, string[]>()
    const finished = this.records.flatMap(({ input, offset }, index) => {
      const outcome = outcomes[index]
      if (outcome === undefined || outcome instanceof EmptyRecordError)
        return this.refuse(input, offset, 'This record is left out, as it is malformed')
      for (const note of outcome.notes) append(keysByNote, note, outcome.entry.key)
      return [outcome]
    })
    for (const [note, keys] of keysByNote) {
      const rest = keys.length > LISTED_KEYS ? ` and ${counted(keys.length - LISTED_KEYS, 'other')}` : ''
      this.notes.push(`${keys.slice(0, LISTED_KEYS).join(', ')}${rest}: ${note}`)
    }
    return finished
  }

  private readRecords(input: Input, { label, read }: (typeof FOREIGN_FORMATS)['ris'], leftOut: Tally): void {
    const reading = read?.(input.text) ?? []
    if (
      reading.length === 0 &&
      !/^[\s\uFEFF]*(?:\[\s*\]\s*|(?:---\s+)?references: \[\][\s.]*)?$/.test(input.text)
    )
      this.refuse(input, 0, `No record of ${label} was found`)
    for (const record of reading) {
      const work = 'reason' in record ? undefined : referenceToWork(record)
      const isEmpty = !['title', 'author', 'editor', 'booktitle', 'journaltitle', 'doi', 'url'].some((name) =>
        work?.entry.has(name),
      )
      if ('reason' in record || work === undefined || isEmpty) {
        const reason = 'reason' in record ? record.reason : 'it has no title, name or identifier'
        this.refuse(input, record.offset, `This record is left out, as ${reason}`)
        continue
      }
      this.records.push({ work, input, offset: record.offset })
      for (const tag of record.leftOut) leftOut.add(tag)
    }
  }

  private refuse(input: Input, start: number, message: string): [] {
    const end = lineEnd(input.text, start, Math.min(input.text.length, start + 60))
    append(this.findings, input, {
      start,
      end,
      rule: 'syntax',
      severity: 'error',
      message,
      key: undefined,
      fix: undefined,
    })
    return []
  }
}

/** Unless it is stated, the dialect is the one in which the files parse. */
function openEither(inputs: readonly Input[], from: InputFormat | undefined): Library {
  const open = (dialect: 'biblatex' | 'bibtex'): Library =>
    new Library(inputs.map(({ path, text }) => ({ path, text, dialect })))
  const isSound = ({ files }: Library): boolean => files.every(({ problems }) => problems.length === 0)
  const first = open(from === 'bibtex' ? from : 'biblatex')
  const second = from === undefined && !isSound(first) ? open('bibtex') : first
  return isSound(second) ? second : first
}
