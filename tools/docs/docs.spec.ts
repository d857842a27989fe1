import { runModel } from '@loadpath/chain';
import { localAnalyses } from '@loadpath/chain/local';
import { readModel } from '@loadpath/formats';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { anchorOf } from './reference/markdown';

const pages = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll(sep, '/')}`),
];
const textOf = (page) => readFileSync(page, 'utf8');

const models = pages.flatMap((page) =>
  [...textOf(page).matchAll(/```yaml\n(kind:.*?)```/gs)].map(([, text], index) => ({
    page,
    number: index + 1,
    text,
  })),
);

it.each(models)('model $number in $page passes', async ({ text }) => {
  const { model } = await readModel({ name: 'model.yaml', bytes: new TextEncoder().encode(text) });
  const { result } = await runModel(model, localAnalyses);
  expect(result.failures).toEqual([]);
});

const anchorsOf = (page) => [...textOf(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) => anchorOf(title));

it.each(pages)('the links in %s lead somewhere', (page) => {
  const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

it('the README lists every page', () => {
  expect(pages.slice(1).filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
});

it('the program on the library page is the one that the install test compiles and runs', () => {
  expect(textOf('docs/library.md')).toContain(textOf('tools/install/fixtures/consumer.mts'));
});
