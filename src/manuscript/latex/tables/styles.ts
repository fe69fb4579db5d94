// Made by scripts/tex-tables/styles.js from TeX Live 2022. Do not edit.

/** Whether a style sorts, lowers the case of titles, and cuts names to initials or labels; what it prints and defines. */
export const CLASSIC_STYLES: readonly (readonly [traits: string, styles: string])[] = [
  [
    'sorts eprint',
    `
  ACM-Reference-Format`,
  ],
  [
    'initials defines:url defines:urlprefix defines:Capitalize defines:capitalize defines:bbland defines:bblchap defines:bblchapter defines:bbletal defines:bbleditors defines:bbleds defines:bbleditor defines:bbled defines:bbledition defines:bbledn defines:bbleidp defines:bbleidpp defines:bblerratum defines:bblin defines:bblmthesis defines:bblno defines:bblnumber defines:bblof defines:bblpage defines:bblpages defines:bblp defines:bblphdthesis defines:bblpp defines:bbltechrep defines:bblvolume defines:bblvol defines:bbljan defines:bblfeb defines:bblmar defines:bblapr defines:bblmay defines:bbljun defines:bbljul defines:bblaug defines:bblsep defines:bbloct defines:bblnov defines:bbldec defines:bblfirst defines:bblfirsto defines:bblsecond defines:bblsecondo defines:bblthird defines:bblthirdo defines:bblfourth defines:bblfourtho defines:bblfifth defines:bblfiftho defines:bblst defines:bblnd defines:bblrd defines:bblth',
    `
  ChemCommun ChemEurJ InorgChem JAmChemSoc JAmChemSoc_all cv`,
  ],
  [
    'lowers initials defines:url defines:newblock',
    `
  IEEEtran IEEEtranM IEEEtranMN IEEEtranN`,
  ],
  [
    'sorts lowers initials defines:url defines:newblock',
    `
  IEEEtranS IEEEtranSN`,
  ],
  [
    'sorts lowers initials labels defines:etalchar defines:url defines:newblock',
    `
  IEEEtranSA`,
  ],
  [
    'sorts eprint initials defines:url defines:urlprefix defines:eprint',
    `
  UNAMThesis`,
  ],
  [
    'sorts lowers',
    `
  aaai-named authordate2 authordate4 babplai3 babplai3-fl babplai3-lf babplain babplain-fl babplain-lf
  bgteupln bgteupln2 cc finplain inlinebib is-plain jmr mbplain plain plainyr sweplain xagsm xplain`,
  ],
  [
    'eprint initials defines:enquote defines:citenamefont defines:href defines:url defines:urlprefix defines:Eprint defines:doibase defines:translation defines:BibitemOpen defines:EOS defines:BibitemShut',
    `
  aapmrev4-2 aipnum4-1 aipnum4-2 apsrev4-1 apsrev4-2`,
  ],
  [
    'sorts initials defines:url defines:dodoi defines:doeprint defines:doarXiv',
    `
  aasjournal`,
  ],
  [
    'sorts lowers initials',
    `
  abbrv acm agecon agsm apacann apacannx apacite apacitex apalike apalike-ejor apalike2 apecon asaetr
  ascelike bababbr3 bababbr3-fl bababbr3-lf bababbrv bababbrv-fl bababbrv-lf besjournals bgteuabbr
  bgteuabbr2 bgteupln3 chicago chicago-annote chicagoa dcu ecca econ-a is-abbrv itaxpf jneurosci kluwer
  mslapa newapave oega regstud savetrees siam sweabbrv tandfx tugboat worlddev zootaxa`,
  ],
  [
    'sorts lowers initials defines:alphabibitem',
    `
  abbrv-letters apalike-letters siam-letters`,
  ],
  [
    'sorts initials defines:url defines:doi',
    `
  abbrvdin`,
  ],
  [
    'sorts lowers eprint initials',
    `
  abbrvhtml abbrvurl sapthesis unifith`,
  ],
  [
    'sorts lowers initials defines:url defines:doi',
    `
  abbrvnat nddiss2e`,
  ],
  [
    'sorts lowers initials defines:abntrefinfo defines:abntbstabout',
    `
  abntex2-alf`,
  ],
  [
    'lowers initials defines:abntrefinfo defines:abntbstabout',
    `
  abntex2-num`,
  ],
  [
    'initials defines:latin defines:doi defines:EndOfBibitem',
    `
  achemso biochem`,
  ],
  [
    'sorts',
    `
  achicago apsr authordate1 authordate3 bestpapers-export econ-aea hc-de hc-en jox jurabib jureco ksfh_nat
  lni lnig ltugbib nederlands opcit thesnumb`,
  ],
  [
    'sorts initials',
    `
  adfathesis ajae cell chscite econ-jet jbact jmb jphysicsB klunamed klunum mnras`,
  ],
  [
    'sorts defines:bysame',
    `
  aer aertt econ econ-abbr econ-b econ-jpe econ-old`,
  ],
  [
    'sorts lowers initials defines:doi',
    `
  agu agu04 agufull agufull04 chronological erae`,
  ],
  [
    'initials defines:enquote',
    `
  aiaa`,
  ],
  [
    'initials defines:url defines:urlprefix',
    `
  aichej`,
  ],
  [
    'sorts eprint initials defines:enquote defines:citenamefont defines:href defines:url defines:urlprefix defines:Eprint defines:doibase defines:translation defines:BibitemOpen defines:EOS defines:BibitemShut',
    `
  aipauth4-1 aipauth4-2 apsrmp4-1 apsrmp4-2`,
  ],
  [
    'sorts lowers initials defines:enquote defines:url defines:urlprefix defines:doi',
    `
  ajl newcastle`,
  ],
  [
    'sorts lowers labels',
    `
  alpha annotate babalpha babalpha-fl babalpha-lf is-alpha swealpha`,
  ],
  [
    'sorts lowers labels defines:alphabibitem',
    `
  alpha-letters`,
  ],
  [
    'sorts labels defines:url defines:doi',
    `
  alphadin`,
  ],
  [
    'sorts lowers eprint',
    `
  alphahtml alphahtmldate plainhtml plainhtmldate plainurl`,
  ],
  [
    'lowers eprint',
    `
  alphahtmldater plainhtmldater unsrthtml unsrturl`,
  ],
  [
    'sorts lowers eprint labels',
    `
  alphaurl`,
  ],
  [
    'sorts lowers labels defines:bysame defines:MR defines:MRhref defines:href',
    `
  amsalpha`,
  ],
  [
    'sorts lowers defines:bysame defines:MR defines:MRhref defines:href',
    `
  amsplain babamspl`,
  ],
  [
    'sorts lowers date eprint',
    `
  amsra amsrn amsrs amsry`,
  ],
  [
    'lowers date eprint',
    `
  amsru`,
  ],
  [
    'initials defines:EndOfBibitem',
    `
  angew rsc`,
  ],
  [
    'sorts lowers initials labels defines:bysame defines:noopsort defines:mr defines:zbl defines:jfm defines:arxiv defines:doi defines:MR defines:MRhref defines:href',
    `
  aomalpha`,
  ],
  [
    'sorts lowers initials defines:bysame defines:noopsort defines:mr defines:zbl defines:jfm defines:arxiv defines:doi defines:MR defines:MRhref defines:href',
    `
  aomplain`,
  ],
  [
    'eprint initials defines:citenamefont defines:url defines:urlprefix defines:eprint',
    `
  apsrev apsrevM`,
  ],
  [
    'sorts initials defines:citenamefont defines:url defines:urlprefix defines:eprint',
    `
  apsrmp apsrmpM`,
  ],
  [
    'eprint defines:enquote defines:url defines:urlprefix defines:doi defines:eprint',
    `
  asmeconf`,
  ],
  [
    'initials defines:enquote defines:url defines:urlprefix defines:doi defines:eprint defines:hrefurl',
    `
  asmejour`,
  ],
  [
    'lowers',
    `
  babunsrt babunsrt-fl babunsrt-lf databib ieeepes is-unsrt noTeX sweunsrt unsrt`,
  ],
  [
    'sorts lowers eprint initials defines:url defines:urlprefix defines:eprint',
    `
  bath bathx`,
  ],
  [
    'sorts lowers defines:url defines:doi defines:PrintScore',
    `
  bestpapers`,
  ],
  [
    'date journaltitle location eprint',
    `
  biblatex biblatex-ms`,
  ],
  [
    'lowers initials defines:doi',
    `
  biolett`,
  ],
  [
    'initials',
    `
  bjnano fbs hithesis hitszbeamer hitszthesis hustthesis ijqc imac jcc jpc lion-msc nar pccp thubeamer
  vancouver`,
  ],
  [
    'sorts location',
    `
  bookdb`,
  ],
  [
    'sorts lowers eprint initials defines:url defines:href defines:path defines:DOIprefix defines:ArXivprefix defines:URLprefix defines:Pubmedprefix defines:doi defines:Pubmed defines:xfnm',
    `
  cas-model2-names elsarticle-harv`,
  ],
  [
    'sorts lowers defines:url defines:urlprefix',
    `
  cascadilla`,
  ],
  [
    'sorts defines:url defines:urlprefix',
    `
  cc2`,
  ],
  [
    'eprint initials defines:href defines:arxivref defines:doiref',
    `
  chetref`,
  ],
  [
    'sorts lowers defines:url defines:doi defines:nmbibLink',
    `
  chronoplainnm plainnm`,
  ],
  [
    'sorts lowers defines:bysame',
    `
  cje`,
  ],
  [
    'sorts lowers initials defines:enquote',
    `
  cjebibstyle`,
  ],
  [
    'eprint initials defines:url defines:urlprefix defines:doi defines:eprint',
    `
  cmpj`,
  ],
  [
    'lowers date initials defines:url defines:href defines:doi',
    `
  cqunumerical`,
  ],
  [
    'sorts lowers defines:doi',
    `
  dcbib`,
  ],
  [
    'sorts lowers initials defines:dkbibedition defines:dkbibEdition defines:dkbibisbn defines:dkbibissn defines:dkbiburl defines:dkbibannote defines:dkbibdash',
    `
  dk-abbrv dk-apali`,
  ],
  [
    'sorts lowers labels defines:dkbibedition defines:dkbibEdition defines:dkbibisbn defines:dkbibissn defines:dkbiburl defines:dkbibannote defines:dkbibdash',
    `
  dk-alpha`,
  ],
  [
    'sorts lowers defines:dkbibedition defines:dkbibEdition defines:dkbibisbn defines:dkbibissn defines:dkbiburl defines:dkbibannote defines:dkbibdash',
    `
  dk-plain`,
  ],
  [
    'lowers defines:dkbibedition defines:dkbibEdition defines:dkbibisbn defines:dkbibissn defines:dkbiburl defines:dkbibannote defines:dkbibdash',
    `
  dk-unsrt`,
  ],
  [
    'sorts defines:url defines:urlprefix defines:doi',
    `
  dlfltxbbibtex`,
  ],
  [
    'sorts initials defines:bysame',
    `
  econ-econometrica`,
  ],
  [
    'sorts lowers initials defines:bysame',
    `
  econ-jie`,
  ],
  [
    'defines:bysame',
    `
  econ-no-sort`,
  ],
  [
    'sorts initials defines:enquote',
    `
  ecta ier`,
  ],
  [
    'lowers eprint initials defines:url defines:urlprefix defines:href defines:path',
    `
  elsarticle-num`,
  ],
  [
    'lowers eprint initials defines:url defines:href defines:path defines:DOIprefix defines:ArXivprefix defines:URLprefix defines:Pubmedprefix defines:doi defines:Pubmed defines:xfnm',
    `
  elsarticle-num-names`,
  ],
  [
    'sorts initials defines:abntrefinfo defines:abntbstabout',
    `
  fcavtex`,
  ],
  [
    'sorts lowers initials defines:enquote defines:url defines:urlprefix defines:doi defines:Capitalize defines:capitalize',
    `
  francais francaissc`,
  ],
  [
    'sorts lowers defines:alphabibitem defines:url',
    `
  frplainnat-letters`,
  ],
  [
    'sorts lowers defines:url defines:doi',
    `
  gammas plainnat`,
  ],
  [
    'sorts lowers date journaltitle location initials defines:url defines:eprint defines:doi',
    `
  gbt7714-2005-author-year gbt7714-author-year thuthesis-author-year`,
  ],
  [
    'lowers date journaltitle location initials defines:url defines:eprint defines:doi',
    `
  gbt7714-2005-numerical gbt7714-numerical thuthesis-bachelor thuthesis-numeric`,
  ],
  [
    'date eprint initials defines:href defines:url defines:BibUrl defines:BibAnnote defines:BibEmph defines:BibDash',
    `
  gost2003`,
  ],
  [
    'sorts date eprint initials defines:href defines:url defines:BibUrl defines:BibAnnote defines:BibEmph defines:BibDash',
    `
  gost2003s`,
  ],
  [
    'date location eprint initials defines:href defines:url defines:BibUrl defines:BibAnnote defines:BibEmph defines:BibDash',
    `
  gost2008 gost2008l gost2008n`,
  ],
  [
    'sorts date location eprint initials defines:href defines:url defines:BibUrl defines:BibAnnote defines:BibEmph defines:BibDash',
    `
  gost2008ls gost2008ns gost2008s`,
  ],
  [
    'lowers initials',
    `
  ieeetr pnas2009 revcompchem spiebib`,
  ],
  [
    'sorts lowers defines:MR defines:MRhref defines:href',
    `
  ijmart`,
  ],
  [
    'eprint initials defines:newblock defines:url defines:urlprefix defines:eprint',
    `
  iopart-num`,
  ],
  [
    'sorts lowers initials defines:url defines:urlprefix',
    `
  jae`,
  ],
  [
    'sorts defines:enquote defines:url defines:urlprefix',
    `
  jpe`,
  ],
  [
    'sorts eprint initials defines:url defines:urlprefix defines:doi defines:eprint',
    `
  jss2`,
  ],
  [
    'defines:url',
    `
  listbib`,
  ],
  [
    'sorts initials defines:url defines:urlprefix defines:doi',
    `
  munich sageep`,
  ],
  [
    'sorts defines:url defines:dinatlabel defines:doi',
    `
  natdin`,
  ],
  [
    'lowers eprint initials defines:url defines:urlprefix defines:eprint',
    `
  naturemag`,
  ],
  [
    'lowers eprint initials defines:url defines:urlprefix defines:eprint defines:doibase defines:Doi defines:myhrefnoop defines:myhref',
    `
  naturemagdoi`,
  ],
  [
    'sorts lowers initials defines:enquote defines:url defines:urlprefix',
    `
  perception`,
  ],
  [
    'sorts lowers defines:alphabibitem',
    `
  plain-letters`,
  ],
  [
    'sorts defines:url defines:doi',
    `
  plaindin upmplainnat`,
  ],
  [
    'sorts lowers defines:alphabibitem defines:url defines:doi',
    `
  plainnat-letters`,
  ],
  [
    'eprint initials defines:enquote defines:url defines:urlprefix defines:doi defines:eprint',
    `
  prtec`,
  ],
  [
    'lowers journaltitle eprint',
    `
  quantum`,
  ],
  [
    'sorts defines:enquote defines:ensquote defines:url defines:urlprefix defines:doi defines:checkcomma',
    `
  resphilosophica`,
  ],
  [
    'sorts defines:EM defines:RNtxt',
    `
  rusnat`,
  ],
  [
    'date initials defines:url defines:doi',
    `
  seuthesis uestcthesis`,
  ],
  [
    'sorts lowers initials labels defines:bysame defines:og defines:fg defines:smfandname defines:smfedsname defines:smfedname',
    `
  smfalpha`,
  ],
  [
    'sorts lowers initials defines:bysame defines:og defines:fg defines:smfandname defines:smfedsname defines:smfedname',
    `
  smfplain`,
  ],
  [
    'sorts lowers initials defines:url defines:urlprefix defines:doi',
    `
  splncs04`,
  ],
  [
    'sorts lowers defines:url',
    `
  sweplnat`,
  ],
  [
    'defines:enquote defines:url defines:urlprefix',
    `
  tufte`,
  ],
  [
    'date eprint defines:href defines:url defines:BibUrl defines:BibAnnote defines:BibEmph defines:BibDash',
    `
  ugost2003`,
  ],
  [
    'sorts date eprint defines:href defines:url defines:BibUrl defines:BibAnnote defines:BibEmph defines:BibDash',
    `
  ugost2003s`,
  ],
  [
    'date location eprint defines:href defines:url defines:BibUrl defines:BibAnnote defines:BibEmph defines:BibDash',
    `
  ugost2008 ugost2008l ugost2008n`,
  ],
  [
    'sorts date location eprint defines:href defines:url defines:BibUrl defines:BibAnnote defines:BibEmph defines:BibDash',
    `
  ugost2008ls ugost2008ns ugost2008s`,
  ],
  [
    'defines:url defines:doi',
    `
  unsrtdin`,
  ],
  [
    'lowers defines:url defines:doi',
    `
  unsrtnat`,
  ],
  [
    'lowers defines:url defines:doi defines:nmbibLink',
    `
  unsrtnm`,
  ],
  [
    'sorts lowers eprint initials defines:citenamefont defines:url defines:Capitalize defines:capitalize defines:eprint',
    `
  usmeg-a`,
  ],
  [
    'lowers eprint initials defines:citenamefont defines:url defines:Capitalize defines:capitalize defines:eprint',
    `
  usmeg-n`,
  ],
  [
    'sorts lowers initials defines:citenamefont defines:url defines:Capitalize defines:capitalize',
    `
  ussagus`,
  ],
  [
    'sorts initials defines:url defines:BibUrl defines:BibAnnote defines:BibEmph',
    `
  vak`,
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
