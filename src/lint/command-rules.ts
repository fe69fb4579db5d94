import type { RuleInfo } from './rule.js'

/** A rule that a command other than `check` reports. It is configured and ignored like the others. */
export interface CommandRule extends RuleInfo {
  readonly command: 'verify' | 'cited'
}

export const COMMAND_RULES = [
  {
    name: 'unknown-identifier',
    command: 'verify',
    level: 'error',
    summary: 'The DOI or arXiv id does not exist',
    explanation: `The registry has no such record: the identifier is mistyped or invented. A book that the catalogues
      do not list is only counted as not verified, since no catalogue is complete.`,
  },
  {
    name: 'wrong-identifier',
    command: 'verify',
    level: 'error',
    summary: 'The identifier belongs to another work',
    explanation:
      'Its record has another title, and too little else in common for that to be a matter of wording.',
  },
  {
    name: 'retracted',
    command: 'verify',
    level: 'error',
    summary: 'The work has been retracted',
    explanation:
      'Crossref or PubMed records a retraction. If you cite the work knowingly, ignore the rule for it.',
  },
  {
    name: 'title-mismatch',
    command: 'verify',
    level: 'warning',
    summary: "The title is worded unlike the record's, though the rest agrees",
    explanation: `Titles are compared word by word. Letter case, braces, accents, markup, British spelling, and a subtitle
      on one side make no difference.`,
  },
  {
    name: 'author-mismatch',
    command: 'verify',
    level: 'warning',
    summary: "The authors are not the record's",
    explanation: `Family names are compared, in order. Accents, initials, transliteration and \`and others\` make no difference. Nor
      does a record that sorts the authors, names only the first, or swaps given and family names.`,
  },
  {
    name: 'year-mismatch',
    command: 'verify',
    level: 'warning',
    summary: "The year is not the record's",
    explanation: 'The year in print and the year online are both accepted.',
  },
  {
    name: 'venue-mismatch',
    command: 'verify',
    level: 'warning',
    summary: "The journal or conference is not the record's",
    explanation: `Abbreviations, acronyms, ordinals, years and places make no difference. Where it cannot be told, or only
      a preprint is known, the entry is not verified.`,
  },
  {
    name: 'unknown-work',
    command: 'verify',
    level: 'warning',
    summary: 'No index knows this paper',
    explanation: `The entry names a journal or a conference and has no identifier. Crossref, OpenAlex and Semantic Scholar
      all answered, and none lists it. They miss much that is old, local or not in English, so look for it yourself;
      a DOI settles the matter.`,
  },
  {
    name: 'volume-mismatch',
    command: 'verify',
    level: 'warning',
    summary: "The volume is not the record's",
    explanation: 'Compared for journal articles.',
  },
  {
    name: 'pages-mismatch',
    command: 'verify',
    level: 'warning',
    summary: "The pages are not the record's",
    explanation:
      'Dashes and shortened ranges make no difference. Where one side has only a first page, that is compared.',
  },
  {
    name: 'published-preprint',
    command: 'verify',
    level: 'warning',
    summary: 'The preprint has since been published',
    explanation: 'The finding says where. `bibtools verify --update` cites that version, and keeps the key.',
  },
  {
    name: 'undefined-citation',
    command: 'cited',
    level: 'error',
    summary: 'A manuscript cites a key that no entry has',
    explanation: `The citation would be printed as a bold key or a question mark. An alias in \`ids\` counts as a key for biber
      alone. One key cited in two letter cases is reported for BibTeX, which stops at that.`,
  },
  {
    name: 'uncited-entry',
    command: 'cited',
    level: 'warning',
    summary: 'No citation needs this entry',
    explanation:
      'An entry that a cited one inherits from or refers to is needed, and `\\nocite{*}` needs them all.',
  },
] as const satisfies readonly CommandRule[]

export type CommandRuleName = (typeof COMMAND_RULES)[number]['name']
