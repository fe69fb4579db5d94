import { SCHEMES, type Scheme } from './schemes.js'

export interface Identifier {
  readonly scheme: Scheme
  readonly id: string
}

const MAX_LINK_LENGTH = 600
const KNOWN_HOST = new RegExp(
  `^(?:https?://)?[\\w.-]*?(?:${SCHEMES.flatMap((scheme) => scheme.hosts).join('|')})`,
  'i',
)
/** A fragment says more than the identifier; TeX markup leaves the address in doubt. */
const SAYS_MORE = /[\s#{}\\]/

/** The identifiers for which a link is only another spelling, the most telling first. */
export function identifiersInLink(link: string): Identifier[] {
  if (link.length > MAX_LINK_LENGTH || !KNOWN_HOST.test(link) || SAYS_MORE.test(link)) return []
  const address = decoded(link.replace(/^(?:https?:\/\/)?(?:www\.)?/i, '').replace(/\/$/, ''))
  if (address === undefined) return []
  const host = (address.split(/[/?]/, 1)[0] ?? '').toLowerCase()
  return SCHEMES.filter(({ hosts }) => hosts.some((word) => host.includes(word))).flatMap((scheme) => {
    if (scheme.name === 'doi' && link.includes('?')) return []
    for (const spelling of scheme.spellings) {
      const match = spelling.exec(address)
      if (match !== null) return [{ scheme, id: match.slice(1).join('') }]
    }
    return []
  })
}

function decoded(address: string): string | undefined {
  try {
    const text = decodeURIComponent(address)
    // What still holds `%` was encoded twice, or not at all.
    return /[%\p{Cc}]/u.test(text) ? undefined : text
  } catch {
    return undefined
  }
}

/** Reads an identifier of one scheme: bare, as a link, or after a label as in `doi:10.1000/1`. */
export function readIdentifier(scheme: Scheme, text: string): string | undefined {
  if (text.length > MAX_LINK_LENGTH) return undefined
  if (scheme.pattern.test(text)) return text
  const label = /^([A-Za-z]+) ?: ?/.exec(text)
  if (label?.[1]?.toLowerCase() === scheme.name) {
    const rest = text.slice(label[0].length)
    if (scheme.pattern.test(rest)) return rest
  }
  return identifiersInLink(text).find((found) => found.scheme === scheme)?.id
}

export function linkTo({ scheme, id }: Identifier): string {
  // Scopus writes one number with or without this prefix.
  return scheme.address + id.replace(/^2-s2\.0-/, '')
}

export function withoutArxivVersion(id: string): string {
  return id.replace(/v\d+$/, '')
}
