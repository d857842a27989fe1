import { commandsPage } from './commands';
import { httpPage } from './http';
import { KEY_PAGES, keysPage } from './keys';
import { resultsPage } from './results';
import { settingsPage } from './settings';
import { subjectsPage } from './subjects';

type Generate = () => Promise<string> | string;

const PAGES: Record<string, Generate> = {
  ...Object.fromEntries(KEY_PAGES.map((name) => [name, () => keysPage(name)])),
  results: resultsPage,
  commands: commandsPage,
  settings: settingsPage,
  http: httpPage,
  subjects: subjectsPage,
};

/** What `npm run docs` writes, by path. The commands and the routes are read from the build. */
export const REFERENCE_PAGES: Record<string, Generate> = Object.fromEntries(
  Object.entries(PAGES).map(([name, generate]) => [`docs/reference/${name}.md`, generate]),
);
