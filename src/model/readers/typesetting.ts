/** What a LaTeX document can set, and what its style does to an entry. Where that is not known, all is well. */
export interface Typesetting {
  /** Undefined if the style is not known. */
  readonly lowersCase: boolean | undefined
  readonly printsEprint: boolean | undefined
  /** BibTeX cuts by bytes: given names to initials, and family names to a label. */
  readonly cutsGivenNames: boolean
  readonly cutsFamilyNames: boolean
  canSet(character: string): boolean
  /** What would define a command that nothing defines, or an empty text. Undefined if it may be defined. */
  remedyFor(command: string): string | undefined
}
