import {
  type DocumentSymbol,
  type FoldingRange,
  type Hover,
  type Location,
  MarkupKind,
  SymbolKind,
  type WorkspaceEdit,
} from 'vscode-languageserver'
import { ruleNamed } from '../lint/catalog.js'
import type { BibEntry } from '../model/entry.js'
import type { BibFile } from '../model/file.js'
import { BibtoolsError } from '../support/errors.js'
import { LineIndex } from '../syntax/positions.js'
import { type CitedLibrary, loadCitedLibraries } from '../tasks/rename/cited-libraries.js'
import { renameIn } from '../tasks/rename/index.js'
import { statsOf } from '../workspace/files/paths.js'
import type { Context } from './contexts.js'
import { asMarkdown, asText, referenceOf } from './descriptions.js'
import { covers, locationOf, rangeOf, textEdits, uriOf } from './places.js'
import { type Occurrence, occurrenceAt, occurrencesIn } from './symbols.js'

export function linesOf(context: Context): LineIndex {
  return context.kind === 'bib' ? context.bib.lines : context.source.lines
}

function entryOf(context: Context, { kind, name }: Occurrence): BibEntry | undefined {
  return kind === 'key'
    ? context.opened.library.find(name, context.kind === 'bib' ? context.bib : undefined)
    : undefined
}

/** The reference or the macro's value, and the explanation of each rule that has a finding there. */
export function hoverAt(context: Context, offset: number): Hover | undefined {
  const occurrence = occurrenceAt(context, offset)
  const entry = occurrence && entryOf(context, occurrence)
  const value =
    occurrence?.kind === 'macro' && context.kind === 'bib'
      ? context.bib.macros.valueAt(
          occurrence.name,
          occurrence.isDefinition ? context.bib.text.length : offset,
        )
      : undefined
  const rules = new Set(
    context.findings().flatMap((finding) => (covers(finding, offset) ? (ruleNamed(finding.rule) ?? []) : [])),
  )
  const parts = [
    ...(entry === undefined ? [] : [referenceOf(entry)]),
    ...(value === undefined ? [] : [asMarkdown(asText(value))]),
    ...Array.from(
      rules,
      ({ name, summary, explanation }) => `**${name}**: ${summary}.\n\n${explanation.replace(/\s+/g, ' ')}`,
    ),
  ]
  if (parts.length === 0) return undefined
  return {
    contents: { kind: MarkupKind.Markdown, value: parts.join('\n\n---\n\n') },
    range: occurrence && rangeOf(linesOf(context), occurrence),
  }
}

export function definitionAt(context: Context, offset: number): Location | undefined {
  const occurrence = occurrenceAt(context, offset)
  if (occurrence?.kind === 'macro' && context.kind === 'bib') {
    const node = context.bib.macros.definitionAt(occurrence.name, offset)?.node
    const file = context.opened.library.files.find(({ document }) =>
      document.strings.some(({ fields }) => fields.some((each) => each === node)),
    )
    return file && node && locationOf(file, { start: node.start, end: node.start + node.name.length })
  }
  const entry = occurrence && entryOf(context, occurrence)
  return entry && locationOf(entry.origin.file, entry.keySpan)
}

/** With every document that cites it, as `rename` finds them. */
function citedLibrariesOf({ origin: { file } }: BibEntry): Promise<CitedLibrary[]> {
  return statsOf(file.path) === undefined ? Promise.resolve([]) : loadCitedLibraries([file.path], {}, [])
}

export async function referencesAt(
  context: Context,
  offset: number,
  includesDefinition: boolean,
): Promise<Location[]> {
  const wanted = occurrenceAt(context, offset)
  if (wanted === undefined) return []
  const { library } = context.opened
  const entry = entryOf(context, wanted)
  const isSame = (kind: Occurrence['kind'], name: string): boolean =>
    kind === wanted.kind && (entry === undefined ? name === wanted.name : library.find(name) === entry)
  const inLibrary = library.files.flatMap((file) =>
    occurrencesIn(file).flatMap((each) =>
      isSame(each.kind, each.name) && (includesDefinition || !each.isDefinition)
        ? locationOf(file, each)
        : [],
    ),
  )
  const citing =
    entry === undefined
      ? []
      : (await citedLibrariesOf(entry)).flatMap((each) => each.citing.map(({ source }) => source))
  const sources = new Map(
    [...citing, ...(context.kind === 'manuscript' ? context.reading.sources : [])].map((source) => [
      source.identity,
      source,
    ]),
  )
  return [
    ...inLibrary,
    ...[...sources.values()].flatMap((source) =>
      source.citations.flatMap((each) => (isSame('key', each.key) ? locationOf(source, each) : [])),
    ),
  ]
}

/** Where the key stands that can be renamed here. */
export function renamableAt(context: Context, offset: number): Occurrence | undefined {
  const occurrence = occurrenceAt(context, offset)
  return occurrence && entryOf(context, occurrence) && occurrence
}

export async function renameAt(
  context: Context,
  offset: number,
  newKey: string,
): Promise<{ edit: WorkspaceEdit; notes: readonly string[] }> {
  const occurrence = occurrenceAt(context, offset)
  const entry = occurrence && entryOf(context, occurrence)
  if (occurrence === undefined || entry === undefined)
    throw new BibtoolsError('not-found', 'Only the key of an entry can be renamed')
  const libraries = await citedLibrariesOf(entry)
  if (libraries.length === 0)
    throw new BibtoolsError('refused', 'Save the file first, so that its citations can be found')
  const { rewrites, notes } = renameIn(libraries, [occurrence.name, newKey])
  const changes = rewrites.map(
    ({ file, edits }) => [uriOf(file.path), textEdits(new LineIndex(file.text), edits)] as const,
  )
  return { edit: { changes: Object.fromEntries(changes) }, notes }
}

export function outlineOf(file: BibFile): DocumentSymbol[] {
  const { lines, text } = file
  const macros = file.document.strings
    .flatMap(({ fields }) => fields)
    .map((field): DocumentSymbol => {
      const end = field.start + field.name.length
      return {
        name: text.slice(field.start, end),
        kind: SymbolKind.Constant,
        range: rangeOf(lines, field),
        selectionRange: rangeOf(lines, { start: field.start, end }),
      }
    })
  const entries = file.entries.map(
    (entry): DocumentSymbol => ({
      name: entry.key || '(no key)',
      detail: asText(entry.text('title')),
      kind: SymbolKind.Struct,
      range: rangeOf(lines, entry.origin.node),
      selectionRange: rangeOf(lines, entry.keySpan),
    }),
  )
  return [...macros, ...entries].sort((a, b) => a.range.start.line - b.range.start.line)
}

export function foldsOf({ document, lines }: BibFile): FoldingRange[] {
  return document.blocks.flatMap((block) => {
    const { start, end } = rangeOf(lines, block)
    return block.kind === 'broken' || start.line === end.line
      ? []
      : { startLine: start.line, endLine: end.line }
  })
}
