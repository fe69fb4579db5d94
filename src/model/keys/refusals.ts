import { describeInvisible } from '../../syntax/characters.js'
import type { Reader, ReaderKind } from '../readers/table.js'

const IN_LATEX = /[#%~\\{}]/
const REFUSED: Readonly<Partial<Record<ReaderKind, RegExp>>> = {
  bibtex: IN_LATEX,
  'biblatex-on-bibtex': IN_LATEX,
  unknown: IN_LATEX,
  biblatex: /[#%~\\{}'"()=]/,
  pandoc: /[^\p{L}\p{N}.:;?!`'()/*@_+=[\]&$-]/u,
}

/** Completes "The key …" with why one of the readers cannot take it. With no reader, BibLaTeX is asked. */
export function keyRefusal(
  key: string,
  readers: readonly Pick<Reader, 'kind' | 'label'>[],
): string | undefined {
  const invisible = describeInvisible(key)
  if (invisible !== undefined) return `holds ${invisible}`
  for (const { kind, label } of readers.length > 0
    ? readers
    : [{ kind: 'biblatex', label: 'BibLaTeX' } as const]) {
    const character = REFUSED[kind]?.exec(key)?.[0]
    if (character !== undefined)
      return `holds \`${character}\`, which ${kind === 'unknown' ? 'LaTeX' : label} does not take`
  }
  return undefined
}
