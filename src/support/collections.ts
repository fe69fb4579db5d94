export function append<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key)
  if (group === undefined) groups.set(key, [item])
  else group.push(item)
}

/** Remembers the result for each argument. Only for arguments that are few, or held weakly by the caller. */
export function remembering<Key, Result>(
  compute: (key: Key) => Result,
  results: {
    get(key: Key): Result | undefined
    has(key: Key): boolean
    set(key: Key, result: Result): unknown
  } = new Map(),
): (key: Key) => Result {
  return (key: Key): Result => {
    const known = results.get(key)
    if (known !== undefined || results.has(key)) return known as Result
    const result = compute(key)
    results.set(key, result)
    return result
  }
}

/** Computes a result once for each object, and lets it go with the object. */
export function oncePer<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  return remembering(compute, new WeakMap())
}

/** Computes a result when it is first asked for. */
export function lazily<Result>(compute: () => Result): () => Result {
  const once = remembering<undefined, Result>(compute)
  return (): Result => once(undefined)
}
