import { dependsOn } from '../model/notation/dependence.js'
import { type Reader, readerOf } from '../model/readers/table.js'
import { identityOf } from './files/paths.js'
import type { TextFile } from './files/read.js'
import { hasUnknownBibliography, loads, type Manuscript } from './readers/manuscript.js'
import type { Survey } from './readers/search.js'

/** Files that are read together, and by whom. */
export interface LibraryPlan {
  /** Of the files that were given or listed. */
  readonly members: readonly TextFile[]
  /** The identities of all its files: also of those that its manuscripts load beside the members. */
  readonly identities: ReadonlySet<string>
  readonly manuscripts: readonly Manuscript[]
  readonly readers: readonly Reader[]
}

interface Group {
  readonly members: TextFile[]
  readonly manuscripts: readonly Manuscript[]
}

/** `listed` are the config's `files`, which are one library whatever else holds; `others` are the rest. */
export function planLibraries(
  listed: readonly TextFile[],
  others: readonly TextFile[],
  survey: Survey,
): LibraryPlan[] {
  const named = new Map<string, Group>()
  const unnamed: (readonly TextFile[])[] = []
  for (const unit of [listed, ...others.map((file) => [file])].filter(({ length }) => length > 0)) {
    const identities = unit.map(({ path }) => identityOf(path))
    const manuscripts = survey.manuscripts.filter((each) =>
      identities.some((identity) => loads(each, identity)),
    )
    const signature = manuscripts.map(({ main }) => main).join('\0')
    if (manuscripts.length === 0) unnamed.push(unit)
    else named.set(signature, { manuscripts, members: [...(named.get(signature)?.members ?? []), ...unit] })
  }
  const rest = attachRelated(unnamed, [...named.values()])
  const presumed = survey.manuscripts.filter(hasUnknownBibliography)
  return [...named.values(), ...(rest.length > 0 ? [{ members: rest, manuscripts: presumed }] : [])].map(
    ({ members, manuscripts }) => ({
      members,
      manuscripts,
      identities: new Set([
        ...(manuscripts === presumed ? [] : manuscripts).flatMap(({ bibliographies }) =>
          bibliographies.flatMap(({ paths }) => paths),
        ),
        ...members.map(({ path }) => identityOf(path)),
      ]),
      readers: [
        ...manuscripts.flatMap(({ readers }) => readers),
        ...(survey.shortfall === undefined ? [] : [readerOf('unknown', 'the search was cut short')]),
      ],
    }),
  )
}

/** Adds each unit to a group with which it shares macros or entries, and gives the files that are left. */
function attachRelated(units: readonly (readonly TextFile[])[], groups: readonly Group[]): TextFile[] {
  const left = new Set(units)
  for (const { members } of groups) {
    // The list grows as it is walked, so a file that is related to a newcomer joins too.
    for (const member of members) {
      for (const unit of left) {
        if (!unit.some((file) => dependsOn(file, member) || dependsOn(member, file))) continue
        members.push(...unit)
        left.delete(unit)
      }
    }
  }
  return [...left].flat()
}
