import { Refusal } from '#shared/protocol/refusal';
import type { BaseCapitalView } from '#shared/protocol/views/admin';
import { displayMoney, lakhs, moneyText } from '#shared/units/money';
import type { Exchange } from '../../exchange';
import type { Member } from '../../membership/member';

const BUSINESSES = {
  ownLakh: 'Own-account trading only',
  clientLakh: 'Client trading only',
  bothLakh: 'Own-account and client trading',
  algorithmicLakh: 'Own-account, client and algorithmic trading',
} as const;
type Business = keyof typeof BUSINESSES;

function businessOf({ accounts }: Member, algorithmic: boolean): Business {
  if (algorithmic) return 'algorithmicLakh';
  return [...accounts.values()].some(({ clientType }) => clientType !== 'OWN') ? 'bothLakh' : 'ownLakh';
}

/** For own-account trading on top of whatever the member does now. */
export function checkBaseCapital({ rules }: Exchange, member: Member, algorithmic: boolean): void {
  const business = businessOf(member, algorithmic);
  const required = lakhs(rules.compliance.baseCapital[business]);
  const { cash } = member.margin.INR;
  if (cash.gte(required)) return;
  const message =
    `${BUSINESSES[business]} needs base capital of ${displayMoney(required, 'INR')}. Member ${member.code} has ` +
    `${displayMoney(cash, 'INR')}, and must deposit ${displayMoney(required.minus(cash), 'INR')} more.`;
  throw new Refusal('NOT_ELIGIBLE', message);
}

export function baseCapitalView({ rules }: Exchange, member: Member): BaseCapitalView {
  const amountFor = (business: Business): string => moneyText(lakhs(rules.compliance.baseCapital[business]));
  return {
    collateral: moneyText(member.margin.INR.cash),
    required: amountFor(businessOf(member, false)),
    requiredWithAlgorithms: amountFor(businessOf(member, true)),
    scale: (Object.keys(BUSINESSES) as Business[]).map((each) => ({
      business: BUSINESSES[each],
      amount: amountFor(each),
    })),
  };
}
