import { expect, test } from 'vitest'
import { ownCommandsOf } from '../../src/manuscript/latex/citations.js'
import { scan } from '../../src/manuscript/scanners.js'
import { MARKDOWN_SAMPLES } from '../support/markdown-samples.js'

const factsOf = (text, syntax, fileName) =>
  scan(text, [syntax], { fileName, ownCommands: ownCommandsOf([text], []) })

/** A doubtful citation has a `?` after it. */
async function keysOf(text, syntax, fileName) {
  const { citations } = await factsOf(text, syntax, fileName)
  for (const { key, start, end } of citations) if (key !== '*') expect(text.slice(start, end)).toBe(key)
  return citations.map(({ key, isDoubtful }) => key + (isDoubtful ? '?' : '')).join(' ')
}

test.each([
  ...MARKDOWN_SAMPLES,
  ['@fig-moss, @tbl:peat, \\@ref(fig:a), https://x.org/@b, {{< x @c >}}', 'fig-moss? tbl:peat?'],
  ['---\nauthor: "@a"\nnocite: "@*"\n---\n50% \\cite{b}', '* b'],
  ['```{r, fig.cap = "After @a"}\n#| tbl-cap: "[@b]"\nx@c # @d\n```\n', 'a b'],
  ['```{=latex}\n\\cite{a} @b\n```\n', 'a'],
])('Markdown %j cites %s', async (text, keys) => expect(await keysOf(text, 'pandoc', 'a.md')).toBe(keys))

test.each([
  [
    'typst',
    'a.typ',
    '@a. @b:c: @d[p. 3] "@e" \\@f #cite(<g>, form: "prose") #cite(label("h/i"))',
    'a b:c d e g h/i',
  ],
  ['typst', 'a.typ', '// @a\n/* @b */ `@c` ```\n@d\n``` $x "@e"$ https://x.org/@f @g', 'g'],
  [
    'typst',
    'a.typ',
    '#import "@preview/a:1": *\n#let x = "@b"\n#link("mailto:c@d")[@e] "@f" #mine(<g>)',
    'e f g?',
  ],
  ['typst', 'a.typ', '#figure(\n  [1) @a],\n  caption: [5" @b],\n) <c> @d', 'a b d'],
  [
    'sphinx',
    'a.rst',
    ':cite:`a` :cite:t:`b, c` :footcite:p:`{see}d{p. 1}` ``:cite:`e``` :ref:`f`',
    'a b c d',
  ],
  [
    'sphinx',
    'a.rst',
    'So::\n\n  :cite:`a`\n\n.. old :cite:`b`\n\n.. note::\n\n  :cite:`c`\n\n.. bibliography::\n  :style: plain\n\n  d\n',
    'c d',
  ],
  [
    'sphinx',
    'a.md',
    '{cite:p}`a`\n\n```{note}\n{cite}`b`\n```\n\n```md\n{cite}`c`\n```\n\n```{bibliography}\n:all:\n```\n',
    'a b *',
  ],
  ['sphinx', 'a.ipynb', '"<cite data-cite=\\"a\\">x</cite>"', 'a'],
  [
    'documenter',
    'a.md',
    '[a](@cite) [b, c; Eq. 1](@citet*) [text](@cite d) [e](@ref) `[f](@cite)`\n```@bibliography\nPages = []\ng\n```',
    'a b c d g',
  ],
  [
    'jekyll',
    'a.md',
    '{% cite a b -l 3 %} {% raw %}{% cite c %}{% endraw %} {% bibliography --cited %}',
    'a b',
  ],
  [
    'lyx',
    'a.lyx',
    '\\begin_inset CommandInset citation\nLatexCommand citep\nkey "a,b"\n\\end_inset\n',
    'a b',
  ],
  [
    'tex',
    'a.lhs',
    '\\cite{a}\n\\begin{code}\nf = \\cite {b} -- \\cite{c}\n\\end{code}\n> \\cite{d}\n',
    'a c',
  ],
  ['tex', 'a.Rnw', '<<x, fig.cap="\\\\cite{a}">>=\ncat("\\cite{b}")\n@\n\\cite{c}', 'a c'],
  ['tex', 'a.tex', '\\begin{lstlisting}[caption={\\cite{a}}]\n\\cite{b}\n\\end{lstlisting}\\cite{c}', 'a c'],
  ['tex', 'a.tex', '\\begin{shown}\n\\end{document}\n\\end{shown}\\cite{a}\n\\end{document}\n\\cite{b}', 'a'],
  ['tex', 'a.tex', '\\lstnewenvironment{src}{}{}\\begin{src}\\cite{a}\\end{src}\\cite{b}', 'b'],
  [
    'tex',
    'a.tex',
    '\\newcommand{\\see}[2][]{\\cite[#1]{#2}}\\newcommand\\at[2]{\\see[#1]{#2}}\\see[1]{a}\\at{2}{b}',
    'a b',
  ],
])('%s in %s: %j cites %s', async (syntax, fileName, text, keys) => {
  expect(await keysOf(text, syntax, fileName)).toBe(keys)
})

test.each([
  [
    'typst',
    '= A <a>\n#include "b.typ"\n#import "/c.typ": d\n#include name',
    ['a'],
    ['b.typ', 'c.typ', undefined],
  ],
  ['pandoc', '(@a) One\n\n{{< include _b.qmd >}}\n\n```{r child = "c.Rmd"}\n```', ['a'], ['_b.qmd', 'c.Rmd']],
  ['tex', '\\bibitem[A]{a} \\defbibentryset{b}{c}', ['a', 'b'], []],
])('%s in %j defines %j and includes %j', async (syntax, text, defined, included) => {
  const { definedKeys, includes } = await factsOf(text, syntax, 'a')
  expect([definedKeys, includes.map(({ name }) => name)]).toEqual([defined, included])
})
