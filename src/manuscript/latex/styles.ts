import { BIBLATEX_FIELDS } from '../../model/readers/table.js'
import { words } from '../../support/strings.js'
import { holdsWord } from './packages.js'
import { BIBLATEX_STYLES, CLASSIC_STYLES } from './tables/styles.js'

/** What a bibliography style is known to do. Of a style that is not known, nothing is. */
export interface Style {
  readonly isKnown: boolean
  /** The words of the tables: `sorts`, `lowers`, and the fields that only some styles print. */
  readonly traits: readonly string[]
  readonly fields: readonly string[]
  readonly types: readonly string[]
}

function lookUp(table: typeof CLASSIC_STYLES, name: string): Style {
  const row = table.find(([, styles]) => name !== '' && holdsWord(styles, name))
  return { isKnown: row !== undefined, traits: row === undefined ? [] : words(row[0]), fields: [], types: [] }
}

export function installedClassicStyle(name: string): Style {
  return lookUp(CLASSIC_STYLES, name.replace(/^.*\/|\.bst$/g, ''))
}

export function installedBiblatexStyle(name: string): Style {
  return lookUp(BIBLATEX_STYLES, name)
}

/** Reads a `.bst` file. Any of its functions may be an entry type. */
export function scanStyle(text: string): Style {
  const code = text.replace(/"[^"\n]*"|%.*/g, (token) => (token.startsWith('%') ? '' : token))
  const fields = /\bENTRY\s*\{([^{}]*)\}/i.exec(code)?.[1]?.toLowerCase().match(/\S+/g) ?? []
  const functions = Array.from(code.matchAll(/\bFUNCTION\s*\{\s*([\w-]+)\s*\}/gi), ([, name = '']) => name)
  // Some styles choose their order by a switch, and then sort by a count.
  const sorts = /^\s*SORT\s*$/im.test(code) && !/seq\.num|entry\.count|cite\.order|sort\.dummy/.test(code)
  const titles = /FUNCTION\s*\{\s*format\.title\s*\}([\s\S]*?)(?=\bFUNCTION\b|$)/i.exec(code)?.[1] ?? ''
  const patterns = code.match(/"[^"\n]*\{[^"\n]*\bl+\b[^"\n]*"/g) ?? []
  const traits = {
    sorts,
    lowers: /"t"\s+change\.case\$/.test(titles),
    initials:
      patterns.some((each) => /\bf\b/.test(each)) &&
      !patterns.some((each) => /ff[^}]*\}.*ll|ll.*, ff/.test(each)),
  }
  return {
    isKnown: true,
    traits: [
      ...Object.entries(traits).flatMap(([name, holds]) => (holds ? name : [])),
      ...[...BIBLATEX_FIELDS, 'eprint'].filter((name) => fields.some((each) => each === name)),
      ...new Set(code.match(/(?<=\\)[A-Za-z]+/g)?.map((name) => `defines:${name}`)),
    ],
    fields,
    types: functions.map((name) => name.toLowerCase()),
  }
}
