import { words } from '../../support/strings.js'
import { Cursor } from './cursor.js'
import { literateInputs, withoutCode } from './literate.js'
import { liveCommands, onlyCommands } from './live-commands.js'

export type Role =
  | 'class'
  | 'package'
  | 'input'
  | 'import'
  | 'bibliography'
  | 'resource'
  | 'style'
  | 'biblatex-style'
  | 'options'
  | 'language'
  | 'data-fields'
  | 'data-types'
  | 'field-format'
  | 'cleared-field'
  | 'multibib'
  | 'biblatex-use'
  | 'body'

/** A command that sets a document up, with one of its values. */
export interface Statement {
  readonly role: Role
  /** Mostly the name of a file. */
  readonly value: string
  /** The optional argument; for an `import`, the folder. */
  readonly options: string
  readonly offset: number
  readonly mayBeMissing?: boolean
  /** What multibib adds to the command's name: `own` in `\bibliographyown`. */
  readonly suffix?: string | undefined
}

type Draft = Omit<Statement, 'offset'>
type Reading = (cursor: Cursor, name: string) => Draft[]

function optionsAt(cursor: Cursor): string {
  cursor.accept('*')
  return cursor.argumentText('[') ?? ''
}

function items(list: string | undefined): string[] {
  return (list ?? '').split(',').flatMap((item) => item.trim() || [])
}

/** `\command[options]{a,b}` */
function list(role: Role): Reading {
  return (cursor) => {
    const options = optionsAt(cursor)
    return items(cursor.argumentText()).map((value) => ({ role, value, options }))
  }
}

/** `\command[options]{a}`; TeX's own `\input` does without the braces. */
function single(role: Role): Reading {
  return (cursor, name) => {
    const bare = /^[ \t]+([^\s{}%]+)/.exec(cursor.text.slice(cursor.position, cursor.position + 300))?.[1]
    const options = optionsAt(cursor)
    const value = cursor.argumentText() ?? (name === 'input' ? bare : undefined)
    return value ? [{ role, value, options }] : []
  }
}

/** `\command{options}{a}` */
function optionsFirst(role: Role): Reading {
  return (cursor) => {
    cursor.accept('*')
    const [options = '', value] = [cursor.argumentText(), cursor.argumentText()]
    return items(value).map((item) => ({ role, value: item, options }))
  }
}

/** `\command[a,b]` */
function optionalList(role: Role): Reading {
  return (cursor) => items(optionsAt(cursor)).map((value) => ({ role, value, options: '' }))
}

const biblatexOptions: Reading = (cursor, name) => {
  const optional = optionsAt(cursor)
  const options = name === 'newrefcontext' ? optional : (cursor.argumentText() ?? '')
  return [{ role: 'options', value: 'biblatex', options }]
}

/** The other items are labels of resources that were added before. */
const sectionResources: Reading = (cursor, name) =>
  optionalList('resource')(cursor, name).filter(({ value }) => value.endsWith('.bib'))

const environment: Reading = (cursor, name) => {
  switch (cursor.argumentText()) {
    case 'document':
      return [{ role: 'body', value: '', options: '' }]
    case 'refsection':
      return sectionResources(cursor, name)
    case 'refcontext':
      return biblatexOptions(cursor, 'newrefcontext')
    case 'btSect':
      return list('bibliography')(cursor, name)
    case 'bibunit':
    case 'btUnit':
      return optionalList('style')(cursor, name)
    default:
      return []
  }
}

const providedLanguage: Reading = (cursor, name) =>
  single('language')(cursor, name).filter(({ options }) => parseOptions(options).has('main'))

const COMMANDS: readonly (readonly [names: string, reading: Reading])[] = [
  ['documentclass documentstyle LoadClass LoadClassWithOptions', single('class')],
  ['usepackage RequirePackage RequirePackageWithOptions', list('package')],
  ['input include subfile subfileinclude includestandalone SweaveInput markdownInput', single('input')],
  [
    'InputIfFileExists',
    (cursor, name): Draft[] =>
      single('input')(cursor, name).map((draft) => ({ ...draft, mayBeMissing: true })),
  ],
  ['import subimport inputfrom subinputfrom includefrom subincludefrom', optionsFirst('import')],
  ['bibliographystyle defaultbibliographystyle', list('style')],
  ['bibliography nobibliography defaultbibliography', list('bibliography')],
  ['putbib', optionalList('bibliography')],
  ['addbibresource addglobalbib addsectionbib', single('resource')],
  ['newrefsection', sectionResources],
  ['printbibliography', (): Draft[] => [{ role: 'biblatex-use', value: '', options: '' }]],
  ['RequireBibliographyStyle', single('biblatex-style')],
  ['PassOptionsToPackage', optionsFirst('options')],
  ['ExecuteBibliographyOptions newrefcontext', biblatexOptions],
  ['setmainlanguage setdefaultlanguage', single('language')],
  ['babelprovide', providedLanguage],
  ['DeclareDatamodelFields', list('data-fields')],
  ['DeclareDatamodelEntrytypes', list('data-types')],
  ['DeclareFieldFormat DeclareFieldAlias', single('field-format')],
  ['clearfield', single('cleared-field')],
  ['newcites', list('multibib')],
  ['begin', environment],
]

const READINGS = new Map(
  COMMANDS.flatMap(([names, reading]) => words(names).map((name) => [name, reading] as const)),
)
const ANY_STATEMENT = onlyCommands([...READINGS.keys(), 'bibliography[A-Za-z]+'].join('|'))

function draftsOf(cursor: Cursor, name: string): Draft[] {
  const [, command = name, suffix] = READINGS.has(name)
    ? []
    : (/^(bibliography(?:style)?)(.+)/.exec(name) ?? [])
  return READINGS.get(command)?.(cursor, name).map((draft) => ({ ...draft, suffix })) ?? []
}

/** What a TeX file loads and sets up, as far as that shows without running it. */
export function scanStatements(text: string): Statement[] {
  // A preamble that was compiled beforehand.
  const format = /^%&(?!(?:pdf|xe|lua)?(?:la)?tex\b)([\w./-]+)/.exec(text)?.[1]
  const statements: Statement[] =
    format === undefined ? [] : [{ role: 'input', value: format, options: '', offset: 0, mayBeMissing: true }]
  const cursor = new Cursor(text)
  for (const name of liveCommands(cursor, ANY_STATEMENT)) {
    const offset = cursor.position
    for (const draft of draftsOf(cursor, name)) statements.push({ ...draft, offset })
  }
  return statements
}

/** Also for a literate program, which has code to pass and inputs of its own kind. */
export function statementsInFile(text: string, fileName: string): Statement[] {
  const inputs = literateInputs(text, fileName).map(
    ({ name = '', offset }): Statement => ({ role: 'input', value: name, options: '', offset }),
  )
  return [...scanStatements(withoutCode(text, fileName)), ...inputs].sort((a, b) => a.offset - b.offset)
}

/** `a, b=c` as a map, in which an option without a value is `true`. */
export function parseOptions(text: string): Map<string, string> {
  return new Map(
    items(text).map((item) => {
      const [name = '', value = 'true'] = item.split('=').map((part) => part.replace(/[{}]/g, '').trim())
      return [name, value]
    }),
  )
}
