import { BibtoolsError } from '../../support/errors.js'
import type { Operations, Reply, Request } from '../protocol.js'
import { add, fixAll, format, merge } from './actions.js'
import { coloursOf } from './colours.js'
import { lookUp } from './crossref.js'
import { dialectOn } from './desk.js'
import { forgetDocuments, receive } from './documents.js'
import { convertPasted, open, reopen } from './opening.js'
import { review } from './review.js'
import { save } from './saving.js'

const OPERATIONS: Operations = {
  colours: (desk): Int32Array => coloursOf(desk.text, dialectOn(desk)),
  review,
  format,
  fixAll,
  merge,
  lookUp,
  add,
  receive,
  forgetDocuments,
  open,
  reopen,
  convertPasted,
  save,
}

async function answer({ id, name, args }: Request): Promise<Reply> {
  try {
    return { id, result: await (OPERATIONS[name] as (...args: unknown[]) => unknown)(...args) }
  } catch (error) {
    const isForeseen = error instanceof BibtoolsError
    return {
      id,
      failure: isForeseen ? error.message : `bibtools has a fault, and changed nothing: ${String(error)}`,
    }
  }
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  void answer(data).then((reply) => postMessage(reply))
})
