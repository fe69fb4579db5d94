import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isSameVenue } from '../../../src/model/likeness/venues.js'

test.each([
  ['J. Symb. Log.', 'The Journal of Symbolic Logic', true],
  [
    'Proc. Natl. Acad. Sci.',
    'Proceedings of the National Academy of Sciences of the United States of America',
    true,
  ],
  ['PNAS', 'Proceedings of the National Academy of Sciences', true],
  ['Lancet', 'The Lancet (London, England)', true],
  ['Phys. Rev. A', 'Physical Review A', true],
  ['N Engl J Med', 'New England Journal of Medicine', true],
  ['STOC', 'Proceedings of the forty-fourth annual ACM symposium on Theory of computing', true],
  ['NIPS', 'Advances in Neural Information Processing Systems 30', true],
  ['KDD', 'Proceedings of the 22nd ACM SIGKDD International Conference', true],
  ["Proc. LICS'19", '2019 34th Annual ACM/IEEE Symposium on Logic in Computer Science (LICS)', true],
  ['Phys. Rev. A', 'Physical Review B', false],
  ['Annals of Mathematics', 'Annals of Statistics', false],
  ['Nature', 'Science', false],
  ['IEEE Trans. Image Process.', 'IEEE Transactions on Signal Processing', false],
  ['ICML', 'International Conference on Learning Representations', false],
  ['ACL', 'Proceedings of the AAAI Conference on Artificial Intelligence', false],
  ['Asian Conference on Machine Learning', 'International Conference on Machine Learning', false],
  ['Nature', 'Nature Methods', undefined],
  ['CVPR', 'CVPR Workshops', undefined],
  ['MICCAI', 'Lecture Notes in Computer Science', undefined],
  ['Sb. Math.', 'Математический сборник', undefined],
])('%s | %s: %s', (a, b, expected) => {
  expect([isSameVenue(a, b), isSameVenue(b, a)]).toEqual([expected, expected])
})

test('any name is its own venue', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), fc.string(), (a, b) => {
      expect([isSameVenue(a, a), isSameVenue(a, b)]).toEqual([true, isSameVenue(b, a)])
    }),
    { seed: 1950 },
  )
})
