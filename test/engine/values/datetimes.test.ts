import { expect } from 'chai';
import fc from 'fast-check';
import { addMonths, civilFromDays, daysFromCivil, isoDayOfWeek } from '../../../engine/values/calendar';
import { formatDate, formatTimestamp, formatTimestampNtz } from '../../../engine/values/datetime-format';
import {
  hasZoneSuffix,
  parseDate,
  parseTimestamp,
  parseTimestampNtz,
  specialDate,
  specialTimestamp,
} from '../../../engine/values/datetime-parse';
import { findZone, UTC, zoneNamed } from '../../../engine/values/zone';

const SEEDED = { seed: 1, numRuns: 2000 };

describe('the calendar', () => {
  it("agrees with JavaScript's over all of its range", () => {
    const agrees = fc.property(fc.integer({ min: -1e8, max: 1e8 }), (days) => {
      const date = new Date(days * 86_400_000);
      const civil = { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
      expect(civilFromDays(days)).to.deep.equal(civil);
      expect(daysFromCivil(civil)).to.equal(days);
      expect(isoDayOfWeek(days) % 7).to.equal(date.getUTCDay());
    });
    fc.assert(agrees, SEEDED);
  });

  it('reads back every date and timestamp that it prints', () => {
    const longs = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
    const readsBack = fc.property(fc.integer(), longs, (days, micros) => {
      expect(parseDate(formatDate(days))).to.equal(days);
      expect(parseTimestampNtz(formatTimestampNtz(micros))).to.equal(micros);
    });
    fc.assert(readsBack, SEEDED);
  });

  it('moves a day that the target month lacks to its end', () => {
    expect(formatDate(addMonths(parseDate('2024-03-31')!, -13))).to.equal('2023-02-28');
  });
});

describe('zones', () => {
  const hoursEast = {
    Z: 0,
    'Etc/UTC': 0,
    '+8': 8,
    '-8:30': -8.5,
    'UTC+0530': 5.5,
    'Etc/GMT+5': -5,
    EST: -5,
    '+18:00': 18,
  };
  for (const [name, hours] of Object.entries(hoursEast)) {
    it(`takes ${name} as an offset`, () => {
      expect(findZone(name)).to.deep.equal({ kind: 'fixed', offsetSeconds: hours * 3600 });
    });
  }

  for (const name of ['', 'utc', 'europe/paris', 'Europe/PARIS', '+18:01', '+01:60', '+123', 'Mars/Olympus', 'PDT']) {
    it(`refuses '${name}'`, () => expect(findZone(name)).to.equal(undefined));
  }

  const instants = {
    '2020-03-08 02:30:00': '2020-03-08 10:30:00',
    '2020-11-01 01:30:00': '2020-11-01 08:30:00',
    '1800-01-01 00:00:00': '1800-01-01 07:52:58',
    '+280000-07-01 00:00:00': '+280000-07-01 07:00:00',
  };
  for (const [local, utc] of Object.entries(instants)) {
    it(`finds the instant of ${local} in Los Angeles`, () => {
      expect(formatTimestamp(parseTimestamp(local, zoneNamed('PST'))!, UTC)).to.equal(utc);
    });
  }

  it('sees a zone only after the seconds', () => {
    const texts = ['2020-01-01 00:00:00Z', '2020-01-01 00:00:00', '2020-01-01 00:00Z'];
    expect(texts.map(hasZoneSuffix)).to.deep.equal([true, false, false]);
  });

  it("goes by the zone's own date for `today` and its neighbours", () => {
    const [now, tokyo] = [parseTimestamp('2020-01-01 20:00:00', UTC), zoneNamed('Asia/Tokyo')];
    expect(formatDate(specialDate(' Tomorrow ', tokyo, now)!)).to.equal('2020-01-03');
    expect(formatTimestamp(specialTimestamp('today', tokyo, now)!, UTC)).to.equal('2020-01-01 15:00:00');
    expect(specialTimestamp('now UTC', tokyo, now)).to.equal(undefined);
  });
});
