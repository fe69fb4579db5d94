import { describe, expect, test } from 'vitest'
import { fromMarkup } from '../../src/convert/text/markup.js'
import { fromTex } from '../../src/convert/text/safe-tex.js'
import { byDoi } from '../support/services.js'

describe('untrusted text', () => {
  test.each([
    ['a}, note = {b', 'a\\textbraceright{}, note = \\textbraceleft{}b'],
    [
      '\\input{/etc/passwd} ^^5c',
      '\\textbackslash{}input\\textbraceleft{}/etc/passwd\\textbraceright{} \\textasciicircum{}\\textasciicircum{}5c',
    ],
    [
      '$\\write18{x}$ costs $5 or $6, 3% & more',
      '${\\mathrm{write}}18{x}$ costs \\$5 or \\$6, 3\\% \\& more',
    ],
    [
      'H\n  <sub>2</sub>\n  -rich <i>E. coli </i>at δ&amp;lt;sup&amp;gt;13&amp;lt;/sup&amp;gt;C',
      'H\\textsubscript{2}-rich \\emph{E. coli} at $\\delta$\\textsuperscript{13}C',
    ],
    ['For 0<x<1 and List<T>, "so"', 'For 0$<$x$<$1 and List$<$T$>$, “so”'],
    [
      'Spaces<mml:math xmlns:mml="m"><mml:msup><mml:mi mathvariant="double-struck">R</mml:mi><mml:mrow><mml:mi>n</mml:mi><mml:mo>≤</mml:mo><mml:mn>2</mml:mn></mml:mrow></mml:msup></mml:math>with holes',
      'Spaces $\\mathbb{R}^{n\\leq2}$ with holes',
    ],
    ['Ἱστορία της λογικής', 'Ἱστορία της λογικής'],
  ])('markup %j', (markup, tex) => {
    expect(fromMarkup(markup)).toBe(tex)
  })

  test.each([
    [
      'The $\\mathbb{Z}_p^\\times$-{A}ction on $\\{0, 1\\}$ of Erd\\H{o}s',
      'The $\\mathbb{Z}_p^\\times$-{A}ction on $\\{0, 1\\}$ of Erd\\H{o}s',
    ],
    ['a $\\ $ b', 'a $\\;$ b'],
    ['\\i$ $nput{x} \\d$ef_$', '\\i{}nput{x} \\d{}ef\\_'],
    ['\\\\(\\input\\){', '(\\textbackslash{}input\\textbackslash{})\\textbraceleft{}'],
    ['a\\\\$x$', 'a $x$'],
    ['\\(K\\)-theory at 100% and \\alpha', '$K$-theory at 100\\% and $\\alpha$'],
    [
      '$\\left\\{ x \\right.$ and $^^5cinput$',
      '$\\left\\lbrace x \\right.$ and \\textasciicircum{}\\textasciicircum{}5cinput',
    ],
  ])('TeX %j', (source, tex) => {
    expect(fromTex(source)).toBe(tex)
  })

  test('a name or an identifier cannot add anything', async () => {
    const entry = await byDoi({
      DOI: '10.5555/a}, note={b',
      author: [{ given: 'A and B', family: 'C, family=D' }],
      volume: '}',
    })
    expect(entry).toMatchObject({ author: '{A. and B.} {C, family D}', volume: '\\textbraceright{}' })
    expect(entry).not.toHaveProperty('doi')
  })
})
