import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromCslDate, toCslDate } from '../../../src/main/reference/csl/dates.ts';
import { dateFields, dateOf, parseLooseDate } from '../../../src/main/reference/dates.ts';
import { withDatesInStep } from '../../../src/main/reference/dates/in-step.ts';
import { printIsoDate } from '../../../src/main/reference/dates/iso.ts';
import { SEEDED } from './arbitraries.ts';

test.each([
  [{ year: '2019', month: 'March' }, '2019-03'],
  [{ year: '2019', month: '3', day: '4' }, '2019-03-04'],
  [{ year: '{2019}', month: '{OCT 1}' }, '2019-10-01'],
  [{ year: '2019', month: 'M{\\"a}rz' }, '2019-03'],
  [{ year: '2019', month: '10~stycznia' }, '2019-01-10'],
  [{ year: '2019', month: '10 tammikuuta' }, '2019'],
  [{ year: '2019', month: 'July~18--22' }, '2019-07-18/2019-07-22'],
  [{ year: '2019', month: 'December/January' }, '2019-12/2020-01'],
  [{ year: '2019', month: 'Fall' }, '2019-23'],
  [{ year: '2019', month: 'February', day: '29' }, '2019-02'],
  [{ year: '2019', month: '31' }, '2019'],
  [{ year: '1982--4' }, '1982/1984'],
  [{ year: '1999--00' }, '1999/2000'],
  [{ year: '{\\noopsort{1973b}}1974' }, '1974'],
  [{ year: 'in press' }, undefined],
  [{ date: '2011-21' }, '2011-21'],
  [{ date: '2021-07-12', year: '2020', month: 'March' }, '2021-07-12'],
  [{ date: '1998', month: 'May' }, '1998-05'],
  [{ date: '2015/' }, '2015/'],
  [{ date: '199X' }, '1990/1999'],
  [{ date: '-0350~' }, '-0350~'],
])('the date of %j is %s', (fields, iso) => {
  const date = dateOf(fields);
  expect(date && printIsoDate(date)).toBe(iso);
});

test.each([
  ['2019/03/04/', '2019-03-04'],
  ['2019 Mar-Apr', '2019-03/2019-04'],
  ['4–6 March 2019', '2019-03-04/2019-03-06'],
  ['13.-14.09.2016', '2016-09-13/2016-09-14'],
  ['30.09. - 02.10.2016', '2016-09-30/2016-10-02'],
  ['4.3.2019', '2019-03-04'],
  ['25/3/2019', '2019-03-25'],
  ['3/4/2019', '2019'],
  ['2019年3月4日', '2019-03-04'],
  ['2020-21', '2020/2021'],
  ['ca. 1850', '1850~'],
  ['2019-03-04 10:30:00', '2019-03-04'],
  ['0000', undefined],
  ['n.d.', undefined],
])('%s is read as %s', (text, iso) => {
  const date = parseLooseDate(text);
  expect(date && printIsoDate(date)).toBe(iso);
});

test('any date survives as fields and as CSL', async () => {
  const between = (min: number, max: number) => fc.integer({ min, max });
  const year = between(-999, 2100).filter(Boolean);
  const parts = fc.oneof(
    fc.record({ year }),
    fc.record({ year, season: between(1, 4) }),
    fc.record({ year, month: between(1, 12), day: between(1, 28) }, { requiredKeys: ['year', 'month'] }),
  );
  const date = fc.oneof(
    fc.record(
      { start: parts, end: parts, approximate: fc.constant(true as const) },
      { requiredKeys: ['start'] },
    ),
    fc.record({ start: parts, ongoing: fc.constant(true as const) }),
  );
  await fc.assert(
    fc.property(date, (written) => {
      expect(dateOf(dateFields(written))).toEqual(written);
      expect(fromCslDate(toCslDate(written))).toEqual(written);
    }),
    SEEDED,
  );
});

test.each([
  [{ date: '2018-04-02' }, { year: '2017' }, { date: '2017-04-02' }],
  [{ date: '2018-04-02', year: '2018' }, { year: '2017' }, { year: '2017', date: '2017-04-02' }],
  [
    { date: '2018-04-02', month: '4' },
    { month: 'May', note: 'x' },
    { month: 'May', note: 'x', date: '2018-05-02' },
  ],
  [{ date: '2018-04-02' }, { day: '9' }, { date: '2018-04-09' }],
  [{ date: '2018-22~' }, { year: '2019' }, { date: '2019-22~' }],
  [
    { date: '2018-04-02', year: '2018', month: 'April' },
    { date: '2017-04' },
    { date: '2017-04', year: '2017' },
  ],
  [{ date: '2018-04', month: 'apr' }, { date: '2018-06' }, { date: '2018-06', month: '6' }],
])('in %j, the edit %j becomes %j', (fields, edit, expected) => {
  expect(withDatesInStep(fields, edit)).toEqual(expected);
});

test.each([
  [{ year: '2018' }, { year: '2017' }],
  [{ date: '2018-04-02' }, { year: '2018' }],
  [{ date: '2018-04-02' }, { year: 'in press' }],
  [{ date: '2018-04-02', year: '2018' }, { year: '' }],
  [{ date: '2018/2019' }, { year: '2017' }],
  [{ date: '2018' }, { month: 'May' }],
  [{ date: '2018-04-02', year: '2016' }, { title: 'Moss' }],
  [{ date: '2018', year: '2018b' }, { date: '2017' }],
  [{ date: '2018', year: '2018' }, { date: '' }],
  [{ date: '2018' }, { date: '2017', year: '2016' }],
])('in %j, the edit %j stays as it is', (fields, edit) => {
  expect(withDatesInStep(fields, edit)).toEqual(edit);
});
