export type Style = 'emph' | 'bold' | 'sub' | 'sup' | 'smallcaps' | 'nocase'

/** How a format writes rich text. */
export interface Markup {
  /** Makes text that the format reads as nothing but text. */
  readonly escape: (text: string) => string
  /** Takes what is already escaped. */
  readonly wrap: (style: Style, inner: string) => string
}

const SCRIPTS = { sub: '₀₁₂₃₄₅₆₇₈₉₊₋₋ₙᵢ', sup: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻ⁿⁱ' }
const SCRIPTED = '0123456789+-−ni'

/** For a format without styles. Unicode has some raised and lowered signs, and `^` and `_` stand for the rest. */
function unstyled(style: Style, inner: string): string {
  if (style !== 'sub' && style !== 'sup') return inner
  if (/^(?:[\d+−-]+|[ni])$/.test(inner))
    return inner.replace(/./g, (sign) => SCRIPTS[style].charAt(SCRIPTED.indexOf(sign)))
  return /^(?:st|nd|rd|th|e|[*∗′®™°∘])$/.test(inner)
    ? inner
    : `${style === 'sub' ? '_' : '^'}${inner.length > 1 ? `(${inner})` : inner}`
}

export const PLAIN: Markup = { escape: (text): string => text, wrap: unstyled }

export const HAYAGRIVA: Markup = {
  escape: (text): string => text.replace(/[\\{}$]/g, '\\$&'),
  wrap: (style, inner): string => (style === 'nocase' ? `{${inner}}` : unstyled(style, inner)),
}

const TAGS: Readonly<Record<Style, string>> = {
  emph: 'i',
  bold: 'b',
  sub: 'sub',
  sup: 'sup',
  smallcaps: 'span style="font-variant:small-caps;"',
  nocase: 'span class="nocase"',
}

export const CSL_TAGS: Markup = {
  // CSL has no escape, so a word joiner keeps what looks like one of its tags from being one.
  escape: (text): string => text.replace(/<(?=\/?(?:[ib]|su[bp]|sc|span)\b)/gi, '<\u2060'),
  wrap: (style, inner): string => `<${TAGS[style]}>${inner}</${TAGS[style].replace(/ .*/, '')}>`,
}

const DELIMITERS: Readonly<Partial<Record<Style, string>>> = { emph: '*', bold: '**', sub: '~', sup: '^' }

export const MARKDOWN: Markup = {
  escape: (text): string =>
    text.replace(
      /[\\`*_[\]<>$~^@]|-(?=-)|&(?=#?\w+;)|^[#|]|^[-+:](?= )|(?<=^\(?(?:\d+|[A-Za-z]|[ivxIVX]+))[.)](?= )/g,
      '\\$&',
    ),
  wrap(style, inner): string {
    const delimiter = DELIMITERS[style]
    if (delimiter === undefined) return `[${inner}]{.${style}}`
    return delimiter + (style === 'sub' || style === 'sup' ? inner.replaceAll(' ', '\\ ') : inner) + delimiter
  },
}
