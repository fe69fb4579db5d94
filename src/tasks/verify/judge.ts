import { type Work } from '../../convert/records/work.js'
import type { CommandRuleName } from '../../lint/command-rules.js'
import type { BibEntry } from '../../model/entry.js'
import { identifierOf } from '../../model/identifiers/of-entry.js'
import { DOI } from '../../model/identifiers/schemes.js'
import { plainText } from '../../model/tex/plain.js'
import { quoted } from '../../syntax/characters.js'
import { type Comparison, fullTitle, kindOf, peopleOf, venueOf, venuesOf } from './compare.js'
import type { Objection } from './verdict.js'

const LONG = 200

function familiesOf(entry: BibEntry): string {
  const families = peopleOf(entry).map(({ family }) => plainText(family))
  return families.length > 8
    ? `${families.slice(0, 7).join(', ')} and ${families.length - 7} more`
    : families.join(', ')
}

/** Such as: `Completeness in the theory of types` (Henkin, 1950). */
export function describeWork({ entry }: Work): string {
  const [first, second] = peopleOf(entry)
  const facts = [
    first && plainText(first.family) + (second === undefined ? '' : ' et al.'),
    entry.year,
  ].filter((fact) => fact !== undefined)
  return `${entry.has('title') ? quoted(plainText(fullTitle(entry)), LONG) : 'a work without a title'}${facts.length > 0 ? ` (${facts.join(', ')})` : ''}`
}

/** The ways in which an entry differs from the record of the same work, with both values. */
export function differences(entry: BibEntry, work: Work, comparison: Comparison): Objection[] {
  const record = work.entry
  const { title, people, year, venue, volume, pages } = comparison
  const years = [...new Set([record.year, ...(work.otherYears ?? [])])].filter((each) => each !== undefined)
  const objections: Objection[] = []
  const differ = (
    rule: CommandRuleName,
    fields: string[],
    subject: string,
    values: (string | undefined)[],
    recorded?: string,
  ): void => {
    const [mine, theirs] = values.map((value) => quoted(plainText(value ?? ''), LONG))
    objections.push({
      rule,
      fields,
      recorded,
      message: `The ${subject} ${mine} here, but ${theirs} in the record`,
    })
  }
  const both = (name: string): (string | undefined)[] => [entry.text(name), record.text(name)]
  if (title === 'similar' || title === 'different')
    differ('title-mismatch', ['title'], 'title is', [fullTitle(entry), fullTitle(record)])
  if (people?.allAgree === false)
    differ('author-mismatch', ['author', 'editor'], 'authors are', [familiesOf(entry), familiesOf(record)])
  // A preprint does not say when its paper has appeared.
  if (year === false)
    differ(
      'year-mismatch',
      ['date', 'year'],
      'year is',
      [String(entry.year), years.join(' or ')],
      work.isPreprint && kindOf(entry) !== 'other' ? undefined : years[0]?.toString(),
    )
  if (venue === false)
    differ('venue-mismatch', ['journaltitle', 'booktitle', 'eventtitle'], 'venue is', [
      venueOf(entry),
      venuesOf(work)[0],
    ])
  if (volume === false)
    differ('volume-mismatch', ['volume'], 'volume is', both('volume'), record.text('volume'))
  if (pages === false) differ('pages-mismatch', ['pages'], 'pages are', both('pages'), record.text('pages'))
  return objections
}

/** What has become of the work since: a retraction, or the publication of a preprint. */
export function laterEvents(entry: BibEntry, work: Work, field: string): Objection[] {
  const { isRetracted, publishedAs } = work
  const objections: Objection[] = []
  if (isRetracted)
    objections.push({
      rule: 'retracted',
      fields: [field],
      message: `This work has been retracted: ${describeWork(work)}`,
    })
  const isCitedAsPreprint =
    kindOf(entry) === 'other' || (kindOf(entry) === 'article' && !entry.has('journaltitle'))
  if (publishedAs !== undefined && isCitedAsPreprint) {
    const isDoi = DOI.pattern.test(publishedAs)
    const ownDoi = identifierOf(entry, DOI)?.toLowerCase()
    // An entry that gives the published DOI already leads the reader there.
    if (
      isDoi ? ownDoi !== publishedAs.toLowerCase() : ownDoi === undefined || ownDoi.startsWith('10.48550/')
    ) {
      const where = isDoi
        ? ` as ${quoted(publishedAs, LONG)}. \`bibtools verify --update\` cites that version`
        : ` in ${quoted(publishedAs, LONG)}`
      objections.push({
        rule: 'published-preprint',
        fields: [field],
        message: `This preprint has been published${where}`,
      })
    }
  }
  return objections
}
