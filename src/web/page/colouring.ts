import {
  type ChangeDesc,
  ChangeSet,
  type Extension,
  type Range,
  StateEffect,
  StateField,
} from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view'
import { COLOURS } from '../protocol.js'

const MARKS = COLOURS.map((name) => Decoration.mark({ class: `colour-${name}` }))

export const setColours = StateEffect.define<Int32Array>()

/** The worker's pieces, and what has been typed since it parsed the text. */
const colours = StateField.define<{ pieces: Int32Array; since: ChangeDesc }>({
  create: ({ doc }) => ({ pieces: new Int32Array(), since: ChangeSet.empty(doc.length) }),
  update(value, { effects, changes, newDoc }) {
    const pieces = effects.find((effect) => effect.is(setColours))?.value
    if (pieces !== undefined) return { pieces, since: ChangeSet.empty(newDoc.length) }
    return changes.empty ? value : { ...value, since: value.since.composeDesc(changes) }
  },
})

/** Only what is in view is marked: a large file has a hundred thousand pieces. */
function marksInView({ state, viewport }: EditorView): DecorationSet {
  const { pieces, since } = state.field(colours)
  const [from, to] = [since.invertedDesc.mapPos(viewport.from, -1), since.invertedDesc.mapPos(viewport.to, 1)]
  const marks: Range<Decoration>[] = []
  for (let at = firstEndingAfter(from, pieces); (pieces[at] ?? Infinity) < to; at += 3) {
    const [start = 0, end = 0, colour = 0] = pieces.subarray(at, at + 3)
    const [first, last] = [since.mapPos(start, 1), since.mapPos(end, -1)]
    const mark = MARKS[colour]
    if (first < last && mark !== undefined) marks.push(mark.range(first, last))
  }
  return Decoration.set(marks, true)
}

function firstEndingAfter(offset: number, pieces: Int32Array): number {
  let [low, high] = [0, pieces.length / 3]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((pieces[3 * middle + 1] ?? 0) <= offset) low = middle + 1
    else high = middle
  }
  return 3 * low
}

export const colouring: Extension = [colours, EditorView.decorations.of(marksInView)]
