// Made by scripts/tex-tables/packages.js from TeX Live 2022. Do not edit.

/** Each is an error outside math. */
export const MATH_ONLY: string = `
  acute aleph alpha amalg angle approx approxeq arccos arcsin arctan arg arrowvert Arrowvert ast asymp
  backepsilon backprime backsim backsimeq backslash bar barwedge Bbb Bbbk because beta beth between bigcap
  bigcirc bigcup biggl bigl bigodot bigoplus bigotimes bigsqcup bigstar bigtriangledown bigtriangleup
  biguplus bigvee bigwedge blacklozenge blacksquare blacktriangle blacktriangledown blacktriangleleft
  blacktriangleright bold bot bowtie boxdot boxminus boxplus boxtimes braceld bracelu bracerd braceru
  bracevert breve bullet bumpeq Bumpeq cap Cap cdot cdotp cdots centerdot check chi circ circeq
  circlearrowleft circlearrowright circledast circledcirc circleddash circledS clubsuit colon complement
  cong coprod cos cosh cot coth csc cup Cup curlyeqprec curlyeqsucc curlyvee curlywedge curvearrowleft
  curvearrowright dagger daleth dashv ddagger ddot ddots deg delta Delta det diagdown diagup diamond
  diamondsuit digamma dim div divideontimes dot doteq doteqdot dotplus doublebarwedge downarrow Downarrow
  downdownarrows downharpoonleft downharpoonright ell emptyset epsilon eqcirc eqsim eqslantgtr eqslantless
  equiv eta eth exists exp fallingdotseq Finv flat forall frac frak frown Game gamma Gamma gcd ge geq geqq
  geqslant gets gg ggg gimel gnapprox gneq gneqq gnsim grave gtrapprox gtrdot gtreqless gtreqqless gtrless
  gtrsim gvertneqq hat hbar heartsuit hom hookleftarrow hookrightarrow hslash iff Im imath in inf infty
  int intercal intop iota jmath joinrel kappa ker lambda Lambda land langle lbrace lceil ldotp le
  leftarrow Leftarrow leftarrowtail leftharpoondown leftharpoonup leftleftarrows leftrightarrow
  Leftrightarrow leftrightarrows leftrightharpoons leftrightsquigarrow leftthreetimes leq leqq leqslant
  lessapprox lessdot lesseqgtr lesseqqgtr lessgtr lesssim lfloor lg lgroup lhd lhook lim liminf limsup ll
  Lleftarrow lll lmoustache ln lnapprox lneq lneqq lnot lnsim log longleftarrow Longleftarrow
  longleftrightarrow Longleftrightarrow longmapsto longrightarrow Longrightarrow looparrowleft
  looparrowright lor lozenge Lsh ltimes lvertneqq mapsto mapstochar mathbb mathbf mathcal mathdollar
  mathellipsis mathfrak mathit mathnormal mathparagraph mathring mathrm mathsection mathsf mathsterling
  mathtt max measuredangle mho mid min models mp mu multimap nabla natural ncong ne nearrow neg neq
  nexists ngeq ngeqq ngeqslant ngtr ni nleftarrow nLeftarrow nleftrightarrow nLeftrightarrow nleq nleqq
  nleqslant nless nmid not notin nparallel nprec npreceq nrightarrow nRightarrow nshortmid nshortparallel
  nsim nsubseteq nsubseteqq nsucc nsucceq nsupseteq nsupseteqq ntriangleleft ntrianglelefteq
  ntriangleright ntrianglerighteq nu nvdash nvDash nVdash nVDash nwarrow odot oint ointop omega Omega
  ominus oplus oslash otimes overbrace overleftarrow overrightarrow owns parallel partial perp phi Phi pi
  Pi pitchfork pm prec precapprox preccurlyeq preceq precnapprox precneqq precnsim precsim prime prod
  propto psi Psi rangle rbrace rceil Re relbar Relbar rfloor rgroup rhd rho rhook rightarrow Rightarrow
  rightarrowtail rightharpoondown rightharpoonup rightleftarrows rightleftharpoons rightrightarrows
  rightsquigarrow rightthreetimes risingdotseq rmoustache Rrightarrow Rsh rtimes searrow sec setminus
  sharp shortmid shortparallel sigma Sigma sim simeq sin sinh skew smallfrown smallint smallsetminus
  smallsmile smile spadesuit sphericalangle sqcap sqcup sqrt sqrtsign sqsubset sqsubseteq sqsupset
  sqsupseteq square star subset Subset subseteq subseteqq subsetneq subsetneqq succ succapprox succcurlyeq
  succeq succnapprox succneqq succnsim succsim sum sup supset Supset supseteq supseteqq supsetneq
  supsetneqq surd swarrow tan tanh tau therefore theta Theta thickapprox thicksim tilde times to top
  triangle triangledown triangleleft trianglelefteq triangleq triangleright trianglerighteq
  twoheadleftarrow twoheadrightarrow underbrace unlhd unrhd uparrow Uparrow updownarrow Updownarrow
  upharpoonleft upharpoonright uplus upsilon Upsilon upuparrows varbigtriangledown varbigtriangleup
  varepsilon varkappa varnothing varphi varpi varpropto varrho varsigma varsubsetneq varsubsetneqq
  varsupsetneq varsupsetneqq vartheta vartriangle vartriangleleft vartriangleright vdash vDash Vdash vec
  vee veebar vert Vert Vvdash wedge widehat widetilde wp wr xi Xi zeta`
