import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { once } from 'node:events';
import { expect, test } from './support/workstation';

test.use({ session: { market: 'empty' } });

test('the window is confined', async ({ workstation }) => {
  const { page, app } = workstation;

  await test.step('the page has the bridge and nothing else of the host', async () => {
    const seen = await workstation.page.evaluate(() => ({
      node: [typeof require, typeof process],
      bridge: Object.keys(window.sauda).sort(),
    }));
    expect(seen).toEqual({
      node: ['undefined', 'undefined'],
      bridge: [
        'awaitReply',
        'chooseFile',
        'connect',
        'join',
        'joined',
        'onEvent',
        'onMessage',
        'send',
        'showFile',
      ],
    });
    const preferences = await workstation.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false });
  });

  await test.step('malformed messages are refused', async () => {
    expect(await workstation.request({ type: 'order.place' })).toMatchObject({ reason: 'INVALID_COMMAND' });
    await expect(workstation.page.evaluate(() => window.sauda.chooseFile('anything'))).rejects.toThrow(
      'purpose',
    );
  });

  await test.step('the menus leave the function keys to the dealer', async () => {
    const keys = await app.evaluate(({ Menu }) =>
      Menu.getApplicationMenu().items.flatMap(({ submenu }) =>
        submenu.items.map((item) => item.accelerator ?? ''),
      ),
    );
    expect(keys).toContain('CmdOrCtrl+N');
    expect(keys.filter((key) => /F([1-9]|10)$/.test(key))).toEqual([]);
  });

  await test.step('a pop-out loads, and the main window can draw in it', async () => {
    const drawn = await page.evaluate(
      () =>
        new Promise((resolve) => {
          const popout = window.open('popout.html');
          popout.addEventListener('load', () =>
            resolve([popout.location.href, popout.document.body.tagName]),
          );
        }),
    );
    expect(drawn).toEqual(['sauda://app/popout.html', 'BODY']);
  });

  await test.step('no window reaches the network, or leaves the page', async () => {
    let visits = 0;
    const server = createServer((_, response) => response.end(String(++visits))).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const url = `http://127.0.0.1:${server.address().port}/`;
    try {
      expect(await page.evaluate((url) => window.open(url), url)).toBeNull();
      const loaded = app.evaluate(
        ({ BrowserWindow }, url) => new BrowserWindow({ show: false }).loadURL(url),
        url,
      );
      await expect(loaded).rejects.toThrow('ERR_BLOCKED_BY_CLIENT');

      const prevented = await app.evaluate(({ BrowserWindow }, url) => {
        const { webContents } = BrowserWindow.getAllWindows().find(
          (window) => window.webContents.getURL() === 'sauda://app/',
        );
        return new Promise((resolve) => {
          webContents.once('will-navigate', (event) => resolve(event.defaultPrevented));
          webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
        });
      }, url);
      expect({ prevented, visits }).toEqual({ prevented: true, visits: 0 });
    } finally {
      server.close();
    }
  });
});

test('a crashed window comes back with its orders, and the log says what happened', async ({
  workstation,
}) => {
  const order = {
    ref: 'kept',
    member: 'DESK',
    client: 'OWN',
    contract: 'USDINR23OCTFUT',
    side: 'buy',
    lots: 7,
    price: '83.0000',
  } as const;
  expect(await workstation.request({ type: 'order.place', ...order })).toMatchObject({ ok: true });
  const inMainWindow = (script: string) =>
    workstation.app.evaluate(
      ({ BrowserWindow }, script) => BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(script),
      script,
    );
  await inMainWindow('console.error("a fault in a screen")');

  // Playwright does not follow a page through a crash, so from here on it is read through the main process.
  await workstation.app.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const loaded = new Promise((resolve) => webContents.once('did-finish-load', () => resolve(null)));
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    return loaded;
  });
  await expect
    .poll(() => inMainWindow('document.querySelector(\'.panel[aria-label="Order book"]\')?.textContent'))
    .toContain('83.0000');

  const opened = await workstation.app.evaluate(
    ({ Menu, shell }) =>
      new Promise<string>((resolve) => {
        shell.openPath = async (path) => (resolve(path), '');
        Menu.getApplicationMenu().getMenuItemById('help.log').click();
      }),
  );
  expect(readFileSync(opened, 'utf8')).toMatch(
    /started on[^]*a fault in a screen[^]*The window's process ended/,
  );
});

test('quitting leaves one session file, and the window comes back where it was', async ({ workstation }) => {
  const bounds = { x: 40, y: 30, width: 1100, height: 700 };
  const boundsNow = () =>
    workstation.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds());
  await workstation.app.evaluate(
    ({ BrowserWindow }, to) => BrowserWindow.getAllWindows()[0].setBounds(to),
    bounds,
  );
  await expect.poll(boundsNow).toEqual(bounds);

  await workstation.restart(() => {
    expect(readdirSync(workstation.home).filter((name) => name.includes('.sauda'))).toEqual(['test.sauda']);
  });
  expect(await boundsNow()).toEqual(bounds);
});
