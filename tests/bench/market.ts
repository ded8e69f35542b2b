// The cost of the simulated market: `npm run bench -- market`. The last line is JSON.
import { Simulation } from '#main/market/simulation';
import { dayOf, HOUR_MS } from '#shared/units/time';

const days = Number(process.argv[2] ?? 60);

function cpuMs(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return Math.round((user + system) / 1000);
}

let simulation;
const startMs = cpuMs(() => {
  simulation = Simulation.start({ type: 'session.start', date: '2023-10-03', time: '10:00:00', desk: {} });
});

const busy = Simulation.restore(simulation.snapshot());
const chain = { type: 'query.optionChain', underlying: 'USDINR', expiry: '2023-10-27' };
const contracts = busy.asleep(chain);
const chainHourMs = cpuMs(() => {
  for (let part = 0; part < 4; part++) {
    busy.execute({ type: 'market.watch', contracts });
    busy.advance(busy.now + HOUR_MS / 4);
  }
});

const rows = [];
for (let day = 1; day <= days; day++) {
  const dayMs = cpuMs(() => simulation.advance(simulation.exchange.nextOpenAfter(dayOf(simulation.now))));
  simulation.takeFinishedDays();
  const row = { day, dayMs };
  if (day % 10 === 0 || day === 1) {
    const snapshotKb = Math.round(JSON.stringify(simulation.snapshot()).length / 1000);
    globalThis.gc?.();
    const heapMb = Math.round(process.memoryUsage().heapUsed / 1e6);
    const { openInterest } = simulation.exchange.limitGroups.USDINR;
    console.log(JSON.stringify({ ...row, snapshotKb, heapMb, usdinrOpenInterest: openInterest }));
  }
  rows.push(row);
}

const medianDayMs = rows.map(({ dayMs }) => dayMs).sort((a, b) => a - b)[days >> 1];
console.log(JSON.stringify({ startMs, medianDayMs, chainContracts: contracts.length, chainHourMs }));
