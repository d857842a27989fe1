import { CODES } from '../codes';
import { twoWayShearProvisions } from '../two-way-shear';
import {
  ACI,
  aci,
  ACI_NOTES,
  ADOSS,
  CSA,
  csa,
  CSA_NOTES,
  NSR,
  NSR_AND_NOTES,
  numbered,
  rule,
  SP_MATS,
  type Subject,
} from './provision';
import { anySection } from './samples';

export const PUNCHING: Subject = {
  title: 'Punching',
  provisions: [
    {
      name: 'Critical section',
      covers: [],
      gap: {
        editions: csa('19'),
        text: 'CSA A23.3-19 added a clause on punching around circular supports. Loadpath does not have it, and checks a round support as under -14.',
      },
      clause: numbered(
        [aci('95'), '11.12.1.2'],
        [aci('14', '19'), '22.6.4'],
        [csa('94'), '13.4.3'],
        [csa('04', '19'), '13.3.3'],
      ),
      rules: [
        rule(CODES, 'At d/2 from the faces, open toward a near edge', {
          ...ADOSS,
          ...SP_MATS,
          dlubal: csa('19'),
          ...ACI_NOTES,
        }),
      ],
    },
    {
      name: 'Two-way shear strength',
      covers: ['twoWayShear.strength'],
      clause: (edition) => twoWayShearProvisions(edition).strength(anySection(edition)).clause,
      rules: [
        rule(ACI, 'The least of 2 + 4/β, 2 + αs d/b0 and 4, times λ √f′c', {
          ...ADOSS,
          ...SP_MATS,
          ...ACI_NOTES,
        }),
        rule(csa('94'), 'The least of 0.2 + 0.4/β, 0.2 + αs d/b0 and 0.4, times λ φc √f′c', SP_MATS),
        rule(csa('04', '19'), 'The same, with 0.19 and 0.38', { ...SP_MATS, ...CSA_NOTES }),
      ],
    },
    {
      name: 'Size effect',
      covers: [],
      clause: numbered([aci('19'), '22.5.5.1.3, 13.2.6.2'], [csa('04', '19'), '13.3.4.3']),
      rules: [
        rule(
          aci('19'),
          'λs = √(2 / (1 + d / 10 in)) ≤ 1, also in one-way shear; not in footings and mats on soil',
          ACI_NOTES,
        ),
        rule(csa('04', '19'), '1300 / (1000 + d), for d over 300 mm. No footing is exempt', {
          ...SP_MATS,
          ...CSA_NOTES,
        }),
      ],
    },
    {
      name: 'Moment transfer by shear',
      covers: ['twoWayShear.usesProductOfInertia'],
      clause: numbered(
        [aci('95', '05'), '11.12.6'],
        [aci('08', '11'), '11.11.7'],
        [aci('14', '19'), '8.4.4.2'],
        [csa('94'), '13.4.5.5'],
        [csa('04', '19'), '13.3.5.5'],
      ),
      rules: [
        rule([...ACI, ...csa('94')], 'γv from b1/b2; Jxy is allowed for', {
          ...ADOSS,
          ...SP_MATS,
          ...ACI_NOTES,
        }),
        rule(csa('04', '19'), 'γv from b1/b2; about the centroidal axes', { ...SP_MATS, ...CSA_NOTES }),
      ],
    },
    {
      name: 'Openings',
      covers: ['twoWayShear.openingReach', 'twoWayShear.countsOpeningsInStrips'],
      clause: numbered([aci('08', '11'), '11.11.6'], [aci('14', '19'), '22.6.4.3']),
      rules: [
        rule(
          [...aci('95', '14'), ...CSA],
          'They count within 10h of the column and, in a slab, anywhere in a column strip',
          NSR,
        ),
        rule(aci('19'), 'They count within 4h', ACI_NOTES),
      ],
    },
    {
      name: 'Section in an overhang',
      covers: ['twoWayShear.countedOverhang'],
      clause: (edition) => twoWayShearProvisions(edition).countedOverhang?.clause,
      isIn: (edition) => twoWayShearProvisions(edition).countedOverhang !== undefined,
      rules: [
        rule(csa('04', '19'), 'An open section counts up to d past the column', { bentley: csa('04') }),
      ],
    },
    {
      name: 'Studs and stirrups in slabs',
      covers: ['twoWayShear.reinforced'],
      clause(edition) {
        const section = anySection(edition);
        return twoWayShearProvisions(edition).reinforced('studs', section, section.steel).clause;
      },
      rules: [
        rule(aci('95', '05'), 'Concrete 2 √f′c, in all 6 √f′c; studs count as stirrups'),
        rule(
          aci('08', '19'),
          'The same; with studs 3 and 8 √f′c. Under -19 λs stays, though 22.6.6.2 can waive it. The source for -14 covers studs only',
          { ...NSR_AND_NOTES, incon: aci('14') },
        ),
        rule(csa('94'), 'Concrete 0.2, in all 0.6 λ φc √f′c; with studs 0.3 and 0.8. Stirrups start at d/4'),
        rule(
          csa('04', '19'),
          '0.19 and 0.55; with studs 0.28 and 0.75. Stirrups start at d/4. The notes cover studs only',
          CSA_NOTES,
        ),
      ],
    },
    {
      name: 'Drift of a slab on columns',
      covers: ['twoWayShear.drift'],
      clause: (edition) => twoWayShearProvisions(edition).drift?.clause,
      isIn: (edition) => twoWayShearProvisions(edition).drift !== undefined,
      rules: [
        rule(
          aci('05', '14'),
          'Past a drift of 0.035 - vug / (20 φvc), and of 0.005, vs is at least 3.5 √f′c out to 4h. vug is from 1.2D + L + 0.2S',
        ),
        rule(aci('19'), 'The same, and vuv is also from the combinations with E', ACI_NOTES),
        rule(
          csa('04', '19'),
          'The strength under D + 0.5L + 0.25S is reduced by (0.005 / δ)^0.85. Past it, vc is halved and vs is at least 0.3 √f′c out to 4d. δ is at most 0.025',
        ),
      ],
    },
    {
      name: 'Studs of no stated grade',
      covers: ['twoWayShear.studYield'],
      rules: [rule(CODES, 'A yield strength of 51 ksi or 350 MPa, the least of ASTM A1044', ACI_NOTES)],
    },
    {
      name: 'Edge moment that is not given',
      covers: [],
      rules: [rule(CODES, "0.3 Mo at the column's face, as in the direct design method")],
    },
    {
      name: 'Least steel at a column',
      covers: ['twoWayShear.leastSteel'],
      clause: (edition) => twoWayShearProvisions(edition).leastSteel?.clause,
      isIn: (edition) => twoWayShearProvisions(edition).leastSteel !== undefined,
      rules: [
        rule(
          aci('19'),
          '5 vuv bslab b0 / (φ αs fy), where vuv is above 2 φ λs λ √f′c. Also at the edge of a drop, and in footings and mats',
          ACI_NOTES,
        ),
      ],
    },
  ],
};
