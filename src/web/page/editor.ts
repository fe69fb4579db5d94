import { defaultKeymap, history, historyKeymap, invertedEffects, isolateHistory } from '@codemirror/commands'
import { type Diagnostic, lintGutter, lintKeymap, setDiagnostics } from '@codemirror/lint'
import { searchKeymap } from '@codemirror/search'
import { StateEffect, StateField, type Text } from '@codemirror/state'
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  type ViewUpdate,
} from '@codemirror/view'
import type { Finding, Fix } from '../../model/diagnostic.js'
import type { Span } from '../../syntax/tree.js'
import { NO_FILE, type Origin } from '../protocol.js'
import { colouring, setColours } from './colouring.js'
import { element, prose } from './dom.js'

const setOrigin = StateEffect.define<Origin>()

/** In the editor's own state, so that undoing an opening brings back the old file's name and encoding too. */
const origin = StateField.define<Origin>({
  create: () => NO_FILE,
  update: (value, { effects }) => effects.find((effect) => effect.is(setOrigin))?.value ?? value,
})

export function labelOf({ safe }: Fix): string {
  return safe ? 'Fix' : 'Try fix'
}

export class Editor {
  readonly view: EditorView

  constructor(parent: HTMLElement, example: string, onChange: (update: ViewUpdate) => void) {
    this.view = new EditorView({
      parent,
      doc: example,
      extensions: [
        origin,
        history(),
        invertedEffects.of(({ effects, startState }) =>
          effects.some((effect) => effect.is(setOrigin)) ? [setOrigin.of(startState.field(origin))] : [],
        ),
        colouring,
        lineNumbers(),
        lintGutter(),
        highlightSpecialChars(),
        placeholder('Paste a bibliography here, or drop a file'),
        keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Bibliography', tabindex: '0' }),
        EditorView.updateListener.of((update) => {
          if (update.docChanged || update.state.field(origin) !== update.startState.field(origin))
            onChange(update)
        }),
        EditorView.domEventHandlers({
          // The page opens a dropped file, where the editor would insert its text.
          drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
          paste: ({ clipboardData }, view) => {
            const isWhole = /\n|^\s*[@[]/.test(clipboardData?.getData('text/plain') ?? '')
            if (isWhole && this.holds(example))
              view.dispatch({ selection: { anchor: 0, head: example.length } })
          },
        }),
      ],
    })
  }

  /** The same object for as long as the text stays the same. */
  get doc(): Text {
    return this.view.state.doc
  }

  get origin(): Origin {
    return this.view.state.field(origin)
  }

  holds(text: string): boolean {
    return this.doc.length === text.length && this.doc.toString() === text
  }

  /** As one step of the history. What the texts start with stays, and so does a cursor in it. */
  replace(text: string, newOrigin: Origin | undefined): void {
    const old = this.doc.toString()
    let from = 0
    while (newOrigin === undefined && from < text.length && old[from] === text[from]) from++
    let kept = 0
    while (
      newOrigin === undefined &&
      kept < Math.min(old.length, text.length) - from &&
      old.at(-1 - kept) === text.at(-1 - kept)
    )
      kept++
    this.view.dispatch({
      changes: { from, to: old.length - kept, insert: text.slice(from, text.length - kept) },
      annotations: isolateHistory.of('full'),
      ...(newOrigin && { effects: setOrigin.of(newOrigin), selection: { anchor: 0 }, scrollIntoView: true }),
    })
  }

  applyFix({ edits }: Fix): void {
    this.view.dispatch({
      changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
      annotations: isolateHistory.of('full'),
      effects: EditorView.scrollIntoView(edits[0]?.start ?? 0),
    })
  }

  reveal({ start, end }: Span): void {
    this.view.dispatch({
      selection: { anchor: start, head: end },
      effects: EditorView.scrollIntoView(start, { y: 'center' }),
    })
    this.view.focus()
  }

  colour(pieces: Int32Array): void {
    this.view.dispatch({ effects: setColours.of(pieces) })
  }

  mark(findings: readonly Finding[], onFix: (fix: Fix) => void): void {
    const diagnostics = findings.map(
      ({ start, end, severity, message, rule, fix }): Diagnostic => ({
        from: start,
        to: end,
        severity,
        message,
        source: rule,
        renderMessage: () => element('span', {}, ...prose(message)),
        actions: fix && [{ name: labelOf(fix), apply: (): void => onFix(fix) }],
      }),
    )
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics))
  }
}
