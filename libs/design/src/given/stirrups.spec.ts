import { INCH, KIP } from '@loadpath/units';
import { aci, failuresOf } from '../testing/members';
import { checkGivenStirrups, givenStirrups } from './stirrups';

/** In inches and kips, with #4 stirrups and d = h − 2.5. */
function failures({ width, height, shear, legs, spacing }, code) {
  const { basis, concrete } = aci({}, code);
  const sizes = { width: width * INCH, height: height * INCH, depth: (height - 2.5) * INCH };
  const section = { member: 'beam', ...sizes, steelRatio: 0.01, concrete, steel: basis.steel };
  const stations = [0, 3000].map((x) => ({ x, shear: shear * KIP, combination: 'U', section }));
  const zone = givenStirrups({ size: '#4', legs, spacing: spacing * INCH }, [0, 3000], [], basis);
  checkGivenStirrups({ from: 0, to: 3000, stations, place: 'beam', needs: [] }, [zone], basis);
  return failuresOf(basis);
}

it('keeps the stirrups of a shallow beam within d / 2 once its strength needs them', () => {
  // φVc = 0.75 × 2 √4000 × 12 × 7.5 = 8.5 kip, and d / 2 = 3.75 in.
  const beam = { width: 12, height: 10, legs: 2, spacing: 7 };
  expect(failures({ ...beam, shear: 8 }, 'ACI 318-14')).toEqual([]);
  expect(failures({ ...beam, shear: 20 }, 'ACI 318-14')).toEqual(['stirrup-spacing']);
  expect(failures({ ...beam, shear: 20, spacing: 3.5 }, 'ACI 318-14')).toEqual([]);
});

it('keeps the legs within d of one another across a wide beam, under ACI 318-19', () => {
  // Two legs are 48 − 3 − 0.5 = 44.5 in apart and four are 14.8, against d = 17.5.
  const beam = { width: 48, height: 20, shear: 100, spacing: 6 };
  expect(failures({ ...beam, legs: 2 }, 'ACI 318-19')).toEqual(['stirrup-spacing']);
  expect(failures({ ...beam, legs: 4 }, 'ACI 318-19')).toEqual([]);
  expect(failures({ ...beam, legs: 2 }, 'ACI 318-14')).toEqual([]);
});
