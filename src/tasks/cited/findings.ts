import { findingsFor } from '../../lint/command-findings.js'
import { syntaxFindings } from '../../lint/lint-file.js'
import type { Citation } from '../../manuscript/facts.js'
import { type FileReport, type Finding, placeName } from '../../model/diagnostic.js'
import type { BibEntry } from '../../model/entry.js'
import type { BibFile } from '../../model/file.js'
import { readerLacking } from '../../model/readers/table.js'
import type { Settings } from '../../model/settings.js'
import { didYouMean, limitedSuggester } from '../../support/suggestions.js'
import { lowerAscii, quoted } from '../../syntax/characters.js'
import type { Source } from '../../workspace/citations/sources.js'
import { neededEntries } from './needed.js'
import type { Reading } from './readings.js'

/** A file that several manuscripts share has each finding once. */
export function undefinedCitations(readings: readonly Reading[]): FileReport[] {
  const byFile = new Map<string, { file: Source; findings: Map<number, Finding> }>()
  for (const reading of readings.filter(({ missingEntries }) => missingEntries.length === 0)) {
    const faultOf = citationJudge(reading)
    for (const file of reading.sources) {
      const report = byFile.get(file.identity) ?? { file, findings: new Map<number, Finding>() }
      byFile.set(file.identity, report)
      for (const span of file.citations) {
        const message = span.cites && span.key !== '*' ? faultOf(span, file) : undefined
        const claim = { rule: 'undefined-citation', span, message: message ?? '', key: span.key } as const
        for (const finding of message === undefined ? [] : findingsFor(claim, reading.project.settings))
          report.findings.set(span.start, finding)
      }
    }
  }
  return [...byFile.values()].map(({ file, findings }) => ({
    file,
    findings: [...findings.values()].sort((a, b) => a.start - b.start),
  }))
}

function citationJudge({
  sources,
  project: { library, settings },
}: Reading): (citation: Citation, file: Source) => string | undefined {
  const defined = new Set([...sources.flatMap(({ definedKeys }) => definedKeys), ...library.brokenKeys])
  const labels = new Set(
    sources.flatMap(({ possibleLabels, definedKeys }) => [...possibleLabels, ...definedKeys]),
  )
  const mayBeLabel = (key: string): boolean => labels.has(key) || labels.has(key.replace(/:[^:]*$/, ''))
  const suggest = limitedSuggester(() => library.entries.map(({ key }) => key))
  const ignoresAliases = settings.readers.some(({ kind }) => kind === 'unknown')
    ? undefined
    : readerLacking('aliases', settings.readers)
  const mindsCase = settings.readers.some(({ kind }) => kind === 'bibtex')
  const firstSpellings = new Map<string, { key: string; place: () => string }>()

  return ({ key, start, isDoubtful }, file) => {
    const entry = library.find(key)
    if (defined.has(key) || (entry === undefined && (isDoubtful || mayBeLabel(key)))) return undefined
    if (entry === undefined)
      return `${quoted(key)} is cited, but the bibliography has no such entry${didYouMean(suggest(key))}`
    if (ignoresAliases !== undefined && lowerAscii(entry.key) !== lowerAscii(key))
      return `${quoted(key)} is only in \`ids\`, which ${ignoresAliases.label} does not read. Cite ${quoted(entry.key)}`
    const first = firstSpellings.get(lowerAscii(key)) ?? { key, place: (): string => placeName(file, start) }
    firstSpellings.set(lowerAscii(key), first)
    return mindsCase && first.key !== key
      ? `${quoted(key)} is cited as ${quoted(first.key)} at ${first.place()}, and BibTeX stops at two spellings of one key. Write ${quoted(entry.key)} in both places`
      : undefined
  }
}

/** One `.bib` file, as all its manuscripts together use it. */
export interface Usage {
  readonly file: BibFile
  readonly settings: Settings
  /** The offsets of the entries that some citation needs. */
  readonly needed: Set<number>
  /** False if a citation may stand where it was not seen. */
  isSure: boolean
}

export function usageOf(readings: readonly Reading[]): Usage[] {
  const usages = new Map<string, Usage>()
  for (const reading of readings) {
    const { library, targets, settings } = reading.project
    const needed = neededEntries(reading)
    // Of two entries with one key, `duplicate-key` reports the second.
    const isNeeded = (entry: BibEntry): boolean =>
      needed.has(entry) || needed.has(library.find(entry.key) ?? entry)
    for (const { bib } of targets) {
      const usage = usages.get(bib.path) ?? { file: bib, settings, needed: new Set(), isSure: true }
      usages.set(bib.path, usage)
      usage.isSure &&= reading.gaps.length === 0
      for (const entry of bib.entries.filter(isNeeded)) usage.needed.add(entry.origin.node.start)
    }
  }
  return [...usages.values()]
}

export function libraryFindings({ file, settings, needed, isSure }: Usage): FileReport {
  const uncited = isSure ? file.entries.filter(({ origin }) => !needed.has(origin.node.start)) : []
  const findings = uncited.flatMap((entry) =>
    findingsFor(
      {
        rule: 'uncited-entry',
        span: entry.keySpan,
        message: `${quoted(entry.key)} is never cited`,
        key: entry.key,
        entry,
      },
      settings,
    ),
  )
  return { file, findings: [...syntaxFindings(file), ...findings] }
}
