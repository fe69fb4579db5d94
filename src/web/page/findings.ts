import type { Fix } from '../../model/diagnostic.js'
import { counted } from '../../support/wording.js'
import type { Span } from '../../syntax/tree.js'
import type { Duplicate, Listed, Review, RuleGroup } from '../protocol.js'
import { byId, element, prose } from './dom.js'
import { labelOf } from './editor.js'

export interface Responses {
  readonly reveal: (span: Span) => void
  readonly fix: (fix: Fix) => void
  readonly merge: (start: number) => void
}

/** The rules that the user has folded or unfolded. Of the others, a few findings are shown and many are not. */
const folds = new Map<string, boolean>()
const FEW = 8

export function showReview(
  { entryCount, groups, duplicates, duplicateCount }: Review,
  responses: Responses,
): void {
  const focused = document.activeElement?.closest('#findings, #duplicates')
    ? document.activeElement
    : undefined
  const focusedRule = focused?.closest('details[id]')?.id
  const total = groups.reduce((sum, { count }) => sum + count, 0)
  byId('tally').textContent =
    `${total === 0 ? 'None' : total.toLocaleString('en')} in ${counted(entryCount, 'entry', 'entries')}`
  byId('findings').replaceChildren(...groups.map((group) => groupOf(group, total <= FEW, responses)))
  byId('duplicates-card').hidden = duplicateCount === 0
  byId('duplicates').replaceChildren(
    ...duplicates.map((duplicate) => duplicateOf(duplicate, responses)),
    ...remainder(duplicateCount - duplicates.length),
  )
  // The button that had the focus is gone.
  if (focused)
    (
      document.querySelector<HTMLElement>(`#${focusedRule ?? 'none'} > summary`) ?? byId('findings-title')
    ).focus({ preventScroll: true })
}

function remainder(count: number): HTMLElement[] {
  return count > 0 ? [element('li', { className: 'quiet' }, `and ${count.toLocaleString('en')} more`)] : []
}

function groupOf(group: RuleGroup, isFew: boolean, responses: Responses): HTMLElement {
  const { rule, summary, explanation, isError, count, listed } = group
  const severity = isError ? 'error' : 'warning'
  const details = element(
    'details',
    { id: `rule-${rule}` },
    element(
      'summary',
      { onclick: () => void folds.set(rule, !details.open) },
      element(
        'span',
        { className: `count ${severity}` },
        String(count),
        element('span', { className: 'unseen' }, ` ${severity}${count === 1 ? '' : 's'}`),
      ),
      element('span', {}, ...prose(summary)),
    ),
    element('ul', {}, ...listed.map((each) => itemOf(each, responses)), ...remainder(count - listed.length)),
    element(
      'details',
      { className: 'quiet why' },
      element('summary', {}, `About ${rule}`),
      element('p', {}, ...prose(explanation)),
    ),
  )
  details.open = folds.get(rule) ?? isFew
  return details
}

function itemOf({ place, finding, isInLibrary }: Listed, { reveal, fix }: Responses): HTMLElement {
  const { message, fix: remedy } = finding
  return element(
    'li',
    {},
    element(
      'p',
      {},
      isInLibrary
        ? element('button', { className: 'link', onclick: () => reveal(finding) }, place)
        : element('strong', {}, place),
      ': ',
      ...prose(message),
    ),
    remedy &&
      element(
        'button',
        { ariaLabel: `${labelOf(remedy)} ${place}: ${remedy.description}`, onclick: () => fix(remedy) },
        labelOf(remedy),
      ),
  )
}

function duplicateOf({ members, reason, obstacle }: Duplicate, { reveal, merge }: Responses): HTMLElement {
  const links = members.flatMap((member, index) => [
    index > 0 && (index === members.length - 1 ? ' and ' : ', '),
    element('button', { className: 'link', onclick: () => reveal(member) }, member.key),
  ])
  const [first] = members
  return element(
    'li',
    {},
    element(
      'p',
      {},
      ...links,
      ...prose(` have ${reason}.${obstacle === undefined ? '' : ` They cannot be merged: ${obstacle}.`}`),
    ),
    obstacle === undefined &&
      first &&
      element('button', { ariaLabel: `Merge into ${first.key}`, onclick: () => merge(first.start) }, 'Merge'),
  )
}
