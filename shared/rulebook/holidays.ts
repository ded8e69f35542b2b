/**
 * Trading holidays by year, as `MM-DD` and a name.
 * 2023 is from BSE's Currency Derivatives Segment Master Circular. 2024 and 2025 are the weekdays on which
 * FBIL published no reference rate, so they have no names. 2026 is from summaries of BSE's notices.
 */
export const HOLIDAYS: Readonly<Record<number, Readonly<Record<string, string>>>> = {
  2023: {
    '01-26': 'Republic Day',
    '03-07': 'Holi',
    '03-22': 'Gudhi Padwa',
    '03-30': 'Ram Navami',
    '04-04': 'Mahavir Jayanti',
    '04-07': 'Good Friday',
    '04-14': 'Ambedkar Jayanti',
    '05-01': 'Maharashtra Day',
    '05-05': 'Buddha Pournima',
    '06-29': 'Bakri Id',
    '08-15': 'Independence Day',
    '08-16': 'Parsi New Year',
    '09-19': 'Ganesh Chaturthi',
    '09-28': 'Id-E-Milad',
    '10-02': 'Gandhi Jayanti',
    '10-24': 'Dussehra',
    '11-14': 'Diwali Balipratipada',
    '11-27': 'Guru Nanak Jayanti',
    '12-25': 'Christmas',
  },
  2024: unnamed(
    '01-22 01-26 02-19 03-08 03-25 03-29 04-01 04-09 04-11 04-17 05-01',
    '05-20 05-23 06-17 07-17 08-15 09-18 10-02 11-01 11-15 11-20 12-25',
  ),
  2025: unnamed(
    '02-19 02-26 03-14 03-31 04-01 04-10 04-14 04-18 05-01',
    '05-12 08-15 08-27 09-08 10-02 10-21 10-22 11-05 12-25',
  ),
  2026: {
    '01-15': 'Municipal Corporation elections',
    '01-26': 'Republic Day',
    '02-19': 'Shivaji Maharaj Jayanti',
    '03-03': 'Holi',
    '03-19': 'Gudhi Padwa',
    '03-26': 'Ram Navami',
    '03-31': 'Mahavir Jayanti',
    '04-01': 'Annual bank closing',
    '04-03': 'Good Friday',
    '04-14': 'Ambedkar Jayanti',
    '05-01': 'Maharashtra Day',
    '05-28': 'Bakri Id',
    '06-26': 'Muharram',
    '08-26': 'Id-E-Milad',
    '09-14': 'Ganesh Chaturthi',
    '10-02': 'Gandhi Jayanti',
    '10-20': 'Dussehra',
    '11-10': 'Diwali Balipratipada',
    '11-24': 'Guru Nanak Jayanti',
    '12-25': 'Christmas',
  },
};

/** Used for a year that has no list. */
export const FIXED_DATE_HOLIDAYS: Readonly<Record<string, string>> = {
  '01-26': 'Republic Day',
  '08-15': 'Independence Day',
  '10-02': 'Gandhi Jayanti',
  '12-25': 'Christmas',
};

function unnamed(...lists: string[]): Record<string, string> {
  return Object.fromEntries(
    lists.flatMap((list) => list.split(' ')).map((date) => [date, 'Trading holiday']),
  );
}
