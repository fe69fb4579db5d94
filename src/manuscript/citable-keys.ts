import { keyRefusal } from '../model/keys/refusals.js'
import type { Reader, ReaderKind } from '../model/readers/table.js'
import { CROSS_REFERENCE } from './markups/pandoc/keys.js'
import { TYPST_LABEL } from './markups/typst/citations.js'

const FAULTS: Readonly<Partial<Record<ReaderKind, (key: string) => string | undefined>>> = {
  pandoc: (key) => (CROSS_REFERENCE.test(key) ? 'it would be taken for a cross-reference' : undefined),
  typst: (key) =>
    new RegExp(`^${TYPST_LABEL}(?<![.:])$`, 'u').test(key)
      ? undefined
      : 'a label has only letters, digits and _ - . : and ends in none of the last two',
  pybtex: (key) => (key.includes('`') ? 'a backtick would end the role' : undefined),
  documenter: (key) => (/[[\];]/.test(key) ? 'a bracket or a semicolon would end it' : undefined),
}

/** Why one of these readers cannot cite a key that biber and LaTeX can. */
export function citingFault(
  key: string,
  readers: readonly Pick<Reader, 'kind' | 'label'>[],
): string | undefined {
  for (const { kind, label } of readers) {
    const refusal = keyRefusal(key, [{ kind, label }])
    const fault = refusal === undefined ? FAULTS[kind]?.(key) : `it ${refusal}`
    if (fault !== undefined) return `${label} could not cite it: ${fault}`
  }
  return undefined
}
