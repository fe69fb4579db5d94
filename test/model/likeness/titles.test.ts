import { expect, test } from 'vitest'
import { compareTitles } from '../../../src/model/likeness/titles.js'

test.each([
  ['On $\\ell^p$ spaces: a survey', 'On $\\ell^p$ Spaces', 'same'],
  ['Sheaves. Part I: Discharging', 'Sheaves. Part II: Reducibility', 'different'],
  [
    'Self-supervised learning of moss maps from radar',
    'Unsupervised learning of moss maps from radar',
    'similar',
  ],
  ['Moss counting: a survey', 'Moss counting: a new method', 'similar'],
  ['Modelling the behaviour of co-expression', 'Modeling the behavior of co-expression', 'same'],
  ['Gene co-expression in moss', 'Gene coexpression in moss', 'same'],
  ['The $\\beta$ decay of old moss', 'The beta decay of old moss', 'same'],
  ['General topology', 'General topology III', 'similar'],
  ['Элементы теории функций', 'Elementy teorii funkcij', 'same'],
  ['Элементы теории функций', 'Elements of the theory of functions', 'unknown'],
])('%s | %s: %s', (a, b, likeness) => {
  expect(compareTitles(a, b)).toBe(likeness)
})
