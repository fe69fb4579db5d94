import type { OutputFormat } from '../../convert/format-names.js'
import type { Options } from '../../model/settings.js'
import type { ReaderChoice } from '../protocol.js'
import { byId } from './dom.js'

const readers = byId<HTMLFormElement>('reader').elements.namedItem('reader') as RadioNodeList
const valueOf = (id: string): string => byId<HTMLInputElement>(id).value
const isOn = (id: string): boolean => byId<HTMLInputElement>(id).checked

export function chosenReader(): ReaderChoice {
  return readers.value as ReaderChoice
}

export function chooseReader(reader: ReaderChoice): void {
  readers.value = reader
}

/** Only what differs from the default is stated, as a stated option outweighs the readers. */
export function chosenOptions(): Options {
  const indent = valueOf('indent')
  const omit = valueOf('omit').match(/[\w.:-]+/g)
  return {
    ...(isOn('strict') && { preset: 'strict' }),
    ...(!isOn('sort') && { sort: false }),
    ...(!isOn('sort-fields') && { sortFields: false }),
    ...(isOn('keep-names') && { names: 'keep' }),
    ...(indent !== '2' && { indent: indent === 'tab' ? indent : Number(indent) }),
    ...(isOn('align') && { align: true }),
    ...(isOn('trailing-comma') && { trailingComma: true }),
    ...(omit && { omit }),
  }
}

/** Undefined for the text as it stands. */
export function chosenFormat(): OutputFormat | undefined {
  return (valueOf('output') || undefined) as OutputFormat | undefined
}

export function showEncoding(encoding: string | undefined): void {
  const select = byId<HTMLSelectElement>('encoding')
  byId('encoding-label').hidden = encoding === undefined
  if (encoding === undefined) return
  if (![...select.options].some(({ value }) => value === encoding)) select.add(new Option(encoding))
  select.value = encoding
}
