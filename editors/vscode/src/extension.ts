import { type ExtensionContext, extensions, type TextDocument, workspace } from 'vscode'
import { LanguageClient, type Middleware, TransportKind } from 'vscode-languageclient/node'

const MANUSCRIPTS = '**/*.{tex,ltx,lhs,lagda,Rnw,rnw,md,markdown,qmd,Rmd,rmd,typ,rst}'

/** LaTeX Workshop offers these features too, and both would be listed. */
function isLeftToWorkshop({ languageId }: TextDocument): boolean {
  return (
    /^(?:latex|bibtex|tex|rsweave)$/.test(languageId) &&
    extensions.getExtension('James-Yu.latex-workshop') !== undefined &&
    workspace.getConfiguration('bibtools').get('yieldToLatexWorkshop') === true
  )
}

const middleware: Middleware = {
  provideCompletionItem: (document, position, context, token, next) =>
    isLeftToWorkshop(document) ? undefined : next(document, position, context, token),
  provideDocumentSymbols: (document, token, next) =>
    isLeftToWorkshop(document) ? undefined : next(document, token),
  provideFoldingRanges: (document, context, token, next) =>
    isLeftToWorkshop(document) ? undefined : next(document, context, token),
  // In a library, these two also explain findings and follow macros.
  provideHover: (document, position, token, next) =>
    document.languageId !== 'bibtex' && isLeftToWorkshop(document)
      ? undefined
      : next(document, position, token),
  provideDefinition: (document, position, token, next) =>
    document.languageId !== 'bibtex' && isLeftToWorkshop(document)
      ? undefined
      : next(document, position, token),
}

let client: LanguageClient | undefined

export async function activate(context: ExtensionContext): Promise<void> {
  // The editor's own runtime runs the server, so no Node is needed.
  const server = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.stdio }
  const documentSelector = [
    { scheme: 'file', language: 'bibtex' },
    { scheme: 'untitled', language: 'bibtex' },
    { scheme: 'file', pattern: MANUSCRIPTS },
  ]
  client = new LanguageClient('bibtools', server, { documentSelector, middleware })
  await client.start()
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop()
}
