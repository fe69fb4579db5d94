import { BibtoolsError } from '../../support/errors.js'

export interface Service {
  readonly label: string
  /** `BIBTOOLS_URL_` and this name replace the origin. */
  readonly variable: string
  readonly origin: string
  /** The least time between two requests, in milliseconds. */
  gap(url: URL, hasContact: boolean): number
  /** The environment variable with the user's key, and where in a request that goes. */
  readonly key?: {
    readonly variable: string
    readonly parameter?: string
    readonly header?: string
    readonly offeredAt?: string
  }
  /** A status beside 429 by which it says "too many requests". */
  readonly throttleStatus?: number
  /** Set where another service has the same records, so that a stall is not worth a third wait. */
  readonly hasStandIn?: boolean
}

function service(
  label: string,
  variable: string,
  origin: string,
  gap: Service['gap'],
  traits: Partial<Service> = {},
): Service {
  return { label, variable: `BIBTOOLS_URL_${variable}`, origin, gap, ...traits }
}

export const DOI_ORG: Service = service('doi.org', 'DOI', 'https://doi.org', () => 100)
export const CROSSREF: Service = service(
  'Crossref',
  'CROSSREF',
  'https://api.crossref.org',
  (url, hasContact) => {
    const isList = url.pathname.endsWith('/works')
    return isList ? (hasContact ? 340 : 1000) : hasContact ? 100 : 200
  },
)
export const DATACITE: Service = service(
  'DataCite',
  'DATACITE',
  'https://api.datacite.org',
  (_, hasContact) => (hasContact ? 300 : 600),
)
export const ARXIV_API: Service = service('arXiv', 'ARXIV', 'https://export.arxiv.org', () => 3000, {
  throttleStatus: 406,
  hasStandIn: true,
})
export const OPEN_LIBRARY: Service = service(
  'Open Library',
  'OPENLIBRARY',
  'https://openlibrary.org',
  (_, hasContact) => (hasContact ? 340 : 1000),
)
export const GOOGLE_BOOKS: Service = service(
  'Google Books',
  'GOOGLEBOOKS',
  'https://www.googleapis.com',
  () => 200,
  { key: { variable: 'GOOGLE_BOOKS_API_KEY', parameter: 'key' } },
)
export const MATHNET_SITE: Service = service('Math-Net.Ru', 'MATHNET', 'https://www.mathnet.ru', () => 1000)
export const ZBMATH_API: Service = service('zbMATH Open', 'ZBMATH', 'https://api.zbmath.org', () => 500)
export const PUBMED_API: Service = service('PubMed', 'PUBMED', 'https://eutils.ncbi.nlm.nih.gov', () => 340, {
  key: { variable: 'NCBI_API_KEY', parameter: 'api_key' },
})
export const STACK_EXCHANGE: Service = service(
  'Stack Exchange',
  'STACKEXCHANGE',
  'https://api.stackexchange.com',
  () => 100,
  { key: { variable: 'STACKEXCHANGE_API_KEY', parameter: 'key' } },
)

export const OPENALEX: Service = service('OpenAlex', 'OPENALEX', 'https://api.openalex.org', () => 100, {
  key: { variable: 'OPENALEX_API_KEY', parameter: 'api_key', offeredAt: 'https://openalex.org/settings/api' },
})
export const SEMANTIC_SCHOLAR: Service = service(
  'Semantic Scholar',
  'SEMANTICSCHOLAR',
  'https://api.semanticscholar.org',
  () => 1000,
  {
    key: {
      variable: 'SEMANTIC_SCHOLAR_API_KEY',
      header: 'x-api-key',
      offeredAt: 'https://www.semanticscholar.org/product/api',
    },
  },
)

export const SERVICES: readonly Service[] = [
  DOI_ORG,
  CROSSREF,
  DATACITE,
  ARXIV_API,
  OPEN_LIBRARY,
  GOOGLE_BOOKS,
  MATHNET_SITE,
  ZBMATH_API,
  PUBMED_API,
  STACK_EXCHANGE,
  OPENALEX,
  SEMANTIC_SCHOLAR,
]

/** The address to which a service's paths are appended. */
export function baseOf({ variable, origin }: Service): string {
  const override = process.env[variable]
  if (!override) return origin
  if (!/^https?:\/\//.test(override) || !URL.canParse(override))
    throw new BibtoolsError('config', `${variable} must be an http or https address`)
  return new URL(override).href.replace(/\/+$/, '')
}

export function keyOf({ key }: Service): string | undefined {
  return (key && process.env[key.variable]) || undefined
}

/** A host gave no usable answer. */
export class UnavailableError extends BibtoolsError {
  constructor(
    readonly host: string,
    reason: string,
  ) {
    super('unavailable', `${host} is unavailable: ${reason}`)
  }
}

export function unavailable({ label }: Pick<Service, 'label'>, reason: string): BibtoolsError {
  return new UnavailableError(label, reason)
}
