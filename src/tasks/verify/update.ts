import { finishEntry } from '../../convert/records/finish-entry.js'
import type { Work } from '../../convert/records/work.js'
import type { BibEntry } from '../../model/entry.js'
import { Field } from '../../model/field.js'
import { mentionedArxivId } from '../../model/identifiers/mentions.js'
import type { EntryChange } from '../../model/notation/entry-changes.js'
import type { Settings } from '../../model/settings.js'
import { compare } from './compare.js'
import { identifiersOf } from './identifiers.js'

const FROM_THE_RECORD = [
  'journaltitle',
  'booktitle',
  'volume',
  'number',
  'pages',
  'eid',
  'doi',
  'date',
  'year',
  'month',
]
const ONLY_THE_PREPRINT =
  /^(?:\\url\{\S*\}|\W|arxiv|biorxiv|medrxiv|preprint|e-prints?|corr|\S*\d\S*|\[[\w., -]+\])+$/i

/** The change that makes an entry cite the published version. Its key and its `eprint` stay. */
export function updateOf(entry: BibEntry, published: Work, settings: Settings): EntryChange {
  const record = finishEntry(published, settings, new Set()).entry
  const { title, people } = compare(entry, published)
  const names = [
    ...FROM_THE_RECORD,
    ...(title === 'same' ? [] : ['title', 'subtitle']),
    ...(people?.allAgree ? [] : ['author']),
  ]
  const set = record.fields.filter(
    ({ spec }) => names.includes(spec.name) || (spec.name === 'publisher' && record.type !== 'article'),
  )

  const id = identifiersOf(entry).find(({ source }) => source.name === 'arxiv')?.id
  if (id !== undefined && !entry.has('eprint'))
    set.push(Field.of('eprint', id), Field.of(record.has('date') ? 'eprinttype' : 'archiveprefix', 'arXiv'))
  const isStale = ({ spec: { name }, text }: Field): boolean =>
    names.includes(name) ||
    name === 'day' ||
    name === 'pubstate' ||
    (/^(?:publisher|organization|howpublished|note)$/.test(name) &&
      text.length < 100 &&
      (mentionedArxivId(text) !== undefined || /rxiv|preprint/i.test(text)) &&
      ONLY_THE_PREPRINT.test(text))
  return { type: record.type, set, remove: entry.fields.filter(isStale).map(({ spec }) => spec.name) }
}
