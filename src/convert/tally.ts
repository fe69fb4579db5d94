const LISTED = 40

/** Counts things by name, for one line of a note. */
export class Tally {
  private readonly counts = new Map<string, number>()

  add(name: string): void {
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1)
  }

  /** No line if nothing was counted. */
  note(opening: string): string[] {
    const rows = [...this.counts]
      .sort(([, a], [, b]) => b - a)
      .map(([name, count]) => `${name.slice(0, 40)} (${count})`)
    const rest = rows.length > LISTED ? `, and ${rows.length - LISTED} more` : ''
    return rows.length === 0 ? [] : [`${opening}: ${rows.slice(0, LISTED).join(', ')}${rest}`]
  }
}
