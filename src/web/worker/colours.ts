import { parseDocument } from '../../syntax/parser.js'
import {
  type Block,
  type Dialect,
  type Document,
  type FieldNode,
  fieldsOf,
  partsOf,
} from '../../syntax/tree.js'
import { COLOURS } from '../protocol.js'

type Piece = readonly [start: number, end: number, colour: (typeof COLOURS)[number]]

/** In the order of the text. What is broken has no colour. */
export function coloursOf(text: string, dialect: Dialect): Int32Array {
  const document = parseDocument(text, dialect)
  const numbers: number[] = []
  const paint = ([start, end, colour]: Piece): void => {
    if (start < end) numbers.push(start, end, COLOURS.indexOf(colour))
  }
  let position = 0
  for (const block of document.blocks) {
    if (text.slice(position, block.start).trim() !== '') paint([position, block.start, 'comment'])
    piecesOf(block, document)
      .sort(([a], [b]) => a - b)
      .forEach(paint)
    position = block.end
  }
  paint([position, text.length, 'comment'])
  return Int32Array.from(numbers)
}

function piecesOf(block: Block, document: Document): Piece[] {
  const { start, end } = block
  if (block.kind === 'broken') return []
  if (block.kind === 'comment') return [[start, end, 'comment']]
  const head: Piece = [start, start + Math.max(0, document.text.slice(start, end).search(/[\s{(%]/)), 'type']
  if (block.kind !== 'entry' && block.kind !== 'string') return [head]
  const comments = block.comments.map((each): Piece => [each.start, each.end, 'comment'])
  if (block.kind === 'string')
    return [head, ...comments, ...block.fields.flatMap((field) => piecesOfField(field, 'macro'))]
  const fields = fieldsOf(document, block).flatMap((field) => piecesOfField(field, 'field'))
  return [head, [block.keyStart, block.keyStart + block.key.length, 'key'], ...comments, ...fields]
}

function piecesOfField(field: FieldNode, colourOfName: Piece[2]): Piece[] {
  const macros = partsOf(field).filter(({ form }) => form === 'macro')
  return [
    [field.start, field.start + field.name.length, colourOfName],
    ...macros.map(({ start, end }): Piece => [start, end, 'macro']),
  ]
}
