import {
  type Connection,
  DidChangeWatchedFilesNotification,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
} from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { setBuffer } from '../workspace/files/buffers.js'
import { hasExtension, identityOf } from '../workspace/files/paths.js'
import { diagnosticOf } from './actions.js'
import { Contexts } from './contexts.js'
import { candidatesIn } from './key-completion.js'
import { linesOf } from './navigation.js'
import { pathOf } from './places.js'

/** In milliseconds. The first lets a burst of keystrokes arrive. */
const AFTER_KEYSTROKE = 20
const AFTER_PAUSE = 600
const POLL = 2000
const MAX_DIAGNOSTICS = 2000
const WATCHED = '**/*.{bib,toml,tex,ltx,sty,cls,bst,dbx,md,qmd,Rmd,typ,rst,yml,yaml,py,jl}'

/** The documents that are open in the editor. Their findings are kept up to date. */
export class Editor {
  readonly documents = new TextDocuments(TextDocument)
  readonly contexts = new Contexts((message) => this.complainOnce(message))
  private readonly timers = new Map<string, NodeJS.Timeout>()
  private lastComplaint = ''

  constructor(private readonly connection: Connection) {
    const { documents, contexts } = this
    documents.onDidChangeContent(({ document }) => {
      const { uri } = document
      this.keepBuffer(uri, document.getText())
      contexts.forget((other) => other === uri)
      this.later(uri, AFTER_KEYSTROKE, () => this.publish(document))
      // A manuscript may now name another library, whereas a library's surroundings stay.
      this.later('all', AFTER_PAUSE, () => this.refresh((other) => other === uri && hasExtension(uri, 'bib')))
    })
    documents.onDidClose(({ document: { uri } }) => {
      this.keepBuffer(uri, undefined)
      clearTimeout(this.timers.get(uri))
      void connection.sendDiagnostics({ uri, diagnostics: [] })
      this.refreshSoon()
    })
    documents.onDidSave(() => this.refreshSoon())
    connection.onDidChangeWatchedFiles(() => this.refreshSoon())
    connection.onDidChangeConfiguration(() => this.refreshSoon())
    documents.listen(connection)
    setInterval(() => this.later('poll', 0, () => this.takeUpChangesOnDisk()), POLL).unref()
  }

  async watchFiles(): Promise<void> {
    await this.connection.client.register(DidChangeWatchedFilesNotification.type, {
      watchers: [{ globPattern: WATCHED }],
    })
  }

  /** The editor knows a file by the address under which it opened it, which may lead through a link. */
  addressOf(uri: string): string {
    const identity = (address: string): string => identityOf(pathOf(address) ?? address)
    return this.documents.keys().find((open) => identity(open) === identity(uri)) ?? uri
  }

  show(message: string, type: MessageType = MessageType.Info): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message })
  }

  log(error: unknown): void {
    this.connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error))
  }

  private keepBuffer(uri: string, text: string | undefined): void {
    const path = pathOf(uri)
    if (path !== undefined) setBuffer(path, text)
  }

  private complainOnce(message: string): void {
    if (message !== this.lastComplaint) this.show(message, MessageType.Error)
    this.lastComplaint = message
  }

  private later(name: string, delay: number, work: () => Promise<void>): void {
    clearTimeout(this.timers.get(name))
    this.timers.set(
      name,
      setTimeout(() => void work().catch((error: unknown) => this.log(error)), delay),
    )
  }

  private async takeUpChangesOnDisk(): Promise<void> {
    if (await this.contexts.forgetOutdated()) await this.refresh()
  }

  private refreshSoon(): void {
    this.contexts.forget()
    this.later('all', AFTER_KEYSTROKE, () => this.refresh())
  }

  private async refresh(isFresh: (uri: string) => boolean = () => false): Promise<void> {
    this.contexts.forget(isFresh)
    for (const document of this.documents.all())
      if (!isFresh(document.uri)) await this.publish(document).catch((error: unknown) => this.log(error))
  }

  private async publish(document: TextDocument): Promise<void> {
    const { uri, version } = document
    const context = await this.contexts.of(document)
    if (this.documents.get(uri)?.version !== version) return
    const diagnostics =
      context
        ?.findings()
        .slice(0, MAX_DIAGNOSTICS)
        .map((finding) => diagnosticOf(linesOf(context), finding)) ?? []
    await this.connection.sendDiagnostics({ uri, version, diagnostics })
    // Made now, so that completion need not wait for them.
    if (context?.kind === 'manuscript') context.opened.library.files.forEach(candidatesIn)
  }
}
