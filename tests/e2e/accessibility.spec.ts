import AxeBuilder from '@axe-core/playwright';
import { runFromPalette, ticketOf } from './support/screens';
import { expect, test } from './support/workstation';

const order = (contract, side, terms) => ({
  type: 'order.place',
  ref: `${contract} ${side}`,
  member: 'DESK',
  client: 'OWN',
  contract,
  side,
  lots: 2,
  ...terms,
});

test.use({
  session: {
    time: '09:10:00',
    paused: true,
    commands: [
      order('USDINR23OCTFUT', 'buy', { orderType: 'market' }),
      order('USDINR23OCTFUT', 'sell', { price: '84.5000' }),
      order('GOLD23OCTFUT', 'sell', { orderType: 'market' }),
    ],
  },
});

const BOTH_THEMES = ['dark', 'light'];
/** Panels share their colours, so the short run checks each in one theme. */
const PANEL_THEMES = process.env.SAUDA_THOROUGH ? BOTH_THEMES : ['dark'];

/** Runs in the page, with the checker that is already there: loading it takes longer than a check. */
async function seriousFaults({ selector, theme }) {
  document.documentElement.dataset.theme = theme;
  const only = theme === 'light' ? { runOnly: 'color-contrast' } : {};
  const { violations } = await window.axe.run(selector, {
    resultTypes: ['violations'],
    selectors: false,
    ...only,
  });
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 200)}`);
}

test('no screen has a serious accessibility fault', async ({ workstation: { page } }) => {
  test.slow();
  // Electron cannot open the blank page that the checker would otherwise finish in.
  await new AxeBuilder({ page }).setLegacyMode().include('h1').analyze();
  const faults = [];
  async function check(name: string, selector: string, themes = BOTH_THEMES) {
    for (const theme of themes) {
      const found = await page.evaluate(seriousFaults, { selector, theme });
      faults.push(...found.map((fault) => `${name}, ${theme}: ${fault}`));
    }
  }

  await expect(page.getByRole('table', { name: 'Best five' })).toBeVisible();
  await check('The window', 'html');
  // Every check reads the whole page, so the rest go faster in an empty one.
  while (await page.locator('.panel').count()) await page.keyboard.press('Alt+w');

  await page.keyboard.press('F2');
  await ticketOf(page).getByLabel('Price').fill('83.2510');
  await expect(ticketOf(page).getByRole('alert')).toBeVisible();
  await check('The ticket', '.ticket');
  await page.keyboard.press('Escape');

  for (const title of ['Keys', 'New session', 'New price alert', 'Cancel all orders']) {
    await runFromPalette(page, title);
    await expect(page.getByRole('dialog')).toBeVisible();
    await check(title, '.dialog');
    await page.keyboard.press('Escape');
  }

  await page.getByLabel('Role', { exact: true }).selectOption('operator');
  await page.keyboard.press('Control+k');
  await check('The palette', '.dialog');
  const panels = await page
    .locator('[role=option][data-value^="panel."]')
    .evaluateAll((options) => options.map((each) => each.dataset.value));
  await page.keyboard.press('Escape');
  expect(panels.length).toBeGreaterThan(20);

  for (const action of panels) {
    await page.keyboard.press('Control+k');
    await page.locator(`[data-value="${action}"]`).dispatchEvent('click');
    const shown = `.panel[data-panel="${action.slice('panel.'.length)}"]`;
    await expect(page.locator(shown)).not.toBeEmpty();
    await expect(page.locator(shown)).not.toContainText('met a fault');
    await check(action, shown, PANEL_THEMES);
    await page.keyboard.press('Alt+w');
  }
  expect(faults).toEqual([]);
});
