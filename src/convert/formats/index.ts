import type { Dialect } from '../../syntax/tree.js'
import type { ForeignFormat } from '../foreign-format.js'
import type { InputFormat, OutputFormat } from '../format-names.js'
import { cslJson } from './csl-json.js'
import { cslYaml } from './csl-yaml.js'
import { endnote } from './endnote.js'
import { endnoteXml } from './endnote-xml.js'
import { hayagriva } from './hayagriva.js'
import { medline } from './medline.js'
import { ris } from './ris.js'
import { wos } from './wos.js'

type ForeignName = Exclude<InputFormat | OutputFormat, Dialect>

/** In the order in which they are tried on a text. */
export const FOREIGN_FORMATS: Readonly<Record<ForeignName, ForeignFormat>> = {
  'endnote-xml': endnoteXml,
  'csl-json': cslJson,
  ris,
  medline,
  wos,
  endnote,
  'csl-yaml': cslYaml,
  hayagriva,
}

const HEAD = 100_000
const BIB_BLOCK = /^[ \t]*@[A-Za-z]+\s*[{(]/m

/** Goes by the content alone: a PubMed `.ris` is MEDLINE, and a `.txt` may be anything. */
export function recogniseFormat(text: string): InputFormat | undefined {
  const head = text.slice(0, HEAD).replace(/^\uFEFF/, '')
  // An abstract may quote any format, so only what stands before the first entry counts against `.bib`.
  const firstBlock = head.search(BIB_BLOCK)
  const before = firstBlock === -1 ? head : head.slice(0, firstBlock)
  const [name] = Object.entries(FOREIGN_FORMATS).find(([, { recognises }]) => recognises?.(before)) ?? []
  return (
    (name as InputFormat | undefined) ??
    (/@[A-Za-z]+\s*[{(]/.test(text) || text.trim() === '' ? 'biblatex' : undefined)
  )
}
