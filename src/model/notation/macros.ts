import { append, remembering } from '../../support/collections.js'
import { lowerAscii } from '../../syntax/characters.js'
import {
  type Document,
  type FieldNode,
  fieldsOf,
  innerText,
  partsOf,
  type SyntaxProblem,
} from '../../syntax/tree.js'
import { monthMacro } from '../dates/calendar.js'

const MIB = 1024 * 1024
export const MAX_VALUE_LENGTH = MIB
const BASE_EXPANSION_BUDGET = 16 * MIB

/** biber gives the months as numbers. */
const STANDARD_MACROS = new Map(
  Array.from({ length: 12 }, (_, index) => [monthMacro(index + 1), String(index + 1)]),
)

export interface MacroDefinition {
  readonly node: FieldNode
  readonly value: string
}

/** The `@string` macros of one file. A macro may be redefined, so its value depends on the place. */
export class Macros {
  /** Set if expansion passes its bounds. The file's macros are then left unexpanded. */
  problem: SyntaxProblem | undefined
  /** The length of the longest value. */
  longest = 0
  private readonly definitions = new Map<string, MacroDefinition[]>()
  private readonly lowerName: (typed: string) => string = remembering(lowerAscii)
  private budget = 0

  constructor(
    private readonly document: Document,
    /** For each name, the files of the library that define it. */
    private readonly library: Map<string, Set<Macros>>,
  ) {}

  /** Works out each definition from those before it: no recursion, so no cycle and no deep stack. */
  define(): void {
    this.definitions.clear()
    this.problem = undefined
    this.budget = BASE_EXPANSION_BUDGET + 8 * this.document.text.length
    for (const node of this.document.strings.flatMap((block) => block.fields)) {
      if (!this.afford(node, undefined)) return
      const value = this.expand(node)
      this.longest = Math.max(this.longest, value.length)
      append(this.definitions, node.name, { node, value })
      this.library.set(node.name, (this.library.get(node.name) ?? new Set<Macros>()).add(this))
    }
  }

  /** Makes sure that all entries can be expanded within the bounds, before any is. */
  checkBounds(longestInLibrary: number): void {
    if (this.problem !== undefined || this.isFarWithinBounds(longestInLibrary)) return
    for (const entry of this.document.entries) {
      for (const field of fieldsOf(this.document, entry)) if (!this.afford(field, entry.key)) return
    }
  }

  /** The value that a macro has at an offset, or undefined if it has none. */
  valueAt(typedName: string, offset: number): string | undefined {
    if (this.problem !== undefined) return ''
    const name = this.lowerName(typedName)
    return (
      (this.definitionAt(name, offset) ?? this.definitionElsewhere(name))?.value ?? STANDARD_MACROS.get(name)
    )
  }

  /** Takes a name in lower case. */
  definitionAt(name: string, offset: number): MacroDefinition | undefined {
    const all = this.definitions.get(name)
    if (all === undefined) return undefined
    let low = 0
    let high = all.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if ((all[middle]?.node.end ?? 0) <= offset) low = middle + 1
      else high = middle
    }
    return all[low - 1]
  }

  names(): string[] {
    return [...this.library.keys(), ...STANDARD_MACROS.keys()]
  }

  /** Takes every operand for the longest macro of the library, which spares looking any up. */
  private isFarWithinBounds(longest: number): boolean {
    const { macroUses, mostOperands } = this.document.fieldTable
    return mostOperands * longest <= MAX_VALUE_LENGTH && macroUses * longest <= this.budget
  }

  private definitionElsewhere(name: string): MacroDefinition | undefined {
    for (const file of this.library.get(name) ?? []) {
      if (file !== this) return file.definitions.get(name)?.at(-1)
    }
    return undefined
  }

  private expand(node: FieldNode): string {
    let value = ''
    for (const { form, start, end } of partsOf(node)) {
      const inner = innerText(this.document.text, form, start, end)
      value += form === 'macro' ? (this.valueAt(inner, start) ?? '') : inner
    }
    return value
  }

  private afford(node: FieldNode, key: string | undefined): boolean {
    if (node.form !== 'macro' && node.parts === undefined) return true
    let length = 0
    for (const { form, start, end } of partsOf(node)) {
      if (form === 'macro') length += this.valueAt(this.document.text.slice(start, end), start)?.length ?? 0
    }
    this.budget -= length
    if (length <= MAX_VALUE_LENGTH && this.budget >= 0) return true
    const message =
      length > MAX_VALUE_LENGTH
        ? `The macros in \`${node.name}\` expand to more than 1 MiB, which is the limit for one value`
        : `The macros of this file expand to too much text by \`${node.name}\`: the limit is 16 MiB and eight times the file's size`
    this.problem = { start: node.valueStart, end: node.end, message, key }
    return false
  }
}
