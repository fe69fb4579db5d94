/** Whether a part of a name is typed in capitals, and is longer than initials are. */
export function isInCapitals(part: string, shortest = 4): boolean {
  if (part !== part.toUpperCase() || part === part.toLowerCase()) return false
  return part.split(/[\s.~-]+/).some((word) => word.replace(/[{}\\'"^`]/g, '').length >= shortest)
}

/** Beside a family name in capitals, `PAT` is a given name, and `PQR` are initials. */
export function isGivenNameInCapitals(given: string): boolean {
  return (
    isInCapitals(given) ||
    (given === given.toUpperCase() && /\b(?:[A-Z][AEIOUY][A-Z]|IAN|ANN|ANA|EVA|ALI)\b(?!\.)/.test(given))
  )
}

/** `O'BRIEN` and `MCDONALD` become `O'Brien` and `McDonald`. Commands, and so the accents in TeX, stay. */
export function withUsualCapitals(part: string): string {
  let isFirst = true
  return part
    .replace(/\\[A-Za-z]+|\\.|[\s.'’~-]|\p{L}/gu, (token) => {
      if (token.startsWith('\\')) return token
      const written = isFirst ? token : token.toLowerCase().replace('i\u0307', 'i')
      isFirst = /[\s.'’~-]/.test(token)
      return written
    })
    .replace(/\bMc([a-z])/g, (_, letter: string) => `Mc${letter.toUpperCase()}`)
}
