import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { panel, runFromPalette } from './support/screens';
import { expect, test } from './support/workstation';

const FUTURE = 'USDINR23OCTFUT';
const order = (ref, member, side) => ({
  type: 'order.place',
  ref,
  member,
  client: 'A',
  contract: FUTURE,
  side,
  lots: 5,
  price: '83.2500',
});

test.use({
  session: {
    market: 'empty',
    paused: true,
    desk: undefined,
    commands: [
      ...['M1', 'M2'].flatMap((member, at) => [
        { type: 'member.add', member, collateral: { INR: '10000000' } },
        { type: 'client.add', member, client: 'A', pan: `AAAPA000${at}A` },
      ]),
      { type: 'price.setBase', contract: FUTURE, price: '83.2500' },
    ],
  },
});

async function drop(page, name, text) {
  await page.evaluate(
    ([fileName, content]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], fileName));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, text],
  );
}

/** Presses a button, and returns what it hands to the browser or the save dialog. */
function downloadedBy(button) {
  return button.evaluate(async (element) => {
    const link = await new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = function () {
        resolve(this);
      };
      URL.createObjectURL = (blob) => ((window.downloaded = blob), 'blob:');
      element.click();
    });
    return { name: link.download, text: await window.downloaded.text() };
  });
}

test('files are previewed, then imported, by menu and by dropping them', async ({ workstation }) => {
  const { page, request } = workstation;
  const dialog = page.getByRole('dialog', { name: 'Import' });
  const clients = async () =>
    (await request({ type: 'query.clients', member: 'M1' })).result.map(({ client }) => client);

  await runFromPalette(page, 'Import…');
  await dialog.getByLabel('Kind').selectOption('Clients');
  const template = await downloadedBy(dialog.getByRole('button', { name: 'Download template' }));
  const choose = (text) =>
    dialog
      .getByLabel('File to import')
      .setInputFiles({ name: template.name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  await choose(`${template.text}C102,not a PAN`);
  await expect(dialog.getByRole('alert')).toContainText('Row 3, column "PAN"');
  await expect(dialog.getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
  await choose(template.text);
  await expect(dialog.getByRole('status')).toContainText('Registers 1 client.');
  expect(await clients()).toEqual(['A']);
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect.poll(clients).toEqual(['A', 'C101']);

  await drop(page, 'list.csv', 'List,Contract\nMetals,GOLD23DECFUT');
  await dialog.getByRole('button', { name: 'Add to watch' }).click();
  await expect(panel(page, 'Market watch')).toContainText('GOLD23DECFUT');

  await drop(page, 'orders.csv', `Client;Symbol;B/S;Qty;Price\nC101;${FUTURE};B;3;83,24`);
  await dialog.getByRole('button', { name: 'Add to basket' }).click();
  await expect(panel(page, 'Basket')).toContainText('83.24');
});

test("the Extranet shows and saves a day's files, and a folder receives them by itself", async ({
  workstation,
}) => {
  const { page, request, home } = workstation;
  const extranet = panel(page, 'Extranet');
  await runFromPalette(page, 'Extranet');
  await extranet.getByRole('button', { name: 'Automatic…' }).click();
  await page.getByLabel('Folder').fill(join(home, 'files'));
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: /^Automatic downloads/ })).toBeHidden();

  await request(order('a', 'M1', 'buy'));
  await request(order('b', 'M2', 'sell'));
  const saved = (name) => readFileSync(join(home, 'files', 'M1', '2023-10-03', name), 'utf8');
  expect(saved('OnlineTrade_M1_20231003.CSV')).toContain(',B,5,1,83.2500,');

  await request({ type: 'clock.nextDay' });
  await expect(extranet).toContainText('BhavCopy_BSE_CD_0_0_0_20231003_F_0000.CSV');
  await extranet.getByRole('option', { name: 'Position file' }).click();
  await expect(extranet).toContainText('1 row');
  const { name, text } = await downloadedBy(extranet.getByRole('button', { name: 'Save file' }));
  expect(name).toBe('Position_ICCL_CD_0_TM_M1_20231003_F_0000.CSV');
  expect(saved(name)).toBe(text);
});

test("a refusal opens its rule, with this session's figures, and the rules can be searched", async ({
  workstation,
}) => {
  const { page, request } = workstation;
  await request({ type: 'figure.set', figure: 'products.USDINR.maxLots', value: 50 });
  await panel(page, 'Market watch').getByText(FUTURE).first().click();
  await page.keyboard.press('F1');
  await page.keyboard.type('60');
  await page.getByRole('button', { name: 'Rule', exact: true }).click();
  const rules = page.getByRole('dialog', { name: 'Rule reference' });
  await expect(rules.getByRole('article', { name: 'Lots, ticks and the largest order' })).toContainText(
    '50 (this session; normally 10,000)',
  );
  await page.keyboard.type('wash trade');
  await expect(rules.getByRole('article', { name: 'Trade annulment' })).toContainText(
    'Master Circular (2023): 3.1',
  );
  await page.keyboard.press('Escape');
  await expect(page.getByLabel('Lots', { exact: true })).toHaveValue('60');
});
