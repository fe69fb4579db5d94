import { ACCENTS } from '../../model/tex/plain.js'
import { type Markup, PLAIN, type Style } from './markups.js'
import { COMMAND_TEXTS, doubleStruck, withoutLigatures } from './symbols.js'

const STYLES: readonly (readonly [RegExp, Style])[] = [
  [/^(?:emph|textit|textsl|mkbibemph|mkbibitalic|em|it|sl|itshape)$/, 'emph'],
  [/^(?:textbf|mkbibbold|bf|bfseries)$/, 'bold'],
  [/^(?:textsc|sc|scshape)$/, 'smallcaps'],
  [/^(?:textsuperscript|mkbibsuperscript)$/, 'sup'],
  [/^textsubscript$/, 'sub'],
  [/^(?:NoCaseChange|nocase)$/, 'nocase'],
]
/** These hold to the end of their group. */
const DECLARATION = /^(?:em|it|sl|bf|sc|itshape|bfseries|scshape)$/
/** These change nothing that another format could keep. An argument is read as the group that it is. */
const SILENT =
  /^(?:text(?:rm|sf|tt|up|normal|md)?|math[a-z]+|[mh]box|operatorname|boldsymbol|bm|autocap|bibstring|rm|sf|tt|cal|relax|protect|xspace|left|right|[bB]igg?[lr]?|(?:no)?limits|displaystyle|nopunct|isdot|unspace|allowbreak|linebreak|nobreak|normalfont|upshape|small|footnotesize|Make(?:Upper|Lower)case)$/
const TOKEN = /\\(?:[A-Za-z]+ ?|[\s\S]|$)|[{}$^_]|[^\\{}$^_]+/y

export interface Rendering {
  readonly markup: Markup
  /** Whether braces protect letter case, as in a title. */
  readonly keepsCase?: boolean
  readonly onUnknown?: (command: string) => void
}

/** TeX as Unicode text, with its styles in the markup of another format. */
export function renderTex(tex: string, rendering: Rendering): string {
  const text = /[\\{}$]/.test(tex)
    ? new Renderer(tex, rendering).group(false, rendering.keepsCase === true)
    : rendering.markup.escape(withoutLigatures(tex))
  return text.replace(/ {2,}/g, ' ').trim().normalize('NFC')
}

class Renderer {
  private position = 0
  private markup: Markup

  constructor(
    private readonly tex: string,
    private readonly rendering: Rendering,
  ) {
    this.markup = rendering.markup
  }

  /** Up to the brace that closes the group, or to the end. Text is escaped in whole stretches. */
  group(isMath: boolean, protects: boolean, closer = '}'): string {
    let result = ''
    let pending = ''
    const add = (rendered: string): void => {
      if (rendered === '') return
      result += this.markup.escape(pending) + rendered
      pending = ''
    }
    for (let token = this.next(); token !== undefined && token !== closer; token = this.next()) {
      const name = token.startsWith('\\') ? token.slice(1).trim() : undefined
      const sign = name === undefined ? undefined : this.signFor(name, token, isMath)
      if (sign !== undefined) pending += sign
      else if (token === '$' || token === '\\(')
        add(
          this.styled(protects ? 'nocase' : undefined, this.group(true, false, token === '$' ? '$' : '\\)')),
        )
      else if (name !== undefined && DECLARATION.test(name)) {
        add(this.styled(isMath ? undefined : styleOf(name), this.group(isMath, false, closer)))
        break
      } else if (name !== undefined) add(this.command(name, isMath))
      else if (token === '{') {
        const isAccent = this.tex[this.position] === '\\'
        const inner = this.group(isMath, false)
        add(this.styled(protects && !isAccent ? 'nocase' : undefined, inner))
      } else if (isMath && (token === '^' || token === '_'))
        add(this.styled(token === '^' ? 'sup' : 'sub', this.argument(true)))
      else if (token !== '}')
        pending += isMath
          ? token.replaceAll("'", '′').replaceAll('-', '−').replaceAll('~', ' ')
          : withoutLigatures(token)
    }
    return result + this.markup.escape(pending)
  }

