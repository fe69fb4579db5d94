import { spawnSync } from 'node:child_process'
import { dirname } from 'node:path'
import { definitionsIn } from '../../manuscript/latex/definitions.js'
import { compareCodePoints } from '../../support/strings.js'
import type { Area } from '../readers/area.js'
import { LatexLoader, statementsOf } from '../readers/latex-loader.js'

/** A place behind which citations may stand unseen. */
export interface Gap {
  readonly path: string
  readonly offset: number
  readonly reason: string
}

const PACKAGE_FILE = /\.(?:sty|cls|[bcd]bx|cfg|def|clo)$/i

export function latexGaps({ files, unfollowed, document }: LatexLoader, area: Area): Gap[] {
  const textOf = (path: string): string => area.documents.text(path) ?? ''
  const ownFiles = [...files].filter((path) => !PACKAGE_FILE.test(path))
  const templates = ownFiles.flatMap((path) => {
    const offset = textOf(path).indexOf('$body$')
    return offset === -1 ? [] : [{ path, offset, reason: 'Pandoc fills this template in' }]
  })
  const inputs = unfollowed.flatMap(({ path, statement: { value, offset, mayBeMissing } }): Gap[] => {
    if (!value.includes('#')) {
      const isHarmless = mayBeMissing || PACKAGE_FILE.test(path) || findInTexTree(value) !== undefined
      return isHarmless ? [] : [{ path, offset, reason: `${value} is not found` }]
    }
    const wrapper = definitionsIn(textOf(path)).find(({ start, end }) => start <= offset && offset < end)
    const use = new RegExp(String.raw`(?<!command\*?\s*\{?\s*|def)\\${wrapper?.name}(?![A-Za-z@])`, 'i')
    const isUsed =
      wrapper === undefined ? !PACKAGE_FILE.test(path) : ownFiles.some((each) => use.test(textOf(each)))
    const command = wrapper === undefined ? 'a command' : `\\${wrapper.name}`
    return isUsed ? [{ path, offset, reason: `the files that ${command} reads are not followed` }] : []
  })
  const [main = ''] = files
  const isPiece =
    document.all('body').length === 0 && area.within(dirname(main)).some((path) => isBareBody(path, area))
  const pieces = isPiece ? [{ path: main, offset: 0, reason: 'no main file is seen to load this one' }] : []
  // One command may hold several inputs.
  return [
    ...pieces,
    ...templates,
    ...new Map(inputs.toReversed().map((gap) => [gap.path + gap.reason, gap])).values(),
  ].sort((a, b) => compareCodePoints(a.path, b.path) || a.offset - b.offset)
}

/** A document that names no bibliography itself, as where its preamble is compiled beforehand. */
function isBareBody(path: string, area: Area): boolean {
  if (!path.endsWith('.tex') || !statementsOf(path, area).some(({ role }) => role === 'body')) return false
  return new LatexLoader(path, area).bibliographies.length === 0
}

/** A file such as `IEEEabrv.bib` lives in the TeX installation, or on its search path. */
export function findInTexTree(name: string): string | undefined {
  if (!/^\w[\w.-]*$/.test(name)) return undefined
  const { status, stdout } = spawnSync('kpsewhich', [name], { encoding: 'utf8' })
  return status === 0 ? stdout.trim() : undefined
}
