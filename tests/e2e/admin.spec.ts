import { cellsOf, panel, runFromPalette, ticketOf } from './support/screens';
import { expect, test } from './support/workstation';

const OCT = 'USDINR23OCTFUT';
const TERMINAL = 'Risk terminal';

let refs = 0;
const order = (member, client, side, lots, price) => ({
  type: 'order.place',
  ref: `r${++refs}`,
  member,
  client,
  contract: OCT,
  side,
  lots,
  price,
});
const trade = (member, client, lots, price) => [
  order('M2', 'X', 'sell', lots, price),
  order(member, client, 'buy', lots, price),
];

test.use({
  session: {
    market: 'empty',
    paused: true,
    checks: { priceReasonability: false, reversalTrade: false },
    commands: [
      { type: 'price.setBase', contract: OCT, price: '83.2500' },
      { type: 'member.add', member: 'M2', collateral: { INR: '100000000' } },
      { type: 'client.add', member: 'M2', client: 'X', pan: 'AAAPX0001X' },
      { type: 'client.add', member: 'M2', client: 'Y', pan: 'AAAPY0001Y' },
      ...Array.from({ length: 19 }, () => trade('M2', 'Y', 1, '83.2500')).flat(),
      ...trade('DESK', 'IMPORTER', 10, '83.2500'),
      ...trade('DESK', 'OWN', 100, '85.7475'),
    ],
  },
});

const roleOf = (page) => page.getByRole('combobox', { name: 'Role', exact: true });

test('an admin sets a limit that refuses the dealer, and corrects a client code', async ({
  workstation: { page },
}) => {
  const terminal = panel(page, TERMINAL);
  await expect(roleOf(page)).toHaveValue('dealer');
  await runFromPalette(page, 'Dealer limits');
  await terminal.getByRole('button', { name: 'Switch to member admin' }).click();
  await terminal.getByRole('button', { name: 'Set limits…' }).click();
  await page.getByLabel('Single order quantity').fill('5');
  await page.getByRole('button', { name: 'Set limits', exact: true }).click();
  await expect
    .poll(() => cellsOf(page, TERMINAL, ['user', 'product', 'limit']))
    .toEqual([['DEALER1', 'USDINR futures', '5']]);

  await terminal.getByRole('tab', { name: 'All trades' }).click();
  await terminal.getByLabel('Filter by client', { exact: true }).fill('porter');
  await terminal.getByRole('gridcell', { name: 'IMPORTER' }).dblclick();
  await page.getByRole('combobox', { name: 'Correct client' }).selectOption('EXPORTER');
  await page.getByRole('button', { name: 'Modify', exact: true }).click();
  await expect
    .poll(() => cellsOf(page, TERMINAL, ['client', 'status', 'original']))
    .toEqual([['EXPORTER', 'Modified', 'IMPORTER']]);
  await expect
    .poll(() => cellsOf(page, 'Net positions', ['client', 'netLots']))
    .toContainEqual(['EXPORTER', '+10']);

  await terminal.getByRole('tab', { name: 'Audit log' }).click();
  await expect
    .poll(() => cellsOf(page, TERMINAL, ['role', 'action']))
    .toEqual([
      ['Member admin', 'Modified a trade'],
      ['Member admin', "Set a dealer's limits"],
    ]);

  await roleOf(page).selectOption('dealer');
  await panel(page, 'Market watch')
    .getByRole('gridcell', { name: OCT })
    .click({ position: { x: 20, y: 8 } });
  await page.keyboard.press('F1');
  await ticketOf(page).getByLabel('Lots').fill('6');
  await page.keyboard.press('Enter');
  await expect(ticketOf(page)).toContainText(
    "User DEALER1's single order quantity limit in USDINR futures, set by the member admin, is 5 lots.",
  );
  await ticketOf(page).getByRole('button', { name: 'Use 5' }).click();
  await page.keyboard.press('Enter');
  await expect
    .poll(async () => (await cellsOf(page, 'Order book', ['lots', 'status']))[0])
    .toEqual(['5', 'Open']);
});

test('an annulment goes through to a price reset', async ({ workstation: { page } }) => {
  const annulment = panel(page, 'Trade annulment');
  const member = page.getByRole('combobox', { name: 'Member', exact: true });
  await roleOf(page).selectOption('admin');
  await runFromPalette(page, 'Trade annulment');
  await annulment.getByRole('gridcell', { name: '85.7475' }).dblclick();

  const dialog = page.getByRole('dialog', { name: 'Request annulment of trade 21' });
  await expect(dialog.getByText('Met', { exact: true })).toHaveCount(7);
  await expect(dialog).toContainText('Fee: Rs 4,28,737.50.');
  await dialog.getByLabel('Reason').fill('Typed 85 for 83');
  await dialog.getByRole('button', { name: 'Pay the fee and submit' }).click();
  await expect(annulment).toContainText('With counterparty');

  await member.selectOption('M2');
  await annulment.getByRole('button', { name: 'Agree…', exact: true }).click();
  await page.getByRole('dialog').getByLabel('Reason').fill('A plain error');
  await page.keyboard.press('Enter');
  await expect(annulment).toContainText('Being examined');

  await member.selectOption('DESK');
  await annulment.getByRole('button', { name: 'Skip to the next step, 17:00:00' }).click();
  await expect(annulment).toContainText("Price reset to 83.2500, the average of the day's other trades.");
  await annulment.getByRole('tab', { name: 'Published list' }).click();
  await expect
    .poll(() => cellsOf(page, 'Trade annulment', ['price', 'resetPrice']))
    .toEqual([['85.7475', '83.2500']]);
  await page.keyboard.press('F8');
  await expect
    .poll(async () => (await cellsOf(page, 'Trade book', ['lots', 'price']))[0])
    .toEqual(['100', '83.2500']);
});

test('the operator halts a product and extends the hours, and a clearing member takes up a trade', async ({
  workstation,
}) => {
  const { page } = workstation;
  const operator = panel(page, 'Operator console');
  await workstation.request(order('M2', 'X', 'sell', 25, '85.0000'));
  await runFromPalette(page, 'Give-ups');
  const giveUps = panel(page, 'Give-ups');
  await giveUps.getByRole('button', { name: 'Switch to clearing member' }).click();
  await giveUps.getByRole('button', { name: 'Simulate a give-up' }).click();
  await giveUps.getByRole('button', { name: 'Approve all' }).click();
  await expect.poll(() => cellsOf(page, 'Give-ups', ['lots', 'status'])).toEqual([['25', 'Approved']]);

  await roleOf(page).selectOption('operator');
  await runFromPalette(page, 'Operator console');
  await operator.getByRole('gridcell', { name: 'USDINR', exact: true }).dblclick();
  await page.getByRole('button', { name: 'Halt trading' }).click();
  await expect(panel(page, 'Message log')).toContainText('Trading is halted in USDINR.');

  await operator.getByRole('group', { name: 'BSE' }).getByRole('button', { name: 'Extend hours…' }).click();
  await page.getByLabel('Terminals unable to trade').fill('20');
  await page.getByLabel('Close at').fill('18:00');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: "Extend BSE's hours" })).toContainText('only 20% cannot');
  await page.getByLabel('Terminals unable to trade').fill('30');
  await page.keyboard.press('Enter');
  await expect(operator.getByRole('group', { name: 'BSE' })).toContainText('09:00 to 18:00');
});
