const MIB = 1024 * 1024

/**
 * The counts are the bounds that matter, as they give the same result on every run. The time is a backstop, and
 * what is assured is done however slow the machine is.
 */
const BOUNDS = {
  names: { assured: 3000, most: 60_000, milliseconds: 400 },
  documents: { assured: 1000, most: 10_000, milliseconds: 600 },
  bytes: { assured: 12 * MIB, most: 96 * MIB, milliseconds: 600 },
  statements: { assured: 3000, most: 100_000, milliseconds: 600 },
}
type Cost = keyof typeof BOUNDS

/** What one search may cost. */
export class Budget {
  /** Why the search missed something, if it did. */
  shortfall: string | undefined
  isSpent = false
  private readonly start = Date.now()
  private spent: Partial<Record<Cost, number>> = {}

  /** Without bounds, it only keeps the shortfall. */
  constructor(private readonly isBounded: boolean) {}

  /** False once there is no room for more of that kind. */
  allows(cost: Cost, amount = 1): boolean {
    if (!this.isBounded) return true
    const { assured, most, milliseconds } = BOUNDS[cost]
    const spent = (this.spent[cost] ?? 0) + amount
    this.spent[cost] = spent
    if (spent <= assured || (spent <= most && Date.now() - this.start < milliseconds)) return true
    this.shortfall ??= 'there are too many files to look through'
    this.isSpent ||= cost !== 'names'
    return false
  }

  /** However long it took to find the documents, there is some room to follow them. */
  startFollowing(): void {
    this.spent = {}
    this.isSpent = false
  }
}
