/** One record of a format in which each line starts with a tag. It keeps track of what was never asked for. */
export class TaggedRecord {
  /** Each value as its lines. */
  private readonly values: { readonly tag: string; readonly lines: string[] }[] = []
  private readonly unread = new Set<string>()

  constructor(readonly offset: number) {}

  add(tag: string, value: string): void {
    this.values.push({ tag, lines: value === '' ? [] : [value] })
    if (value !== '') this.unread.add(tag)
  }

  continueWith(line: string): void {
    this.values.at(-1)?.lines.push(line)
  }

  has(tag: string): boolean {
    return this.values.some((value) => value.tag === tag)
  }

  /** The values of these tags in the order of the record, each with its lines joined. */
  tagged(...tags: readonly string[]): { tag: string; text: string }[] {
    return this.take(tags).map(({ tag, lines }) => ({ tag, text: lines.join(' ') }))
  }

  all(...tags: readonly string[]): string[] {
    return this.take(tags).map(({ lines }) => lines.join(' '))
  }

  /** For the tags in which a further line is a further value. */
  lines(...tags: readonly string[]): string[] {
    return this.take(tags).flatMap(({ lines }) => lines)
  }

  /** The first value of the first of these tags that has one. They all count as read, as they say one thing. */
  first(...tags: readonly string[]): string | undefined {
    const found = this.take(tags)
    for (const tag of tags) {
      const value = found.find((each) => each.tag === tag)
      if (value !== undefined) return value.lines.join(' ')
    }
    return undefined
  }

  get leftOut(): string[] {
    return [...this.unread]
  }

  private take(tags: readonly string[]): typeof this.values {
    for (const tag of tags) this.unread.delete(tag)
    return this.values.filter(({ tag, lines }) => lines.length > 0 && tags.includes(tag))
  }
}

export interface TagSyntax {
  /** Matches a tagged line, with the tag and the value as its groups. */
  readonly line: RegExp
  /** Whether a tag starts a record. `open` is the one that has not ended yet, if any. */
  readonly starts: (tag: string, open: TaggedRecord | undefined, isAfterBlankLine: boolean) => boolean
  readonly endTag?: string
}

/** Text between records, such as a provider's header or a running number, is passed over. */
export function readTagged(text: string, { line: pattern, starts, endTag }: TagSyntax): TaggedRecord[] {
  const records: TaggedRecord[] = []
  let open: TaggedRecord | undefined
  let isAfterBlankLine = false
  for (const { 1: content = '', index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    // Files are often joined, each with its byte-order mark.
    const line = content.replace(/^\uFEFF/, '')
    const [, tag, value = ''] = pattern.exec(line) ?? []
    const bare = line.trim()
    if (tag === undefined) {
      if (bare !== '') open?.continueWith(bare)
    } else if (tag === endTag) open = undefined
    else {
      if (starts(tag, open, isAfterBlankLine)) {
        open = new TaggedRecord(index)
        records.push(open)
      }
      open?.add(tag, value.trim())
    }
    isAfterBlankLine = bare === ''
  }
  return records
}
