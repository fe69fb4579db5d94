/** The words that are a suffix wherever they stand, as a pattern. */
export const SUFFIX: string = String.raw`(?:(?:[JS]n?r|мл)\.?|III?|IV)`

const IS_SUFFIX = new RegExp(`^${SUFFIX}$`)
/** These are family names too, or mere abbreviations, and so count only in the place of a suffix. */
const MAY_BE_SUFFIX = /^\{|^\d|^[IVX]+$|\.$|^(?:[JS]r|Junior|Senior|Filho|Neto|fils|p.re)$/i

export function isNameSuffix(word: string): boolean {
  return IS_SUFFIX.test(word)
}

/** Whether a text is fit to stand between the two commas of `King, Jr., Martin`. */
export function mayBeSuffix(text: string): boolean {
  return isNameSuffix(text) || MAY_BE_SUFFIX.test(text)
}
