import type { REQUESTS } from '#shared/protocol/requests';
import { COMPLIANCE_RULES, MEMBER_RULES } from './complianceRules';
import { DRILL_RULES } from './drillRules';
import { FILE_RULES } from './fileRules';
import { GOLD_RULES } from './goldRules';
import { HISTORY_RULES } from './historyRules';
import { IMPORT_RULES } from './importRules';
import { QUOTE_RULES } from './quoteRules';
import type { Rules } from './rule';
import { HOSTING_RULES, SESSION_RULES, WORKSTATION_RULES } from './sessionRules';
import { CONTRACT_RULES, ORDER_RULES, PRICE_RULES, RISK_RULES } from './tradingRules';

export const RULES: Rules<typeof REQUESTS> = {
  ...SESSION_RULES,
  ...WORKSTATION_RULES,
  ...HOSTING_RULES,
  ...ORDER_RULES,
  ...QUOTE_RULES,
  ...CONTRACT_RULES,
  ...PRICE_RULES,
  ...RISK_RULES,
  ...MEMBER_RULES,
  ...COMPLIANCE_RULES,
  ...HISTORY_RULES,
  ...GOLD_RULES,
  ...FILE_RULES,
  ...IMPORT_RULES,
  ...DRILL_RULES,
};
