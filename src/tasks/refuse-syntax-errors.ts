import { placeName } from '../model/diagnostic.js'
import type { BibFile } from '../model/file.js'
import { BibtoolsError } from '../support/errors.js'

/** An entry that cannot be read may hold the very key or reference that a change is about. */
export function refuseSyntaxErrors(files: readonly BibFile[]): void {
  for (const file of files) {
    const [problem] = file.problems
    if (problem !== undefined) {
      throw new BibtoolsError(
        'refused',
        `${placeName(file, problem.start)}: ${problem.message}. Nothing is changed until the syntax error is mended`,
      )
    }
  }
}
