import { Deployment } from './deployment';
import { command, describeOnRequest, describeWith } from './testing/support';
import { chromiumPath, launchBrowser } from './testing/web/browser';
import {
  drawSection,
  keepFormsAndYamlInStep,
  loseNoEdit,
  runOwnInputs,
  trustNoOldResult,
} from './testing/web/editing';
import { overturnFooting, typeLoadCases } from './testing/web/loads';
import { dropAndExport, duplicateAndOverlay, importAndManage, useLibrary } from './testing/web/managing';
import { buildBuilding, buildColumn, buildMat, buildSlab } from './testing/web/models';
import { drawFloor, drawPads, drawStorey, importMat, openOtherPrograms } from './testing/web/plans';
import {
  adoptAndCompare,
  checkSchedule,
  keepResults,
  pasteLoads,
  useTwoWindows,
} from './testing/web/reviewing';
import { User } from './testing/web/user';

const PATIENCE_MS = 600_000;

describeWith({ 'Chromium on the PATH or at CHROMIUM_PATH': chromiumPath }, 'the web app in a browser', () => {
  let deployment, gateway, browser, user;

  beforeAll(async () => {
    deployment = new Deployment({ LOADPATH_EXAMPLES: 'no' });
    [gateway, browser] = await Promise.all([deployment.serve(['--no-nats']), launchBrowser()]);
  }, PATIENCE_MS);

  afterAll(async () => {
    await browser?.close();
    await gateway?.process.kill('SIGTERM');
    await deployment.remove();
  }, PATIENCE_MS);

  afterEach(() => user?.page.context().close());

  const play = (scenarios) =>
    test.each(scenarios)(
      'from an empty project, a user %s',
      async (_, scenario) => {
        user = await User.arrive(browser, gateway.url);
        await user.newProject(`Project for ${scenario.name}`);
        await scenario(user, gateway.url);
        expect(user.faults).toEqual([]);
      },
      PATIENCE_MS,
    );

  play([
    ['builds a column, checks it against its reference case, reloads, and downloads its report', buildColumn],
    ["builds a slab, checks it against its reference case, reloads, and opens a support's column", buildSlab],
    ['draws a footing, reads its reference figures off the contours, and reloads', buildMat],
    ['builds a building, checks it against its reference case, reloads, and opens its parts', buildBuilding],
    ['switches units, edits the YAML and restores a revision', keepFormsAndYamlInStep],
    ['loses no edit to a lost connection or to a conflicting save', loseNoEdit],
    ['drops in a CTI file and a load table, and exports, deletes and imports the project', importAndManage],
    ["gets the result of the inputs on the screen, not of a colleague's later save", runOwnInputs],
    ['cancels a run, runs again, and is not offered that result once it is old', trustNoOldResult],
    ['draws a floor by typed places, copies and an underlay, and follows a failure to its place', drawFloor],
    ['makes a mat of a drawing and its reactions, whose loads follow their columns', importMat],
    ['adds a column to a storey of a building on free plans', drawStorey],
    ['pastes loads under other headings, sees which fails, and names a combination 6', pasteLoads],
  ]);

  describeOnRequest({}, 'further work in the web app', () =>
    play([
      ['gives a column end moments, typed load cases and seismic factors', typeLoadCases],
      ['overturns a footing, and reads the contours of the combinations that stand', overturnFooting],
      ['draws an opening and a bar in a section', drawSection],
      ['drops in a DXF and an xlsx, and takes the column out and in again as CTI', dropAndExport],
      ['duplicates the project, and lays one column over another', duplicateAndOverlay],
      ['draws pads and a restraint, reads the loads of piles, and gets 3D after a network cut', drawPads],
      ['drops models of SAFE and ETABS on an open one, and each opens by itself', openOtherPrograms],
      ['edits in two windows, and keeps the edits to a model that was deleted', useTwoWindows],
      ['keeps a result through a network cut and a cancelled run', keepResults],
      ['adopts and edits bars, compares the runs, names a revision and keeps the comments', adoptAndCompare],
      ['drops a table on a schedule, assigns a type and opens a member', checkSchedule],
      // Later models would start with these defaults.
      ["starts a model with the library's defaults, and takes a concrete from it in other units", useLibrary],
    ]),
  );

  // Last, because the server asks for a key from then on.
  test(
    'a server with keys refuses a wrong one, keeps a right one over a reload, and lets a reader try changes',
    async () => {
      const newKey = async (...args) =>
        (await command(deployment, ['keys', 'create', ...args, '--data', 'data'])).stdout.trim();
      const [key, readerKey] = [await newKey('office'), await newKey('checker', '--read-only')];
      user = await User.arrive(browser, gateway.url);
      await user.enter([], { 'API key': 'mistyped' });
      await user.click('Sign in');
      await user.page.getByRole('dialog').getByRole('alert').waitFor();
      await user.enter([], { 'API key': key });
      await user.confirm('Sign in');
      await user.page.reload();
      await user.newProject('Behind a key');
      await user.newModel('mat');
      await user.run();

      await user.page.evaluate(() => sessionStorage.clear());
      await user.page.reload();
      await user.enter([], { 'API key': readerKey });
      await user.confirm('Sign in');
      await user.sees('Your key only reads');
      await user.enter(['Regions'], { 'Thickness, row 1': 10 });
      await user.click('Run again');
      await user.verdict(/^Fails/);
      await user.page.reload();
      await user.verdict('Passes');
      expect(user.faults).toEqual([]);
    },
    PATIENCE_MS,
  );
});
