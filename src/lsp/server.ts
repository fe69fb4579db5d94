import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  createConnection,
  type InitializeResult,
  type Location,
  LSPErrorCodes,
  MessageType,
  type Position,
  ResponseError,
  type TextDocumentIdentifier,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { BibtoolsError } from '../support/errors.js'
import { VERSION } from '../support/version.js'
import { statsOf } from '../workspace/files/paths.js'
import { FIX_ALL, findingsIn, fixAllEdits, formatEdits, quickFixes } from './actions.js'
import { completeInBib } from './bib-completion.js'
import { completeCitation } from './citation-completion.js'
import type { BibContext, Context } from './contexts.js'
import { Editor } from './editor.js'
import { entryInPlaceOf, FETCH_COMMAND, fetchWork, identifierAt } from './fetching.js'
import {
  definitionAt,
  foldsOf,
  hoverAt,
  linesOf,
  outlineOf,
  referencesAt,
  renamableAt,
  renameAt,
} from './navigation.js'
import { pathOf, rangeOf, textEdits } from './places.js'

const CAPABILITIES: InitializeResult['capabilities'] = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['@', '{', ',', '<', '`'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  documentFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL], resolveProvider: true },
  executeCommandProvider: { commands: [FETCH_COMMAND] },
}

interface Target {
  readonly textDocument: TextDocumentIdentifier
  readonly position?: Position
}

/** Speaks the Language Server Protocol on standard input and output, until the editor ends the process. */
export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout)
  const editor = new Editor(connection)
  const client = { watchesFiles: false, resolvesEdits: false }
  process.on('unhandledRejection', (error) => editor.log(error))

  /** A fault becomes the answer to its request, and the server goes on. */
  async function answer<Result>(
    { textDocument, position }: Target,
    respond: (context: Context, offset: number, document: TextDocument) => Result | Promise<Result>,
    options?: { mayBeStale: boolean },
  ): Promise<NonNullable<Result> | null> {
    try {
      const document = editor.documents.get(textDocument.uri)
      const context = document && (await editor.contexts.of(document, options))
      return (
        (context &&
          (await respond(context, position === undefined ? 0 : document.offsetAt(position), document))) ??
        null
      )
    } catch (error) {
      if (!(error instanceof BibtoolsError)) editor.log(error)
      throw new ResponseError(
        LSPErrorCodes.RequestFailed,
        error instanceof Error ? error.message : String(error),
      )
    }
  }
  const inBib = <Result>(
    target: Target,
    respond: (context: BibContext, document: TextDocument) => Result | Promise<Result>,
  ): Promise<NonNullable<Result | undefined> | null> =>
    answer<Result | undefined>(target, (context, _, document) =>
      context.kind === 'bib' ? respond(context, document) : undefined,
    )
  const addressed = (location: Location): Location => ({ ...location, uri: editor.addressOf(location.uri) })

  function actionsFor(
    context: BibContext,
    document: TextDocument,
    { range, context: { only } }: CodeActionParams,
  ): CodeAction[] {
    const { uri } = document
    const wants = (kind: string): boolean => only?.some((each) => kind.startsWith(each)) ?? true
    const start = document.offsetAt(range.start)
    const findings = findingsIn(context, { start, end: document.offsetAt(range.end) })
    const actions = wants(CodeActionKind.QuickFix) ? quickFixes(context, uri, findings) : []
    const id = wants(CodeActionKind.QuickFix) ? identifierAt(context, start) : undefined
    if (id !== undefined) {
      const title = `Fetch the entry for this ${id.source.noun}`
      actions.unshift({
        title,
        kind: CodeActionKind.QuickFix,
        command: { title, command: FETCH_COMMAND, arguments: [uri, id.typed] },
      })
    }
    if (wants(FIX_ALL) && (only === undefined ? findings : context.findings()).some(({ fix }) => fix?.safe)) {
      const edit = client.resolvesEdits ? undefined : { changes: { [uri]: fixAllEdits(context) } }
      actions.push({ title: 'Fix all that are safe', kind: FIX_ALL, edit, data: uri })
    }
    return actions
  }

  async function fetchInto(uri: string, typed: string): Promise<void> {
    const target = { textDocument: { uri } }
    const work = await inBib(target, (context) => fetchWork(context, typed))
    if (work === null) return
    await inBib(target, async (context) => {
      const { edit, notes } = entryInPlaceOf(typed, work, context)
      await connection.workspace.applyEdit({ changes: { [uri]: textEdits(context.bib.lines, [edit]) } })
      for (const line of notes) editor.show(line)
    })
  }

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    client.watchesFiles = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true
    client.resolvesEdits =
      capabilities.textDocument?.codeAction?.resolveSupport?.properties.includes('edit') === true
    // Outside a repository, documents are sought under the current folder.
    const root = pathOf(workspaceFolders?.[0]?.uri ?? rootUri ?? '')
    if (root !== undefined && statsOf(root)?.isDirectory()) process.chdir(root)
    return { capabilities: CAPABILITIES, serverInfo: { name: 'bibtools', version: VERSION } }
  })
  connection.onInitialized(() => void (client.watchesFiles && editor.watchFiles()))

  connection.onCompletion((params) =>
    answer(
      params,
      (context, offset, document) =>
        context.kind === 'bib'
          ? completeInBib(context, document, offset)
          : completeCitation(context, document.getText(), offset),
      { mayBeStale: true },
    ),
  )
  connection.onHover((params) => answer(params, hoverAt))
  connection.onDefinition((params) =>
    answer(params, definitionAt).then((location) => location && addressed(location)),
  )
  connection.onReferences((params) =>
    answer(params, async (context, offset) =>
      (await referencesAt(context, offset, params.context.includeDeclaration)).map(addressed),
    ),
  )
  connection.onPrepareRename((params) =>
    answer(params, (context, offset) => {
      const key = renamableAt(context, offset)
      return key && rangeOf(linesOf(context), key)
    }),
  )
  connection.onRenameRequest((params) =>
    answer(params, async (context, offset) => {
      const { edit, notes } = await renameAt(context, offset, params.newName)
      for (const line of notes) editor.show(line, MessageType.Warning)
      return {
        changes: Object.fromEntries(
          Object.entries(edit.changes ?? {}).map(([uri, edits]) => [editor.addressOf(uri), edits]),
        ),
      }
    }),
  )
  connection.onDocumentSymbol((params) => inBib(params, ({ bib }) => outlineOf(bib)))
  connection.onFoldingRanges((params) => inBib(params, ({ bib }) => foldsOf(bib)))
  connection.onDocumentFormatting((params) => inBib(params, formatEdits))
  connection.onCodeAction((params) =>
    inBib(params, (context, document) => actionsFor(context, document, params)),
  )
  connection.onCodeActionResolve(async (action) => {
    const uri: unknown = action.data
    const edits = typeof uri === 'string' ? await inBib({ textDocument: { uri } }, fixAllEdits) : null
    return edits === null ? action : { ...action, edit: { changes: { [String(uri)]: edits } } }
  })
  connection.onExecuteCommand(({ arguments: [uri, typed] = [] }) =>
    fetchInto(String(uri), String(typed)).catch((error: Error) =>
      editor.show(error.message, MessageType.Error),
    ),
  )
  connection.listen()
}
