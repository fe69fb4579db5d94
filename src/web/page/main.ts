import { showEncoding } from './choices.js'
import { byId } from './dom.js'
import { copy, download, takeFiles } from './files.js'
import { say, showDiff, showDocuments } from './messages.js'
import { Workbench } from './workbench.js'
import { ask } from './worker.js'

const workbench = new Workbench()
const on = (id: string, event: string, respond: () => void): void => byId(id).addEventListener(event, respond)
const picker = byId<HTMLInputElement>('picker')

on('open', 'click', () => picker.click())
on('add-documents', 'click', () => picker.click())
on('picker', 'change', () => {
  takeFiles([...(picker.files ?? [])], workbench)
  picker.value = ''
})
on('forget', 'click', () => {
  void ask('forgetDocuments')
  showDocuments(undefined)
  byId('add-documents').focus()
  workbench.reviewSoon()
})

on('format', 'click', () => workbench.act((desk) => ask('format', desk)))
on('fix-all', 'click', () => workbench.act((desk) => ask('fixAll', desk)))
on('undo', 'click', () => workbench.undo())
on('copy', 'click', () => workbench.act(copy))
on('download', 'click', () => workbench.act(download))
on('close-changes', 'click', () => {
  showDiff(undefined)
  byId('format').focus()
})

function takeChoices(): void {
  workbench.reviewSoon()
  workbench.act((desk) => ask('reopen', desk, desk.origin.encoding))
}
on('reader', 'change', takeChoices)
on('options', 'input', takeChoices)
on('encoding', 'change', () => {
  const { value } = byId<HTMLSelectElement>('encoding')
  showEncoding(workbench.editor.origin.encoding)
  workbench.act((desk) => ask('reopen', desk, value))
})

on('doi-form', 'submit', () => {
  const [input, where] = [byId<HTMLInputElement>('doi'), byId('doi-status')]
  say({ message: 'Asking Crossref…' }, false, where)
  // The user may go on typing while Crossref answers.
  ask('lookUp', input.value).then(
    (record) => {
      input.value = ''
      workbench.act((desk) => ask('add', desk, record), where)
    },
    ({ message }: Error) => say({ message }, true, where),
  )
})
addEventListener('submit', (event) => event.preventDefault())

addEventListener('dragover', (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  document.body.classList.add('dropping')
})
addEventListener('dragleave', () => document.body.classList.remove('dropping'))
addEventListener('drop', (event) => {
  document.body.classList.remove('dropping')
  const files = [...(event.dataTransfer?.files ?? [])]
  if (files.length === 0) return
  event.preventDefault()
  takeFiles(files, workbench)
})

workbench.reviewSoon()
