import { certainDate, isoDate, parseMonth } from '../../model/dates/calendar.js'

const YEAR = /(?<!\d)(?:1\d|20)\d\d(?!\d)/
const NUMERIC = /(?<!\d)((?:1\d|20)\d\d)(?:[-/.](\d\d?)(?!\d)(?:[-/.](\d\d?)(?!\d))?|(\d\d)(\d\d)(?!\d))/

/**
 * One date from the parts that an export scatters, such as `2010` and `SEP 22`. The first text with a year gives that,
 * and any other that does not contradict it may give the month and the day.
 */
export function readDate(...parts: readonly (string | undefined)[]): string | undefined {
  const texts = parts.flatMap((part) => part?.slice(0, 100) ?? [])
  const yearIn = (text: string): string | undefined => NUMERIC.exec(text)?.[1] ?? YEAR.exec(text)?.[0]
  const year = texts.map(yearIn).find((each) => each !== undefined)
  if (year === undefined) return undefined
  const dates = texts
    .filter((text) => (yearIn(text) ?? year) === year)
    .map((text) => certainDate(year, ...monthAndDay(text)))
  const fullest = dates.find((date) => date?.day) ?? dates.find((date) => date?.month)
  return fullest === undefined ? year : isoDate(fullest)
}

function monthAndDay(text: string): [month?: string | undefined, day?: string | undefined] {
  const numeric = NUMERIC.exec(text)
  if (numeric !== null) return [numeric[2] ?? numeric[4], numeric[3] ?? numeric[5]]
  const [month, another] = (text.match(/[A-Za-z]{3,9}/g) ?? []).filter(
    (word) => parseMonth(word) !== undefined,
  )
  const days = text.match(/(?<!\d)\d\d?(?!\d)/g) ?? []
  // Of a range, such as `JUL-DEC` or `4-8 Aug`, only its start in months is kept.
  return [month, another === undefined && days.length === 1 ? days[0] : undefined]
}
