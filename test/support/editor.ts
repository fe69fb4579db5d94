import { spawn } from 'node:child_process'
import { pathToFileURL } from 'node:url'
import { onTestFinished, vi } from 'vitest'
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { scratch, servicesAt } from './cli.js'

/** Plays an editor on a folder with these files. In a text, `‸` marks the cursor. */
export async function openEditor(files, { env = servicesAt('http://127.0.0.1:1'), command } = {}) {
  const project = scratch(files)
  const [program, ...args] = command ?? project.command
  const server = spawn(program, [...args, 'lsp', '--stdio'], {
    env: { ...process.env, ...env, BIBTOOLS_CACHE_DIR: project.path('.cache') },
  })
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  )
  onTestFinished(() => {
    connection.dispose()
    server.kill()
  })
  const uriOf = (name) => pathToFileURL(project.path(name)).href
  const buffers = new Map()
  const published = new Map()
  const messages = []
  const applied = []
  connection.onNotification(
    'textDocument/publishDiagnostics',
    ({ uri, diagnostics }) => void published.set(uri, diagnostics),
  )
  connection.onNotification('window/showMessage', ({ message }) => void messages.push(message))
  connection.onRequest('workspace/applyEdit', ({ edit }) => ({ applied: applied.push(edit) > 0 }))
  connection.listen()
  await connection.sendRequest('initialize', { processId: null, rootUri: uriOf(''), capabilities: {} })
  await connection.sendNotification('initialized', {})

  const documentOf = (name) =>
    buffers.get(name) ?? TextDocument.create(uriOf(name), '', 0, project.read(name))
  function type(name, marked = project.read(name)) {
    const [uri, text, version] = [uriOf(name), marked.replace('‸', ''), (buffers.get(name)?.version ?? 0) + 1]
    buffers.set(name, TextDocument.create(uri, '', version, text))
    published.delete(uri)
    void (version === 1
      ? connection.sendNotification('textDocument/didOpen', {
          textDocument: { uri, languageId: '', version, text },
        })
      : connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        }))
    return documentOf(name).positionAt(marked.indexOf('‸'))
  }
  return {
    project,
    connection,
    messages,
    applied,
    uriOf,
    type,
    /** Types a text, and sends a request about the place of the cursor. */
    ask: (method, name, marked, more = {}) => {
      const position = type(name, marked)
      const range = { start: position, end: position }
      return connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: uriOf(name) },
        position,
        range,
        context: {},
        ...more,
      })
    },
    /** Waits until the findings in a file pass a check. */
    expectFindings: (name, check) => vi.waitFor(() => check(published.get(uriOf(name))), { timeout: 20_000 }),
    after: (name, edits) => TextDocument.applyEdits(documentOf(name), edits.changes?.[uriOf(name)] ?? edits),
  }
}
