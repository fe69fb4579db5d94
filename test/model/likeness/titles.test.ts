import { expect, test } from 'vitest'
import { compareTitles } from '../../../src/model/likeness/titles.js'

test.each([
  ['On $\\ell^p$ spaces: a survey', 'On $\\ell^p$ Spaces', 'same'],
  ['Sheaves. Part I: Discharging', 'Sheaves. Part II: Reducibility', 'different'],
  ['General topology', 'General topology III', 'similar'],
  ['Элементы теории функций', 'Elementy teorii funkcij', 'same'],
  ['Элементы теории функций', 'Elements of the theory of functions', 'unknown'],
])('%s | %s: %s', (a, b, likeness) => {
  expect(compareTitles(a, b)).toBe(likeness)
})
