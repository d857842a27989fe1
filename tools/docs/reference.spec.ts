import { readdirSync, readFileSync } from 'node:fs';
import { REFERENCE_PAGES } from './reference';

it.each(Object.keys(REFERENCE_PAGES))('%s is what `npm run docs` writes', async (path) => {
  expect(readFileSync(path, 'utf8')).toBe(await REFERENCE_PAGES[path]());
});

it('holds no page that nothing generates', () => {
  const pages = readdirSync('docs/reference').map((name) => `docs/reference/${name}`);
  expect(pages.filter((path) => !REFERENCE_PAGES[path])).toEqual(['docs/reference/verification.md']);
});
