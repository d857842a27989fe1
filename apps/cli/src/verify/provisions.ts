import { type Code, CODES } from '@loadpath/provisions';
import {
  clauseNumbers,
  type Provision,
  REGISTER,
  type Rule,
  SOURCES,
  sourcesOf,
  type Subject,
} from '@loadpath/provisions/register';
import { group } from 'd3-array';
import { markdownTable } from './markdown';

const MARKS = { manual: '●', excerpt: '◐', notes: '◔', memory: '○' };

/** Neither breaks a line. */
const [SPACE, HYPHEN] = ['\u00a0', '\u2011'];

const familyOf = (code: Code): string => code.slice(0, 3);
const yearOf = (code: Code): string => code.slice(-2);

/** The parts of the page that say which provisions each edition has, and what each rests on. */
export function provisionsMarkdown(): string[] {
  return [
    '## Provisions by edition',
    'The full text of no edition was at hand, so each rule is marked, edition by edition, with what it rests on. Loadpath has no such rule under an edition that a provision does not list. Formulas are in the inch-pound units of ACI or the metric units of CSA.',
    markdownTable([
      ['Mark', 'The rule rests on'],
      [MARKS.manual, 'A manual that was written for that edition'],
      [MARKS.excerpt, 'Published pages that state it for that edition'],
      [MARKS.notes, 'Second-hand notes or programs for that edition, which may be model-written'],
      [
        MARKS.memory,
        "A language model's memory alone, often that an earlier edition's rule still holds. **Check it, and its clause, against your copy of the code**",
      ],
    ]),
    'Some clause numbers come from further published pages and notes, or from a neighbouring edition. Where a source gave only the number of a wider section, the clause is that section. Where none gave a number, a finding cites the edition alone.',
    markdownTable([
      ['Source', 'Mark', 'What it is'],
      ...Object.values(SOURCES).map(({ name, kind, description }) => [name, MARKS[kind], description]),
    ]),
    tallyText(),
    ...REGISTER.flatMap(subjectMarkdown),
  ];
}

function tallyText(): string {
  const marks = REGISTER.flatMap(({ provisions }) => provisions)
    .flatMap(({ rules }) => rules)
    .flatMap((rule) => rule.editions.map((code) => markOf(rule, code)));
  const count = (wanted: string): number => marks.filter((mark) => mark === wanted).length;
  return `Counted once for each edition, there are ${marks.length} rules below. Of those, ${count(MARKS.memory)} rest on memory and ${count(MARKS.notes)} on second-hand notes. A report marks each governing check that uses a rule from memory.`;
}

function subjectMarkdown({ title, provisions }: Subject): string[] {
  return [
    `### ${title}`,
    markdownTable([['Provision', 'Rule', 'Editions and sources', 'Clause'], ...provisions.flatMap(ruleRows)]),
    ...provisions.flatMap(({ gap }) => gap?.text ?? []),
  ];
}

function markOf(rule: Rule, code: Code): string {
  return MARKS[sourcesOf(rule, code).at(0)?.kind ?? 'memory'];
}

function ruleRows(provision: Provision): string[][] {
  return provision.rules.map((rule, index) => [
    index === 0 ? provision.name : '',
    rule.text,
    sourcesText(rule),
    clausesText(provision, rule),
  ]);
}

/** One line for each number, naming its editions unless they are all of the rule's. */
function clausesText(provision: Provision, { editions }: Rule): string {
  return [...group(editions, (code) => clauseNumbers(provision, code))]
    .filter(([numbers]) => numbers !== '')
    .map(([numbers, codes]) =>
      codes.length === editions.length ? numbers : `${editionsText(codes)}:${SPACE}${numbers}`,
    )
    .join('<br>');
}

/** One line for each mark, with its editions and their sources. */
function sourcesText(rule: Rule): string {
  return [...group(rule.editions, (code) => markOf(rule, code))]
    .map(([mark, codes]) => {
      const names = new Set(codes.flatMap((code) => sourcesOf(rule, code)).map(({ name }) => name));
      return `${mark}${SPACE}${editionsText(codes)}${names.size > 0 ? `: ${[...names].join(', ')}` : ''}`;
    })
    .join('<br>');
}

/** Such as `ACI 95, 08-14; CSA`. */
function editionsText(codes: readonly Code[]): string {
  if (codes.length === CODES.length) return 'All';
  const families = [...group(codes, familyOf)].map(([family, members]) => {
    const all = CODES.filter((code) => familyOf(code) === family);
    if (members.length === all.length) return family;
    const runs = group(members, (code, index) => all.indexOf(code) - index).values();
    const spans = [...runs].map((run) =>
      [...new Set([run[0], run[run.length - 1]])].map(yearOf).join(HYPHEN),
    );
    return `${family}${SPACE}${spans.join(', ')}`;
  });
  return families.join('; ');
}
