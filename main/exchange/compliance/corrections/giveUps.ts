import type { SideName } from '#shared/protocol/fields';
import { quoted, Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import type { CpCodeView, GiveUpView } from '#shared/protocol/views/corrections';
import { displayLots, moneyText } from '#shared/units/money';
import { formatInstant, MINUTE_MS } from '#shared/units/time';
import { expectDefined } from '../../collections';
import type { Exchange } from '../../exchange';
import type { Trade } from '../../matching/tradeLog';
import type { Account } from '../../membership/account';
import type { Member } from '../../membership/member';
import { valueAt } from '../../orders/previews';
import { correctionDeadline, hourText, justAfter } from '../deadlines';
import { findTrade, SIDES } from './findTrade';
import { announceCorrection, rebook } from './rebook';

/** A participant code, and the account at its clearing member that takes up its trades. */
interface Participant {
  readonly cpCode: string;
  readonly name: string;
  readonly account: Account;
}

const clearerCode = ({ account }: Participant): string | null =>
  account.simulated ? null : account.member.code;

/** Until a trade is taken up, its position and margin stay with the trading member. */
export class GiveUps {
  private readonly participants = new Map<string, Participant>();

  constructor(private readonly exchange: Exchange) {
    for (const side of SIDES)
      exchange.agenda.define(`giveUp.${side}`, (id) => this.followUp(Number(id), side));
  }

  addCode({ cpCode, pan, name = '', clearingMember }: RequestOf<'cpCode.add'>): void {
    const { members } = this.exchange;
    if (this.participants.has(cpCode))
      throw new Refusal('ALREADY_EXISTS', `There is already a CP code ${cpCode}.`, 'cpCode');
    const clearer = clearingMember === undefined ? members.crowd : members.require(clearingMember);
    if (clearer.clearingMember) {
      const message = `${clearer.code} clears through ${clearer.clearingMember.code}, so it cannot take up trades.`;
      throw new Refusal('NOT_ELIGIBLE', message, 'clearingMember');
    }
    const code = clearer.simulated ? `(custodian) ${cpCode}` : cpCode;
    let account = clearer.accounts.get(code);
    if (account && account.holder.pan !== pan) {
      throw new Refusal(
        'ALREADY_EXISTS',
        `Member ${clearer.code} has a client ${code} with another PAN.`,
        'cpCode',
      );
    }
    if (!account) {
      account = members.addAccount(clearer, code, pan);
      account.name = name;
      account.clientType = 'INST';
      account.category = account.holder.accounts[0]?.category ?? account.category;
    }
    this.participants.set(cpCode, { cpCode, name, account });
  }

  checkCode({ clientType, code, holder, member }: Account, cpCode: string): void {
    const refuse = (message: string) => new Refusal('NOT_ELIGIBLE', message, 'cpCode');
    if (clientType !== 'INST' && clientType !== 'SPLCLI') {
      throw refuse(`A CP code goes only on INST and SPLCLI orders, and client ${code} is ${clientType}.`);
    }
    const account = this.participants.get(cpCode)?.account;
    if (!account) throw new Refusal('NOT_FOUND', `There is no CP code ${quoted(cpCode)}.`, 'cpCode');
    if (account.holder !== holder)
      throw refuse(`CP code ${cpCode} is registered to another PAN than client ${code}'s.`);
    if (account.member === member)
      throw refuse(`${member.code} settles for CP code ${cpCode} itself. Leave the code out.`);
  }

  giveUp(trade: Trade, side: SideName): void {
    const { agenda, clock, rules } = this.exchange;
    const participant = this.participantIn(trade, side);
    const lapses = justAfter(correctionDeadline(this.exchange, trade.contract));
    const answers = participant.account.simulated
      ? clock.now + rules.compliance.simulated.answerMinutes * MINUTE_MS
      : lapses;
    trade[side].giveUp = 'pending';
    agenda.schedule(Math.min(answers, lapses), `giveUp.${side}`, String(trade.id));
    this.announce(trade, side, 'givenUp', `was given up under CP code ${participant.cpCode}`);
  }

  decide({ member, tradeId, side, approve }: RequestOf<'giveUp.decide'>): void {
    const clearer = this.exchange.members.require(member);
    const trade = findTrade(this.exchange, tradeId);
    if (!trade?.[side].giveUp || this.participantIn(trade, side).account.member !== clearer) {
      throw new Refusal(
        'NOT_FOUND',
        `No ${side} side of a trade ${tradeId} was given up to ${member} today.`,
        'tradeId',
      );
    }
    const deadline = correctionDeadline(this.exchange, trade.contract);
    if (this.exchange.clock.now > deadline) {
      throw new Refusal('OUT_OF_TIME', `Take-up in ${trade.contract.symbol} ended at ${hourText(deadline)}.`);
    }
    if (trade[side].giveUp !== 'pending') {
      throw new Refusal(
        'NOT_ELIGIBLE',
        `Trade ${tradeId} has already been ${trade[side].giveUp}.`,
        'tradeId',
      );
    }
    if (approve) this.takeUp(trade, side);
    else this.reject(trade, side, 'was rejected by the clearing member');
  }

  codes(): CpCodeView[] {
    return [...this.participants.values()].map((each) => ({
      cpCode: each.cpCode,
      name: each.name,
      clearingMember: clearerCode(each),
    }));
  }

  views(member: Member): GiveUpView[] {
    if (this.participants.size === 0) return [];
    return this.exchange.trades.today.allHeld().flatMap((trade) =>
      SIDES.flatMap((side) => {
        const { giveUp: status, booked } = trade[side];
        if (!status) return [];
        const participant = this.participantIn(trade, side);
        if (booked.member !== member && participant.account.member !== member) return [];
        const { contract, price, lots } = trade;
        return {
          tradeId: trade.id,
          side,
          time: formatInstant(trade.time),
          tradingMember: booked.member.code,
          clearingMember: clearerCode(participant),
          cpCode: participant.cpCode,
          client: booked.member === member ? booked.code : participant.account.code,
          contract: contract.symbol,
          lots,
          price: contract.priceText(price),
          value: moneyText(valueAt(contract, price, lots)),
          currency: contract.underlying.spec.quoteCurrency,
          status,
          until: formatInstant(correctionDeadline(this.exchange, contract)),
        };
      }),
    );
  }

  save() {
    return [...this.participants.values()].map(({ cpCode, name, account }) => ({
      cpCode,
      name,
      account: account.id,
    }));
  }

  load(saved: ReturnType<GiveUps['save']>): void {
    for (const each of saved) {
      this.participants.set(each.cpCode, {
        ...each,
        account: this.exchange.members.accountById(each.account),
      });
    }
  }

  private participantIn(trade: Trade, side: SideName): Participant {
    return expectDefined(
      this.participants.get(trade[side].order?.cpCode ?? ''),
      `the CP code of trade ${trade.id}`,
    );
  }

  /** A simulated custodian takes up everything. A member's silence counts as rejection. */
  private followUp(tradeId: number, side: SideName): void {
    const trade = findTrade(this.exchange, tradeId);
    if (trade?.[side].giveUp !== 'pending') return;
    if (this.participantIn(trade, side).account.simulated) return this.takeUp(trade, side);
    const lapses = justAfter(correctionDeadline(this.exchange, trade.contract));
    // The hours may have been extended since the trade.
    if (this.exchange.clock.now < lapses)
      this.exchange.agenda.schedule(lapses, `giveUp.${side}`, String(tradeId));
    else this.reject(trade, side, 'was not taken up in time');
  }

  private takeUp(trade: Trade, side: SideName): void {
    const { account } = this.participantIn(trade, side);
    rebook(this.exchange, [trade], () => {
      trade[side].account = account;
      trade[side].giveUp = 'approved';
      account.member.takeUp(trade);
      this.announce(trade, side, 'giveUpApproved', 'was taken up by the clearing member');
    });
  }

  private reject(trade: Trade, side: SideName, why: string): void {
    trade[side].giveUp = 'rejected';
    this.announce(trade, side, 'giveUpRejected', `${why}, and stays with ${trade[side].booked.member.code}`);
  }

  private announce(
    trade: Trade,
    side: SideName,
    change: 'givenUp' | 'giveUpApproved' | 'giveUpRejected',
    what: string,
  ): void {
    const members = [trade[side].booked.member, this.participantIn(trade, side).account.member];
    const message = `Trade ${trade.id}, a ${side} of ${displayLots(trade.lots)} of ${trade.contract.symbol}, ${what}.`;
    announceCorrection(this.exchange, trade, members, change, message);
  }
}
