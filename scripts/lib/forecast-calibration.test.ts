import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { calibrate, TEAMS } from './forecast-calibration.ts';

const manual = readFileSync(new URL('../../docs/users/insights.md', import.meta.url), 'utf8');

function publishedFor(team) {
  const row = manual.split('\n').find((line) => line.startsWith(`| ${team} `)) ?? '';
  const [p50, p85, p95] = Array.from(row.matchAll(/([\d.]+)%/g), ([, percent]) => Number(percent));
  return { p50, p85, p95 };
}

it.for(['Steady', 'Bursty', 'Weekdays only'])(
  'the 85% date holds in 80 to 92% of runs, as published: %s',
  (team) => {
    const held = calibrate(TEAMS[team]);
    expect(held.p85).toBeGreaterThanOrEqual(80);
    expect(held.p85).toBeLessThanOrEqual(92);
    expect(held).toEqual(publishedFor(team));
  },
);

it('the manual says how far off it is for a team that is slowing', () => {
  expect(calibrate(TEAMS.Slowing)).toEqual(publishedFor('Slowing'));
});
