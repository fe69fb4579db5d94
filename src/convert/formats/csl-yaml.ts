import { dump, FAILSAFE_SCHEMA, loadAll, YAMLException } from 'js-yaml'
import { isObject, itemToReference } from '../csl/from-item.js'
import { entryToItem } from '../csl/to-item.js'
import type { ForeignFormat, Reading } from '../foreign-format.js'
import { MARKDOWN } from '../writing/markups.js'

const MAX_ALIASES = 10_000

/** Every value is taken as text, so that `007` and `1.10` stay what they are. */
function itemsIn(yaml: string): readonly unknown[] | YAMLException {
  try {
    return loadAll(yaml, { schema: FAILSAFE_SCHEMA, maxAliases: MAX_ALIASES }).flatMap(
      (document): unknown[] => {
        const list = isObject(document) ? document.references : document
        return Array.isArray(list) ? list : []
      },
    )
  } catch (error) {
    if (error instanceof YAMLException) return error
    throw error
  }
}

/** Where the items of the list start, if it is written a line an item. */
function itemOffsets(yaml: string): number[] {
  const from = Math.max(0, yaml.search(/^references:/m))
  const list = yaml.slice(from)
  const indent = /^( *)-(?: |$)/m.exec(list)?.[1]
  return indent === undefined
    ? []
    : Array.from(list.matchAll(new RegExp(`^${indent}-(?: |$)`, 'gm')), ({ index }) => from + index)
}

function read(text: string): Reading {
  const yaml = text.replace(/^\uFEFF/, ' ').replace(/^ (?=\S)/, '\n')
  const offsets = itemOffsets(yaml)
  const whole = itemsIn(yaml)
  if (!(whole instanceof YAMLException))
    return whole.map((item, index) => itemToReference(item, offsets[index] ?? 0, fromMarkdown))
  // Each item is then read by itself, so that a fault in one spoils no other.
  return (offsets.length === 0 ? [0] : offsets).flatMap((offset, index): Reading => {
    const items = itemsIn(yaml.slice(offset, offsets[index + 1]))
    return items instanceof YAMLException
      ? [{ offset: offset + (items.mark?.position ?? 0), reason: `it is not valid YAML: ${items.reason}` }]
      : items.map((item) => itemToReference(item, offset, fromMarkdown))
  })
}

/** Pandoc takes the values for Markdown. */
function fromMarkdown(text: string): string {
  if (!/[*~^\\[]/.test(text)) return text
  return text
    .slice(0, 20_000)
    .replace(/\\([!-/:-@[-`{-~])/g, (_, sign: string) => `&#${sign.charCodeAt(0)};`)
    .replace(/\[([^[\]]{1,500})\]\{\.(nocase|smallcaps)\}/g, (_, inner: string, kind: string) =>
      kind === 'nocase' ? `<span class="nocase">${inner}</span>` : `<sc>${inner}</sc>`,
    )
    .replace(/\*\*(?=\S)([^*]{1,500})(?<=\S)\*\*/g, '<b>$1</b>')
    .replace(/\*(?=\S)([^*]{1,500})(?<=\S)\*/g, '<i>$1</i>')
    .replace(/\$[^$]{1,500}\$|([~^])([^\s~^]{1,100})\1/g, (whole, sign?: string, inner?: string) => {
      const tag = sign === '~' ? 'sub' : 'sup'
      return sign === undefined ? whole : `<${tag}>${inner}</${tag}>`
    })
}

export const cslYaml: ForeignFormat = {
  label: 'CSL-YAML',
  recognises: (head): boolean => /^references:|^ *- +(?:id|type|title|author|citation-key):/m.test(head),
  read,
  write: (entries): string =>
    `---\n${dump({ references: entries.map((view) => entryToItem(view, MARKDOWN)) }, { lineWidth: -1 })}...\n`,
}
