import { lineStart } from '../../syntax/characters.js'

const MAX_EXPANSIONS = 8
const MAX_LINE = 300

/** The values that a text gives to a macro with one parameter at most, such as `\newcommand{\root}{..}`. */
export function plainValues(text: string, macro: string): string[] {
  if (!text.includes(`\\${macro}`)) return []
  const definition = new RegExp(
    String.raw`\\(?:[gex]?def|(?:re)?newcommand|providecommand)\*?\s*\{?\\${macro}\}?\s*(?:\[1\]|#1)?\{([^{}%]{0,200})\}`,
    'g',
  )
  const isLive = (index: number): boolean =>
    !/(?<!\\)%/.test(text.slice(lineStart(text, index, Math.max(0, index - MAX_LINE)), index))
  return Array.from(text.matchAll(definition)).flatMap(({ 1: value = '', index }) =>
    isLive(index) ? [value.trim()] : [],
  )
}

/** A name with its macros replaced, in each way that their definitions allow. One that has none stays. */
export function expansionsOf(name: string, valuesOf: (macro: string) => readonly string[]): string[] {
  let names = [name.replace(/^\\subfix\{(.*)\}$/, '$1').replaceAll('"', '')]
  for (let round = 0; round < MAX_EXPANSIONS && names.some((each) => each.includes('\\')); round++) {
    names = names
      .flatMap((each) => {
        const use = /\\([A-Za-z@]+)(?: |\{([^{}]*)\})?/.exec(each)
        const values = use?.[1] === undefined ? [] : valuesOf(use[1])
        if (use === null || values.length === 0) return each
        const argument = use[2] ?? ''
        return values.map((value) =>
          each.replace(use[0], () =>
            value.includes('#1') ? value.split('#1').join(argument) : value + argument,
          ),
        )
      })
      .slice(0, MAX_EXPANSIONS)
  }
  return [...new Set(names)]
}
