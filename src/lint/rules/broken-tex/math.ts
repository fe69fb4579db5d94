import { MATH_ONLY } from '../../../model/tex/math-commands.js'
import { findProse } from '../../../model/tex/prose.js'
import { lazily } from '../../../support/collections.js'
import { words } from '../../../support/strings.js'
import { type Fault, faultsAt } from './fault.js'

const mathOnly = lazily(() => new Set(words(MATH_ONLY)))
const MATH = /\\([A-Za-z]+)((?:\{[^{}]*\}){0,2})|\\.|\^(\{[^{}]*\}|[+-]?\d+|\\[A-Za-z]+|[A-Za-z+*-])?/g
/** These set their arguments in a way of their own. */
const OWN_MODE = /\\(?:ce|chem|SI|si|unit|qty|num|texorpdfstring)\b/

export function mathOutsideMath(text: string): Fault[] {
  const prose = lazily(() => (OWN_MODE.test(text) ? [] : findProse(text).spans))
  // A command itself is never prose, but there is prose, if only empty, right before it.
  const isInText = (index: number): boolean =>
    prose().some(({ start, end }) => start <= index && index <= end)
  return faultsAt(text, MATH, ({ 0: found, 1: command, 3: raised, index }) => {
    if (found.startsWith('^') && isInText(index))
      return {
        effect: 'is an error in LaTeX outside math',
        meant: raised === undefined ? undefined : `$^{${raised.replace(/^\{|\}$/g, '')}}$`,
      }
    if (command === undefined || !mathOnly().has(command) || !isInText(index)) return undefined
    return { effect: 'is an error in LaTeX outside math', meant: `$${found}$` }
  })
}
