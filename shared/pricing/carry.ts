/** Time to expiry is calendar days over 365. */
export const yearsIn = (days: number): number => days / 365;

/** F = S·e^((r − rf)·T), with continuously compounded rates as fractions. */
export const carryForward = (spot: number, rate: number, foreignRate: number, years: number): number =>
  spot * Math.exp((rate - foreignRate) * years);
