import { isIgnored } from '../../lint/lint-file.js'
import type { BibEntry } from '../../model/entry.js'
import { Field } from '../../model/field.js'
import { findDuplicates } from '../../model/likeness/duplicates.js'
import { printValue } from '../../model/notation/print-entry.js'
import { canonicalType } from '../../model/schema/types.js'
import { append } from '../../support/collections.js'
import type { OpenProject } from '../../workspace/project.js'
import { reconcile } from './values.js'

export interface Difference {
  readonly name: string
  /** A value for each entry of the group. */
  readonly values: readonly (string | undefined)[]
  readonly isConflict: boolean
}

/** Entries for one work. */
export interface Group {
  readonly first: BibEntry
  readonly others: readonly BibEntry[]
  readonly reasons: readonly string[]
  readonly differences: readonly Difference[]
  /** The first entry with all that the others add. */
  readonly merged: BibEntry
}

const DATE_PARTS = ['date', 'year', 'month', 'day']

/** The groups that `duplicate-entry` finds, as far as they reach into the targets. */
export function findGroups({ library, targets }: OpenProject): Group[] {
  const duplicates = findDuplicates(library)
  const members = new Map<BibEntry, BibEntry[]>()
  for (const [entry, { first }] of duplicates) {
    if (!isIgnored(entry, 'duplicate-entry') && !isIgnored(first, 'duplicate-entry'))
      append(members, first, entry)
  }
  const targetFiles = new Set(targets.map(({ bib }) => bib))
  return [...members]
    .filter(([first]) => targetFiles.has(first.origin.file))
    .map(([first, others]) => {
      const merged = first.clone()
      const conflicts = new Set(others.flatMap((other) => absorb(merged, other)))
      const reasons = [...new Set(others.flatMap((other) => duplicates.get(other)?.reason ?? []))]
      return { first, others, reasons, merged, differences: differencesOf([first, ...others], conflicts) }
    })
}

/** Adds to `merged` what `other` knows better, and gives the names of the fields that really conflict. */
function absorb(merged: BibEntry, other: BibEntry): string[] {
  const conflicts: string[] = []
  if (merged.type === 'misc') merged.type = other.type
  else if (other.type !== 'misc' && !isSameType(merged.type, other.type)) conflicts.push('@type')
  const hasOwnDates = absorbDate(merged, other)
  if (!hasOwnDates && !hasCompatibleDate(merged, other)) conflicts.push('date')

  for (const field of other.fields) {
    if (DATE_PARTS.includes(field.name) && !hasOwnDates) continue
    const own = merged.field(field.spec.name)
    if (own === undefined) {
      if (!field.isEmpty) merged.fields.push(field)
      continue
    }
    const outcome = reconcile(own, field, [merged, other])
    if (outcome === 'conflict') conflicts.push(field.spec.name)
    else if (outcome === 'second') merged.replace(own, field.renamed(own.name))
    else if (outcome !== 'first') merged.replace(own, own.withValue(outcome.joined))
  }
  return conflicts
}

function isSameType(a: string, b: string): boolean {
  return (
    canonicalType(a) === canonicalType(b) &&
    !(a !== b && a !== 'thesis' && b !== 'thesis' && a.endsWith('thesis'))
  )
}

/** Whether `date`, `year`, `month` and `day` state a date, with nothing left over such as `Spring`. */
function hasPlainDate(entry: BibEntry): boolean {
  const stated = ['year', 'month', 'day'].filter((name) => entry.has(name)).length
  return entry.has('date') || entry.date?.split('-').length === stated
}

function hasCompatibleDate(a: BibEntry, b: BibEntry): boolean {
  return a.date?.startsWith(b.date ?? '') === true || b.date?.startsWith(a.date ?? '') === true
}

/** Takes over the more precise of two plain dates. True if the date fields must be compared one by one. */
function absorbDate(merged: BibEntry, other: BibEntry): boolean {
  if (!hasPlainDate(merged) || !hasPlainDate(other)) return true
  const [own = '', theirs = ''] = [merged.date, other.date]
  if (theirs.length <= own.length || !theirs.startsWith(own)) return false
  const date = merged.field('date')
  const [, month, day] = theirs.split('-')
  if (date !== undefined) merged.replace(date, date.withValue(theirs))
  else {
    if (!merged.has('month') && month !== undefined)
      setField(merged, other.field('month') ?? Field.of('month', String(Number(month))))
    if (day !== undefined)
      setField(merged, other.field('day') ?? Field.of('day', String(Number(day.slice(0, 2)))))
  }
  return false
}

function setField(entry: BibEntry, field: Field): void {
  const old = entry.field(field.name)
  if (old === undefined) entry.fields.push(field)
  else entry.replace(old, field)
}

function differencesOf(entries: readonly BibEntry[], conflicts: ReadonlySet<string>): Difference[] {
  const names = new Set([
    '@type',
    'date',
    ...entries.flatMap(({ fields }) => fields.map(({ spec }) => spec.name)),
  ])
  const valueOf = (entry: BibEntry, name: string): string | undefined => {
    if (name === '@type') return entry.type
    const field = entry.field(name)
    if (DATE_PARTS.includes(name) && entries.every(hasPlainDate))
      return name === 'date' ? entry.date : undefined
    return field?.hasUndefinedMacro ? printValue(field.value) : field?.text
  }
  return [...names]
    .map((name) => ({
      name,
      values: entries.map((entry) => valueOf(entry, name)),
      isConflict: conflicts.has(name),
    }))
    .filter(({ values, isConflict }) => isConflict || new Set(values).size > 1)
}
