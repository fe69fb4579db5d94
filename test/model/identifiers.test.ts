import { expect, test } from 'vitest'
import { identifiersInLink } from '../../src/model/identifiers/links.js'

test.each([
  ['http://doi.acm.org/10.1145/1.2', 'doi 10.1145/1.2'],
  ['https://doi.org/10.1000%2Fa%3Cb/', 'doi 10.1000/a<b'],
  ['doi.org/10/gf4gqc', 'doi 10/gf4gqc'],
  ['https://doi.org/10.48550/arXiv.1809.05923', 'arxiv 1809.05923'],
  ['https://www.arxiv.org/pdf/cond-mat/0406246v1.pdf', 'arxiv cond-mat/0406246v1'],
  ['https://zbmath.org/?format=complete&q=an:0911.26009', 'zbmath 0911.26009'],
  ['http://www.zentralblatt-math.org/zmath/en/search/?q=an:pre05288866&format=complete', 'zbmath 05288866'],
  ['http://www.emis.de/cgi-bin/JFM-item?68.0003.01', 'zbmath 68.0003.01'],
  [
    'http://www.emis.de/cgi-bin/jfmen/MATH/JFM/en/quick.html?type=html&an=JFM%2068.0003.01',
    'zbmath 68.0003.01',
  ],
  [
    'http://www.mathnet.ru/php/archive.phtml?wshow=paper&jrnid=dan&paperid=46009&option_lang=eng',
    'mathnet dan46009',
  ],
  ['http://mi.mathnet.ru/eng/ppi797', 'mathnet ppi797'],
  ['http://www.ams.org/mathscinet-getitem?mr=MR2779073', 'mathscinet 2779073'],
  ['https://www.jstor.org/stable/pdfplus/41962269.pdf', 'jstor 41962269'],
  ['https://www-jstor-org.proxy.example.edu/stable/j.ctt19jcg63.12', 'jstor j.ctt19jcg63.12'],
  ['https://eudml.org/doc/132628', 'eudml 132628'],
  ['http://www.numdam.org/item?id=SB_1968-1969__11__139_0', 'numdam SB_1968-1969__11__139_0'],
  ['https://hdl.handle.net/10442/hedi/6089', 'handle 10442/hedi/6089'],
  ['https://tel.archives-ouvertes.fr/tel-00483442/fr/', 'hal tel-00483442'],
  ['https://papers.ssrn.com/sol3/papers.cfm?abstract_id=1450387', 'ssrn 1450387'],
  ['https://www.scopus.com/inward/record.url?eid=2-s2.0-0031284172&partnerID=40', 'scopus 2-s2.0-0031284172'],
  ['https://doi.org/10.1000/a#page=3', undefined],
  ['https://doi.org/10.1000/a?locatt=mode:legacy', undefined],
  ['https://doi.org/10.1000/a%7Db', undefined],
  ['https://doi.org.example.com/10.1000/a', undefined],
  ['https://www.jstor.org/stable/41962269?seq=4', undefined],
  ['https://www.mathnet.ru/rus/person8752', undefined],
  ['https://www.mathnet.ru/rus/sm/v66/i2/p163', undefined],
  ['https://hal.inria.fr/hal-00328427/file/slides.pdf', undefined],
])('the link %s is %s', (link, expected) => {
  const [found] = identifiersInLink(link)
  expect(found && `${found.scheme.name} ${found.id}`).toBe(expected)
})
