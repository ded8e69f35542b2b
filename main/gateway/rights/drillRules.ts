import type { DRILL_REQUESTS } from '#shared/protocol/requests/drills';
import { anyone, instructor, ownData, type Rules } from './rule';

export const DRILL_RULES: Rules<typeof DRILL_REQUESTS> = {
  'news.publish': instructor,
  'market.shock': instructor,
  'drill.begin': instructor,
  'drill.start': instructor,
  'query.drill': ownData,
  'query.drillChart': ownData,
  'query.drillResults': instructor,
  'query.drills': anyone,
  // A scenario's text gives away its seed and its events.
  'query.scenario': instructor,
};
