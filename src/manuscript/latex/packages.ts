import { remembering } from '../../support/collections.js'
import { words } from '../../support/strings.js'
import {
  ADS_MACROS,
  INTERNAL_COMMAND,
  KERNEL_COMMANDS,
  KNOWN_PACKAGES,
  MATHSCINET_MACROS,
  PACKAGE_COMMANDS,
} from './tables/commands.js'

/** The classes and packages of astronomy and physics, most of which are not in TeX Live. */
const DEFINES_JOURNALS =
  /aas|^aa$|apj|mn(?:ras|2e)|pas[aj]|j(?:cap|hep)pub|revtex|^iau|rmaa|astro|^ads|journal|^raa$|^rasti$|openjournal/i

/** Splitting the tables would cost more than all the look-ups of a run. */
export function holdsWord(table: string, word: string): boolean {
  for (let at = table.indexOf(word); at !== -1; at = table.indexOf(word, at + 1))
    if (table.charAt(at - 1).trim() === '' && table.charAt(at + word.length).trim() === '') return true
  return false
}

/** Whether all commands of a class or package are in the tables. */
export const isKnownPackage: (name: string) => boolean = remembering((name) =>
  holdsWord(KNOWN_PACKAGES, name),
)

export function isKernelCommand(name: string): boolean {
  return holdsWord(KERNEL_COMMANDS, name) || INTERNAL_COMMAND.test(name)
}

export function packagesDefining(command: string): string[] {
  return words(PACKAGE_COMMANDS.find(([, commands]) => holdsWord(commands, command))?.[0] ?? '').filter(
    (name) => name !== '',
  )
}

/** What defines a macro that comes with a database's exports, unless one of these classes and packages may. */
export function exporterRemedy(command: string, loaded: readonly string[]): string | undefined {
  if (holdsWord(ADS_MACROS, command))
    return loaded.some((name) => DEFINES_JOURNALS.test(name))
      ? undefined
      : "It is NASA ADS's name for a journal: write the journal out"
  if (!holdsWord(MATHSCINET_MACROS, command) || loaded.some((name) => name.startsWith('amsrefs')))
    return undefined
  return 'It comes from MathSciNet: load the package mathscinet'
}
