/** Nobody is called that. */
const SURELY =
  /(?:^|[ ,{])(?:academy|administration|agency|alliance|association|bureau|collaborations?|commission|committee|community|consortium|contributors|corporation|department|developers|federation|foundation|gmbh|government|group|inc|initiative|institute|institution|laborator(?:y|ies)|llc|ltd|ministry|nations|organi[sz]ation|project|society|staff|survey|team|technologies|university|universit(?:é|ät|à|ad|ade))(?=$|[ ,.}])/i
/** These are family names too, or mean nothing by themselves. */
const PERHAPS =
  /(?:^| )(?:bank|board|cent(?:er|re)|company|council|force|fund|network|office|panel|parliament|press|program(?:me)?|research|services?|systems|union)(?: |$)/i
const QUALIFIER =
  /(?:^| )(?:american|central|european|federal|for|global|international|national|of|royal|united|world)(?: |$)/i
const COMPANY = / (?:AG|AI)$/

/** Whether a name of several words is an organisation's. */
export function namesBody(name: string): boolean {
  if (!name.includes(' ')) return false
  return SURELY.test(name) || COMPANY.test(name) || (PERHAPS.test(name) && QUALIFIER.test(name))
}

/** For a service's record, in which a person's name would have come in parts. */
export function mayNameBody(name: string): boolean {
  return SURELY.test(name) || /\b(?:council|press)\b/i.test(name) || namesBody(name)
}
