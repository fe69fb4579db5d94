import type { Desk, Outcome } from '../protocol.js'
import { chooseReader, chosenFormat } from './choices.js'
import { showDocuments } from './messages.js'
import type { Workbench } from './workbench.js'
import { ask } from './worker.js'

/** The manuscript comes first, as an export is converted for its reader. */
export function takeFiles(files: readonly File[], workbench: Workbench): void {
  workbench.act(async () => {
    const { documents, others } = await ask('receive', files)
    if (documents !== undefined) {
      showDocuments(documents)
      if (documents.reader !== undefined) chooseReader(documents.reader)
      workbench.reviewSoon()
    }
    const { desk } = workbench
    const file = others.find(({ name }) => /\.bib$/i.test(name)) ?? others[0]
    if (file === undefined) return ask('reopen', desk, desk.origin.encoding)
    const outcome = await ask('open', desk, file)
    const left = others.filter((other) => other !== file).map(({ name }) => name)
    const notes =
      left.length === 0 ? [] : [`One bibliography is open at a time. Not opened: ${left.join(', ')}`]
    return { ...outcome, notes: [...notes, ...(outcome.notes ?? [])] }
  })
}

export async function download(desk: Desk): Promise<Outcome> {
  const { name, bytes, notes } = await ask('save', desk, chosenFormat())
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
  return { message: `Downloaded ${name}`, notes }
}

export async function copy(desk: Desk): Promise<Outcome> {
  const saved = ask('save', desk, chosenFormat())
  const blob = saved.then(({ text }) => new Blob([text], { type: 'text/plain' }))
  try {
    // Safari lets only the click itself write, so it is handed a promise.
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })])
  } catch {
    await blob
    throw new Error('The browser does not allow copying here. Use Download, or select the text')
  }
  return { message: 'Copied', notes: chosenFormat() === undefined ? [] : (await saved).notes }
}
