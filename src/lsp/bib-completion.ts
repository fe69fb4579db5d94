import { type CompletionItem, CompletionItemKind, type CompletionList } from 'vscode-languageserver'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { CLASSIC_FIELDS } from '../convert/dialects/classic.js'
import { monthMacro } from '../model/dates/calendar.js'
import { isPrintedByClassicStyles } from '../model/schema/classic-fields.js'
import { fieldSpec, KNOWN_FIELDS } from '../model/schema/fields.js'
import { KNOWN_TYPES, requiredFields } from '../model/schema/types.js'
import type { Settings } from '../model/settings.js'
import { words } from '../support/strings.js'
import type { BibContext } from './contexts.js'
import { completeKeys } from './key-completion.js'

const CLASSIC_TYPES = words(
  'article book booklet inbook incollection inproceedings manual mastersthesis misc phdthesis proceedings techreport unpublished',
)
const CLASSIC_EXTRAS = words('crossref doi url eprint archiveprefix primaryclass school abstract keywords')
const MONTHS = Array.from({ length: 12 }, (_, index) => monthMacro(index + 1))
/** No entry that is being typed is longer. */
const LOOK_BACK = 20_000

/** The entry under the cursor does not parse yet, so its text is read as far as the cursor. */
export function completeInBib(
  { opened: { library, settings } }: BibContext,
  document: TextDocument,
  offset: number,
): CompletionList | undefined {
  const before = document.getText().slice(Math.max(0, offset - LOOK_BACK), offset)
  const typed = /[^\s@{}(),="#]{0,200}$/.exec(before.slice(-200))?.[0] ?? ''
  const range = { start: document.positionAt(offset - typed.length), end: document.positionAt(offset) }
  const list = (kind: CompletionItemKind, items: readonly CompletionItem[]): CompletionList => ({
    isIncomplete: false,
    items: items.map((item) => ({ ...item, kind, textEdit: { range, newText: item.label } })),
  })
  const lead = before.slice(0, before.length - typed.length)
  if (/(?:^|[\r\n])[ \t]*@$/.test(lead.slice(-100)))
    return list(
      CompletionItemKind.Class,
      [...(settings.dialect === 'bibtex' ? CLASSIC_TYPES : KNOWN_TYPES), ...settings.types, 'string'].map(
        (label) => ({ label }),
      ),
    )

  const head = [...lead.matchAll(/^[ \t]*@([A-Za-z]+)\s*[{(]/gm)].at(-1)
  const { outside, isInValue, isClosed } = outlineOf(lead.slice((head?.index ?? 0) + (head?.[0].length ?? 0)))
  if (head === undefined || isClosed) return undefined
  const field = /([^\s,=]+)\s*=[^,=]*$/.exec(outside)?.[1]?.toLowerCase()
  if (isInValue)
    return fieldSpec(field ?? '').kind === 'keys' ? completeKeys(library, typed, range) : undefined
  if (/[=#]\s*$/.test(outside)) {
    const macros = library.files.flatMap(({ text, document: { strings }, macros: own }) =>
      strings
        .flatMap(({ fields }) => fields)
        .map(({ start, end, name }) => ({
          label: text.slice(start, start + name.length),
          detail: own.valueAt(name, end + 1)?.slice(0, 200),
        })),
    )
    return list(CompletionItemKind.Constant, [
      ...(field === 'month' ? MONTHS.map((label) => ({ label })) : []),
      ...macros,
    ])
  }
  if (!/,\s*$/.test(outside)) return undefined
  const given = new Set(
    Array.from(outside.matchAll(/([^\s,=]+)\s*=/g), ([, name = '']) => fieldSpec(name.toLowerCase()).name),
  )
  return list(
    CompletionItemKind.Field,
    fieldsFor(head[1]?.toLowerCase() ?? '', settings).filter(
      ({ label }) => !given.has(fieldSpec(label).name),
    ),
  )
}

/** The text of an entry without its values and comments, and where it has got to. */
function outlineOf(body: string): { outside: string; isInValue: boolean; isClosed: boolean } {
  let [outside, depth, isQuoted, isComment] = ['', 0, false, false]
  for (const character of body) {
    if (isComment || (character === '%' && depth === 0 && !isQuoted)) isComment = character !== '\n'
    else if (character === '{') depth++
    else if (character === '}' && --depth < 0) break
    else if (character === '"' && depth === 0) isQuoted = !isQuoted
    else if (depth === 0 && !isQuoted) outside += character
  }
  return { outside, isInValue: depth > 0 || isQuoted, isClosed: depth < 0 || isComment }
}

/** Those that the type needs come first. */
function fieldsFor(type: string, { dialect, fields }: Settings): CompletionItem[] {
  const isClassic = dialect === 'bibtex'
  const required = requiredFields(type, dialect)
    .flat()
    .map((name) => (isClassic && name === 'date' ? 'year' : name))
  const known = KNOWN_FIELDS.filter(
    (name) => !isClassic || (isPrintedByClassicStyles(name) && fieldSpec(name).name === name),
  )
  const names = isClassic
    ? [...known.map((name) => CLASSIC_FIELDS[name] ?? name), ...CLASSIC_EXTRAS]
    : [...known, 'journal']
  return [...new Set([...names, ...fields])].map((label) => {
    const isRequired = required.includes(fieldSpec(label).name)
    return {
      label,
      sortText: `${isRequired ? 0 : 1}${label}`,
      detail: isRequired ? `needed in @${type}` : undefined,
    }
  })
}
