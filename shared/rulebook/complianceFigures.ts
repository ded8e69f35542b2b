import { circular, simulator } from './figure';

export const COMPLIANCE_FIGURES = {
  hours: {
    loginMinutes: circular(70, 'Logins start this many minutes before the open'),
    correctionMinutes: circular(30, 'Trade modification and give-up end this many minutes after the close'),
    extendPercent: circular(25, 'Hours may be extended when this % of terminals cannot trade'),
    closePercent: circular(40, 'The market may be closed when this % of terminals cannot trade'),
  },
  modifyingSubUsers: circular(3, 'Sub-users of a member who may modify trades'),
  baseCapital: {
    ownLakh: circular(10, 'Base capital for own-account trading only, Rs lakh'),
    clientLakh: circular(15, 'Base capital for client trading only, Rs lakh'),
    bothLakh: circular(25, 'Base capital for own-account and client trading, Rs lakh'),
    algorithmicLakh: circular(50, 'Base capital with algorithmic trading as well, Rs lakh'),
  },
  annulment: {
    leastValueLakh: circular(20, 'Least value of the trades in an annulment request, Rs lakh'),
    requestMinutes: circular(30, 'Minutes from a trade in which to ask for its annulment'),
    requestsEachQuarter: circular(1, 'Annulment requests that a member may make in a calendar quarter'),
    feePercent: circular(5, 'Annulment fee, % of value'),
    leastFeeLakh: circular(1, 'Least annulment fee, Rs lakh'),
    mostFeeLakh: circular(10, 'Highest annulment fee, Rs lakh'),
    answerMinutes: circular(30, 'Minutes in which a counterparty must answer'),
    otherTrades: circular(20, 'Least other trades in the contract for a price reset'),
    optionBandPercent: simulator(50, "Least variation of an option's trade, % of its band"),
    cutOffMinutes: circular(60, 'Annulment requests and answers end this many minutes after the close'),
    crossCutOffMinutes: circular(165, 'For cross pairs they end this many minutes after the close'),
    reviewMinutes: circular(180, 'Review requests end this many minutes after the close'),
  },
  simulated: {
    answerMinutes: simulator(2, 'Minutes that a simulated counterparty or custodian takes to answer'),
    committeeDays: simulator(3, 'Business days that the simulated committee takes over a review'),
  },
};
