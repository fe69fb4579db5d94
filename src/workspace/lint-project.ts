import { applyFixes } from '../lint/fix.js'
import { lintFile } from '../lint/lint-file.js'
import type { FileReport } from '../model/diagnostic.js'
import type { TextFile } from './files/read.js'
import { type OpenProject, openProject, type Project } from './project.js'

const MAX_FIX_ROUNDS = 10

export function lintProject({ targets, settings }: OpenProject): FileReport[] {
  return targets.map(({ bib }) => ({ file: bib, findings: lintFile(bib, settings) }))
}

export interface FixedFile {
  readonly text: string
  readonly fixed: number
}

/** Applies fixes, round after round, until none is left. Nothing is written. */
export function fixProject(project: Project, allowUnsafe: boolean): Map<TextFile, FixedFile> {
  const results = new Map<TextFile, FixedFile>()
  const texts = new Map<TextFile, string>()
  let counts = new Map<TextFile, number>()
  const broken = new Set<TextFile>()
  for (let round = 0; round <= MAX_FIX_ROUNDS; round++) {
    const { targets, settings } = openProject(project, texts)
    const nextCounts = new Map<TextFile, number>()
    for (const { stored, bib } of targets) {
      // A round counts only once its text has parsed.
      if (bib.problems.length > 0) broken.add(stored)
      if (broken.has(stored)) continue
      const count = counts.get(stored)
      if (count !== undefined)
        results.set(stored, { text: bib.text, fixed: count + (results.get(stored)?.fixed ?? 0) })
      const writable = lintFile(bib, settings).filter(({ fix }) =>
        fix?.edits.every(({ text }) => stored.codec.canWrite(text)),
      )
      const { text, fixed } = applyFixes(bib.text, writable, allowUnsafe)
      if (text === bib.text) continue
      texts.set(stored, text)
      nextCounts.set(stored, fixed)
    }
    if (nextCounts.size === 0) break
    counts = nextCounts
  }
  return results
}
