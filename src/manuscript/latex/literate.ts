import { blanked, type FileReference } from '../facts.js'

const HASKELL_CODE = /^\\begin\{(code|spec)\}[\s\S]*?(?:^\\end\{\1\}|$(?![\s\S]))|^[<>] .*/gm
const R_CHUNK = /^([ \t]*<<.*>>=.*)([\s\S]*?)(?=^[ \t]*(?:@|<<.*>>=)|$(?![\s\S]))/gm

/** The TeX of a literate program, with its code blanked. Comments in Haskell and captions in R are typeset. */
export function withoutCode(text: string, fileName: string): string {
  if (/\.(?:lhs|lagda)$|\.lagda\.tex$/i.test(fileName))
    return text.replace(HASKELL_CODE, (code) => code.replace(/^.*?(?=(?:^|\s)-- |$)/gm, blanked))
  if (!/\.rnw$/i.test(fileName)) return text
  return text.replace(
    R_CHUNK,
    (_, head: string, code: string) => head.replaceAll('\\\\', ' \\') + blanked(code),
  )
}

/** lhs2TeX's `%include`, less its own `.fmt` files, and knitr's `child`. */
export function literateInputs(text: string, fileName: string): FileReference[] {
  if (!/\.(?:lhs|lagda|rnw)$/i.test(fileName)) return []
  return Array.from(text.matchAll(/^%include[ \t]+(\S+)|^<<.*\bchild *= *["']([^"'\n]+)/gm))
    .map(({ 1: included, 2: child, index }) => ({ name: included ?? child, offset: index }))
    .filter(({ name }) => !/\.(?:fmt|sty)$/.test(name ?? ''))
}
