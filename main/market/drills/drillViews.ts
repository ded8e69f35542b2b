import type {
  DrillChartView,
  DrillResultsView,
  DrillStanding,
  DrillView,
} from '#shared/protocol/views/drills';
import { moneyText } from '#shared/units/money';
import { formatInstant, formatInstantOrNull } from '#shared/units/time';
import type { DeskState, Drill } from './drill';
import { readGoal } from './goals';
import { outlineOf } from './scenario';

function standingOf(drill: Drill, desk: DeskState): DrillStanding {
  const { scenario, endedAt } = drill.state;
  const evidence = drill.evidenceOn(desk);
  const goals = scenario.goals.flatMap((goal, i) => {
    const state = desk.goals[i];
    if (!state) return [];
    const { status, count, judgedAt } = state;
    const { progress } = status === 'open' ? readGoal(goal, count, evidence) : state;
    return {
      text: goal.text,
      hint: goal.hint,
      status,
      progress,
      due: formatInstant(goal.by),
      judgedAt: formatInstantOrNull(judgedAt),
    };
  });
  const goalsMet = goals.filter(({ status }) => status === 'met').length;
  return {
    member: desk.member,
    goals,
    goalsMet,
    passed: endedAt === null ? null : goalsMet === goals.length,
    trading: moneyText(drill.profitOf(desk)),
    exposure: scenario.exposures.length > 0 ? moneyText(drill.exposureChange()) : null,
    result: moneyText(evidence.result()),
  };
}

export function drillView(drill: Drill, desk: DeskState): DrillView {
  const { scenario, currency, endedAt, news } = drill.state;
  const stops = [...scenario.stops, { at: scenario.ends, label: 'the end' }].sort((a, b) => a.at - b.at);
  const stop = endedAt === null ? stops.find(({ at }) => at > drill.exchange.clock.now) : undefined;
  return {
    ...outlineOf(scenario),
    ...standingOf(drill, desk),
    currency,
    endedAt: formatInstantOrNull(endedAt),
    news: [...news],
    nextStop: stop ? { time: formatInstant(stop.at), label: stop.label } : null,
    debrief: endedAt === null ? null : scenario.debrief,
  };
}

export function drillChartView({ state: { scenario, samples } }: Drill, desk: DeskState): DrillChartView {
  return {
    contract: scenario.contracts[0] ?? '',
    points: samples.map(({ time, price, exposure }, i) => ({
      time: formatInstant(time),
      price,
      result: Math.round(100 * ((desk.profits[i] ?? 0) + exposure)) / 100,
      unhedged: scenario.exposures.length > 0 ? exposure : null,
    })),
    fills: [...desk.fills],
  };
}

export function drillResultsView(drill: Drill): DrillResultsView {
  const { scenario, currency, endedAt, desks, problems } = drill.state;
  return {
    title: scenario.title,
    currency,
    endedAt: formatInstantOrNull(endedAt),
    goals: scenario.goals.map(({ text }) => text),
    desks: desks.map((desk) => ({
      ...standingOf(drill, desk),
      name: drill.exchange.members.require(desk.member).name,
    })),
    problems: [...problems],
  };
}
