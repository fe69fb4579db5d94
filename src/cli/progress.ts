import { stderr } from './output.js'
import { isInteractive, note } from './terminal.js'

const WIDTH = 24
const ERASE_LINE = '\r\x1B[K'

/** A bar on standard error, on a terminal only. */
export class Progress {
  private done = 0
  private total = 0
  private readonly isShown = isInteractive(stderr)

  constructor(private readonly label: string) {}

  expect(count: number): void {
    this.total += count
    this.draw()
  }

  advance(): void {
    this.done++
    this.draw()
  }

  note(message: string): void {
    this.clear()
    note(message)
    this.draw()
  }

  clear(): void {
    if (this.isShown) stderr.write(ERASE_LINE)
  }

  private draw(): void {
    if (!this.isShown || this.total === 0) return
    const filled = Math.round((WIDTH * this.done) / this.total)
    stderr.write(
      `${ERASE_LINE}${this.label} [${'#'.repeat(filled)}${'-'.repeat(WIDTH - filled)}] ${this.done}/${this.total}`,
    )
  }
}
