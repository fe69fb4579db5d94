import { baseOf, SERVICES, type Service } from './services.js'

/** Whoever answers at an address. Pauses are kept, and failures counted and blamed, by host. */
export interface Host {
  readonly base: string
  readonly label: string
  /** Undefined for an agency or a publisher to which a redirect has led. */
  readonly service: Service | undefined
}

export function hostOf(url: URL, asked: Service): Host {
  const service = [asked, ...SERVICES].find((each) => url.href.startsWith(`${baseOf(each)}/`))
  if (service !== undefined) return { base: baseOf(service), label: service.label, service }
  // Behind one mirror, the first folder tells the hosts apart.
  const isMirrored = baseOf(asked).startsWith(`${url.origin}/`)
  const folder = isMirrored ? `/${url.pathname.split('/')[1]}` : ''
  return { base: url.origin + folder, label: url.host + folder, service }
}
