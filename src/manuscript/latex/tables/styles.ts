// Made by scripts/tex-tables/styles.js from TeX Live 2022. Do not edit.

/** Whether a style sorts, lowers the case of titles, and prints BibLaTeX's fields. */
export const CLASSIC_STYLES: readonly (readonly [traits: string, styles: string])[] = [
  [
    'sorts',
    `
  ACM-Reference-Format UNAMThesis aasjournal abbrvdin achicago adfathesis aer aertt aipauth4-1 aipauth4-2
  ajae alphadin apsr apsrmp apsrmp4-1 apsrmp4-2 apsrmpM authordate1 authordate3 bestpapers-export cc2 cell
  chscite dlfltxbbibtex econ econ-abbr econ-aea econ-b econ-econometrica econ-jet econ-jpe econ-old ecta
  fcavtex hc-de hc-en ier jbact jmb jox jpe jphysicsB jss2 jurabib jureco klunamed klunum ksfh_nat lni
  lnig ltugbib mnras munich natdin nederlands opcit plaindin resphilosophica rusnat sageep thesnumb
  upmplainnat vak`,
  ],
  [
    'lowers',
    `
  IEEEtran IEEEtranM IEEEtranMN IEEEtranN abntex2-num alphahtmldater babunsrt babunsrt-fl babunsrt-lf
  biolett databib dk-unsrt elsarticle-num elsarticle-num-names ieeepes ieeetr is-unsrt naturemag
  naturemagdoi noTeX plainhtmldater pnas2009 revcompchem spiebib sweunsrt unsrt unsrthtml unsrtnat unsrtnm
  unsrturl usmeg-n`,
  ],
  [
    'sorts lowers',
    `
  IEEEtranS IEEEtranSA IEEEtranSN aaai-named abbrv abbrv-letters abbrvhtml abbrvnat abbrvurl abntex2-alf
  acm agecon agsm agu agu04 agufull agufull04 ajl alpha alpha-letters alphahtml alphahtmldate alphaurl
  amsalpha amsplain annotate aomalpha aomplain apacann apacannx apacite apacitex apalike apalike-ejor
  apalike-letters apalike2 apecon asaetr ascelike authordate2 authordate4 bababbr3 bababbr3-fl bababbr3-lf
  bababbrv bababbrv-fl bababbrv-lf babalpha babalpha-fl babalpha-lf babamspl babplai3 babplai3-fl
  babplai3-lf babplain babplain-fl babplain-lf bath bathx besjournals bestpapers bgteuabbr bgteuabbr2
  bgteupln bgteupln2 bgteupln3 cas-model2-names cascadilla cc chicago chicago-annote chicagoa
  chronological chronoplainnm cje cjebibstyle dcbib dcu dk-abbrv dk-alpha dk-apali dk-plain ecca econ-a
  econ-jie elsarticle-harv erae finplain francais francaissc frplainnat-letters gammas ijmart inlinebib
  is-abbrv is-alpha is-plain itaxpf jae jmr jneurosci kluwer mbplain mslapa nddiss2e newapave newcastle
  oega perception plain plain-letters plainhtml plainhtmldate plainnat plainnat-letters plainnm plainurl
  plainyr regstud sapthesis savetrees siam siam-letters smfalpha smfplain splncs04 sweabbrv swealpha
  sweplain sweplnat tandfx tugboat unifith usmeg-a ussagus worlddev xagsm xplain zootaxa`,
  ],
  [
    'sorts lowers date',
    `
  amsra amsrn amsrs amsry`,
  ],
  [
    'lowers date',
    `
  amsru cqunumerical`,
  ],
  [
    'date journaltitle location',
    `
  biblatex biblatex-ms`,
  ],
  [
    'sorts location',
    `
  bookdb`,
  ],
  [
    'sorts lowers date journaltitle location',
    `
  gbt7714-2005-author-year gbt7714-author-year thuthesis-author-year`,
  ],
  [
    'lowers date journaltitle location',
    `
  gbt7714-2005-numerical gbt7714-numerical thuthesis-bachelor thuthesis-numeric`,
  ],
  [
    'date',
    `
  gost2003 seuthesis uestcthesis ugost2003`,
  ],
  [
    'sorts date',
    `
  gost2003s ugost2003s`,
  ],
  [
    'date location',
    `
  gost2008 gost2008l gost2008n ugost2008 ugost2008l ugost2008n`,
  ],
  [
    'sorts date location',
    `
  gost2008ls gost2008ns gost2008s ugost2008ls ugost2008ns ugost2008s`,
  ],
  [
    'lowers journaltitle',
    `
  quantum`,
  ],
]

/** Whether a style sorts, lowers the case of titles, and prints `doi` and `eprint`. */
export const BIBLATEX_STYLES: readonly (readonly [traits: string, styles: string])[] = [
  [
    'sorts doi eprint',
    `
  abnt acmauthoryear alphabetic alphabetic-verb authortitle authortitle-comp authortitle-ibid
  authortitle-icomp authortitle-tcomp authortitle-terse authortitle-ticomp authoryear authoryear-comp
  authoryear-ibid authoryear-icomp chicago-authordate chicago-notes draft ext-alphabetic
  ext-alphabetic-verb ext-authortitle ext-authortitle-comp ext-authortitle-ibid ext-authortitle-icomp
  ext-authortitle-tcomp ext-authortitle-terse ext-authortitle-ticomp ext-authoryear ext-authoryear-comp
  ext-authoryear-ibid ext-authoryear-icomp ext-authoryear-tcomp ext-authoryear-terse ext-authoryear-ticomp
  ext-numeric ext-numeric-comp ext-numeric-verb ext-verbose ext-verbose-ibid ext-verbose-inote
  ext-verbose-note ext-verbose-trad1 ext-verbose-trad2 ext-verbose-trad3 gb7714-2015ay gost-authoryear
  gost-numeric iso-alphabetic iso-authortitle iso-authoryear mla numeric numeric-comp numeric-verb
  philosophy-classic philosophy-modern philosophy-standard philosophy-verbose reading verbose verbose-ibid
  verbose-inote verbose-note verbose-trad1 verbose-trad2 verbose-trad3`,
  ],
  [
    'sorts lowers doi eprint',
    `
  acmnumeric apa6 bath ieee-alphabetic trad-abbrv trad-alpha trad-plain trad-standard`,
  ],
  [
    'sorts lowers doi',
    `
  apa`,
  ],
  [
    'doi eprint',
    `
  gb7714-2015 iso-numeric vancouver`,
  ],
  [
    'lowers doi eprint',
    `
  ieee trad-unsrt`,
  ],
  [
    'sorts doi',
    `
  lncs`,
  ],
  [
    'eprint',
    `
  nature science`,
  ],
  [
    'lowers',
    `
  phys`,
  ],
]
