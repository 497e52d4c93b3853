import { expect, test } from '../support/desktop.ts';
import { makePdf } from '../support/pdf.ts';

const LICHENS = '@book{sato2004, author = {Sato, Hana}, title = {A field guide to lichens}, year = 2004}\n';
const SPORES = '@misc{berg2021, author = {Berg, Nils}, title = {Counting spores quickly}, year = 2021}\n';

test('imports and lists over IPC, and recovers when the engine is killed', async ({ desktop }) => {
  await desktop.launch();
  const imported = await desktop.call('imports.files', {
    paths: [desktop.write('refs.bib', LICHENS + SPORES)],
  });
  expect(imported).toMatchObject({ result: { added: 2 } });
  expect(await desktop.call('search.rows')).toMatchObject({ result: { total: 2 } });
  await expect(desktop.rows()).toHaveCount(2);

  const { page } = desktop;
  const states = await page.evaluateHandle(() => {
    const seen: string[] = [];
    window.carrel!.subscribe((event) => event.type === 'engine' && seen.push(event.state));
    return seen;
  });
  const killed = await desktop.enginePid();
  process.kill(killed, 'SIGKILL');
  await expect.poll(() => states.jsonValue()).toEqual(['restarting', 'running']);
  expect(await desktop.enginePid()).not.toBe(killed);

  await page.getByRole('searchbox').fill('lichens');
  await expect(desktop.rows()).toHaveText([/A field guide to lichens/]);
  // A call that the page had under way at the kill may rightly have left a notice.
  await expect(page.getByRole('contentinfo')).not.toContainText('engine stopped');
});

test('the native menu runs a command, which asks through the native dialog', async ({ desktop }) => {
  await desktop.launch();
  const menus = () =>
    desktop.inShell(({ Menu }) => Menu.getApplicationMenu()!.items.map(({ label }) => label));
  await expect.poll(menus).toEqual(expect.arrayContaining(['File', 'Edit', 'View', 'Reference', 'Help']));

  // No test can press the buttons of the system's dialog.
  await desktop.inShell(
    ({ dialog, Menu }, file) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [file] });
      Menu.getApplicationMenu()!.getMenuItemById('import.files')!.click({});
    },
    desktop.write('refs.bib', LICHENS),
  );
  await expect(desktop.rows()).toHaveText([/lichens/]);

  await desktop.inShell(({ Menu }) => {
    Menu.prototype.popup = function (this: Electron.Menu) {
      this.items.find(({ label }) => /trash/i.test(label))!.click({});
    };
  });
  await desktop.rows().click({ button: 'right' });
  await expect(desktop.rows()).toHaveCount(0);
});

test('the page has only the bridge, and cannot leave or reach out', async ({ desktop }) => {
  await desktop.launch();
  const { page } = desktop;
  expect(await page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
  const file = desktop.write('private.txt', 'private');
  expect(
    await page.evaluate(
      (url) =>
        fetch(url).then(
          () => 'read',
          () => 'refused',
        ),
      `file://${file}`,
    ),
  ).toBe('refused');
  expect(
    await page.evaluate(() => {
      document.head.append(
        Object.assign(document.createElement('script'), { text: 'window.injected = true' }),
      );
      return 'injected' in window;
    }),
  ).toBe(false);

  await desktop.inShell(({ shell }) => {
    const opened: string[] = [];
    Object.assign(shell, { opened, openExternal: async (url: string) => void opened.push(url) });
  });
  await page.evaluate(() => {
    window.open('other-program://run');
    window.open('https://example.org/opened');
    location.href = 'https://example.org/followed';
  });
  await expect
    .poll(() => desktop.inShell(({ shell }) => Reflect.get(shell, 'opened')))
    .toEqual(['https://example.org/opened', 'https://example.org/followed']);
  const urls = await desktop.inShell(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows().map((each) => each.webContents.getURL()),
  );
  expect(urls).toEqual(['carrel://app/']);
});

test('the window is locked down, gets no permissions, and only it may call the engine', async ({
  desktop,
}) => {
  await desktop.launch();
  const preferences = await desktop.inShell(({ BrowserWindow }) =>
    Reflect.get(BrowserWindow.getAllWindows()[0]!.webContents, 'getLastWebPreferences').call(
      BrowserWindow.getAllWindows()[0]!.webContents,
    ),
  );
  expect(preferences).toMatchObject({
    ...{ sandbox: true, contextIsolation: true, webSecurity: true },
    ...{
      nodeIntegration: false,
      webviewTag: false,
      allowRunningInsecureContent: false,
      experimentalFeatures: false,
    },
  });
  expect(await desktop.page.evaluate(() => Notification.requestPermission())).toBe('denied');
  expect(await desktop.page.evaluate(() => Object.keys(Reflect.get(window, 'carrel')).sort())).toEqual([
    'call',
    'choosePaths',
    'pathOf',
    'setMenus',
    'showContextMenu',
    'subscribe',
  ]);

  const refusal = await desktop.inShell(async ({ app, BrowserWindow }) => {
    const preload = `${app.getAppPath()}/out/preload/index.cjs`;
    const other = new BrowserWindow({ show: false, webPreferences: { preload } });
    await other.loadURL('data:text/html,Another page');
    const call = "carrel.call('settings.get', {}).then(() => 'answered', String)";
    return other.webContents.executeJavaScript(call).finally(() => other.destroy());
  });
  expect(refusal).toContain('Only Carrel’s own page may call.');
});

test('files given to a first or a second start open in the one window', async ({ desktop }) => {
  desktop.write('first.bib', LICHENS);
  await desktop.launch('first.bib');
  await expect(desktop.rows()).toHaveText([/lichens/]);
  desktop.write('second.bib', SPORES);
  desktop.launchAgain('second.bib');
  await expect(desktop.rows().filter({ hasText: 'spores' })).toBeVisible();
  desktop.write('more/third.bib', '@book{ferns, title = {Roadside ferns}}');
  desktop.launchAgain('more');
  await expect(desktop.rows()).toHaveCount(3);
  desktop.launchAgain('fourth.bib');
  await expect(desktop.page.getByText(/fourth\.bib/).first()).toBeVisible();
  expect(desktop.app.windows()).toHaveLength(1);
});

test('a PDF opened with Carrel is shown, by a worker that the page’s policy allows', async ({ desktop }) => {
  const pages = ['The fronds curl like a crozier.'];
  desktop.write(
    'ferns.pdf',
    await makePdf({ title: 'Roadside Ferns of the North', authors: ['Mira Lindqvist'], pages }),
  );
  await desktop.launch();
  await desktop.openPdf('ferns.pdf');
  await expect(desktop.page.getByRole('group', { name: 'Page 1' })).toContainText(pages[0]!);
});

test('quitting stops the engine, and the next start has the same size and theme', async ({ desktop }) => {
  await desktop.launch();
  await desktop.call('settings.set', { values: { theme: 'dark' } });
  await desktop.inShell(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.setSize(1010, 650));
  await expect.poll(() => desktop.page.evaluate(() => innerWidth)).toBeLessThanOrEqual(1010);
  const engine = await desktop.enginePid();
  await desktop.quit();
  expect(() => process.kill(engine, 0)).toThrow('ESRCH');

  await desktop.launch();
  expect(await desktop.inShell(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.getSize())).toEqual([
    1010, 650,
  ]);
  await expect.poll(() => desktop.inShell(({ nativeTheme }) => nativeTheme.themeSource)).toBe('dark');
});
