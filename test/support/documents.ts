export const PAPER = {
  'main.tex': '\\addbibresource{refs.bib}\n\\input{parts/one} \\cite{part}\n% \\cite{spare}\n',
  'parts/one.tex': '\\input{main}\\cites{old}{partial,part}\r\n',
  'refs.bib': `@preamble{"\\def\\x{}" # extra}
@string{a = "Spr"} @string{b = a # "inger"} @string{unused = "x"}
% private
@inbook{part, crossref = "whole", note = {see \\cite{noted}}}
@book{whole, xdata = {shared}, related = {part, spare2}}
@xdata{shared, publisher = b}
@misc{new, ids = {old}}
@misc{noted,} @misc{spare,} @misc{spare2,}
`,
}

export const biblatex = (options, rest = '') =>
  `\\usepackage[${options}]{biblatex}\\addbibresource{refs.bib}${rest}`

export const front = (yaml) => `---\ntitle: Moss\n${yaml}\n---\nText\n`

export const ENTRY = '@misc{k, title = {T}, author = {Orla, Pim}, year = 2021}'

export const MODERN = { 'refs.bib': ENTRY, 'main.tex': biblatex('') }

export const MESSY = '@MISC{k,title={x}}'

export const TIDY = '@misc{k,\n  title = {x}\n}\n'
