import type { Citation } from '../../manuscript/facts.js'
import type { OwnCommands } from '../../manuscript/latex/citation-commands.js'
import { spelledAfterAt } from '../../manuscript/markups/pandoc/keys.js'
import { placeName } from '../../model/diagnostic.js'
import type { BibFile } from '../../model/file.js'
import type { Library } from '../../model/library.js'
import { BibtoolsError } from '../../support/errors.js'
import { lowerAscii, quoted } from '../../syntax/characters.js'
import { applyEdits, type Edit, replacing } from '../../syntax/edits.js'
import { identityOf } from '../../workspace/files/paths.js'
import type { TextFile } from '../../workspace/files/read.js'
import type { Rewrite } from '../../workspace/files/write.js'
import type { OpenFile } from '../../workspace/project.js'
import { keyMentions } from '../key-mentions.js'
import type { CitingFile } from './cited-libraries.js'
import type { Renames } from './plan.js'

export interface RenamedFile extends Rewrite {
  /** One for each key that is replaced. */
  readonly edits: readonly Edit[]
}

type NewKeys = (key: string) => string | undefined

/** Gathers the edits of every file, so that one that several manuscripts share is changed once. Only keys are edited. */
export class KeyEdits {
  private readonly files = new Map<string, { file: TextFile; text: string; edits: Map<number, Edit> }>()

  /** `keepsAliases` is set where the old keys live on in `ids`. */
  inLibrary(
    renames: Renames,
    files: readonly OpenFile[],
    ownCommands: OwnCommands,
    keepsAliases = false,
  ): void {
    for (const { stored, bib } of files)
      this.add(stored, bib.text, bibEdits(bib, newKeysOf(renames, bib.library), ownCommands, keepsAliases))
  }

  /** `library` still has the old keys. A manuscript that does not load a key's file means another entry by it. */
  inManuscripts(renames: Renames, library: Library, citing: readonly CitingFile[]): void {
    const newKeyOf = newKeysOf(renames, library)
    const identities = new Map(library.files.map((file) => [file, identityOf(file.path)]))
    for (const { source, sees } of citing) {
      const seen = library.files.filter((file) => sees?.has(identities.get(file) ?? '') ?? true)
      const edits = source.citations.flatMap((citation: Citation) => {
        const key = newKeyOf(citation.key)
        if (key === undefined || !seen.some((file) => library.find(citation.key, file)?.origin.file === file))
          return []
        return [replacing(citation, citation.isBare ? spelledAfterAt(key) : key)]
      })
      this.add(source.stored, source.stored.text, edits)
    }
  }

  /** The files that change. */
  get rewrites(): RenamedFile[] {
    return [...this.files.values()]
      .map(({ file, text, edits }) => ({
        file,
        text: applyEdits(text, [...edits.values()]),
        edits: [...edits.values()],
      }))
      .filter(({ file, text }) => text !== file.text)
  }

  private add(file: TextFile, text: string, edits: readonly Edit[]): void {
    const known = this.files.get(identityOf(file.path)) ?? { file, text, edits: new Map<number, Edit>() }
    this.files.set(identityOf(file.path), known)
    for (const edit of edits) known.edits.set(edit.start, edit)
  }
}

function newKeysOf(renames: Renames, { files }: Library): NewKeys {
  const fold = files[0]?.dialect === 'bibtex' ? lowerAscii : (key: string): string => key
  const folded = new Map([...renames].map(([from, to]) => [fold(from), to]))
  return (key) => folded.get(fold(key))
}

function bibEdits(file: BibFile, newKeyOf: NewKeys, ownCommands: OwnCommands, keepsAliases: boolean): Edit[] {
  return file.entries.flatMap((entry) => {
    const own = newKeyOf(entry.key)
    const mentions = keyMentions(entry, ownCommands).flatMap(({ text, start, end, field }): Edit[] => {
      const key = keepsAliases && field.name === 'ids' ? undefined : newKeyOf(text)
      if (key === undefined) return []
      if (field.literal !== undefined)
        return [replacing(field.spanOf(start, end), field.node?.form === 'number' ? `{${key}}` : key)]
      const span = field.spanInParts(start, end)
      if (span !== undefined) return [replacing(span, key)]
      const place = placeName(file, field.valueSpan.start)
      throw new BibtoolsError(
        'refused',
        `${place}: \`${field.name}\` gets the key ${quoted(text)} from a macro. Write the key out there first`,
      )
    })
    return own === undefined ? mentions : [replacing(entry.keySpan, own), ...mentions]
  })
}
