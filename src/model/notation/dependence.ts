import { oncePer } from '../../support/collections.js'
import { lowerAscii } from '../../syntax/characters.js'
import { partsOf } from '../../syntax/tree.js'
import { keysIn } from '../keys/in-field.js'
import { libraryOfOne } from '../library.js'

interface Text {
  readonly text: string
}

/** Keys, and macros with a `#` before them, in lower case. */
interface Names {
  readonly defined: ReadonlySet<string>
  readonly lacking: readonly string[]
}

const namesOf = oncePer(({ text }: Text): Names => {
  const { entries, document, macros } = libraryOfOne({ path: '', text, dialect: 'biblatex' })
  const strings = document.strings.flatMap(({ fields }) => fields)
  const defined = new Set([
    ...entries.map(({ key }) => lowerAscii(key)),
    ...strings.map(({ name }) => `#${name}`),
  ])
  const usedMacros = [...strings, ...entries.flatMap((entry) => entry.fieldNodes)]
    .flatMap(partsOf)
    .filter(
      ({ form, start, end }) =>
        form === 'macro' && macros.valueAt(text.slice(start, end), start) === undefined,
    )
    .map(({ start, end }) => `#${text.slice(start, end)}`)
  const usedKeys = entries
    .flatMap(({ fields }) => fields.filter(({ spec }) => spec.kind === 'keys' && spec.name !== 'ids'))
    .flatMap((field) => keysIn(field).map((key) => key.text))
  const used = new Set([...usedMacros, ...usedKeys].map(lowerAscii))
  return { defined, lacking: [...used].filter((name) => !defined.has(name)) }
})

/** Whether a file lacks an entry or a macro that the other has. */
export function dependsOn(file: Text, other: Text): boolean {
  return namesOf(file).lacking.some((name) => namesOf(other).defined.has(name))
}
