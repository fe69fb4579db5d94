import { undo, undoDepth } from '@codemirror/commands'
import type { ViewUpdate } from '@codemirror/view'
import type { Fix } from '../../model/diagnostic.js'
import type { Desk, Outcome } from '../protocol.js'
import { chosenOptions, chosenReader, showEncoding } from './choices.js'
import { byId } from './dom.js'
import { Editor } from './editor.js'
import { EXAMPLE } from './example.js'
import { showReview } from './findings.js'
import { say, showDiff } from './messages.js'
import { ask } from './worker.js'

const AFTER_KEYSTROKE_MILLISECONDS = 120

/** Keeps the editor, the worker and the lists in step. */
export class Workbench {
  readonly editor = new Editor(byId('editor'), EXAMPLE, (update) => this.onChange(update))
  /** Counts the changes of text and choices, so that an answer about an older state is dropped. */
  private version = 0
  private timer: ReturnType<typeof setTimeout> | undefined
  private isReviewing = false
  private actions = Promise.resolve()

  get desk(): Desk {
    const { doc, origin } = this.editor
    return { text: doc.toString(), origin, reader: chosenReader(), options: chosenOptions() }
  }

  /** Actions take turns, each on the text that the last has left. `where` shows what came of it. */
  act(work: (desk: Desk) => Promise<Outcome | undefined>, where = byId('status')): void {
    this.actions = this.actions.then(async () => {
      const { doc } = this.editor
      document.body.classList.add('busy')
      try {
        const outcome = await work(this.desk)
        if (outcome?.text !== undefined && doc !== this.editor.doc)
          throw new Error('The text changed meanwhile, so it was left as it is. Try again')
        if (outcome !== undefined) this.take(outcome, where)
      } catch (error) {
        say({ message: error instanceof Error ? error.message : String(error) }, true, where)
      }
      document.body.classList.remove('busy')
    })
  }

  undo(): void {
    this.act(() => Promise.resolve(undo(this.editor.view) ? { message: 'Undone' } : undefined))
  }

  reviewSoon(): void {
    this.version++
    byId('findings-card').ariaBusy = 'true'
    clearTimeout(this.timer)
    this.timer = setTimeout(() => void this.review(), AFTER_KEYSTROKE_MILLISECONDS)
  }

  private take(outcome: Outcome, where: HTMLElement): void {
    const { text, origin, diff } = outcome
    if (text !== undefined && (origin !== undefined || !this.editor.holds(text)))
      this.editor.replace(text, origin)
    if (diff !== undefined) showDiff(diff)
    say(outcome, false, where)
  }

  private onChange({ state, transactions, changes }: ViewUpdate): void {
    const { name, encoding } = this.editor.origin
    byId('file-name').textContent = name
    byId<HTMLButtonElement>('undo').disabled = undoDepth(state) === 0
    byId('status').replaceChildren()
    showEncoding(encoding)
    showDiff(undefined)
    this.reviewSoon()
    if (transactions.some((each) => each.isUserEvent('input.paste')))
      changes.iterChangedRanges((_from, _to, start, end) =>
        this.act((desk) => ask('convertPasted', desk, { start, end })),
      )
  }

  /** One at a time: a large file takes longer than the next keystroke. */
  private async review(): Promise<void> {
    if (this.isReviewing) return
    this.isReviewing = true
    const { version } = this
    await this.reviewWhile(() => version === this.version).catch(({ message }: Error) =>
      say({ message }, true),
    )
    this.isReviewing = false
    if (version !== this.version) await this.review()
  }

  private async reviewWhile(isCurrent: () => boolean): Promise<void> {
    const { desk, editor } = this
    const { doc } = editor
    const colours = await ask('colours', desk)
    if (!isCurrent()) return
    editor.colour(colours)
    const review = await ask('review', desk)
    if (!isCurrent()) return

    // Offsets hold only for the text that was reviewed.
    const ifUnchanged =
      <Argument>(respond: (argument: Argument) => void) =>
      (argument: Argument): void =>
        doc === editor.doc ? respond(argument) : undefined
    const fix = ifUnchanged((remedy: Fix) => {
      editor.applyFix(remedy)
      say({ message: `Done: ${remedy.description}` })
    })
    editor.mark(review.marks, fix)
    showReview(review, {
      fix,
      reveal: ifUnchanged((span) => editor.reveal(span)),
      merge: ifUnchanged((start) => this.act((now) => ask('merge', now, start))),
    })
    byId<HTMLButtonElement>('fix-all').disabled = review.safeFixCount === 0
    byId('config').textContent = review.config
    byId('findings-card').ariaBusy = 'false'
  }
}
