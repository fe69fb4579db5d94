import type { ForeignFormat } from '../foreign-format.js'
import { readDate } from '../reading/dates.js'
import { typeByName } from '../reading/endnote-types.js'
import { readBody, readNames } from '../reading/names.js'
import { numbering, type Reference } from '../reading/reference.js'
import { readTagged, type TaggedRecord } from '../reading/tagged.js'

function typeOf(record: TaggedRecord): string {
  const stated = record.all('0').map(typeByName)
  if (stated.length > 0) return stated.find((type) => type !== 'misc') ?? 'misc'
  // Refer, from which the format comes, has no type.
  return record.has('J') ? 'article' : record.has('B') ? 'incollection' : record.has('I') ? 'book' : 'misc'
}

/** EndNote's XML has the same fields under other names, and is read into these tags. */
export function endnoteToReference(record: TaggedRecord): Reference {
  const type = typeOf(record)
  const isArticle = type === 'article'
  const authors = [...readNames(record.lines('A')), ...(record.has('A') ? [] : record.all('Q').map(readBody))]
  return {
    offset: record.offset,
    type,
    key: record.first('F'),
    people: {
      author: type === 'collection' ? [] : authors,
      editor: [...(type === 'collection' ? authors : []), ...readNames(record.lines('E'))],
      translator: readNames(record.lines('?')),
    },
    container: isArticle ? record.first('J', 'B', 'O') : record.first('B', 'J'),
    publisher: record.first('I'),
    pages: record.first('P'),
    dates: {
      date: readDate(record.first('D'), record.first('8')),
      urldate: type === 'online' ? readDate(record.first('[')) : undefined,
    },
    dois: record.all('R'),
    links: record.lines('U'),
    numbers: record.lines('@'),
    language: record.first('G'),
    keywords: record.lines('K'),
    fields: {
      title: record.first('T'),
      series: isArticle ? undefined : record.first('S'),
      volume: numbering(record.first('V')),
      number: numbering(record.first('N')),
      edition: /book|collection/.test(type) ? record.first('7') : undefined,
      location: isArticle ? undefined : record.first('C'),
      type: type === 'thesis' || type === 'report' ? record.first('9') : undefined,
      abstract: record.first('X'),
      annotation: record.all('Z').join(' ') || undefined,
    },
    leftOut: record.leftOut.map((tag) => (tag.length === 1 ? `%${tag}` : tag)),
  }
}

export const endnote: ForeignFormat = {
  label: 'EndNote',
  recognises: (head): boolean => /^%0 /m.test(head) || (/^%T /m.test(head) && /^%[AD] /m.test(head)),
  read: (text): Reference[] =>
    readTagged(text, {
      line: /^%(\S)(?: (.*)|$)/s,
      starts: (tag, open, isAfterBlankLine) =>
        open === undefined ||
        (open.has('T') &&
          (tag === '0' ? isAfterBlankLine || open.has('0') : isAfterBlankLine && /[AT]/.test(tag))) ||
        (tag === '0' && isAfterBlankLine),
    }).map(endnoteToReference),
}
