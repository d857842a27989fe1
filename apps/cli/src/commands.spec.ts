import { faultsInWorkings } from '@loadpath/contracts/testing';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { caseText, inScratchFolder } from './testing/command';
import { agrees, lookUp } from './verify/compare';

const { loadpath, write, read } = inScratchFolder();

it("prints the package's version", () => {
  expect(loadpath('--version').stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

it('makes a starter that validates, and never writes over a file', () => {
  expect(loadpath('new MAT --units si --out m.yaml').status).toBe(0);
  expect(loadpath('validate m.yaml')).toMatchObject({ status: 0, stdout: 'm.yaml: a valid mat model\n' });
  expect([loadpath('new column --out m.yaml').status, read('m.yaml')]).toEqual([
    2,
    expect.stringContaining('kind: mat'),
  ]);
});

it('has examples and starters that all pass, with workings that a checker can follow', () => {
  write({ 'examples.yaml': loadpath('examples column-tied').stdout });
  expect(read('examples.yaml')).toBe(readFileSync('examples/column-tied.yaml', 'utf8'));
  const { status, stdout } = loadpath([
    'run',
    resolve('examples'),
    resolve('examples/starters'),
    '--format',
    'json',
    '--out',
    'results',
  ]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^(\d\d) files: \1 passed/m)]);
  const results = readdirSync('examples')
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => JSON.parse(read(`results/${name.replace('yaml', 'result.json')}`)));
  expect(results.flatMap(faultsInWorkings)).toEqual([]);
});

it('compares two models, and exits as the second does', () => {
  const tied = readFileSync('examples/column-tied.yaml', 'utf8');
  write({ 'before.yaml': tied, 'after.yaml': tied.replace(/fc: \d+/, 'fc: 2') });
  const { status, stdout } = loadpath('compare before.yaml after.yaml');
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/^PASS before, FAIL .*after\.[^]*concrete\.fc +\d+ +2\n/),
  ]);
  expect(JSON.parse(loadpath('compare after.yaml before.yaml --json').stdout).status).toEqual({
    before: 'fail',
    after: 'pass',
  });
});

it('prints a JSON Schema that lets a quantity be text and a name a number', () => {
  const { properties, required, patternProperties } = JSON.parse(loadpath('schema column').stdout);
  expect([properties.concrete.properties.fc.type, required]).toEqual([
    ['number', 'string'],
    expect.arrayContaining(['section']),
  ]);
  expect([properties.name.type, properties.steel.description]).toEqual([
    ['string', 'number'],
    expect.stringMatching(/\w/),
  ]);
  expect(properties.concrete.properties.Ec.description).toContain('Unit: ksi or MPa');
  expect('$schema').toMatch(new RegExp(Object.keys(patternProperties)[0]));
});

it('converts a model to SI and CTI, and the published capacity stays', () => {
  write({ 'c.yaml': caseText('column-square.yaml') });
  expect(loadpath('convert c.yaml c.CTI --units si').status).toBe(0);
  const { axialCapacities } = JSON.parse(loadpath('run c.CTI --json').stdout);
  expect(axialCapacities[0].positive.M / (148.06 * 1.355818)).toBeCloseTo(1, 2);
});

it('converts a table alone to a part of a model', () => {
  write({ 'a.csv': 'Case,X,Y,P (kN)\nD,1,2,300' });
  expect(JSON.parse(loadpath('convert a.csv - --format json').stdout)).toEqual({
    kind: 'mat',
    units: 'si',
    loads: [{ case: 'D', at: [1, 2], Pz: -300 }],
  });
});

describe('verify', () => {
  it('holds, and docs/reference/verification.md is what it generates', () => {
    const { status, stdout } = loadpath('verify --markdown');
    expect(stdout).toBe(readFileSync('docs/reference/verification.md', 'utf8'));
    expect(status).toBe(0);
  });

  it('fails a figure that is missing or outside its tolerance on either side', () => {
    const result = {
      checks: [
        { name: 'U1', ratio: 0.5 },
        { name: 'U2', ratio: 1.02 },
      ],
    };
    const holds = (path, value) => agrees(lookUp(result, path), { path, value, rel: 0.01 });
    expect([1.015, 1, 1.04].map((value) => holds('checks[name=U2].ratio', value))).toEqual([
      true,
      false,
      false,
    ]);
    expect(holds('checks[5].ratio', 0)).toBe(false);
  });
});