  private next(): string | undefined {
    TOKEN.lastIndex = this.position
    const token = TOKEN.exec(this.tex)?.[0]
    this.position += token?.length ?? 0
    return token
  }

  /** The plain text that a command stands for, if it is no more than that. */
  private signFor(name: string, token: string, isMath: boolean): string | undefined {
    const accent = ACCENTS.get(name)
    if (accent !== undefined) {
      const [letter, ...rest] = this.plainArgument().replace('ı', 'i').replace('ȷ', 'j')
      return letter === undefined ? name.replace(/[A-Za-z]/, '') : letter + accent + rest.join('')
    }
    if (name === 'mathbb' || name === 'Bbb') return doubleStruck(this.plainArgument())
    if (name === 'url' || name === 'path' || name === 'nolinkurl') return this.rawArgument()
    if (!/^[A-Za-z(]/.test(name)) return /^[&%#_${}]$/.test(name) ? name : /^[,;:\\]?$/.test(name) ? ' ' : ''
    const sign = COMMAND_TEXTS.get(name)
    // TeX drops the space after a command, and spaces a formula by itself.
    return sign !== undefined && isMath && token.endsWith(' ') && !/^[α-ωΑ-Ω]$/.test(sign) ? `${sign} ` : sign
  }

  private command(name: string, isMath: boolean): string {
    const style = styleOf(name)
    if (style !== undefined) return this.styled(style, this.argument(isMath))
    if (name === 'ensuremath') return this.argument(true)
    if (name === 'enquote' || name === 'mkbibquote') return `“${this.argument(isMath)}”`
    if (name === 'mkbibparens') return `(${this.argument(isMath)})`
    if (/^[td]?frac$/.test(name)) return `${this.argument(true)}/${this.argument(true)}`
    // The first argument of these is not printed.
    if (/^(?:href|foreignlanguage|noopsort|noop|textcolor|[hv]space)$/.test(name)) this.rawArgument()
    else if (!SILENT.test(name)) this.rendering.onUnknown?.(`\\${name}`)
    return this.tex[this.position] === '{' ? this.argument(isMath) : ''
  }

  private argument(isMath: boolean): string {
    while (this.tex[this.position] === ' ') this.position++
    const first = this.tex[this.position]
    if (first === undefined || first === '}' || first === '$') return ''
    if (first !== '{' && first !== '\\') return this.markup.escape(this.tex.charAt(this.position++))
    const token = this.next() ?? ''
    if (token === '{') return this.group(isMath, false)
    const name = token.slice(1).trim()
    // Only a group may nest further, and their depth is limited.
    const sign = ACCENTS.has(name) ? '' : (COMMAND_TEXTS.get(name) ?? '')
    return sign === '' && this.tex[this.position] === '{'
      ? this.command(name, isMath)
      : this.markup.escape(sign)
  }

  private plainArgument(): string {
    const { markup } = this
    this.markup = PLAIN
    const text = this.argument(false)
    this.markup = markup
    return text
  }

  private rawArgument(): string {
    const [whole = '', inner = ''] =
      /^\{([^{}]*)\}/.exec(this.tex.slice(this.position, this.position + 2000)) ?? []
    this.position += whole.length
    return inner
  }

  /** Spaces stay outside the marks, as Markdown needs. */
  private styled(style: Style | undefined, inner: string): string {
    const body = inner.trim()
    if (
      style === undefined ||
      body === '' ||
      (style === 'nocase' && body.toLowerCase() === body.toUpperCase())
    )
      return inner
    return (
      (inner.startsWith(' ') ? ' ' : '') + this.markup.wrap(style, body) + (inner.endsWith(' ') ? ' ' : '')
    )
  }
}

function styleOf(command: string): Style | undefined {
  return STYLES.find(([pattern]) => pattern.test(command))?.[1]
}
