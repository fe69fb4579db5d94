interface Parsed {
  readonly problems: readonly unknown[]
  readonly entries: readonly unknown[]
}

/** The last guard before a new text is handed out: it must parse, to as many entries as are expected. */
export function refuseDamage(path: string, result: Parsed | undefined, entryCount: number): void {
  if (result?.problems.length !== 0 || result.entries.length !== entryCount)
    throw new Error(`the change would damage ${path}, so it was not made`)
}
