// Made by scripts/tex-tables/packages.js from TeX Live 2022. Do not edit.

/** Such names were not looked for. */
export const INTERNAL_COMMAND: RegExp =
  /^(?:if|end|the|pgf|tikz|pdf|Declare|At[A-Z]|[Ss]et|[Nn]ew|[Rr]enew|Provide|Use|If)|^.{19,}|(?:true|false|name|skip|width|height|sep|size|style)$/

export const KNOWN_PACKAGES: string = `
  article report book letter extarticle amsart amsbook beamer memoir scrartcl scrreprt scrbook IEEEtran
  llncs elsarticle revtex4-1 revtex4-2 aastex631 mnras adjustbox afterpage algorithm algorithm2e
  algorithmic algorithmicx algpseudocode alphabeta amscd amsfonts amsmath amssymb amstext amsthm apacite
  appendix array authblk babel balance biblatex blindtext bm bookmark booktabs braket breakurl calc cancel
  caption changepage chapterbib cite cleveref color colortbl comment courier csquotes dcolumn doi
  enumerate enumitem epsfig epstopdf etoolbox eurosym fancyhdr fancyvrb fix-cm float fontenc footmisc
  framed fullpage gensymb geometry graphics graphicx helvet hyperref hyphenat ifthen indentfirst inputenc
  lastpage latexsym lineno lipsum listings lmodern longtable lscape makecell makeidx mathpazo mathptmx
  mathrsfs mathscinet mathtools mhchem microtype multibib multicol multirow natbib newunicodechar nicefrac
  palatino parskip pdflscape pdfpages pifont placeins ragged2e rotating setspace siunitx soul stmaryrd
  subcaption subfig subfigure subfiles tabularx textalpha textcomp textgreek threeparttable tikz times
  titlesec titling tocbibind tocloft ulem upgreek url verbatim wrapfig xcolor xparse xspace xurl`

/** The journals in the exports of NASA's ADS. */
export const ADS_MACROS: string = `
  aj psj araa apj apjl apjs ao apss aap aapr aaps azh baas icarus jaavso jrasc memras mnras pra prb prc
  prd pre prl pasp pasj qjras skytel solphys sovast ssr zap nat iaucirc aplett apspr bain fcp gca grl jcp
  jgr jqsrt memsai nphysa physrep physscr planss procspie actaa caa cjaa jcap na nar pasa rmxaa maps aas
  dps memsai`

/** The letters and accents in the exports of MathSciNet. */
export const MATHSCINET_MACROS: string = `
  bold scr germ romsup tsup asup hslash rasp lasp Dbar dbar cprime tprime cdprime bud cydot utilde uarc
  lfhook dudot udot polhk soft`

/** They are errors in LaTeX's default font encoding. */
export const NEED_T1: string = `
  dh DH dj DJ guillemetleft guillemetright guillemotleft guillemotright guilsinglleft guilsinglright
  hwithstroke Hwithstroke k ng NG quotedblbase quotesinglbase textogonekcentered textquotedbl th TH`

export const KERNEL_COMMANDS: string = `
  a aa AA accent active acute addcontentsline addpenalty addtocontents addtocounter AddToHook
  AddToHookNext addtolength addvspace adjdemerits advance ae AE afterassignment aftergroup aleph
  allocationnumber allowbreak alph Alph alpha amalg and angle appendix approx arabic arccos arcsin arctan
  arg array arraystretch arrowvert Arrowvert asciispace ast asymp atopwithdelims author b backslash bar
  baselinestretch batchmode begin begingroup beta bezier bf bfdefault bfseries bgroup bibcite bibdata
  bibindent bibitem bibliography big Big bigbreak bigcap bigcirc bigcup bigg Bigg biggl Biggl biggm Biggm
  biggr Biggr bigl Bigl bigm Bigm bigodot bigoplus bigotimes bigr Bigr bigskipamount bigsqcup
  bigtriangledown bigtriangleup biguplus bigvee bigwedge binoppenalty bmod boldmath BooleanFalse
  BooleanTrue bordermatrix bot botfigrule botmark bottomfraction bowtie box Box boxmaxdepth brace braceld
  bracelu bracerd braceru bracevert brack break breve brokenpenalty buildrel bullet c cal cap capitalacute
  capitalbreve capitalcaron capitalcedilla capitalcircumflex capitaldieresis capitaldotaccent capitalgrave
  capitalmacron capitalnewtie capitalogonek capitalring capitaltie capitaltilde caption cases CaseSwitch
  catcode cdot cdotp cdots center centering centerline char chardef check CheckCommand chi choose circ
  circle citation cite clap ClassError ClassInfo ClassNote ClassNoteNoLine ClassWarning ClassWarningNoLine
  cleaders cleardoublepage ClearHookNext ClearHookRule clearpage cline closein closeout clubpenalty
  clubsuit colon columnseprule cong contentsline coprod copy copyright cos cosh cot coth count countdef
  counterwithin counterwithout cr crcr csc cup CurrentFile CurrentFilePath CurrentFileUsed CurrentOption d
  dag dagger dashbox dashv date day dblfigrule dbltopfraction ddag ddagger ddot ddots deadcycles
  DebugHooksOff DebugHooksOn DebugMarksOff DebugMarksOn DebugShipoutsOff DebugShipoutsOn def
  defaulthyphenchar defaultscriptratio defaultskewchar deg delcode delimiter delimiterfactor
  delimitershortfall delta Delta descriptionlabel det detokenize dh DH diamond Diamond diamondsuit dim
  dimen dimendef dimeval dimexpr DisableGenericHook DisableHook DiscardShipoutBox discretionary
  displaylines displaymath div divide dj DJ do document documentclass DocumentMetadata dospecials dot
  doteq dotfill dots downarrow Downarrow downbracefill dp dump edef egroup eject ell else em
  emergencystretch emforce eminnershape emph empty emptyset emreset encodingdefault EndModuleRelease
  enlargethispage enspace ensuremath enumerate epsilon eqnarray eqno equation equiv errhelp errmessage
  errorcontextlines errorstopmode escapechar eta eTeXversion evensidemargin everycr everydisplay everyeof
  everyjob everymath everypar ExecuteOptions exhyphenpenalty exists exp expandafter ExpandArgs expanded
  ExplSyntaxOff ExplSyntaxOn extrafloats fam familydefault fbox fboxrule fi filbreak filecontents fill
  firstmark FirstMark flat floatingpenalty floatpagefraction flushbottom flushleft flushright fmtversion
  fnsymbol font fontdimen fontencoding fontfamily fontseries fontseriesforce fontshape fontshapeforce
  fontsubfuzz footins footnote footnotemark footnoterule footnotetext footref forall fpeval frac frame
  framebox frenchspacing frown fussy futurelet gamma Gamma gcd gdef ge GenericError GenericInfo
  GenericWarning geq gets gg global globaldefs glossary goodbreak grave guillemetleft guillemetright
  guillemotleft guillemotright guilsinglleft guilsinglright H halign hangindent hat hbadness hbar hbox
  heartsuit hfil hfill hfuzz hglue hideoutput hline hom hookleftarrow hookrightarrow hphantom hrule
  hrulefill hspace hss ht huge Huge hwithstroke Hwithstroke hyphenchar hyphenpenalty i ialign IeC
  ignorespaces ij IJ Im imath immediate in include IncludeInRelease includeonly indent IndentBox index
  indexspace inf infty input InputIfFileExists inputlineno insert InsertMark int interlinepenalty inteval
  intop iota it itdefault item itemindent itemize iterate itshape j jmath Join joinrel jot k kappa ker
  kern kerneltmpDoNotUse kill l L label labelenumi labelenumii labelenumiii labelenumiv labelformat
  labelitemfont labelitemi labelitemii labelitemiii labelitemiv lambda Lambda land langle language large
  Large LARGE lastbox LastMark lastnodetype lastpenalty LaTeX LaTeXe lbrace lbrack lccode lceil ldotp
  ldots le leaders leadsto leavevmode left leftarrow Leftarrow leftarrowfill lefteqn leftharpoondown
  leftharpoonup leftline leftmargin leftmargini leftmarginii leftmarginiii leftmarginiv leftmarginv
  leftmarginvi leftmark leftrightarrow Leftrightarrow legacyoldstylenums leq let lfloor lg lgroup lhd
  lhook lim liminf limits limsup line linebreak linepenalty lineskiplimit linespread linethickness
  LinkTargetOff LinkTargetOn list listfiles listoffigures listoftables listparindent ll llap lmoustache ln
  lnot LoadClass log loggingall loggingoutput LogHook long longleftarrow Longleftarrow longleftrightarrow
  Longleftrightarrow longmapsto longrightarrow Longrightarrow loop lor lower lowercase lq lrbox ltcmddate
  ltcmdhooksdate ltcmdhooksversion ltcmdversion ltfilehookdate ltfilehookversion lthooksdate
  lthooksversion ltmarksdate ltmarksversion ltmetadate ltmetaversion ltparadate ltparaversion
  ltshipoutdate ltshipoutversion magstep magstephalf makeatletter makeatother makebox makeglossary
  makeindex makelabel MakeLinkTarget MakeRobust maketitle MakeUppercase mapsto mapstochar marginpar
  marginparpush mark markboth markright marks math mathaccent mathalpha mathbf mathbin mathcal mathchar
  mathchardef mathchoice mathclose mathcode mathdollar mathellipsis mathgroup mathhexbox mathinner mathit
  mathnormal mathop mathopen mathord mathpalette mathparagraph mathpunct mathrel mathring mathrm
  mathsection mathsf mathsterling mathstrut mathsurround mathtt mathunderscore mathversion matrix max
  maxdeadcycles maxdepth maxdimen mbox mddefault mdseries meaning medbreak medskipamount medspace message
  MessageBreak mho mid min minipage mit mkern models month moveright mp mu multicolumn multiply multiput
  multispan muskipdef nabla narrower natural ne nearrow NeedsTeXFormat neg negmedspace negthickspace
  negthinspace neq NextLinkTarget ng NG ni noalign nobreak nobreakdashes nobreakspace NoCaseChange nocite
  nocorr nocorrlist noexpand nofiles noindent nolimits nolinebreak nonfrenchspacing nonscript nonumber
  nopagebreak noprotrusion normalbaselines normalcolor normalfont normalmarginpar normalsfcodes
  normalshape not notin nu null nulldelimiterspace nullfont number numberline numexpr nwarrow o O oalign
  obeycr obeyedline obeyedspace obeylines obeyspaces oddsidemargin odot oe OE oint ointop oldstylenums
  omega Omega ominus omit OmitIndent onecolumn ooalign openin openout openup oplus OptionNotUsed or oslash
  otimes output outputpenalty oval over overbrace overfullrule overleftarrow overrightarrow owns P
  PackageError PackageInfo PackageNote PackageNoteNoLine PackageWarning pagebreak pagenumbering pageref
  pageshrink pagetotal par paragraph paragraphmark parallel parbox parindent parshape part partial
  PassOptionsToClass penalty perp phantom phi Phi pi Pi picture pm pmatrix pmod poptabs postdisplaypenalty
  pounds Pr prec preceq predisplaypenalty pretolerance prevdepth PreviousTotalPages prime
  ProcessedArgument ProcessKeyOptions ProcessList ProcessOptions prod propto protect protected
  providecommand psi Psi pushtabs put qbezier qbeziermax qquad quad quotation quotedblbase quotesinglbase
  r radical raggedbottom raggedleft raggedright raise raisebox rangle RawIndent RawNoindent RawParEnd
  RawShipout rbrace rbrack rceil Re read ref Ref refstepcounter relax relbar Relbar relpenalty
  RemoveFromHook repeat requestedLaTeXdate RequirePackage restorecr ReverseBoolean reversemarginpar rfloor
  rgroup rhd rho rhook right rightarrow Rightarrow rightarrowfill rightharpoondown rightharpoonup
  rightleftharpoons rightline rightmargin rightmark rlap rm rmdefault rmfamily rmoustache rmsubstdefault
  roman Roman romannumeral root rootbox rq rule S samepage savebox sb sbox sc scdefault scriptfont
  scriptscriptfont scriptspace scshape searrow sec secdef section sectionmark selectfont seriesdefault sf
  sfcode sfdefault sffamily sfsubstdefault shapedefault sharp shipout ShipoutBox shortstack show showbox
  showboxbreadth showboxdepth ShowCommand ShowFloat ShowHook showhyphens showoutput showoverfull
  showtokens sigma Sigma sim simeq sin sinh skew skipdef skipeval sl slash sldefault sloppy sloppypar
  slshape small smallbreak smallint smallskipamount smash smile sp space spacefactor spadesuit span
  special SplitArgument splitfirstmark SplitList splitmaxdepth sqcap sqcup sqrt sqrtsign sqsubset
  sqsubseteq sqsupset sqsupseteq ss SS sscdefault sscshape stackrel star stepcounter stop stretch string
  strut strutbox subitem subparagraph subparagraphmark subsection subsectionmark subset subseteq
  subsubitem subsubsection subsubsectionmark succ succeq sum sup suppressfloats supset supseteq surd
  swarrow swdefault swshape symbol symletters symoperators t tabbing tableofcontents tabular
  tabularnewline tan tanh tau tencirc tencircw tenln tenlnw TeX textacutedbl textasciiacute textasciibreve
  textasciicaron textasciicircum textasciidieresis textasciigrave textasciimacron textasciitilde
  textbackslash textbaht textbar textbardbl textbf textbigcircle textblank textborn textbraceleft
  textbraceright textbrokenbar textbullet textcelsius textcent textcircled textcircledP textcolonmonetary
  textcommaabove textcommabelow textcompwordmark textcopyleft textcopyright textcurrency textdagger
  textdaggerdbl textdblhyphen textdblhyphenchar textdegree textdied textdiscount textdiv textdivorced
  textdollar textdong textdownarrow textellipsis textemdash textendash textestimated texteuro
  textexclamdown textfiguredash textflorin textfont textfraction textgravedbl textgreater textguarani
  texthorizontalbar textinterrobang textit textlangle textlbrackdbl textleaf textleftarrow
  textlegacybardbl textlegacybullet textlegacydagger textlegacysection textless textlira textlnot
  textlquill textmarried textmd textmho textminus textmu textmusicalnote textnaira textnormal textnumero
  textogonekcentered textohm textonehalf textonequarter textonesuperior textopenbullet textordfeminine
  textordmasculine TextOrMath textparagraph textperiodcentered textpertenthousand textperthousand textpeso
  textpilcrow textpm textquestiondown textquotedbl textquotedblleft textquotedblright textquoteleft
  textquoteright textquotesingle textrangle textrbrackdbl textrecipe textreferencemark textregistered
  textrightarrow textrm textrquill textsc textsection textservicemark textsf textsl textssc textsterling
  textsubscript textsuperscript textsurd textsw textthreequarters textthreesuperior texttildelow texttimes
  texttrademark texttt texttwelveudash texttwosuperior textulc textunderscore textup textuparrow
  textvisiblespace textwon textyen th TH thanks Theta thicklines thickspace thinlines thinspace tilde time
  times tiny title titlepage tmspace to today toks toksdef tolerance top topfigrule topfraction topmargin
  topmark TopMark tracingall tracingassigns tracingcommands tracingfonts tracinggroups tracingifs
  tracinglostchars tracingmacros tracingnesting tracingnone tracingonline tracingoutput tracingpages
  tracingparagraphs tracingrestores tracingscantokens tracingstacklevels tracingstats triangle
  triangleleft triangleright TrimSpaces trivlist tt ttdefault ttfamily ttsubstdefault twocolumn typein
  typeout u uccode uchyph ulcdefault ulcshape unboldmath underbar underbrace underline unexpanded unhbox
  unhcopy unitlength unkern unless unlhd unpenalty unrhd unvbox unvcopy uparrow Uparrow upbracefill
  updefault updownarrow Updownarrow uplus uppercase upshape upsilon Upsilon usebox usecounter usefont
  usepackage v vadjust valign value varbigtriangledown varbigtriangleup varepsilon varphi varpi varrho
  varsigma vartheta vbadness vbox vcenter vdash vdots vec vector vee verb verbatim verbvisiblespace vert
  Vert vfil vfilneg vfuzz vglue vline vphantom vrule vspace vsplit vss vtop wd wedge widehat widetilde
  widowpenalties widowpenalty wlog wp wr write xdef xi Xi year zeta`

