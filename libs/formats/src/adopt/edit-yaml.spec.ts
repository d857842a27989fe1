import { parse } from 'yaml';
import { editYaml } from './edit-yaml';

it('changes an anchored value without changing or losing its aliases', () => {
  const text = 'section:\n  width: &side {min: 3, max: 6}\n  depth: *side\nother: *side # stays\n';
  const edited = editYaml(text, [
    { path: ['section', 'width'], value: 4 },
    { path: ['section', 'depth', 'max'], value: 5 },
  ]);
  expect(parse(edited)).toEqual({
    section: { width: 4, depth: { min: 3, max: 5 } },
    other: { min: 3, max: 6 },
  });
  expect(edited).toContain('# stays');
});
