import { quoted } from '../../syntax/characters.js'
import { findMentions } from '../../workspace/citations/mentions.js'
import { identityOf, shownPath } from '../../workspace/files/paths.js'
import type { Rewrite } from '../../workspace/files/write.js'
import type { CitedLibrary } from './cited-libraries.js'

/** A note for each text file that, after these rewrites, still seems to cite a key that is gone. */
export function leftoverNotes(
  gone: ReadonlySet<string>,
  libraries: readonly CitedLibrary[],
  rewrites: readonly Rewrite[],
): string[] {
  const [first] = libraries
  if (first === undefined || gone.size === 0) return []
  const texts = new Map<string, string | null>(
    rewrites.map(({ file, text }) => [identityOf(file.path), text]),
  )
  // The library's own files have been read key by key.
  for (const { path } of libraries.flatMap(({ project }) => project.files)) texts.set(identityOf(path), null)
  const isForeign = (identity: string): boolean => libraries.every(({ foreign }) => foreign.has(identity))

  const mentions = findMentions(gone, first.area, (identity) => texts.get(identity))
  const elsewhere = mentions
    .filter(({ identity }) => isForeign(identity))
    .map(({ identity }) => shownPath(identity))
  const shared = rewrites.filter(({ file }) => isForeign(identityOf(file.path)))
  return [
    ...mentions
      .filter(({ identity }) => !isForeign(identity))
      .map(
        ({ identity, line, key }) =>
          `${shownPath(identity)}:${line} still seems to cite ${quoted(key)}, and was not changed there`,
      ),
    ...(elsewhere.length > 0
      ? [`Left as they are, as they cite another library: ${elsewhere.join(', ')}`]
      : []),
    ...shared.map(
      ({ file }) =>
        `${file.path} is also part of a document with another library, which needs the new key too`,
    ),
  ]
}