/** The classes and packages that define each group of commands. */
export const PACKAGE_COMMANDS: readonly (readonly [packages: string, commands: string])[] = [
  [
    `
  report book amsbook memoir scrreprt scrbook`,
    `
  chaptermark`,
  ],
  [
    `
  report book amsbook memoir scrreprt scrbook llncs titlesec`,
    `
  chapter`,
  ],
  [
    `
  book amsbook memoir scrbook llncs`,
    `
  frontmatter mainmatter backmatter`,
  ],
  [
    `
  letter`,
    `
  fromlocation telephonenum signature fromsig fromaddress location telephone makelabels startlabels mlabel
  stopletter returnaddress stopbreaks startbreaks longindentation opening closing cc encl labelcount`,
  ],
  [
    `
  letter amsart amsbook elsarticle revtex4-1 revtex4-2 aastex631`,
    `
  address`,
  ],
  [
    `
  letter siunitx`,
    `
  ps`,
  ],
  [
    `
  amsart amsbook beamer amsthm`,
    `
  nopunct thmheadnl thmnote thmnumber thmhead swappedhead nonslanted swapnumbers mathqed qedsymbol pushQED
  popQED qedhere openbox textsquare`,
  ],
  [
    `
  amsart amsbook`,
    `
  except for forany dateposted SMALL Small linespacing normalparindent uppercasenonmath Mc altucnm authors
  addresses thankses curraddr urladdr dedicatory subjclass translator andify xandlist nxandlist
  copyrightinfo copyrightyear copyrightholder copyins abstractbox fullwidthdisplay upn specialsection
  indentlabel tocsubsection tocsubsubsection tocparagraph tocsubparagraph tocpart tocappendix bibliofont
  bysame MR MRhref URL URLhref captionindent nonbreakingspace seeonly markleft calclayout`,
  ],
  [
    `
  amsart`,
    `
  currentvolume volinfo pageinfo contrib contribs wraptoccontribs xcontribs toccontribs commby
  currentissue currentmonth currentyear issueinfo pagespan ISSN PII revertcopyright contentsnamefont`,
  ],
  [
    `
  amsart amsbook algorithm2e`,
    `
  larger smaller`,
  ],
  [
    `
  amsart amsbook beamer`,
    `
  Tiny`,
  ],
  [
    `
  amsart amsbook beamer amsmath mathtools mhchem`,
    `
  numberwithin displayindent veqno tag AmS AmSfont mspace lvert rvert lVert rVert atop above
  overwithdelims abovewithdelims primfrac genfrac dfrac tfrac binom dbinom tbinom DOTSB leftroot uproot
  varGamma varDelta varTheta varLambda varXi varPi varSigma varUpsilon varPhi varPsi varOmega overline
  boxed implies impliedby And nobreakdash DOTSI DOTSX dotsc dotsi dotsb dotsm dotso iint MultiIntegral
  iiint iiiint idotsint fontcharht fontchardp ddddot mathaccentV Hat Check Tilde Acute Grave Dot Ddot
  Breve Bar Vec pod mod cfrac overset underset overunderset sideset overleftrightarrow underrightarrow
  underleftarrow xrightarrow xleftarrow substack subarray hdots hdotsfor eqref allowdisplaybreaks
  displaybreak intertext raisetag notag split multlinegap multlinetaggap shoveleft shoveright mathdisplay
  injlim projlim operatorfont varinjlim varprojlim varliminf varlimsup pmb`,
  ],
  [
    `
  amsart amsbook aastex631`,
    `
  shortauthors`,
  ],
  [
    `
  amsart amsbook llncs revtex4-1 revtex4-2 aastex631`,
    `
  email`,
  ],
  [
    `
  amsart amsbook beamer llncs revtex4-1 revtex4-2 aastex631 mnras`,
    `
  keywords`,
  ],
  [
    `
  amsart amsbook tocbibind`,
    `
  tocsection tocchapter`,
  ],
  [
    `
  amsart amsbook chapterbib cite`,
    `
  citeform`,
  ],
  [
    `
  amsart amsbook memoir makeidx`,
    `
  see seealso`,
  ],
  [
    `
  amsart amsbook memoir apacite makeidx`,
    `
  printindex`,
  ],
  [
    `
  amsart amsbook beamer aastex631 mnras bookmark doi hyperref`,
    `
  textprime`,
  ],
  [
    `
  amsart amsbook beamer llncs elsarticle amsthm`,
    `
  qed`,
  ],
  [
    `
  amsart amsbook beamer memoir amsmath amsthm cleveref mathtools mhchem`,
    `
  hfilneg`,
  ],
  [
    `
  amsart amsbook beamer IEEEtran amsmath amsthm mathtools mhchem`,
    `
  leqno`,
  ],
  [
    `
  amsart amsbook beamer aastex631 amsfonts amssymb`,
    `
  symAMSb yen symAMSa checkmark circledR maltese ulcorner urcorner llcorner lrcorner dashrightarrow
  dashleftarrow dasharrow lozenge vartriangleright vartriangleleft trianglerighteq trianglelefteq
  rightsquigarrow`,
  ],
  [
    `
  amsart amsbook babel biblatex`,
    `
  hyphenation`,
  ],
  [
    `
  amsart amsbook mnras`,
    `
  proof`,
  ],
  [
    `
  amsart amsbook beamer algorithm2e amsmath mathtools mhchem`,
    `
  displaylimits`,
  ],
  [
    `
  amsart amsbook beamer memoir scrartcl scrreprt scrbook revtex4-1 revtex4-2 aastex631 mnras adjustbox
  amsmath biblatex bookmark csquotes doi footmisc framed hyperref mathtools mhchem microtype ulem`,
    `
  lastkern`,
  ],
  [
    `
  amsart amsbook beamer amsmath bm mathtools mhchem`,
    `
  boldsymbol`,
  ],
  [
    `
  amsart amsbook beamer revtex4-1 revtex4-2 aastex631 amsmath mathtools mhchem`,
    `
  dddot`,
  ],
  [
    `
  amsart amsbook beamer amsmath fix-cm mathtools mhchem upgreek`,
    `
  skewchar`,
  ],
  [
    `
  amsart amsbook beamer aastex631 amsmath mathtools mhchem titlesec ulem`,
    `
  xleaders`,
  ],
  [
    `
  amsart amsbook beamer algorithm amsmath float mathtools mhchem`,
    `
  moveleft`,
  ],
  [
    `
  amsart amsbook beamer llncs revtex4-1 revtex4-2 aastex631 amsmath mathtools mhchem multicol`,
    `
  badness`,
  ],
  [
    `
  amsart amsbook beamer revtex4-1 revtex4-2 aastex631 amsmath amstext mathtools mhchem siunitx`,
    `
  text`,
  ],
  [
    `
  amsart amsbook beamer revtex4-1 revtex4-2 aastex631 amsfonts amssymb`,
    `
  mathfrak frak Bbb`,
  ],
  [
    `
  amsart amsbook beamer aastex631 amsfonts amssymb mathpazo`,
    `
  mathbb`,
  ],
  [
    `
  amsart amsbook beamer aastex631 amsfonts amssymb mathscinet`,
    `
  bold`,
  ],
  [
    `
  amsart amsbook beamer aastex631 amsfonts amssymb siunitx`,
    `
  square`,
  ],
  [
    `
  amsbook memoir scrartcl scrreprt scrbook titlesec`,
    `
  partmark`,
  ],
  [
    `
  amsbook`,
    `
  partrunhead chapterrunhead sectionrunhead aufm indexchap indexintro`,
  ],
  [
    `
  amsbook beamer memoir scrartcl scrreprt scrbook IEEEtran llncs elsarticle aastex631 mnras bookmark doi
  footmisc hyperref multicol multirow rotating`,
    `
  vfill`,
  ],
  [
    `
  beamer`,
    `
  headdp insertpagenumber usecolortheme mathfamilydefault usetheme mode article presentation common
  lecture note againframe includeslide defbeameroption subequations translate applycolormixins
  colorcurrentmixin defverb defverbatim plainframe only nameslide untitledsubsection noteitems unpause
  onslide tinyline tinycolouredline colouredline beamerline insertvrule useitemizetemplate
  usesidebartemplate usebibitemtemplate usebuttontemplate usetemplateverse usetemplatenote useheadtemplate
  addtoheadtemplate addtofoottemplate usefoottemplate usecaptiontemplate usetheoremtemplate
  useprooftemplate BeispielInline usebeamercolor ExampleInline usebeamertemplate insertsectionhead
  useframetemplate useblocktemplate usealerttemplate usebeamerfont TINY usedictionary uselanguage
  languagealias languagepath deftranslation providetranslation translatelet headcommand dohead partentry
  sectionentry slideentry beameroriginal altenv action uncover actionenv temporal pause music visible
  invisible transboxin transboxout transcover transdissolve transfade transglitter transpush transreplace
  transuncover transwipe transfly transduration animate animatevalue partpage sectionpage subsectionpage
  inserttitle insertshorttitle insertsubtitle insertdate insertshortdate insertauthor insertshortauthor
  titlegraphic inserttitlegraphic insertinstitute logo insertlogo includeonlylecture insertlecture
  insertshortlecture partlinkshort insertsection insertsubsection lastsubsection insertpart
  insertpartnumber insertshortpart breakhere insertframenumber framelatex refcounter frametitle
  framesubtitle includeonlyframes insertslidenumber framebreak noframebreak framezoom column
  insertenumlabel insertsubenumlabel sectionintoc subsectionintoc subsubsectionintoc defbeamertemplate
  beamerboxesrounded alert structure hyperlinkslideprev hyperlinkslidenext hyperlinkframeend
  hyperlinkpartstart hyperlinkpartend insertframeendpage insertpartendpage insertgotosymbol
  insertskipsymbol insertreturnsymbol beamerbutton beamergotobutton beamerskipbutton beamerreturnbutton
  insertnavigation fakeslideentry usefonttheme useoutertheme useinnertheme beamercolorbox`,
  ],
  [
    `
  beamer aastex631 mnras bookmark doi hyperref`,
    `
  hypersetup AfterBeginDocument MaybeStopEarly hypercalcbp hypercalcbpdef textnumbersign textglqq textgrqq
  textglq textgrq textflqq textfrqq textflq textfrq nameref autoref textparenleft EdefUnescapeString
  EdefEscapeString intcalcDiv intcalcMod IntCalcDiv IntCalcMod IntCalcDec intcalcSub IntCalcAdd intcalcDec
  IntCalcSub intcalcNum textclubsuitblack textheartsuitblack textspadesuitblack textleftrightarrow
  textupdownarrow Acrobatmenu HyperRaiseLinkHook hyperbaseurl EdefEscapeName EdefUnescapeName
  ReadBookmarks WriteBookmarks autopageref Hurl hyperimage hypertarget hyperref hyperdef hyperget
  XeTeXLinkMargin XeTeXLinkBox bitsetSetValue bitsetGetDec bitsetGetHex bitsetReset bitsetIsEmpty Form
  TextField ChoiceMenu CheckBox PushButton Gauge Submit Reset LayoutTextField LayoutChoiceField
  LayoutCheckField MakeRadioField MakeCheckField MakeTextField MakeChoiceField MakeButtonField
  DefaultWidthofText LetLtxMacro NoHyper getrefbykeydefault getpagerefnumber ShipoutBoxHeight
  ShipoutBoxDepth ShipoutBoxWidth EdefSanitize EdefEscapeHex EdefUnescapeHex GlobalLetLtxMacro
  AddLineBeginAux GetTitleString Sectionformat Nameref vnameref refused addtocounterref getrefnumber
  textacute texttilde textring textdotaccent textcedilla textmacronbelow textdotbelow textHT textLF textCR
  textcircumflex texthungarumlaut textogonek textparenright textsetminus textddagger textfi textfl
  textlogicalnot textplusminus textmultiply textThorn textdivide textthorn textneg textcdot intcalcInv
  intcalcAbs intcalcSgn intcalcMin intcalcMax intcalcCmp intcalcInc IntCalcInc intcalcAdd intcalcShl
  intcalcShr IntCalcShl IntCalcShr intcalcMul IntCalcMul intcalcSqr intcalcFac intcalcPow textinvbreve
  textsubumlaut textsubring textsubcircum textsubbreve textsubtilde textacutemacron textgravemacron
  textringlow textcircumlow texttie textnewtie textMVPlus textMVComma textMVMinus textMVPeriod
  textMVDivision textMVZero textMVOne textMVTwo textMVThree textMVFour textMVFive textMVSix textMVSeven
  textMVEight textMVNine textMVAt textcrd textHslash texthbar textkra textnapostrophe textTslash
  texttslash textlongs textcrb texthausaB texthtc texthausaD textEreversed textrevE texthvlig texthausaK
  texthtk textbarl textcrlambda textPUnrleg texthtp textlhookt texthtt textrevyogh textcrtwo
  textcrinvglotstop textwynn textpipe textdoublepipe textdoublebarpipe textinve textGslash textgslash
  textctd textcommatailz textctn textctt textPUdblig textPUqplig textslashc textturna textscripta
  textturnscripta texthtb textopeno textctc textrtaild texthtd textreve textrhookschwa textniepsilon
  textrevepsilon textbardotlessj texthtg textscriptg textscg textipagamma textbabygamma textturnh texthth
  texththeng textbari textniiota textsci textltilde textbeltl textrtaill textlyoghlig textturnm
  textturnmrleg textltailm textltailn textrtailn textscn textbaro textscoelig textcloseomega textniphi
  textturnr textturnlonglegr textturnrrtail textlonglegr textrtailr textfishhookr textlhtlongi textscr
  textinvscr textrtails textesh texthtbardotlessj textvibyi textctesh textturnt textrtailt textbaru
  textniupsilon textscriptv textturnv textturnw textturny textscy textrtailz textctz textyogh textctyogh
  textglotstop textrevglotstop textinvglotstop textstretchc textbullseye textscb textcloseepsilon
  texthtscg textsch textctj textturnk textscl texthtq textbarglotstop textbarrevglotstop textdzlig
  textdyoghlig textdctzlig texttslig textteshlig texttctclig textlhtlongy textvibyy textrevapostrophe
  textraiseglotstop textlptr textrptr textprimstress textsecstress textlengthmark texthalflength
  textopencorner textcorner textdoublegrave textsca textscd textsce textscj textPUsck textPUscm textPUscp
  textPUrevscr textscu textiinferior textrinferior textuinferior textvinferior textbetainferior
  textgammainferior textrhoinferior textphiinferior textchiinferior textbarsci textbarp textbarscu
  textPUrhooka texthtrtaild textPUrhooke textPUrhookepsilon textPUrhookopeno texthdotfor textsecond
  textthird textbackprime textlefttherefore textfourth textdiamonddots textzerosuperior textisuperior
  textfoursuperior textfivesuperior textsixsuperior textsevensuperior texteightsuperior textninesuperior
  textplussuperior textminussuperior textequalsuperior textnsuperior textzeroinferior textoneinferior
  texttwoinferior textthreeinferior textfourinferior textfiveinferior textsixinferior textseveninferior
  texteightinferior textnineinferior textplusinferior textminusinferior textequalsinferior textainferior
  texteinferior textoinferior textxinferior textschwainferior texthinferior textkinferior textlinferior
  textminferior textninferior textpinferior textsinferior texttinferior textpeseta textDeleatur texthslash
  textIm textell textwp textRe textriota textangstrom textFinv textaleph textbeth textgimel textdaleth
  textfax textGame textinvamp textoneseventh textoneninth textonetenth textonethird texttwothirds
  textonefifth texttwofifths textthreefifths textfourfifths textonesixth textfivesixths textoneeighth
  textthreeeighths textfiveeighths textseveneighths textrevc textzerothirds textnwarrow textnearrow
  textsearrow textswarrow textnleftarrow textnrightarrow texttwoheaduparrow textleftarrowtail
  textrightarrowtail textmapsto texthookleftarrow texthookrightarrow textlooparrowleft textlooparrowright
  textlightning textdlsh textcurvearrowleft textleftharpoonup textupharpoonright textupharpoonleft
  textrightharpoonup textupdownarrows textleftleftarrows textupuparrows textdowndownarrows textnLeftarrow
  textnRightarrow textLeftarrow textUparrow textRightarrow textDownarrow textLeftrightarrow
  textUpdownarrow textNwarrow textNearrow textSearrow textSwarrow textLleftarrow textRrightarrow
  textleftsquigarrow textdashleftarrow textdasheduparrow textdashrightarrow textpointer textdownuparrows
  textforall textcomplement textpartial textexists textnexists textemptyset texttriangle textnabla textin
  textnotin textsmallin textni textnotowner textsmallowns textprod textamalg textsum textmp textdotplus
  textDivides textDividesNot textast textcirc textbulletoperator textpropto textinfty textangle
  textmeasuredangle textsphericalangle textmid textnmid textparallel textnparallel textwedge textowedge
  textvee textovee textcap textcup textint textiint textiiint textoint textoiint textointclockwise
  texttherefore textbecause textvdotdot textsquaredots textdotminus texteqcolon textsim textbacksim
  textnbacksim textwr textnsim texteqsim textneqsim textsimeq textnsimeq textcong textncong textapprox
  textnapprox textapproxeq textnapproxeq texttriplesim textntriplesim textbackcong textnbackcong textasymp
  textnasymp textBumpeq textnBumpeq textbumpeq textnbumpeq textdoteq textndoteq textdoteqdot textnDoteq
  textfallingdoteq textnfallingdoteq textrisingdoteq textnrisingdoteq textcolonequals textequalscolon
  texteqcirc textneqcirc textcirceq textncirceq texthateq textnhateq texttriangleeq textneq textne
  textequiv textnequiv textleq textle textgeq textge textleqq textnleqq textgeqq textngeqq textlneqq
  textgneqq textll textnll textgg textngg textbetween textnless textngtr textnleq textngeq textlesssim
  textgtrsim textnlesssim textngtrsim textlessgtr textgtrless textngtrless textnlessgtr textprec textsucc
  textpreccurlyeq textsucccurlyeq textprecsim textnprecsim textsuccsim textnsuccsim textnprec textnsucc
  textsubset textsupset textnsubset textnsupset textsubseteq textsupseteq textnsubseteq textnsupseteq
  textsubsetneq textsupsetneq textcupdot textcupplus textsqsubset textnsqsubset textsqsupset textnsqsupset
  textsqsubseteq textnsqsubseteq textsqsupseteq textnsqsupseteq textsqcap textsqcup textoplus textominus
  textotimes textoslash textodot textcircledcirc textcircledast textcircleddash textboxplus textboxminus
  textboxtimes textboxdot textvdash textdashv textndashv texttop textndownvdash textbot textnupvdash
  textvDash textVdash textVvdash textnVvash textVDash textnvdash textnvDash textnVdash textnVDash textlhd
  textrhd textunlhd textunrhd textmultimap textveebar textbarwedge textstar textdivideontimes textbowtie
  textltimes textrtimes textleftthreetimes textbacksimeq textnbacksimeq textcurlyvee textcurlywedge
  textSubset textnSubset textSupset textnSupset textCap textCup textpitchfork textlessdot textgtrdot
  textlll textggg textlesseqgtr textgtreqless textcurlyeqprec textncurlyeqprec textcurlyeqsucc
  textncurlyeqsucc textnpreccurlyeq textnsucccurlyeq textnqsubseteq textnqsupseteq textsqsubsetneq
  textsqsupsetneq textlnsim textgnsim textprecnsim textsuccnsim textntriangleleft textntriangleright
  textvdots textcdots textudots textddots textbarin textdiameter textbackneg textwasylozenge
  textinvbackneg textclock textulcorner texturcorner textllcorner textlrcorner textfrown textsmile
  textKeyboard textAPLinv textTumbler textstmaryrdbaro textnotslash textnotbackslash textboxbackslash
  textAPLuparrowbox textAPLinput textRequest textBeam texthexagon textAPLbox textForwardToIndex
  textRewindToIndex textbbslash textCircledA textCleaningF textCleaningFF textCleaningP textCleaningPP
  textCuttingLine textUParrow textbigtriangleup textForward texttriangleright textRHD textDOWNarrow
  textRewind texttriangleleft textLHD textdiamond textlozenge textLEFTCIRCLE textRIGHTCIRCLE textboxbar
  textCloud textFiveStar textFiveStarOpen textPhone textboxempty textCheckedbox textCrossedbox
  textCoffeecup textHandCuffLeft textHandCuffRight textHandLeft textHandRight textRadioactivity
  textBiohazard textAnkh textYinYang textfrownie textsmiley textblacksmiley textsun textleftmoon
  textrightmoon textmercury textPUfemale textearth textmale textjupiter textsaturn texturanus textneptune
  textpluto textaries texttaurus textgemini textcancer textleo textvirgo textlibra textscorpio
  textsagittarius textcapricornus textaquarius textpisces textheartsuitwhite textspadesuitwhite
  textclubsuitwhite textquarternote texttwonotes textsixteenthnote textflat textnatural textsharp
  textrecycle textWheelchair textFlag textMineSign textdsmilitary textdsmedical textdsjuridical
  textdschemical textdsbiological textdscommercial textmanstar textdanger textFemaleFemale textMaleMale
  textFemaleMale textHermaphrodite textNeutral textPUuncrfemale texthexstar textSoccerBall textSunCload
  textRain textnoway textMountain textTent textScissorRight textPhoneHandset textTape textPlane
  textEnvelope textPeace textWritingHand textPencilRight textPencilRightUp textNibRight textNibSolidRight
  textCheckmark textCheckmarkBold textXSolid textXSolidBold textXSolidBrush textPlusOutline textPlus
  textPlusCenterOpen textCross textCrossOutline textCrossMaltese textDavidStar textFourAsterisk
  textJackStar textJackStarBold textClowerTips textFourStar textFourStarOpen textFiveStarConvex
  textFiveStarShadow textAsteriskBold textEightStarTaper textSixStar textEightStar textEightStarBold
  textTwelveStar textAsterisk textFiveFlowerOpen textSnowflake textSparkle textSparkleBold
  textEightAsterisk textCircleShadow textSquareTopRight textDiamandSolid textRectangleThin textRectangle
  textRectangleBold textperp textnotperp textveedot textwedgedot textleftspoon textlongleftarrow
  textlongrightarrow textLongleftarrow textLongrightarrow textlongmapsto textLongmapsfrom textLongmapsto
  textnwsearrow textneswarrow textlhooknwarrow textrhooknearrow textlhooksearrow textrhookswarrow
  textleadsto textrcurvearrowne textlcurvearrowse textlcurvearrowsw textrcurvearrowse textupupharpoons
  textleftbarharpoon textbarleftharpoon textupdownharpoons textdownupharpoons textmoo textllparenthesis
  textrrparenthesis textinvdiameter textobar textobslash textobot textolessthan textogreaterthan
  textboxslash textboxbslash textboxast textboxcircle textboxbox textValve textmultimapboth textshuffle
  textuplus textbigdoublewedge textbigdoublevee textJoin textfatsemi textcircplus textminusdot
  textdottimes textdtimes textodiv textinvneg textsqdoublecap textcapdot textsqdoublecup textdoublewedge
  textdoublevee textdoublebarwedge textveedoublebar texteqdot textneqdot textleqslant textnleqslant
  textgeqslant textngeqslant textlessapprox textnlessapprox textgtrapprox textngtrapprox textlneq textgneq
  textlnapprox textgnapprox textlesseqqgtr textgtreqqless texteqslantless texteqslantgtr textleftslice
  textrightslice textpreceq textnpreceq textsucceq textnsucceq textprecneq textsuccneq textpreceqq
  textnpreceqq textsucceqq textnsucceqq textprecneqq textsuccneqq textprecapprox textnprecapprox
  textsuccapprox textnsuccapprox textprecnapprox textsuccnapprox textsubseteqq textnsubseteqq
  textsupseteqq textnsupseteqq textdashV textndashV textDashv textnDashv textDashV textnDashV
  textdownmodels textndownmodels textupmodels textnupmodels textupspoon textinterleave textsslash
  textpentagon textvarhexagon textjinferior textslashdiv textfivedots textupstep textdownstep textPUheng
  textPUlhookfour textPUscf textPUaolig textoo textGaPa textHaPa textViPa textAcPa textSePa textZwPa
  textfullnote texthalfnote textVier textAcht textSech textZwdr textMundus textMoon textManFace
  textWomanFace textFax textFire textBicycle textGentsroom textLadiesroom textccnc textccnd textccsa
  textInfo textCESign bitsetLet bitsetSetBin bitsetSetOct bitsetSetHex bitsetSetDec bigintcalcSgn
  bigintcalcCmp BigIntCalcOdd BigIntCalcShr bitsetGetBin bitsetGetOct BigIntCalcAdd BigIntCalcShl
  bitsetAnd bitsetAndNot bitsetOr bitsetXor bitsetShiftLeft bitsetShiftRight bitsetClear bitsetSet
  bitsetFlip bitsetClearRange bitsetSetRange bitsetFlipRange bitsetGet bitsetNextClearBit bitsetNextSetBit
  bitsetSize bitsetCardinality bitsetIsDefined bitsetQuery bitsetEquals bitsetIntersects bigintcalcNum
  bigintcalcInv bigintcalcAbs bigintcalcMin bigintcalcMax bigintcalcOdd bigintcalcInc bigintcalcDec
  BigIntCalcInc BigIntCalcDec bigintcalcAdd bigintcalcSub BigIntCalcSub bigintcalcShl bigintcalcShr
  bigintcalcMul BigIntCalcMul bigintcalcSqr bigintcalcFac bigintcalcPow bigintcalcDiv BigIntCalcDiv
  bigintcalcMod BigIntCalcMod CurrentBorderColor MakeFieldObject BOOKMARK currentpdfbookmark
  subpdfbookmark belowpdfbookmark RerunFileCheck AfterLastShipout UniqueCounterNew UniqueCounterCall
  UniqueCounterGet`,
  ],
  [
    `
  beamer memoir elsarticle biblatex csquotes etoolbox lineno microtype parskip siunitx`,
    `
  patchcmd undef providerobustcmd csshow csmeaning notblank currentiftype whileboolexpr unlessboolexpr
  expandonce csexpandonce protecting csdef csedef csgdef csxdef cslet letcs csletcs csundef csuse gundef
  csgundef appto eappto gappto xappto preto epreto gpreto xpreto csappto cseappto csgappto csxappto
  cspreto csepreto csgpreto csxpreto numdef numgdef csnumdef csnumgdef dimdef dimgdef csdimdef csdimgdef
  gluedef gluegdef csgluedef csgluegdef mudef mugdef csmudef csmugdef defcounter deflength providebool
  notbool providetoggle nottoggle robustify apptocmd pretocmd tracingpatches rmntonum listbreak docsvlist
  forcsvlist listadd listeadd listgadd listxadd listcsadd listcseadd listcsgadd listcsxadd listremove
  listgremove listcsremove listcsgremove xifinlist xifinlistcs forlistloop forlistcsloop dolistloop
  dolistcsloop AfterPreamble AfterEndPreamble AfterEndDocument`,
  ],
  [
    `
  beamer memoir aastex631 array colortbl dcolumn makecell siunitx tabularx tikz`,
    `
  next`,
  ],
  [
    `
  beamer memoir scrartcl scrreprt scrbook elsarticle adjustbox biblatex csquotes etoolbox lineno microtype
  parskip siunitx tikz`,
    `
  glueexpr`,
  ],
  [
    `
  beamer memoir elsarticle biblatex csquotes etoolbox lineno microtype parskip siunitx tikz`,
    `
  muexpr`,
  ],
  [
    `
  beamer memoir scrartcl scrreprt scrbook elsarticle algorithm2e babel biblatex blindtext csquotes
  etoolbox lineno microtype parskip pdfpages siunitx tikz titlesec xspace`,
    `
  scantokens`,
  ],
  [
    `
  beamer memoir aastex631 mnras biblatex bookmark breakurl doi epstopdf geometry hyperref pdflscape
  pdfpages siunitx`,
    `
  RequireeTeX RequirePDFTeX RequireXeTeX RequireLuaTeX RequireLuaHBTeX RequirepTeX RequireupTeX
  RequirepTeXng RequireVTeX RequireAlephTeX RequireTUTeX RequireTexpadTeX RequireHINT`,
  ],
  [
    `
  beamer aastex631 mnras alphabeta babel bookmark doi fontenc hyperref textalpha textgreek`,
    `
  textpercent noboundary textbeta textschwa`,
  ],
  [
    `
  beamer aastex631 mnras babel bookmark doi hyperref`,
    `
  textampersand foreignlanguage texorpdfstring`,
  ],
  [
    `
  beamer aastex631 mnras color colortbl pdfpages siunitx tikz xcolor`,
    `
  textcolor definecolor color DefineNamedColor pagecolor nopagecolor colorbox fcolorbox`,
  ],
  [
    `
  beamer memoir scrartcl scrreprt scrbook IEEEtran revtex4-1 revtex4-2 aastex631 mnras alphabeta babel
  biblatex bookmark cleveref doi fontenc hyperref textalpha textgreek`,
    `
  MakeLowercase`,
  ],
  [
    `
  beamer babel`,
    `
  textlatin`,
  ],
  [
    `
  beamer revtex4-1 revtex4-2 aastex631 mnras bookmark doi hyperref`,
    `
  href scrollmode`,
  ],
  [
    `
  beamer aastex631 mnras biblatex bookmark doi epstopdf hyperref parskip`,
    `
  kvsetkeys kvsetknownkeys AddToKeyvalOption`,
  ],
  [
    `
  beamer memoir llncs revtex4-1 revtex4-2 aastex631 mnras appendix bookmark doi hyperref tocloft`,
    `
  phantomsection`,
  ],
  [
    `
  beamer memoir aastex631 mnras bookmark doi hyperref`,
    `
  hyperlink`,
  ],
  [
    `
  beamer llncs revtex4-1 revtex4-2 aastex631 mnras apacite biblatex bookmark doi hyperref url xurl`,
    `
  url`,
  ],
  [
    `
  beamer revtex4-1 revtex4-2 aastex631 mnras biblatex bookmark doi hyperref url xurl`,
    `
  Url urldef UrlBreaks UrlBigBreaks UrlNoBreaks UrlOrds UrlSpecials UrlTildeSpecial UrlFont UrlRight
  UrlLeft UrlBigBreakPenalty UrlBreakPenalty path`,
  ],
  [
    `
  beamer aastex631 mnras biblatex bookmark doi hyperref`,
    `
  nolinkurl`,
  ],
  [
    `
  beamer aastex631 bookmark doi hyperref`,
    `
  thispdfpagelabel`,
  ],
  [
    `
  beamer elsarticle aastex631 mnras adjustbox bookmark color colortbl doi epsfig geometry graphics
  graphicx hyperref lscape mathtools mhchem pdflscape pdfpages rotating siunitx tikz xcolor`,
    `
  voffset mag`,
  ],
  [
    `
  beamer elsarticle aastex631 mnras adjustbox bookmark color colortbl doi epsfig geometry graphics
  graphicx hyperref lscape mathtools mhchem pdflscape pdfpages rotating siunitx tikz titling xcolor`,
    `
  hoffset`,
  ],
  [
    `
  beamer mnras geometry`,
    `
  addtolist ProcessOptionsKV geometry restoregeometry savegeometry loadgeometry`,
  ],
  [
    `
  beamer mnras bm fancyvrb tikz`,
    `
  outer`,
  ],
  [
    `
  beamer tikz`,
    `
  usepgflibrary usepgfmodule eTeXrevision usepgfkeyslibrary repeatpgfmathloop startpgfidscope
  startpgfonlayer stoppgfonlayer`,
  ],
  [
    `
  beamer aastex631 pdfpages tikz xcolor`,
    `
  colorlet extractcolorspec convertcolorspec aftergroupdef aftergroupedef selectcolormodel colornameprefix
  paperquality GetGinDriver xglobal definecolors definecolorset providecolor providecolors providecolorset
  blendcolors maskcolors rdivide lshift rmultiply rshift llshift lshiftnum llshiftnum lshiftset llshiftset
  rrshift rangeRGB rangeHSB rangeHsb rangetHsb rangeGray adjustUCRBG colorseriescycle xdefinecolor
  preparecolor preparecolorset definecolorseries resetcolorseries colorblend colormask extractcolorspecs
  boxframe tracingcolors`,
  ],
  [
    `
  beamer elsarticle revtex4-1 revtex4-2 aastex631 adjustbox epsfig graphics graphicx lscape mathtools
  mhchem pdflscape pdfpages rotating tikz`,
    `
  rotatebox`,
  ],
  [
    `
  beamer elsarticle aastex631 adjustbox epsfig graphics graphicx lscape mathtools mhchem pdflscape
  pdfpages rotating tikz`,
    `
  includegraphics graphicspath CalculateSin CalculateCos scalebox reflectbox resizebox noPT CalculateTan`,
  ],
  [
    `
  beamer scrartcl scrreprt scrbook elsarticle aastex631 mnras adjustbox babel bookmark caption color
  colortbl csquotes doi epsfig graphics graphicx hyperref lscape mathtools mhchem microtype pdflscape
  pdfpages rotating siunitx subcaption subfig tikz xcolor`,
    `
  currentgrouplevel`,
  ],
  [
    `
  beamer elsarticle aastex631 mnras adjustbox color colortbl epsfig graphics graphicx lscape mathtools
  mhchem pdflscape pdfpages rotating siunitx tikz xcolor`,
    `
  convertMPtoPDF`,
  ],
  [
    `
  beamer aastex631 mnras biblatex bookmark doi epstopdf hyperref parskip siunitx`,
    `
  quitvmode`,
  ],
  [
    `
  beamer memoir revtex4-1 revtex4-2 aastex631 mnras adjustbox biblatex bookmark doi framed hyperref url
  xurl`,
    `
  showlists`,
  ],
  [
    `
  beamer revtex4-1 revtex4-2 aastex631`,
    `
  alt`,
  ],
  [
    `
  beamer aastex631 amssymb`,
    `
  blacktriangleright boxplus boxtimes blacksquare centerdot blacklozenge circlearrowright circlearrowleft
  leftrightharpoons boxminus Vdash Vvdash vDash twoheadrightarrow twoheadleftarrow leftleftarrows
  rightrightarrows upuparrows downdownarrows upharpoonright restriction downharpoonright upharpoonleft
  downharpoonleft rightarrowtail leftarrowtail leftrightarrows rightleftarrows Lsh Rsh looparrowleft
  looparrowright circeq gtrapprox multimap because doteqdot Doteq lessapprox eqslantless eqslantgtr
  curlyeqprec curlyeqsucc preccurlyeq leqq leqslant lessgtr backprime risingdotseq fallingdotseq
  succcurlyeq geqq geqslant gtrless bigstar between blacktriangledown blacktriangleleft vartriangle
  blacktriangle triangledown eqcirc lesseqgtr gtreqless lesseqqgtr gtreqqless Rrightarrow Lleftarrow
  veebar barwedge doublebarwedge measuredangle sphericalangle varpropto smallsmile smallfrown Subset
  Supset Cup doublecup Cap doublecap curlywedge curlyvee leftthreetimes rightthreetimes subseteqq
  supseteqq bumpeq Bumpeq lll llless ggg gggtr circledS pitchfork dotplus backsim backsimeq complement
  intercal circledcirc circledast circleddash lvertneqq gvertneqq nleq ngeq nless ngtr nprec nsucc lneqq
  gneqq nleqslant ngeqslant lneq gneq npreceq nsucceq precnsim succnsim lnsim gnsim nleqq ngeqq precneqq
  succneqq precnapprox succnapprox lnapprox gnapprox nsim ncong diagup diagdown varsubsetneq varsupsetneq
  nsubseteqq nsupseteqq subsetneqq supsetneqq varsubsetneqq varsupsetneqq subsetneq supsetneq nsubseteq
  nsupseteq nparallel nmid nshortmid nshortparallel nvdash nVdash nvDash nVDash ntrianglerighteq
  ntrianglelefteq ntriangleleft ntriangleright nleftarrow nrightarrow nLeftarrow nRightarrow
  nLeftrightarrow nleftrightarrow divideontimes varnothing nexists Finv Game eth eqsim beth gimel daleth
  lessdot gtrdot ltimes rtimes shortmid shortparallel smallsetminus thicksim thickapprox approxeq
  succapprox precapprox curvearrowleft curvearrowright Bbbk backepsilon`,
  ],
  [
    `
  beamer aastex631 amssymb stmaryrd`,
    `
  boxdot`,
  ],
  [
    `
  beamer revtex4-1 revtex4-2 aastex631 amssymb`,
    `
  succsim gtrsim triangleq precsim lesssim`,
  ],
  [
    `
  beamer aastex631 alphabeta amssymb`,
    `
  digamma varkappa`,
  ],
  [
    `
  beamer aastex631 amssymb mathscinet`,
    `
  hslash`,
  ],
  [
    `
  beamer scrartcl scrreprt scrbook llncs`,
    `
  subtitle`,
  ],
  [
    `
  beamer scrartcl scrreprt scrbook`,
    `
  subject`,
  ],
  [
    `
  beamer llncs`,
    `
  institute`,
  ],
  [
    `
  beamer IEEEtran mnras babel`,
    `
  description`,
  ],
  [
    `
  memoir`,
    `
  memversion lxvchars xlvchars nametest memletcmdtxt memlettxttxt memlettxtcmd memjustarg memgobble
  memsetmacroused memsetmacrounused memifmacroused memsetlengthmin memsetlengthmax EmulatedPackage
  DisemulatePackage temp RequireAtEndClass addtodef memsetcounter bs meta marg oarg parg cs cmdprint cmd
  addtoiargdef patchcommand patchcmdError memRTLraggedright memRTLraggedleft trimtop trimedge stockdbill
  stockstatement stockexecutive stockletter stockold stocklegal stockledger stockbroadsheet stockpottvo
  stockfoolscapvo stockcrownvo stockpostvo stocklargecrownvo stocklargepostvo stocksmalldemyvo stockdemyvo
  stockmediumvo stocksmallroyalvo stockroyalvo stocksuperroyalvo stockimperialvo stockmcrownvo
  stockmlargecrownvo stockmdemyvo stockmsmallroyalvo stockao stockai stockaii stockaiii stockaiv stockav
  stockavi stockavii stockbo stockbi stockbii stockbiii stockbiv stockbv stockbvi stockbvii pagedbill
  pagestatement pageexecutive pageletter pageold pagelegal pageledger pagebroadsheet pagepottvo
  pagefoolscapvo pagecrownvo pagepostvo pagelargecrownvo pagelargepostvo pagesmalldemyvo pagedemyvo
  pagemediumvo pagesmallroyalvo pageroyalvo pagesuperroyalvo pageimperialvo pagemcrownvo pagemlargecrownvo
  pagemdemyvo pagemsmallroyalvo pageao pageai pageaii pageaiii pageaiv pageav pageavi pageavii pagebo
  pagebi pagebii pagebiii pagebiv pagebv pagebvi pagebvii anyptfilebase openright clearforchapter
  cleartorecto openany openleft cleartoverso memoirpostopthook memfontfamily memfontenc memfontpack
  binding spinemargin foremargin uppermargin lowermargin headdrop checkthelayout fixthelayout
  fixheaderwidths typeoutlayout sideins refixpagelayout fixpdflayout fixdvipslayout medievalpage isopage
  semiisopage makeevenhead makeoddhead makeevenfoot makeoddfoot makeheadrule makefootrule makeheadposition
  makepsmarks makeheadfootstrut nouppercaseheads memUChead uppercaseheads createplainmark createmark
  addtopsmarks clearplainmark clearmark tocmark lofmark lotmark bibmark indexmark glossarymark
  showheadfootlocon showheadfootlocoff showtextblocklocon framepichook framepichead framepictextfoot
  savepagenumber restorepagenumber SingleSpacing OnehalfSpacing DoubleSpacing memdskipstretch memdskips
  memPD titlingpageend andnext bookpagemark book booknamefont booknumfont booktitlefont booknamenum
  printbooknum printbooktitle membookinfo membookstarinfo booknumberline bookblankpage nobookblankpage
  bookpageend partnamefont partnumfont parttitlefont partnamenum printpartnum printparttitle mempartinfo
  mempartstarinfo partnumberline partblankpage nopartblankpage partpageend indentafterchapter memchapinfo
  memchapstarinfo memappchapinfo memappchapstarinfo insertchapterspace chapternumberline chapterheadstart
  chapternamenum printchapternum afterchapternum printchapternonum printchaptertitle afterchaptertitle
  chapnamefont chapnumfont chaptitlefont reparticle chapindent numtoName HUGE colorchapnum colorchaptitle
  sidebar memsecinfo memsecstarinfo sechook secindent subsechook subsecindent subsubsechook
  subsubsecindent parahook paraindent subparahook subparaindent hangsecnum defaultsecnum plainbreak
  fancybreak plainfancybreak pfbreakdisplay nopfbreakOutput pfbreakOutput pfbreak noprelistbreak
  makeheadstyles headstyles addperiod memapppageinfo memapppagestarinfo namedsubappendices
  leadpagetoclevel memleadpageinfo memorigdbs memorigpar atcentercr flushleftright linenottooshort
  russianpar lastlineparrule lastlinerulefill centerlastline leftcenterright centerfloat ragrparindent
  raggedyright justlastraggedleft hangfrom hangpara leftspringright sourceatright everylistparindent
  parsepi topsepi itemsepi parsepii topsepii topsepiii itemsepii itemsepiii partopsepii partopsepiii
  defaultlists firmlists tightlists firmlist tightlist savetrivseps restoretrivseps zerotrivseps
  symbollabel symboldef abstractcol abstractintoc abstractnum abstractrunin abstractnamefont
  abstracttextfont abscolnamefont abscoltextfont absnamepos absleftindent absrightindent absparindent
  abslabeldelim saythanks vlvnumfont linemodnum getthelinenumber flagverse vgap vin vindent vinphantom
  vleftofline vleftmargin verselinebreak stringtoarray checkarrayindex getarrayelement arraytostring
  checkifinteger gobm indentpattern poemtitle poemtoc mempoeminfo mempoemstarinfo poemtitlemark
  poemtitlefont NumberPoemTitle PlainPoemTitle poemtitlestarmark PoemTitle memPoemTitleinfo
  PoemTitleheadstart printPoemTitlenum afterPoemTitlenum afterPoemTitle PoemTitlenumfont PoemTitlefont
  bktabrule ctabular ctabsetlines memcline memhline crtok preautotab postautotab autocols linespercol
  autorows FloatBlock marginparmargin mpjustification captiondelim captionnamefont captiontitlefont
  hangcaption indentcaption normalcaption precaption postcaption midbicaption captiontitlefinal pagenote
  memlegendinfo legend namedlegend memnamedlegendinfo membicaptioninfo bitwonumcaption bionenumcaption
  bicaption bicontcaption shortsubcaption hangsubcaption normalsubcaption subfloatcaptopadj
  subfloatcapmargin loosesubcaptions tightsubcaptions subcaptionfont subconcluded contsubcaption subbottom
  contsubbottom subtop contsubtop memlistsubcaptions subcaptionref sidecapraise sidecapmargin sidecaption
  overridescapmargin sidecontcaption sidenamedlegend sidelegend epigraphrule epigraphflush textflush
  sourceflush epigraphposition epigraph qitem qitemlabel dropchapter undodrop epigraphhead
  epigraphforheader epigraphpicture fref tref pref Aref Bref Pref Sref headnameref tocnameref titleref
  currenttitle namerefon namerefoff tocbaseline onecoltocetc ensureonecol restorefromonecol twocoltocetc
  doccoltocetc KeepFromToc numberlinebox partnumberlinebox booknumberlinebox numberlinehook cftbookbreak
  cftbookindent cftbookfont cftbookpresnum cftbookaftersnum cftbookaftersnumb cftbookfillnum
  booknumberlinehook cftbookleader cftbookpagefont cftbookafterpnum cftbookformatpnum cftpartbreak
  partnumberlinehook cftpartformatpnum cftchapterbreak cftchapterindent cftchapterpresnum cftchapterfont
  cftchapterfillnum cftchapterleader cftchapterpagefont chapterprecis chapterprecishere chapterprecistoc
  prechapterprecis postchapterprecis precisfont precistocfont precistocformat precistoctext cftinsert
  cftinsertcode cftinserthook changetocdepth maxtocdepth maxsecnumdepth biblistextra prebibhook
  postbibhook bibintoc nobibintoc onecolindex twocolindex preindexhook indexrule indexintoc noindexintoc
  makememindexhook specialindex reportnoidxfile ignorenoidxfile showindexmarks hideindexmarks
  hyperspindexpage xindyindex citeindexfile sloppybottom onecolglossary twocolglossary preglossaryhook
  glossaryrule glossaryintoc noglossaryintoc glossaryspace memwritetoglo memgloterm memglodesc memgloref
  changeglossactual changeglossref changeglossnum glossitem memglonum printglossary parnopar sideparmargin
  sideparfont sideparform sidepar sideparvshift sidebarfont sidebarform sidebarmargin sidecontents
  footparindent footscript makefootmarkhook footfootmark makefootmark verbfootnote extrafeetins
  extrafeetinshook extrafeetreinshook foottextfont footinsdim extrafeetminihook extrafeetendmini
  plainfootnotes twocolumnfootnotes footfudgefiddle paragraphfootnotes feetabovefloat feetbelowfloat
  feetatbottom feetbelowragged footnotesatfoot footnotesinmargin sidefootmargin sidefootins sidefootadjust
  sidefoottextfont sidefootform sidefootcontents sidefootnote sidefootnotemark sidefootnotetext
  sidefootscript sidefootfootmark makesidefootmark sidefootparindent notepageref continuousnotenums
  makepagenote pnchap pnschap notenumintext addtonotes pagenotesubhead pagetofootnote foottopagenote
  letcountercounter mempnofilewarn notenuminnotes idtextinnotes noteidinnotes pageinnotes printpageinnotes
  noteinnotes prenoteinnotes postnoteinnotes prenotetext postnotetext notedivision printpagenotes
  pagenoteanchor changemarks nochangemarks changed showtrimsoff showtrimson trimmark Ltrimpictl Ltrimpictr
  Ltrimpicbl Ltrimpicbr Ftrimpicbl tmarktl tmarktr tmarkbl tmarkbr tmarktm tmarkml tmarkmr tmarkbm
  trimXmarks trimLmarks trimFrame trimNone trimmarkscolor trimmarks registrationColour quarkmarks
  printtime tabson tabsoff wrapright commentsoff commentson verbatimindent verbatimbreakchar raggedwrap
  wrappingon wrappingoff verbatimoutput fboxverbatim MakeShortVerb DeleteShortVerb boxverbflag bvtopofpage
  resetbvlinenumber bvnumlength bvnumbersinside bvnumbersoutside bvleftsidehook bvrightsidehook
  boxedverbatim bvendrulehook bvtoprulehook bvtopmidhook bvendofpage boxedverbatiminput bvbox nobvbox
  bvtopandtail bvsides framed shaded memfblineboxtwo memfblineboxa memfblistfixparams leftbar snugshade
  openoutputfile closeoutputstream openinputfile closeinputstream writeverbatim addtostream readstream
  readaline readverbatim readboxedverbatim provideenvironment providecounter providelength provideloglike
  unletcounter cleartoevenpage movetoevenpage cleartooddpage movetooddpage needspace Needspace midsloppy
  slashfrac namenumberand namenumbercomma nthstring iststring iindstring iiirdstring tiethstring
  teenstring ordscript numdigits cardinal fcardinal ordinal fordinal nNameo nNamec nNamem nNamemm nNamemmm
  nNamei nNameii nNameiii nNameiv nNamev nNamevi nNamevii nNameviii nNameix nNamex nNamexi nNamexii
  nNamexiii nNamexiv nNamexv nNamexvi nNamexvii nNamexviii nNamexix nNamexx nNamexxx nNamexl nNamel
  nNamelx nNamelxx nNamelxxx nNamexc nthNameo nthNamei nthNameii nthNameiii nthNameiv nthNamev nthNamevi
  nthNamevii nthNameviii nthNameix nthNamexii nthNamexx nthNamexxx nthNamexl nthNamel nthNamelx nthNamelxx
  nthNamelxxx nthNamexc NumToName ordinaltoName OrdinalToName hmpunct iscntrmod leavespergathering
  msdoublespacing mssinglespacing miniscule`,
  ],
  [
    `
  memoir scrartcl scrreprt scrbook babel csquotes microtype`,
    `
  currentgrouptype`,
  ],
  [
    `
  memoir revtex4-1 revtex4-2 aastex631`,
    `
  MakeTextUppercase MakeTextLowercase`,
  ],
  [
    `
  memoir titling`,
    `
  pretitle posttitle preauthor postauthor predate postdate maketitlehooka maketitlehookb maketitlehookc
  maketitlehookd thanksmarkseries symbolthanksmark continuousmarks thanksheadextra thanksmark thanksgap
  tamark thanksscript makethanksmarkhook thanksfootmark makethanksmark usethanksrule thanksrule
  cancelthanksrule droptitle emptythanks keepthetitle killtitle calccentering`,
  ],
  [
    `
  memoir aastex631 array colortbl dcolumn makecell siunitx tabularx`,
    `
  arraybackslash showcols extratabsurround firsthline lasthline`,
  ],
  [
    `
  memoir IEEEtran llncs revtex4-1 revtex4-2 aastex631 adjustbox framed listings longtable multicol
  titlesec wrapfig`,
    `
  pagegoal`,
  ],
  [
    `
  memoir wrapfig`,
    `
  pagedepth`,
  ],
  [
    `
  memoir appendix`,
    `
  appendixpage addappheadtotoc restoreapp`,
  ],
  [
    `
  memoir IEEEtran aastex631 algorithm2e titlesec`,
    `
  hangafter`,
  ],
  [
    `
  memoir lineno`,
    `
  linenumberfont`,
  ],
  [
    `
  memoir tabularx`,
    `
  tabularx tabularxcolumn tracingtabularx`,
  ],
  [
    `
  memoir booktabs`,
    `
  cmidrulekern defaultaddspace futurenonspacelet midrule bottomrule specialrule addlinespace cmidrule
  morecmidrules`,
  ],
  [
    `
  memoir revtex4-1 revtex4-2 aastex631 booktabs`,
    `
  toprule`,
  ],
  [
    `
  memoir caption subcaption subfig`,
    `
  memcaptioninfo`,
  ],
  [
    `
  memoir mnras`,
    `
  contcaption`,
  ],
  [
    `
  memoir subcaption`,
    `
  subcaption`,
  ],
  [
    `
  memoir adjustbox algorithm2e changepage`,
    `
  checkoddpage`,
  ],
  [
    `
  memoir cleveref`,
    `
  Cref`,
  ],
  [
    `
  memoir tocloft`,
    `
  cftdot cftdotfill cftnodots cftsetindents cftpartindent cftpartfont cftpartpresnum cftpartaftersnum
  cftpartaftersnumb cftpartfillnum cftpartleader cftpartpagefont cftpartafterpnum cftpagenumbersoff
  cftpagenumberson cftlocalchange cftaddtitleline cftaddnumtitleline`,
  ],
  [
    `
  memoir elsarticle revtex4-1 revtex4-2 aastex631 natbib tocbibind`,
    `
  bibsection`,
  ],
  [
    `
  memoir aastex631 mnras apacite bookmark doi hyperref`,
    `
  hyperpage`,
  ],
  [
    `
  memoir aastex631`,
    `
  added deleted`,
  ],
  [
    `
  memoir verbatim`,
    `
  verbatiminput`,
  ],
  [
    `
  memoir framed`,
    `
  FrameRestore MakeFramed FrameCommand FirstFrameCommand FrameHeightAdjust LastFrameCommand
  MidFrameCommand FrameRule FrameSep`,
  ],
  [
    `
  memoir framed wrapfig`,
    `
  pagefilstretch pagefillstretch`,
  ],
  [
    `
  memoir framed titlesec wrapfig`,
    `
  pagestretch`,
  ],
  [
    `
  memoir llncs revtex4-1 revtex4-2 aastex631 framed multicol`,
    `
  splitbotmark`,
  ],
  [
    `
  memoir changepage`,
    `
  strictpagecheck easypagecheck cplabel pmemlabel pmemlabelref changetext changepage`,
  ],
  [
    `
  scrartcl scrreprt scrbook`,
    `
  KOMAScriptVersion KOMAClassName KOMAClassFileName ClassName addtotoclist aliaskomafont sectfont
  KOMAExecuteOptions pagemark ClassInfoNoLine FamilyKeyState PackageInfoNoLine changefontsizes
  BeforePackage FamilyElseValue AfterKOMAoptions cleardoubleoddpage KOMAoptionOf KOMAoptions unsettoc
  doforeachtocfile addsec BeforeStartingTOC MakeMarkcase sectionmarkformat KOMAProcessOptions sfb areaset
  AfterPackage extratitle frontispiece titlehead publishers uppertitleback lowertitleback dedication
  coverpagetopmargin usekomafont titlefont CloneTOCEntryStyle TOCLineLeaderFill autodot ExecuteDoHook
  AddtoDoHook SecDef sectionlinesformat addtocentrydefault DefineFamily DefineFamilyMember FamilyStringKey
  DefineFamilyKey raggedsection RelaxFamilyKey FamilySetLength FamilySetBool FamilyBoolKey raggedpart
  addparttocentry addpart partnumdepth addpartmark partformat sectionnumdepth addsecmark minisec
  addsectiontocentry dictum raggeddictum raggeddictumtext dictumrule raggeddictumauthor dictumauthorformat
  marginline addtokomafont AfterStartingTOC BeforeTOCHead AfterTOCHead pnumfont headfont footfont
  captionformat captionabove captionbelow capfont caplabelfont usefontofkomafont raggedcaption
  captionaboveof captionbelowof captionbeside deffootnote raggedfootnote deffootnotemark listoftoc
  BreakBibliography labelinglabel descfont FamilyOptions KOMAoptionsOf KOMAoption FamilyOption
  FamilySetNumerical usesizeofkomafont useshapeofkomafont rloop FamilyOfKey FamilyMemberOfKey XdivY XmodY
  FamilyElseValues FamilyCounterKey FamilySetCounter FamilyLengthKey FamilyNumericalKey FamilyCSKey
  ForDoHook SplitDoHook AddtoOneTimeDoHook AfterFile AfterClass BeforeFile BeforeClass AfterAtEndOfClass
  ReplaceInput ReplaceClass ReplacePackage UnReplaceInput UnReplaceClass UnReplacePackage KOMAScript
  owneroftoc categoryoftoc removefromtoclist addtoeachtocfile addxcontentsline nonumberline listofeachtoc
  deftocheading tocbasicautomode PaperNameToSize typearea isopaper activateareas recalctypearea storeareas
  BeforeRestoreareas AfterRestoreareas AfterSettingArea`,
  ],
  [
    `
  scrartcl`,
    `
  raggedsectionentry`,
  ],
  [
    `
  scrartcl scrreprt scrbook caption subcaption subfig`,
    `
  captionof`,
  ],
  [
    `
  scrartcl scrreprt scrbook elsarticle revtex4-1 revtex4-2 aastex631 natbib`,
    `
  bibpreamble`,
  ],
  [
    `
  scrartcl scrreprt scrbook revtex4-1 revtex4-2 aastex631 footmisc`,
    `
  insertpenalties`,
  ],
  [
    `
  scrartcl scrreprt scrbook babel footmisc`,
    `
  gluestretchorder`,
  ],
  [
    `
  scrreprt scrbook`,
    `
  partheademptypage addchap chaptermarkformat raggedchapter chapterlinesformat addchaptertocentry
  chapternumdepth addchapmark raggedchapterentry chapterformat chapapp`,
  ],
  [
    `
  IEEEtran`,
    `
  CLASSOPTIONpt CLASSOPTIONpaper IEEEnormalcatcodes IEEEnormaljot IEEEsetsidemargin IEEEquantizelength
  IEEEsettopmargin IEEEilabelindent IEEEilabelindentB IEEEilabelindentA IEEEelabelindent IEEEdlabelindent
  IEEElabelindent IEEEiedlistdecl IEEEcalcleftmargin LaTeXitemize LaTeXenumerate IEEEitemize IEEEenumerate
  IEEEdescription IEEEeqnarraybox IEEEeqnarray IEEEeqnarraydecl yesnumber IEEEyesnumber IEEEnonumber
  IEEEyessubnumber IEEEnosubnumber IEEEeqnarrayomit IEEEeqnarraydefcol IEEEeqnarrayvrule
  IEEEeqnarrayseprow IEEEstrut IEEEeqnarrayboxm IEEEeqnarrayboxt bstctlcite IEEEnoauxwrite IEEEtriggercmd
  IEEEtriggeratref IEEEmembership IEEEauthorrefmark IEEEauthorblockN IEEEauthorblockA IEEEtitletopspace
  IEEEquantizevspace IEEEaftertitletext IEEEkeywords IEEEQEDclosed IEEEQEDopen IEEEQED IEEEproof
  IEEEQEDhereeqn IEEEQEDhere IEEEQEDoff appendices IEEEPARstart IEEEPARstartSEP IEEEpubid IEEEpubidadjcol
  IEEEbiography`,
  ],
  [
    `
  IEEEtran adjustbox chapterbib`,
    `
  showthe`,
  ],
  [
    `
  IEEEtran mnras`,
    `
  figure table`,
  ],
  [
    `
  IEEEtran chapterbib cite`,
    `
  citepunct`,
  ],
  [
    `
  IEEEtran cite`,
    `
  citedash`,
  ],
  [
    `
  IEEEtran revtex4-1 revtex4-2 aastex631 mnras`,
    `
  abstract`,
  ],
  [
    `
  IEEEtran revtex4-1 revtex4-2 aastex631 afterpage csquotes lineno wrapfig`,
    `
  prevgraf`,
  ],
  [
    `
  llncs`,
    `
  thisbottomragged squareforqed bbbr bbbm bbbn bbbf bbbh bbbk bbbp bbbone bbbc bbbq bbbt bbbs bbbz ts
  hyperhrefextend addnumcontentsmark addcontentsmark addcontentsmarkwop addtocmark tocchpnum tocsecnum
  tocsectotal tocsubsecnum tocsubsectotal tocsubsubsecnum tocsubsubsectotal tocparanum tocparatotal
  tocsubparanum calctocindent idxquad fnindent instindent authrun authorrunning tocauthor titrun
  titlerunning toctitle clearheadinfo inst orcidID homedir headlineindent spnewtheorem aliascntresetthe`,
  ],
  [
    `
  llncs mnras`,
    `
  getsto lid gid grole`,
  ],
  [
    `
  llncs revtex4-1 revtex4-2 aastex631 mnras apacite doi`,
    `
  doi`,
  ],
  [
    `
  llncs multicol`,
    `
  multicols premulticols multicoltolerance columnbreak postmulticols columnseprulecolor vfilmaxdepth
  raggedcolumns flushcolumns multicolundershoot multicolovershoot RLmulticolcolumns LRmulticolcolumns
  docolaction`,
  ],
  [
    `
  elsarticle`,
    `
  RCSfile RCSversion RCSdate ABD jtype comma useelstitle tnoteref elsLabel elsRef tnotemark tnotetext
  nonumnote fnmark fnref fntext cormark cortext corref resetTitleCounters hashchar underscorechar
  lbracechar rbracechar ead emailauthor urlauthor elsauthors useauthors elsprelimauthors pprinttitle
  elsaddress abstracttitle elsarticlegrabsbox elsarticleprelims keybox keywordtitle keyword
  pprintMaketitle printWarning finalMaketitle MaketitleBox FNtext alarm myfor getSpaceLeft myfooter
  myfooterfont elsparagraph leftMargin sfbc sfn sitem splwrite biboptions tmptocnumberline textmarker`,
  ],
  [
    `
  elsarticle revtex4-1 revtex4-2 aastex631`,
    `
  affiliation absbox`,
  ],
  [
    `
  elsarticle revtex4-1 revtex4-2 aastex631 biblatex natbib`,
    `
  bibfont citet citep citealt citealp citeyearpar citetext Citet Citep Citeauthor defcitealias citetalias
  citepalias citefullauthor Citealt Citealp`,
  ],
  [
    `
  elsarticle mnras`,
    `
  journal`,
  ],
  [
    `
  elsarticle biblatex lipsum mhchem xparse`,
    `
  ExplFileDate`,
  ],
  [
    `
  elsarticle biblatex lipsum mhchem siunitx xparse`,
    `
  ExplLoaderFileDate`,
  ],
  [
    `
  elsarticle revtex4-1 revtex4-2 aastex631 apacite natbib`,
    `
  citeauthoryear`,
  ],
  [
    `
  elsarticle revtex4-1 revtex4-2 aastex631 natbib`,
    `
  astroncite harvarditem bibpunct appdef harvardand bibnumfmt citenumfont shortcites natexlab
  citeindextype bibitemOpen bibitemShut bibitemContinue BibitemOpen BibitemShut bibitemStop bibitemNoStop
  bibfield bibinfo citestarts citeends betweenauthors harvardleft harvardright harvardyearleft
  harvardyearright harvardurl bibpostamble bibcleanup`,
  ],
  [
    `
  elsarticle revtex4-1 revtex4-2 aastex631 apacite biblatex natbib`,
    `
  citeauthor citeyear`,
  ],
  [
    `
  elsarticle revtex4-1 revtex4-2 aastex631 cite natbib`,
    `
  citenum`,
  ],
  [
    `
  elsarticle revtex4-1 revtex4-2 aastex631 mnras biblatex natbib`,
    `
  bibhang`,
  ],
  [
    `
  revtex4-1 revtex4-2 aastex631`,
    `
  gappdef other tracingplain traceoutput say saythe prepdef loopuntil loopwhile flushing triggerpar
  oneapage frstrut colrule lrstrut botrule doibase collaboration noaffiliation blankaffiliation homepage
  altaffiliation doauthor received revised accepted published pacs preprint onecolumngrid twocolumngrid
  volumeyear volumenumber issuenumber eid startpage lineloop linefoot pagesofar footsofar removestuff
  removephantombox addstuff replacestuff checkindate printfigures squeezetable printtables listofvideos
  printvideos onlinecite printendnotes altaddress references draft tighten tableline case slantfrac
  tablenote tablenotemark tablenotetext FL FR narrowtext mediumtext bbox mathletters eqnum ap apl bell jqe
  assp aprop mtt iovs jmo josa josaa josab jpp oc ol pl rmp pspie sjqe vr byrevtex lambdabar openone
  corresponds overcirc overdots altsuccsim altprecsim vereq agt tensor overstar loarrow roarrow Bigglb
  Biglb bigglb biglb Biggrb Bigrb biggrb bigrb`,
  ],
  [
    `
  revtex4-1 revtex4-2 aastex631 bm lineno`,
    `
  holdinginserts`,
  ],
  [
    `
  revtex4-1 revtex4-2 aastex631 biblatex`,
    `
  textcite`,
  ],
  [
    `
  revtex4-1 revtex4-2 aastex631 bm`,
    `
  bm`,
  ],
  [
    `
  revtex4-1 revtex4-2 aastex631 mnras`,
    `
  eprint ao apj jcp nat pra prb prc prd pre prl`,
  ],
  [
    `
  revtex4-2`,
    `
  adv apm bmf cha jap jmp jpr ltp pop pof rsi rse sd jor cp`,
  ],
  [
    `
  aastex631`,
    `
  currversion astro singlespace apjsecfont BeginEnvironment EndEnvironment NullCom AfterBegin SaveBegEnd
  BeforeBegin BeforeEnd AfterEnd eqsecnum lefthead righthead shorttitle rptnum rptloopnum reportnum
  fncount tempfootnote kickoutfootnotes countauthors savecentercr subjectheadings lastpagefootnotes
  lastpagefootnote notetoeditor placetable placefigure tempsectnum nocollaboration olddoauthor allauthors
  oldallauthors ApjSectionpenalty hashmark xacknowledgments xacknowledgements ackbox acknowledgments
  acknowledgements savebibitem reference journalinfo cutinhead tablecolumns sidehead figcaption tabcaption
  dataset facility facilities software object epsscale plotone plottwo plotfiddle figurenum phn phd phs
  phm arcdeg onehalf onethird twothirds onequarter threequarters ubvr ub bv ur nodata Sun Sol Mercury
  Venus Earth Terra Mars Jupiter Saturn Uranus Neptune Pluto Moon Luna Aries VEq Taurus Gemini Cancer Leo
  Virgo Libra AEq Scorpius Sagittarius Capricornus Aquarius Pisces sbond dbond tbond psj jaavso apspr maps
  aas dps ulap dlap savetablenum tablecaption replaced xfigure tablerefs xyztablehead colhead twocolhead
  nocolhead dcolhead savedollar resetdecimals zdoit ddoit tableheadfrac noprint figsetstart figsetend
  figsetgrpstart figsetgrpend figsetnum figsettitle figsetgrpnum figsetgrptitle figsetplot figsetgrpnote
  xxUrlBreaks colnumbers decimals savetabular movetableright eatone splittabular colcount firstcolcount
  secondcolcount thirdcolcount columncount xD xaster howmanyDs firsthowmanyDs secondhowmanyDs countcols
  lookforD lookatnext xeatone xrelax colheadcount saveampersand catchfirstpreamble totalcolumns
  catchthirdpreamble PartsOfTable checkforB columnoneandtwo colnumsused loopnum decimalcolnumbers
  xsplittabular breakmulticolumn firsttablebox xplain secondtablebox thirdtablebox totalcolumncount xH
  tabcountcols tablookatnext tabxeatone deluxecolnumbers xcolnumbers savecolnumbers plaincolnumbers
  saveddoit savezdoit deluxetable deluxetablecaption startlongtable floattable floatrotatetable
  ydeluxetable longdeluxetable xdeluxetable zdeluxetable deluxedecimals ztablehead longtablebox
  splitdeluxetable xsplitdeluxetable xtablehead xstartdata movetabledown NoTableCaption dbreaktabular
  xdbreaktabular savedecimals tablecomments tablereferences lookfordecimal xdoit xnewdoit xendnewdoit
  xxdoit xxtablehead tempcounter getDs zztablehead checkingpreamble xcolhead matrixpreamble saveendtable
  rotatetablebox rotatetable longrotatetable gridline boxedfig fig leftfig rightfig rotatefig turnoffedit
  turnoffedits edit authorcomment turnoffediting turnoffeditone turnoffedittwo turnoffeditthree colorcount
  editnum bighelv watermark submitjournal specialbibitem refchangenumber xadded yadded xdeleted ydeleted
  xreplaced yreplaced explain xexplain yexplain listchangenum listofchanges memsocai aspconf xtable
  tablebreak ydataset xdataset savedoi lookforbracket xauthor yauthor allentries orciderrormessage
  lookatOrcid lookforDigits FinallookforDigits altaffilmark altaffiltext AuthorCallLimit largestAffilNum
  lookfornumbers doEtAl totalentries docollabnum tempauthornumber doAnd testnum tempauthorminusone
  doAllauthors affilnum AllAuthors tempfootmark saveemail xcollaboration savelistand numauthors collabnum
  collabnamebox tightenlines centerwidetable widetable nomSolarEffTemp nomTerrEqRadius nomTerrPolarRadius
  nomJovianEqRadius nomTerrMass nomJovianMass Qnom Qn nom Eenom Epnom Jenom Jpnom apptablenumbers
  highlightfigure xlc xjs xanimation interactbox interactive savefootnote onecolfootnote
  onecolumnfootnotes epsfgetbb epsfspecial epsfframe epsfframemargin epsfframethickness epsfempty
  epsfsetgraph epsffilein epsftmp pspoints epsfgetlitbb epsfnormal epsfstatus epsfgrab epsfaux
  epsfclipstring epsfpercent epsfbblit epsfatend`,
  ],
  [
    `
  aastex631 setspace`,
    `
  doublespace`,
  ],
  [
    `
  aastex631 mnras`,
    `
  la ga sq arcmin arcsec fd fh fm fdg farcm farcs fp micron ion diameter degr sun earth aj araa apjl apjs
  apss aap aapr aaps azh baas icarus jrasc memras mnras pasp pasj qjras skytel solphys sovast ssr zap
  iaucirc aplett bain fcp gca grl jgr jqsrt memsai nphysa physrep physscr planss procspie actaa caa cjaa
  jcap na nar pasa rmxaa astap apjlett apjsupp applopt`,
  ],
  [
    `
  aastex631 mnras siunitx`,
    `
  fs`,
  ],
  [
    `
  aastex631 siunitx`,
    `
  tablenum`,
  ],
  [
    `
  aastex631 longtable`,
    `
  LTleft LTright LTpost LTpre longtable`,
  ],
  [
    `
  aastex631 adjustbox`,
    `
  splitbox`,
  ],
  [
    `
  aastex631 rotating`,
    `
  rotate`,
  ],
  [
    `
  aastex631 ulem`,
    `
  sout normalem uline uuline uwave xout dashuline dotuline useunder markoverwith ULthickness ULset ULdepth
  ULon everyvbox ULleaders sixly ULforem`,
  ],
  [
    `
  aastex631 authblk`,
    `
  affil`,
  ],
  [
    `
  aastex631 mathscinet`,
    `
  mdash`,
  ],
  [
    `
  aastex631 latexsym`,
    `
  symlasy`,
  ],
  [
    `
  aastex631 epsfig`,
    `
  epsfbox epsffile epsfclipon epsfclipoff`,
  ],
  [
    `
  aastex631 mnras bookmark doi hyperref`,
    `
  hypergetref hypergetpageref realfootnote hyperindexformat nohyperpage`,
  ],
  [
    `
  aastex631 babel threeparttable ulem`,
    `
  everyhbox`,
  ],
  [
    `
  mnras`,
    `
  abslarge rmn itl bld hexnumber loadboldmathitalic loadboldgreek textbfit mathbfit textbfss mathbfss
  mathch bmath balpha bbeta bgamma bdelta bepsilon bzeta boldeta btheta biota bkappa blambda bmu bnu bxi
  bpi brho bsigma btau bupsilon bphi bchi bpsi bomega bvarepsilon bvartheta bvarpi bvarrho bvarsigma
  bvarphi upi umu upartial cor sol sog lse gse leogr loa goa romn afz arep aspc bac japa mnassa sci boxit
  realparindent fixfootnotes smallindent makeRLlabel makeRRlabel makenewlabel verse proofbox nokeywords
  volume microfiche pubyear pagerange plate originalbib mniiiauthor bibtitle bibheadtitle bsp largerm
  largeital aquery BSLquery tquery authorquery`,
  ],
  [
    `
  mnras csquotes lineno`,
    `
  quote`,
  ],
  [
    `
  mnras apacite`,
    `
  shortcite`,
  ],
  [
    `
  adjustbox`,
    `
  adjincludegraphics adjustimage adjcalcset adjustboxset adjustbox collectboxcheckenv adjsetlength
  collectedbox smallestside largestside Smallestside Largestside collectboxenvend provideadjustimage
  declareadjustimage defadjustboxkey rndfbox rndcornersbox collectbox rndframebox centerbox leftalignbox
  rightalignbox outersidebox innersidebox pagecenterbox pageleftalignbox pagerightalignbox pageinnerbox
  pageouterbox textareacenterbox textareainnerbox textareaouterbox adjboxvtop adjboxvcenter adjboxvbottom
  minsizebox maxsizebox bgcolorbox fgimagebox bgimagebox foregroundbox backgroundbox lapbox stackbox
  adjnofloat phantombox splitboxnewline splitboxcmd pagebreakbox pagebreakboxoffset adjaddtolength
  adjsetcounter adjaddtocounter trimbox clipbox marginbox collectboxto collectboxtabular collectboxarray
  narrowragged`,
  ],
  [
    `
  adjustbox breakurl`,
    `
  ProcessOptionsX XKeyValLoaded XKVcatcodes ExecuteOptionsX presetkeys gpresetkeys delpresetkeys
  gdelpresetkeys unpresetkeys gunpresetkeys savekeys gsavekeys delsavekeys gdelsavekeys unsavekeys
  gunsavekeys XKeyValUtilsLoaded`,
  ],
  [
    `
  afterpage`,
    `
  addboxcontents afterpage`,
  ],
  [
    `
  algorithm algorithm2e algorithmic algorithmicx algpseudocode biblatex ifthen nicefrac pdfpages rotating`,
    `
  boolean provideboolean whiledo`,
  ],
  [
    `
  algorithm algorithm2e`,
    `
  listofalgorithms`,
  ],
  [
    `
  algorithm float`,
    `
  listof floatplacement floatevery restylefloat`,
  ],
  [
    `
  algorithm2e`,
    `
  ShowLn KwIn KwOut While eIf KwData KwResult KwTo KwRet Begin uIf lIf Else lElse uElse ElseIf lElseIf
  uElseIf Switch Case lCase Other lOther For lFor ForEach lForEach ForPar lForPar lWhile Repeat lRepeat
  tcc uOther nlset nl BlockMarkersSty leIf DontPrintSemicolon PrintSemicolon IncMargin DecMargin NlSty
  LinesNumbered LinesNotNumbered ShowLnLabel NoCaptionOfAlgo RestyleAlgo algoheightrule AlCapSty
  AlCapNameSty AlCapFnt AlCapNameFnt ProcSty ProcFnt ProcNameSty ProcNameFnt ProcArgSty AlTitleFnt
  AlTitleSty AlFnt Indp AlCapSkip nllabel uCase tcp KwSty TitleOfAlgo skiptotal skiplinenumber skiprule
  skiphlne skiptext skiplength algomargin skipalgocfslide inoutindent BlankLine vespace AlCapHSkip
  algoskipindent Indentp Indpp Indm Indmm enl lnl lnlset ProcArgFnt ArgSty FuncArgSty FuncSty ProgSty
  DataSty CommentSty TitleSty Hlne ResetInOut listofalgocfs noalgocaption textsmaller textlarger relscale
  textscale RSpercentTolerance mathsmaller mathlarger RSsmallest RSlargest`,
  ],
  [
    `
  algorithm2e algpseudocode`,
    `
  Return`,
  ],
  [
    `
  algorithm2e babel blindtext xspace`,
    `
  xspace`,
  ],
  [
    `
  algorithmic`,
    `
  algsetup algorithmicelsif algorithmicendif algorithmicendfor algorithmicendloop algorithmicprint
  algorithmicand algorithmicor algorithmicxor algorithmicnot algorithmicto algorithmicinputs
  algorithmicoutputs algorithmicglobals algorithmicbody`,
  ],
  [
    `
  algorithmic algorithmicx algpseudocode`,
    `
  algorithmicindent algorithmiccomment`,
  ],
  [
    `
  algorithmic algpseudocode`,
    `
  algorithmicrequire algorithmicensure algorithmicend algorithmicif algorithmicthen algorithmicelse
  algorithmicfor algorithmicforall algorithmicdo algorithmicwhile algorithmicloop algorithmicrepeat
  algorithmicuntil algorithmicreturn`,
  ],
  [
    `
  algorithmicx algpseudocode`,
    `
  alglinenumber algbreak algrenewtext algnotext algdef algblock algcblock algloop algcloop algsetblock
  algsetcblock algblockx algblockdefx algcblockx algcblockdefx algsetblockx algsetblockdefx algsetcblockx
  algsetcblockdefx algloopdefx algcloopx algcloopdefx algdefaulttext algtext algnewlanguage algnewcommand
  algsetlanguage algdeflanguage alglanguage algrenewcommand BState State Statex algrenewcomment Comment
  algref algstore algrestore`,
  ],
  [
    `
  algpseudocode`,
    `
  textproc Require Ensure Call`,
  ],
  [
    `
  alphabeta`,
    `
  Koppa mathGamma mathDelta mathTheta mathLambda mathXi mathPi mathSigma mathUpsilon mathPhi mathPsi
  mathOmega mathbeta mathgamma mathdelta mathepsilon mathvarepsilon mathzeta matheta maththeta
  mathvartheta mathiota mathkappa mathlambda mathmu mathnu mathxi mathpi mathvarpi mathrho mathvarrho
  mathsigma mathvarsigma mathfinalsigma mathtau mathupsilon mathphi mathvarphi mathchi mathpsi mathomega
  mathdigamma varbeta Alpha Beta Epsilon Zeta Eta Iota Kappa Mu Nu Omicron Rho Tau Chi finalsigma
  varstigma koppa Qoppa Stigma Sampi epsilonsymbol phisymbol pisymbol rhosymbol betasymbol kappasymbol
  Thetasymbol`,
  ],
  [
    `
  alphabeta babel fontenc textalpha textgreek`,
    `
  textdigamma textAlpha textBeta textGamma textDelta textEpsilon textZeta textEta textTheta textIota
  textKappa textLambda textMu textNu textXi textOmicron textPi textRho textSigma textTau textUpsilon
  textPhi textChi textPsi textOmega textalpha textgamma textdelta textepsilon textzeta texteta texttheta
  textiota textkappa textlambda textnu textxi textomicron textpi textrho textsigma textvarsigma texttau
  textupsilon textphi textchi textpsi textomega textDigamma textstigma textvarstigma textkoppa textKoppa
  textqoppa textQoppa textStigma textSampi textsampi textpisymbol textrhosymbol textthetasymbol
  textepsilonsymbol textphisymbol textbetasymbol textkappasymbol textThetasymbol ensuregreek greekscript
  textanoteleia accdasia accpsili accpsilioxia accpsilivaria accdasiaoxia accdasiavaria textmicro
  textfinalsigma textautosigma textpentedeka textpentehekaton textpenteqilioi textstigmagreek
  textkoppagreek textStigmagreek textSampigreek textsampigreek texterotimatiko textdigammagreek
  textDigammagreek textdexiakeraia textaristerikeraia acctonos accvaria accperispomeni accdialytika
  accdialytikatonos accdialytikavaria ypogegrammeni prosgegrammeni textsubarch accbrevebelow
  textpentemuria textKoppagreek textvarbeta textvarkappa textvarTheta textvartheta textvarpi textvarrho
  textvarepsilon textvarphi textmugreek accoxia accdialytikaoxia acckoronis`,
  ],
  [
    `
  alphabeta mathptmx`,
    `
  omicron`,
  ],
  [
    `
  alphabeta babel`,
    `
  Digamma stigma qoppa sampi`,
  ],
  [
    `
  alphabeta textalpha`,
    `
  textpentemurioi textsemicolon`,
  ],
  [
    `
  amscd`,
    `
  Iat CDat`,
  ],
  [
    `
  apacite`,
    `
  bibnewpage APACstdindex APACtocindex APACemindex APACltxemindex BBA BBOP BBCP citeNP fullciteNP
  shortciteNP BAP BBAA BBAY BBYY BBC BBN citeA fullciteA shortciteA BBAB fullciteauthor shortciteauthor
  citeauthorNP fullciteauthorA shortciteauthorA citeyearNP maskcitations masknocite maskcite
  maskedcitationsmsg maskfullcite maskshortcite maskciteNP maskfullciteNP maskshortciteNP maskciteA
  maskfullciteA maskshortciteA maskciteauthor maskfullciteauthor maskciteauthorNP maskciteyear
  maskciteyearNP masktext unmaskcitations definemetaflag APACmetaprenote nocitemeta APACbibcite
  bibleftmargin APACrestorebibitem APACmetastar APACinsertmetastar APACrefYear APACrefatitle APACrefbtitle
  Bem APACrefaetitle APACrefbetitle APACaddressSchool BAuthor APAChowpublished BRetrievedFrom BRetrieved
  doiprefix BMsgPostedTo APACorigED Bby BED APACorigEDS BEDS APACbVolEdTR APACbVolEdTRpgs APACrefnote
  APACorigyearnote bibnodate BOWP BREPR APACorigbooknote APACciteatitle APACcitebtitle APACyear APACexlab
  BCnt BCntIP BCntND bibcorporate bibnotype APACSortNoop bibphant makehashother makehashmacropar AX
  corporateAX CurrentBib PrintBackRefs bibmessage bibcomputerprogram BIP BOthers BOthersPeriod BIn BTRANS
  BTRANSS BTRANSL BCHAIR BCHAIRS BVOL BVOLS BNUM BNUMS BEd BCHAP BCHAPS BPG BPGS BTR BPhD BUPhD BMTh BUMTh
  BAvailFrom BBOQ BBCQ BAnd BPBI BHBI BCBT BCBL BDBL APACmonth PrintOrdinal CardinalNumeric`,
  ],
  [
    `
  apacite biblatex`,
    `
  fullcite`,
  ],
  [
    `
  appendix`,
    `
  appendixtocon appendixtocoff appendixpageon appendixpageoff appendixtitleon appendixtitleoff
  appendixtitletocon appendixheaderon appendixheaderoff`,
  ],
  [
    `
  authblk`,
    `
  authorcr Authfont Affilfont Authands Authand`,
  ],
  [
    `
  babel`,
    `
  localeinfo AfterBabelLanguage textormath addlanguage adddialect babelprovide xstring localeid
  BabelContentsFiles originalTeX languageshorthands BabelLower otherlanguage hyphenrules providehyphenmins
  uselocale locale selectlocale textlocale textlanguage languagetext addto AddBabelHook EnableBabelHook
  DisableBabelHook babelensure BabelOptions BabelLanguages LdfInit atcatcode eqcatcode BabelModifiers
  loadlocalcfg useshorthands defineshorthand aliasshorthand shorthandon shorthandoff babelshorthand
  languageattribute babeltags babelhyphenation babelnullhyphen babelhyphen BabelRestoreCase
  StartBabelCommands EndBabelCommands BabelLowerMM BabelLowerMO glq grq flq frq flqq frqq umlauthigh
  umlautlow umlautelow BabelPatchSection babelfont babelpatterns babelcharproperty localecounter
  localedate babelcalendar BabelDateSpace BabelDateDot BabelDated BabelDatedd BabelDateM BabelDateMM
  BabelDateMMMM BabelDatey BabelDateyy BabelDateyyyy localenumeral BCPdata BabelEnsureInfo
  getlocaleproperty LocaleForEach babeladjust babelsublr BabelNonASCII BabelNonText ensureascii
  latinencoding latintext beginL beginR TeXXeTstate cyrillicencoding Russian cyrillictext
  russianhyphenmins cyr englishhyphenmins textcyrillic mdqon mdqoff dq cdash captionsrussian daterussian
  extrasrussian noextrasrussian Asbuk asbuk sh ch tg ctg arctg arcctg cth cosec Prob Variance nod nok NOD
  NOK Proj Ukrainian captionsukrainian extrasukrainian noextrasukrainian No extrasgreek extrasancientgreek
  captionsgreek dategreek noextrasgreek greekfontencoding greektext textgreek outlfamily textol Grtoday
  Greeknumeral greeknumeral anwtonos katwtonos varqoppa ddigamma vardigamma permill extrasfrench
  noextrasfrench FBguillspace FBcolonspace FBthinspace FBsetspaces AutoSpaceBeforeFDP ttfamilyFB
  ttfamilyORI rmfamilyFB rmfamilyORI sffamilyFB sffamilyORI NoAutoSpacing FBgspchar og ogi fgi ogii fgii
  FBguillopen FBguillclose FBguillnone FBeveryparguill FBeverylineguill frquote localleftbox
  NoEveryParQuote ier FBdatespace FBdatebox frenchdate acadiandate FBsupR FBsupS scalefont fup up ieme
  iemes iers iere ieres FBmedkern FBthickkern FrenchEnumerate primo secundo tertio quarto fprimo fsecundo
  ftertio fquarto no Nos nos bsc boi circonflexe tild degre at degres FBWarning DecimalMathComma
  StandardMathComma nombre FBfigtabshape frenchpartfirst frenchpartsecond CaptionSeparator FBtextellipsis
  frenchsetup frenchbsetup FrenchLabelItem Frlabelitemi Frlabelitemii Frlabelitemiii Frlabelitemiv listORI
  listFB listindentFB descindentFB labelindentFB labelwidthFB leftmarginFB itemizeFB enumerateFB
  descriptionFB parindentFFN dotFFN kernFFN FBfnindent FrenchFootnotes StandardFootnotes captionsspanish
  lquoti rquoti lquotii rquotii lquotiii rquotiii layoutspanish spanishdate spanishDate spanishdatedel
  spanishdatede spanishdatefirst selectspanish extrasspanish textspanish mathspanish shorthandsspanish
  spanishdeactivate noextrasspanish notextspanish nomathspanish accentedoperators spacedoperators
  unspacedoperators spanishoperators spanishdecimal decimalcomma decimalpoint deactivatetilden
  activatequoting deactivatequoting spanishdashitems spanishsymbitems spanishsignitems esromanindex
  spanishlcroman spanishucroman spanishscroman captionsdutch datedutch tmpa datengerman`,
  ],
  [
    `
  babel biblatex blindtext`,
    `
  selectlanguage`,
  ],
  [
    `
  babel biblatex csquotes`,
    `
  lefthyphenmin righthyphenmin`,
  ],
  [
    `
  babel biblatex`,
    `
  allowhyphens`,
  ],
  [
    `
  babel blindtext`,
    `
  glqq grqq`,
  ],
  [
    `
  babel fontenc`,
    `
  cyrdash CYRP cyrr cyre cyrd cyri cyrs cyrl cyro cyrv CYRS cyrp cyrk cyrt cyra cyru cyrery CYRA cyrn cyrc
  cyrya CYRL CYRG cyrzh CYRO cyrg cyryu cyrishrt cyrb cyrm cyrz cyrsftsn CYRI CYRR CYRT CYRCH cyrh CYRD
  cyrch CYRZ CYRB CYRK cyrii cyrf cyrhrdsn CYRV CYRE CYRZH CYRM CYRN CYRU CYRF CYRH CYRC CYRSH CYRSHCH
  CYREREV CYRYU CYRYA cyrsh cyrshch cyrerev U f CYRGUP CYRIE CYRII CYRYI CYRISHRT CYRSFTSN cyrgup cyrie
  cyryi CYRpalochka cyrlangle cyrrangle CYRHRDSN CYRERY CYRGHCRS cyrghcrs CYRDJE cyrdje CYRTSHE cyrtshe
  CYRSHHA cyrshha CYRZHDSC cyrzhdsc CYRZDSC cyrzdsc CYRLJE cyrlje CYRKDSC cyrkdsc CYRKBEAK cyrkbeak
  CYRKVCRS cyrkvcrs CYRAE cyrae CYRNDSC cyrndsc CYRNG cyrng CYRDZE cyrdze CYROTLD cyrotld CYRSDSC cyrsdsc
  CYRUSHRT cyrushrt CYRY cyry CYRYHCRS cyryhcrs CYRHDSC cyrhdsc CYRDZHE cyrdzhe CYRCHVCRS cyrchvcrs
  CYRCHRDSC cyrchrdsc CYRSCHWA cyrschwa CYRNJE cyrnje CYRYO cyryo CYRJE cyrje CYRQ cyrq CYRW cyrw`,
  ],
  [
    `
  babel fontenc siunitx`,
    `
  C`,
  ],
  [
    `
  babel eurosym`,
    `
  euro`,
  ],
  [
    `
  babel siunitx`,
    `
  fg`,
  ],
  [
    `
  balance`,
    `
  balance nobalance`,
  ],
  [
    `
  biblatex`,
    `
  autocite autocites DeprecateField DeprecateList DeprecateName readline bibopenparen bibcloseparen
  bibopenbracket bibclosebracket mkbibparens mkbibbrackets RequireBiber ltxrequest provides file requires
  logrequest generic cmdline binary infile autocap MakeCapital bibsentence midsentence addslash addspace
  addnbspace addthinspace addnbthinspace addlowpenspace addhighpenspace addlpthinspace addhpthinspace
  addabbrvspace addabthinspace adddotspace noligature hyphen nbhyphen hyphenate nohyphenation
  textnohyphenation citereset savecommand restorecommand savebibmacro restorebibmacro providebibmacro
  letbibmacro usebibmacro RN Rn psq psqq bibrangedash pno ppno NumCheckSetup NumcheckSetup NumsCheckSetup
  PagesCheckSetup pnfmt ppspace rangelen mknormrange mkcomprange mkfirstpage sqspace RNfont Rnfont
  printdelim delimcontext finentrypunct entrysetpunct nopp savefieldformat savelistformat savenameformat
  restorefieldformat restorelistformat restorenameformat bibinitperiod bibinitdelim bibinithyphendelim
  bibnamedelima bibnamedelimb bibnamedelimc bibnamedelimd bibnamedelimi bibindexinitperiod
  bibindexinitdelim bibindexnamedelima bibindexnamedelimb bibindexnamedelimc bibindexnamedelimd
  bibindexnamedelimi nameparts mkdaterangeshort mkdaterangefull mkdaterangelong mkdaterangeterse
  mkdaterangetrunc mkdaterangecomp mktimerange datecircaprint dateuncertainprint dateeraprint
  mkdaterangeyear mkdaterangeymd dateeraprintpre mkdaterangeiso datecircaprintiso mkbibtimezone
  mkbibordinal bibutctimezone bibdateuncertain bibdateeraprefix mkbibdatelong mkbibmonth mkbibdateshort
  mktimehh mkbibyeardivision bibdatedash finalandcomma finalandsemicolon mkbibmascord mkbibfemord
  mkbibneutord mkbibseason currentlang regexp labelalphaothers sortalphaothers refsection
  defbibenvironment defbibheading defbibnote defbibfilter defbibcheck printbibliography printbiblist
  printbibheading bibbysection bibbysegment bibbycategory bibsetup refcontext localrefcontext
  GenRefcontextData refsegment cites addtocategory addbibresource addglobalbib addsectionbib
  OnManualCitation mancite defbibentryset multicitedelim blxcitecmd citesetup blxciteicmd blxmciteicmd
  blxmcites blxendmcites citelist citefield parencite footcite footcitetext smartcite supercite mkbibquote
  mkbibemph mkbibbold mkbibitalic bibleftparen bibrightparen bibleftbracket bibrightbracket parentext
  brackettext mkbibsuperscript mkbibfootnote mkbibfootnotetext blxmkbibnote mkbibendnote mkbibendnotetext
  bibfootnotewrapper bibendnotewrapper mknumalph volcitecmd multivolcitecmd DefaultInheritance
  CurrentOptionValue CurrentOptionKey LogreqDTDVersion internal external printshorthands frangelen
  mkdatezeros printdatelabel mkdaterangeedtf mkrelatedstring mkbibnamefirst mkbibnamelast mkbibnameaffix
  mkbibnamefamily mkbibnamegiven mkbibnamesuffix bibellipsis compcitedelim supercitedelim volcitedelim
  textcitedelim labelnamepunct textcites subtitlepunct intitlepunct bibpagespunct bibeidpunct
  bibpagerefpunct revsdnamepunct bibnamedash relatedpunct relateddelim begrelateddelim biburlsetup
  bibabstractprefix mkbibacro mkvolcitenote citeurl mkbibordedition mkbibordseries mkbibnameprefix
  mkbibindexfield mkbibindexentry actualoperator subentryoperator mkbibindexsubentry uspunctuation
  stdpunctuation smartof forceD forceDE forceY forceE footfullcite citetitle citedate notecite pnotecite
  fnotecite volcite pvolcite fvolcite ftvolcite svolcite tvolcite avolcite volcites pvolcites parencites
  fvolcites footcites ftvolcites footcitetexts svolcites smartcites tvolcites avolcites Cite Parencite
  Footcite Footcitetext Smartcite Textcite Citetitle Volcite Pvolcite Fvolcite Ftvolcite Svolcite Tvolcite
  Avolcite Autocite Volcites Cites Pvolcites Parencites Fvolcites Footcites Ftvolcites Svolcites
  Smartcites Tvolcites Textcites Avolcites Autocites Notecite Pnotecite Fnotecite supercites Footcitetexts
  Citefullauthor MakeSentenceCase`,
  ],
  [
    `
  biblatex csquotes`,
    `
  unspace`,
  ],
  [
    `
  blindtext`,
    `
  blindfileversion blindfiledate blindtext Blindtext parstart parend blindlist blindlistlist blinditemize
  blindenumerate Blindlist Blinditemize Blindenumerate blindlistoptional Blindlistoptional
  blinddescription Blinddescription blindmarkup blinddocument Blinddocument blindmathpaper`,
  ],
  [
    `
  bm`,
    `
  bmmax hmmax hm bmdefine heavymath heavysymbol`,
  ],
  [
    `
  bookmark`,
    `
  bookmarksetup bookmarksetupnext bookmarkget BookmarkAtEnd bookmark`,
  ],
  [
    `
  braket`,
    `
  bra ket braket Bra Ket Braket SavedDoubleVert BraDoubleVert BraVert midvert`,
  ],
  [
    `
  braket mathtools`,
    `
  middle`,
  ],
  [
    `
  breakurl`,
    `
  burl burlalt`,
  ],
  [
    `
  calc mathtools mhchem pdfpages`,
    `
  widthof maxof heightof depthof totalheightof real ratio minof`,
  ],
  [
    `
  cancel siunitx`,
    `
  cancel`,
  ],
  [
    `
  cancel`,
    `
  bcancel xcancel cancelto CancelColor`,
  ],
  [
    `
  caption subcaption subfig`,
    `
  captionsetup captionfont phantomcaption captionlistentry captiontext captionbox continuedfloat
  ContinuedFloat nextfloat LTcaptype bothIfFirst bothIfSecond clearcaptionsetup showcaptionsetup
  captionmargin captionnewline centerfirst centerlast captionlabelfont captiontextfont ForEachCaptionType`,
  ],
  [
    `
  chapterbib`,
    `
  cbunit cbinput FinalBibPrefix CitationPrefix CBMainSectioning`,
  ],
  [
    `
  cite`,
    `
  citeleft citeright citemid citemidpenalty citepunctpenalty citeprepenalty CiteMoveChars OverciteFont
  citen nocitecount citeonline`,
  ],
  [
    `
  cleveref`,
    `
  packagedate packageversion crefstripprefix cref crefrange Crefrange labelcref namecref nameCref
  lcnamecref namecrefs nameCrefs lcnamecrefs cpageref Cpageref cpagerefrange Cpagerefrange labelcpageref
  creflabelformat crefalias crefformat Crefformat labelcrefformat crefrangeformat Crefrangeformat
  crefmultiformat Crefmultiformat`,
  ],
  [
    `
  colortbl`,
    `
  minrowclearance doublerulesepcolor arrayrulecolor rowcolor rowcolors rownum showrowcolors hiderowcolors
  cellcolor`,
  ],
  [
    `
  comment`,
    `
  includecomment specialcomment excludecomment CommentCutFile ProcessCutFile WriteCommentLine ThisComment
  processcomment makeinnocent csarg CommentStream DefaultCutFileName ProcessComment xComment
  ProcessCommentLine EndOfComment PrepareCutFile FinalizeCutFile CommentEndDef generalcomment
  leveledcomment`,
  ],
  [
    `
  csquotes`,
    `
  showgroups mkcitation mkccitation enquote foreignquote hyphenquote textquote mktextquote
  foreigntextquote hyphentextquote textcquote foreigntextcquote hyphentextcquote blockquote textelp
  textins BlockquoteDisable mkblockquote foreignblockquote hyphenblockquote hybridblockquote blockcquote
  foreignblockcquote hyphenblockcquote hybridblockcquote mkenddispquote mkbegdispquote csqQQ csqBQ
  csqBQend csqBQbeg MakeOuterQuote MakeInnerQuote MakeAutoQuote MakeForeignQuote MakeHyphenQuote
  MakeBlockQuote EnableQuotes DisableQuotes VerbatimQuotes DeleteQuotes openautoquote closeautoquote
  openinnerquote closeinnerquote initoquote initiquote textooquote textmoquote textcoquote textoiquote
  textmiquote textciquote mktextelp mktextinselp mktextelpins mktextmod mktextins textdel mktextdel
  initfrenchquotes mkfrenchopenquote mkfrenchclosequote fixligatures displayquote displaycquote
  hyphendisplayquote`,
  ],
  [
    `
  doi`,
    `
  doitext doiurl`,
  ],
  [
    `
  enumitem`,
    `
  labelindent restartlist DrawEnumitemLabel`,
  ],
  [
    `
  epsfig`,
    `
  psfig psdraft psfull pssilent psnoisy epsfig psfigdriver`,
  ],
  [
    `
  epstopdf`,
    `
  epstopdfsetup`,
  ],
  [
    `
  eurosym`,
    `
  officialeuro eurobars eurobarsnarrow eurobarswide geneuro geneuronarrow geneurowide EUR`,
  ],
  [
    `
  fancyhdr`,
    `
  fancyhf fancyhead fancyfoot fancyheadoffset fancyfootoffset fancyhfoffset lhead chead rhead lfoot cfoot
  rfoot fancyplain fancycenter fancyheadinit fancyfootinit fancyhfinit headrule footrule`,
  ],
  [
    `
  fancyvrb lineno listings`,
    `
  fileversion filedate`,
  ],
  [
    `
  fancyvrb`,
    `
  VerbatimFootnotes fvset FancyVerbCodes FancyVerbVspace FancyVerbStartNum FancyVerbStopNum
  FancyVerbGetLine FancyVerbFormatCom myFont FancyVerbSpace FancyVerbTabSize FancyVerbTab FancyVerbHFuzz
  VerbatimInput LVerbatimInput FancyVerbFillColor FancyVerbRuleColor BVerbatimInput SaveVerbatim
  LUseVerbatim BUseVerbatim VerbatimOut SaveVerb FancyVerbAfterSave Verb DefineShortVerb UndefineShortVerb
  SaveMVerb SaveGVerb pUseMVerb`,
  ],
  [
    `
  footmisc`,
    `
  footnotemargin footnotelayout hangfootparindent DefineFNsymbols DefineFNsymbolsTM mpfootnotemark`,
  ],
  [
    `
  framed`,
    `
  CustomFBox TitleBarFrame OpenFBox OuterFrameSep`,
  ],
  [
    `
  gensymb siunitx`,
    `
  celsius degree ohm`,
  ],
  [
    `
  gensymb mathpazo mathptmx`,
    `
  upOmega`,
  ],
  [
    `
  hyphenat`,
    `
  touchttfonts touchextrattfonts langwohyphens BreakableBackslash BreakableSlash BreakablePeriod
  BreakableColon bshyp fshyp dothyp colonhyp BreakableHyphen hyp textnhtt nhttfamily nohyphens`,
  ],
  [
    `
  inputenc`,
    `
  inputencoding`,
  ],
  [
    `
  lineno`,
    `
  runninglinenumbers modulolinenumbers linelabel linenumberpar MakeLineNo lineref firstlinenumber
  linenumbers LineNoLaTeXOutput linenopenalty linenopenaltypar LineNoTest WriteLineNo PassVadjustList
  makeLineNumber PostponeVadjust resetlinenumber stepLineNumber linenoprevgraf nolinenumbers linenomath
  makeLineNumberLeft LineNumber switchlinenumbers makeLineNumberOdd makeLineNumberEven leftlinenumbers
  rightlinenumbers logtheLineNumber getLineNumber LastNumberedPage nextLN lastLN firstLN pageLN
  NumberedPageCache gotNumberedPage testNumberedPage linerefp linerefr quotelinenumbers numquotelist
  bframebox bframerule`,
  ],
  [
    `
  lipsum`,
    `
  lipsumversion lipsumdate LipsumPar lipsum unpacklipsum lipsumexp LipsumRestoreAll`,
  ],
  [
    `
  lipsum mhchem`,
    `
  ProcessKeysOptions`,
  ],
  [
    `
  listings`,
    `
  lstaspectfiles lstloadaspects lstset lstlistoflistings lstinline lstMakeShortInline lstinputlisting
  lstnewenvironment lstindexmacro lststylefiles lstlanguagefiles lstdefinelanguage lstalias
  lstloadlanguages`,
  ],
  [
    `
  lscape pdflscape`,
    `
  landscape`,
  ],
  [
    `
  makecell`,
    `
  makecell gape cellgape cellset cellalign rotcell cellrotangle rothead rotheadgape multirowcell
  multirowthead mcellbox makecellbox nomakegapedcells negjot Gape bottopstrut topstrut botstrut
  makegapedcells eline erows Xrows rnline nline diaghead celldiagratio Xhline Xcline`,
  ],
  [
    `
  mathpazo`,
    `
  ppleuro mathbold PazoBB`,
  ],
  [
    `
  mathpazo mathptmx`,
    `
  upGamma upDelta upTheta upLambda upXi upPi upSigma upUpsilon upPhi upPsi`,
  ],
  [
    `
  mathrsfs`,
    `
  mathscr`,
  ],
  [
    `
  mathscinet`,
    `
  scr germ romsup tsup asup rasp lasp Dbar dbar cprime tprime cdprime bud cydot utilde uarc lfhook dudot
  udot polhk soft ndash qd xd ldq rdq lsq rsq bul vsp pdc vrt cir til bsl cwm qq q tsub textprimechar lara`,
  ],
  [
    `
  mathtools`,
    `
  MHInternalSyntaxOn mathtoolsset usetagform refeq noeqref xleftrightarrow xLeftarrow xRightarrow
  xLeftrightarrow xrightharpoondown xrightharpoonup xleftharpoondown xleftharpoonup xleftrightharpoons
  xrightleftharpoons xlongrightarrow xlongleftarrow xhookleftarrow xhookrightarrow xmapsto underbracket
  upbracketfill upbracketend overbracket downbracketfill downbracketend LaTeXunderbrace LaTeXoverbrace
  lparen rparen vcentcolon ordinarycolon dblcolon coloneqq Coloneqq coloneq Coloneq eqqcolon Eqqcolon
  eqcolon Eqcolon colonapprox Colonapprox colonsim Colonsim approxcolon Approxcolon simcolon Simcolon
  colondash Colondash dashcolon Dashcolon MultlinedHook smashoperator adjustlimits MoveEqLeft Aboxed
  MakeAboxedCommand ArrowBetweenLines vdotswithin mathmakebox origjot shortvdotswithin MTFlushSpaceAbove
  MTFlushSpaceBelow nuparrow ndownarrow bigtimes shortintertext mathllap mathrlap mathclap mathmbox
  cramped crampedllap crampedclap crampedrlap crampedsubstack crampedsubarray prescript splitfrac
  splitdfrac xmathstrut`,
  ],
  [
    `
  mhchem`,
    `
  ce cesplit mhchemoptions`,
  ],
  [
    `
  microtype`,
    `
  DisableLigatures LoadMicrotypeFile microtypesetup microtypecontext leftprotrusion rightprotrusion textls
  lslig LoadMicroTypeFile lpcode rpcode currentiflevel leftmarginkern rightmarginkern fontcharwd efcode
  knbscode stbscode shbscode knbccode knaccode letterspacefont tagcode`,
  ],
  [
    `
  multibib`,
    `
  mylop mylopoff plugh`,
  ],
  [
    `
  multirow`,
    `
  multirowsetup multirow bigstrutjot`,
  ],
  [
    `
  nicefrac`,
    `
  nicefrac`,
  ],
  [
    `
  pdfpages`,
    `
  threadinfodict includepdfset includepdf includepdfmerge AddToSurvey LenToUnit gridSetup`,
  ],
  [
    `
  pifont`,
    `
  Pifont Pisymbol Pifill Piline Pinumber ding dingfill dingline`,
  ],
  [
    `
  placeins`,
    `
  FloatBarrier`,
  ],
  [
    `
  ragged2e`,
    `
  RaggedRight CenteringParindent Centering RaggedLeft justifying Center FlushLeft FlushRight`,
  ],
  [
    `
  rotating`,
    `
  rotdriver rotFPtop rotFPbot sideways turn turnbox sidewaysfigure sidewaystable rotcaption`,
  ],
  [
    `
  setspace`,
    `
  singlespacing onehalfspacing doublespacing onehalfspace spacing displayskipstretch`,
  ],
  [
    `
  siunitx`,
    `
  of A J arcminute arcsecond GetTranslation per highlight raiseto tothe gram kilo kilogram metre meter
  mole second ampere kelvin candela quecto ronto yocto zepto atto femto pico nano micro milli centi deci
  deca deka hecto mega giga tera peta exa zetta yotta ronna quetta becquerel degreeCelsius coulomb farad
  gray hertz henry joule katal lumen lux pascal radian siemens sievert steradian tesla volt watt weber
  astronomicalunit bel decibel dalton electronvolt hectare hour litre liter minute neper tonne percent
  squared cubic cubed pA nA uA mA kA Hz mHz kHz MHz GHz THz mol fmol pmol nmol umol mmol kmol V pV nV uV
  mV kV ml hL mL uL pg ug mg g kg W nW uW mW kW MW GW uJ mJ kJ eV meV keV MeV GeV TeV kWh m nm um mm cm dm
  km K dB F fF pF nF uF mF fH pH nH uH mH nC uC mC N mN kN MN Pa kPa MPa GPa mohm kohm Mohm s as ns us ms
  kibi mebi gibi tebi pebi exbi zebi yobi bit byte qty SI ang num unit qtylist numlist qtyproduct
  numproduct qtyrange numrange complexnum complexqty sisetup si SIlist SIrange SIUnitSymbolDegree
  SIUnitSymbolMicro SIUnitSymbolOhm atomicmassunit barn bohr clight electronmass elementarycharge hartree
  knot mmHg nauticalmile planckbar angstrom SendSettingsToPgf baselanguage declaretranslation
  definetranslation addtranslation GetTranslationFor GetLCTranslation GetTranslationWarn
  SaveTranslationFor SaveTranslation LoadDictionary LoadDictionaryFor PrintDictionaryFor`,
  ],
  [
    `
  siunitx soul`,
    `
  hl ul`,
  ],
  [
    `
  soul`,
    `
  sodef resetso capsdef capsfont resetul so st caps soulaccent soulregister soulfont soulomit textso
  sloppyword capsreset capssave capsselect textcaps textul textst texthl`,
  ],
  [
    `
  stmaryrd`,
    `
  shortleftarrow shortrightarrow shortuparrow shortdownarrow Yup Ydown Yleft Yright varcurlyvee
  varcurlywedge minuso baro sslash bbslash moo varotimes varoast varobar varodot varoslash varobslash
  varocircle varoplus varominus boxast boxbar boxslash boxbslash boxcircle boxbox boxempty lightning merge
  vartimes fatsemi sswarrow ssearrow curlywedgeuparrow fatslash fatbslash lbag rbag varbigcirc
  leftrightarroweq curlyveedownarrow curlyveeuparrow nnwarrow nnearrow leftslice rightslice varolessthan
  varogreaterthan varovee varowedge talloblong interleave obar obslash olessthan ogreaterthan ovee owedge
  oblong inplus niplus nplus subsetplus supsetplus subsetpluseq supsetpluseq Lbag Rbag llparenthesis
  rrparenthesis binampersand bindnasrepma llfloor rrfloor llceil rrceil arrownot Arrownot Mapstochar
  mapsfromchar Mapsfromchar leftarrowtriangle rightarrowtriangle bigcurlyvee bigcurlywedge bigsqcap bigbox
  bigparallel biginterleave bignplus llbracket rrbracket varcopyright longarrownot Longarrownot Mapsto
  mapsfrom Mapsfrom Longmapsto longmapsfrom Longmapsfrom`,
  ],
  [
    `
  subcaption`,
    `
  subcaptionbox phantomsubcaption subcaptiontext`,
  ],
  [
    `
  subcaption subfig subfigure`,
    `
  subref`,
  ],
  [
    `
  subcaption subfig`,
    `
  subfloat`,
  ],
  [
    `
  subfig subfigure`,
    `
  listsubcaptions`,
  ],
  [
    `
  subfig`,
    `
  refsteponlycounter`,
  ],
  [
    `
  subfigure`,
    `
  subfigcaptopadj subfigcapmargin subcaplabelfont subcapfont subfigure subtable Subref`,
  ],
  [
    `
  subfiles`,
    `
  subfile subimport subfileinclude subincludefrom subfix import inputfrom subinputfrom includefrom`,
  ],
  [
    `
  textgreek`,
    `
  textgreekfontmap textgreekfont TextGreek straightphi scripttheta straighttheta straightepsilon`,
  ],
  [
    `
  threeparttable`,
    `
  tnote tablenotes TPTdoTablenotes TPTminimum TPToverlap TPTrlap TPTnoteSettings TPTnoteLabel TPTtagStyle`,
  ],
  [
    `
  tikz`,
    `
  foreach usetikzlibrary breakforeach`,
  ],
  [
    `
  titlesec`,
    `
  titleclass beforetitleunit aftertitleunit titleformat titlespacing bottomtitlespace titlewidthfirst
  titlewidthlast titleline titlerule filright filleft filcenter fillast filinner filouter widenhead
  titlelabel`,
  ],
  [
    `
  titling`,
    `
  thanksfootextra thanksfootpre thanksfootpost thanksmargin appendiargdef`,
  ],
  [
    `
  tocbibind`,
    `
  PRWPackageNote tocotherhead tocetcmark tocfile simplechapter simplechapterdelim restorechapter`,
  ],
  [
    `
  tocloft`,
    `
  cftmarktoc cftmarklof cftmarklot cfttoctitlefont cftaftertoctitle cftsetrmarg cftpnumalign cftsecindent
  cftsecpresnum cftsecaftersnum cftsecaftersnumb cftsecfont cftsecfillnum cftsecleader cftsecpagefont
  cftsecafterpnum cftsubsecindent cftsubsecpresnum cftsubsecaftersnum cftsubsecfont cftsubsecfillnum
  cftsubsecleader cftsubsecpagefont cftsubsecafterpnum cftsubsubsecindent cftsubsubsecfont
  cftsubsubsecleader cftparaindent cftparapresnum cftparaaftersnum cftparaaftersnumb cftparafont
  cftparafillnum cftparaleader cftparapagefont cftparaafterpnum cftsubparaindent cftsubparapresnum
  cftsubparafont cftsubparafillnum cftsubparaleader cftsubparapagefont cftloftitlefont cftafterloftitle
  cftfigindent cftfigpresnum cftfigaftersnum cftfigaftersnumb cftfigfont cftfigfillnum cftfigleader
  cftfigpagefont cftfigafterpnum cftlottitlefont cftafterlottitle cfttabindent cfttabpresnum
  cfttabaftersnum cfttabaftersnumb cfttabfont cfttabfillnum cfttableader cfttabpagefont cfttabafterpnum
  cftchapterprecis cfttocprehook cftlofprehook cftlotprehook cfttocposthook cftlofposthook cftlotposthook`,
  ],
  [
    `
  upgreek`,
    `
  uppi upalpha upbeta upgamma updelta upepsilon upzeta upeta uptheta upiota upkappa uplambda upmu upnu
  upxi uprho upsigma uptau upupsilon upphi upchi uppsi upomega upvarepsilon upvartheta upvarpi upvarrho
  upvarsigma upvarphi Upgamma Updelta Uptheta Uplambda Upxi Uppi Upsigma Upupsilon Upphi Uppsi Upomega`,
  ],
  [
    `
  verbatim`,
    `
  comment`,
  ],
  [
    `
  wrapfig`,
    `
  wrapoverhang wrapfloat wrapfigure wraptable WFclear`,
  ],
]
