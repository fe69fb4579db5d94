import { counted } from '../../support/wording.js'
import type { Diff, Documents, Hunk, Outcome } from '../protocol.js'
import { byId, element, prose } from './dom.js'

const MAX_NOTES = 6
const LINE_TAGS = { '+': 'ins', '-': 'del', ' ': 'span' } as const

const paragraph = (text: string): HTMLElement => element('p', {}, ...prose(text))

/** A screen reader reads this out. */
export function say({ message, notes = [] }: Outcome, isFailure = false, where = byId('status')): void {
  const more = notes.length > MAX_NOTES ? [`and ${counted(notes.length - MAX_NOTES, 'more note')}`] : []
  where.className = isFailure ? 'message failure' : 'message'
  where.replaceChildren(...[message, ...notes.slice(0, MAX_NOTES), ...more].map(paragraph))
}

export function showDocuments(documents: Documents | undefined): void {
  byId('forget').hidden = documents === undefined
  byId('reader-hint').hidden = documents !== undefined
  const [first, ...others] = documents?.notes ?? []
  const [name, ...more] = documents?.names ?? []
  const title = more.length === 0 ? name : `${name} and ${counted(more.length, 'more file')}`
  byId('documents').replaceChildren(
    ...(documents === undefined
      ? []
      : [element('p', {}, element('strong', {}, `${title}: `), first), ...others.map(paragraph)]),
  )
}

export function showDiff(diff: Diff | undefined): void {
  byId('changes-card').hidden = diff === undefined
  if (diff === undefined) return
  const { hunks, omitted, isReordered } = diff
  const remarks = [
    isReordered && 'The entries were put in order.',
    omitted > 0 && `${counted(omitted, 'more entry', 'more entries')} changed than are shown.`,
    hunks.length === 0 && !isReordered && 'Only the space between the entries changed.',
  ]
  byId('changes-remark').textContent = remarks.filter(Boolean).join(' ')
  byId('changes').hidden = hunks.length === 0
  byId('changes').replaceChildren(...hunks.flatMap(hunkOf))
}

function hunkOf({ title, lines }: Hunk): HTMLElement[] {
  const shown = lines.map(({ sign, text }) => element(LINE_TAGS[sign], {}, `${sign} ${text}\n`))
  return [element('h3', {}, title), element('pre', {}, ...shown)]
}
