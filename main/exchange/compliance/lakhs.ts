import { Money } from '#shared/units/money';

export const lakhs = (count: number): Money => new Money(count).times(100_000);
