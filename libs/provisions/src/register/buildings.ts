import { jointProvisions } from '../joints';
import { ACI, aci, ACI_NOTES, CSA, numbered, rule, type Subject } from './provision';

export const BUILDINGS: Subject = {
  title: 'Buildings',
  provisions: [
    {
      name: 'Live-load reduction',
      covers: ['liveLoad.isReducible', 'liveLoad.factor', 'liveLoad.source'],
      rules: [
        rule(ACI, 'That of ASCE 7: see [Buildings](../buildings.md#live-load-reduction)'),
        rule(CSA, 'That of the National Building Code'),
      ],
    },
    {
      name: 'Column load through a weaker floor',
      covers: ['joints.strengthInFloor', 'joints.floorClause'],
      clause: (edition) => jointProvisions(edition).floorClause,
      rules: [
        rule(
          aci('95'),
          "Above 1.4 f'cs: 0.75 f'cc + 0.35 f'cs where supported on four sides, otherwise f'cs",
        ),
        rule(aci('02', '14'), "The same, with f'cc at most 2.5 f'cs"),
        rule(aci('19'), "The same, where f'cs is under 0.7 f'cc; beams must confine the joint", ACI_NOTES),
        rule(CSA, "0.25 f'cc + 1.05 f'cs inside, 1.4 f'cs at an edge, f'cs at a corner"),
      ],
    },
    {
      name: 'Column concrete placed in the floor',
      covers: ['joints.puddleReach'],
      rules: [
        rule(ACI, 'To 2 ft or 600 mm from its faces', ACI_NOTES),
        rule(CSA, 'To 500 mm from its faces'),
      ],
    },
    {
      name: 'Shear in a joint of beam and column',
      covers: ['joints.shear'],
      clause: numbered([aci('19'), '15.4.2']),
      isIn: (edition) => jointProvisions(edition).shear !== undefined,
      rules: [rule(aci('19'), "12, 15, 20 or 24 λ √f'c Aj, by continuity and confinement", ACI_NOTES)],
    },
  ],
};
