import { BIBLATEX_FIELDS } from '../../model/readers/table.js'
import { words } from '../../support/strings.js'
import { BIBLATEX_STYLES, CLASSIC_STYLES } from './tables/styles.js'

/** What a bibliography style is known to do. Of a style that is not known, nothing is. */
export interface Style {
  /** The words of the tables: `sorts`, `lowers`, and the fields that only some styles print. */
  readonly traits: readonly string[]
  readonly fields: readonly string[]
  readonly types: readonly string[]
}

function lookUp(table: typeof CLASSIC_STYLES, name: string): Style {
  const row = table.find(([, styles]) => styles.includes(name) && words(styles).includes(name))
  return { traits: row === undefined ? [] : words(row[0]), fields: [], types: [] }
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
  return {
    traits: [
      ...(sorts ? ['sorts'] : []),
      ...BIBLATEX_FIELDS.filter((name) => fields.some((each) => each === name)),
    ],
    fields,
    types: functions.map((name) => name.toLowerCase()),
  }
}
