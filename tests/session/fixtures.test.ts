import { expect, it } from 'vitest';
import { Workstation } from '#main/gateway/workstation';
import { FIXTURE_LOGIN, fixtureVersions, restoreFixture } from '../support/fixtures';
import { hosting, scratchFolder } from '../support/hosting';

it.each(fixtureVersions())('opens what version %s saved, and carries on from it', async (version) => {
  const home = scratchFolder();
  const facts = restoreFixture(version, home);
  const problems = [];
  const workstation = new Workstation(home, (problem) => problems.push(problem));
  const { gateway, accept, ask } = hosting(workstation.host, workstation);
  await workstation.launch();
  expect(problems).toEqual([]);
  expect(await ask('status')).toMatchObject({ time: '2023-10-04T09:10:00', paused: true });

  // A later version may add fields, and must change none.
  for (const { query, result } of facts) {
    const now = (await accept(query)).result;
    expect(result.prices ? { ...now, prices: now.prices.slice(0, result.prices.length) } : now).toMatchObject(
      result,
    );
  }
  await expect(
    gateway.classroom.logins.verify(FIXTURE_LOGIN, FIXTURE_LOGIN.password, '127.0.0.1'),
  ).resolves.toBeUndefined();

  await accept(
    { type: 'order.cancel', member: 'DESK', ref: 'stop' },
    { type: 'order.cancel', member: 'DESK', ref: 'resting' },
    { type: 'clock.nextDay' },
  );
  expect(await ask('days')).toEqual(['2023-10-03', '2023-10-04']);
  const positions = await ask('positions', { member: 'DESK', client: 'OWN' });
  expect(Object.fromEntries(positions.map(({ contract, netLots }) => [contract, netLots]))).toEqual({
    USDINR23OCTFUT: 4,
    'USDINR23OCT83.25CE': -3,
    '718GS203323OCTFUT': -2,
    GOLD23DECFUT: 1,
  });
});
