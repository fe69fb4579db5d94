import { validDoi } from '../../convert/records/build-entry.js'
import { readIdentifier } from '../../model/identifiers/links.js'
import { withoutTexEscapes } from '../../model/identifiers/of-entry.js'
import { doiInPageAddress } from '../../model/identifiers/page-addresses.js'
import { DOI } from '../../model/identifiers/schemes.js'

/** The DOI in what a user typed: bare, as a link, or inside a publisher's address. */
export function readDoi(text: string): string | undefined {
  const typed = text.includes('\\_') ? withoutTexEscapes(text) : text
  const id = validDoi(
    readIdentifier(DOI, typed.replace(/(?<=^https?:\/\/[^?#]*)\?.*/, '')) ?? doiInPageAddress(typed),
  )
  return id === undefined || /\/\.\.?$/.test(id) ? undefined : id
}
