/** A key as Pandoc reads it after `@`: punctuation counts only inside it. */
export const BARE_KEY: string = String.raw`[\p{L}\p{N}_*](?:[\p{L}\p{N}_]|[:.#$%&+?<>~/-](?=[\p{L}\p{N}_])|[:/](?=/))*`

/** The labels of Quarto and of pandoc-crossref. */
export const CROSS_REFERENCE: RegExp =
  /^(?:fig|tbl|eq|sec|lst|thm|lem|cor|prp|cnj|def|exm|exr|sol|rem|tip|nte|wrn|imp|cau|alg)[:-]/i

/** What stands after the `@` that cites a key. */
export function spelledAfterAt(key: string): string {
  return new RegExp(`^${BARE_KEY}$`, 'u').test(key) ? key : `{${key}}`
}
