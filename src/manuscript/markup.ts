import type { Reader } from '../model/readers/table.js'
import { type Syntax, UNKNOWN_NAME } from './facts.js'

/** A file that names bibliographies, and a view of the files around it. */
export interface Declaration {
  /** As messages show it. */
  readonly path: string
  readonly text: string
  /** The texts of the files of such a name, in its folder and above. */
  near(name: RegExp): string[]
  /** The texts of the document's own files that hold any of these words. */
  holding(...words: string[]): string[]
}

/** A way to write a document, other than LaTeX. */
export interface Markup {
  /** The names of the files that may name a bibliography, and a word that such a file holds. */
  readonly declaringFiles: RegExp
  readonly marker: string
  /** The names of the files in which a document's text is written. */
  readonly sourceFiles: RegExp
  /** The program's files, anywhere in the project, whose comments go into the document. */
  readonly docstringFiles?: RegExp | undefined
  /** How they cite. None if that is not read. */
  readonly syntaxes: readonly Syntax[]
  /** The source files, if the project lists them. */
  chaptersOf?(declaration: Declaration): string[] | undefined
  /** Paths, from the file's folder or one above it. `*` stands for any part of a name. */
  bibliographiesIn(text: string): string[]
  /** Whether all source files in the folder and below belong to the document. */
  coversFolder(declaration: Declaration): boolean
  readersOf(declaration: Declaration): Reader[]
}

/** The `.bib` files that a program names in quotes. It may compute the name, and then that is not known. */
export function quotedBibliographies(code: string): string[] {
  const names = Array.from(code.matchAll(/["']([^"'\n]{0,300}\.bib)["']/gi), ([, name = '']) => name)
  return names.length > 0 ? names : [UNKNOWN_NAME]
}

export function withoutHashComments(code: string): string {
  return code.replace(/(?:^|[ \t])#.*/gm, '')
}
