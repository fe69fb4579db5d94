const LOOSE_SPACE = /[\t-\r]| {2}|^ | $/

const SPACE_RUN = /[\t-\r ]{2,}|[\t-\r]/g

/** Makes each run of white space one space, as the engines do. */
export function squeezeSpace(text: string): string {
  return text.replace(SPACE_RUN, ' ')
}

/** Squeezes and trims. A closing `\ ` keeps its space, lest the backslash seem to escape the brace after it. */
export function collapseSpace(text: string): string {
  if (!LOOSE_SPACE.test(text)) return text
  const squeezed = squeezeSpace(text)
  const end = squeezed.endsWith(' ') && !squeezed.endsWith('\\ ') ? -1 : undefined
  return squeezed.slice(squeezed.startsWith(' ') ? 1 : 0, end)
}
