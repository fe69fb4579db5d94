import { setTimeout as sleep } from 'node:timers/promises'

/** The requests to one service: one at a time, with a pause between them. */
class Lane {
  private queue: Promise<unknown> = Promise.resolve()
  private readyAt = 0

  run<Result>(gap: number, request: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(async () => {
      while (performance.now() < this.readyAt) await sleep(this.readyAt - performance.now() + 1)
      try {
        return await request()
      } finally {
        // Counted from the reply, so that the service itself never sees two requests too close.
        this.pause(gap)
      }
    })
    this.queue = result.catch(() => undefined)
    return result
  }

  pause(milliseconds: number): void {
    this.readyAt = Math.max(this.readyAt, performance.now() + milliseconds)
  }
}

/** Shared by all clients of the process, as the services count by address. */
const lanes = new Map<string, Lane>()

export function laneFor(base: string): Lane {
  const lane = lanes.get(base) ?? new Lane()
  lanes.set(base, lane)
  return lane
}
