import type { BibFile } from '../../model/file.js'
import { onlyFileOf } from '../../model/library.js'
import { type Reader, readerOf } from '../../model/readers/table.js'
import { dialectFor, type Options } from '../../model/settings.js'
import type { Dialect } from '../../syntax/tree.js'
import type { TextFile } from '../../workspace/files/read.js'
import { type OpenProject, openProject, type Project } from '../../workspace/project.js'
import type { Desk } from '../protocol.js'
import { choiceFor, manuscriptsOf, readersOf } from './documents.js'
import { openedFiles, PLAIN } from './origins.js'

export interface OpenDesk extends OpenProject {
  readonly project: Project
  readonly stored: TextFile
  readonly bib: BibFile
}

/** A manuscript knows more than a choice, unless the user chooses against it. */
export function choicesOn({ reader, options, origin }: Desk): { readers: Reader[]; options: Options } {
  const found = readersOf(manuscriptsOf(origin))
  if (found.some((each) => choiceFor(each) === reader)) return { readers: found, options }
  const dialect = reader === 'bibtex' || reader === 'biblatex' ? { dialect: reader } : {}
  return { readers: [readerOf(reader, 'your choice')], options: { ...dialect, ...options } }
}

export function dialectOn(desk: Desk): Dialect {
  const { readers, options } = choicesOn(desk)
  return dialectFor(options, readers)
}

/** The editor's text as a project of one file, as the command line would load it. */
export function openDesk(desk: Desk): OpenDesk {
  const { readers, options } = choicesOn(desk)
  const { codec } = openedFiles.get(desk.origin.id) ?? PLAIN
  const stored = { path: desk.origin.name, text: desk.text, codec, bytes: undefined }
  const config = { path: undefined, root: '/', options }
  const project = { config, targets: [stored], files: [stored], manuscripts: [], readers }
  const opened = openProject(project)
  return { ...opened, project, stored, bib: onlyFileOf(opened.library) }
}
