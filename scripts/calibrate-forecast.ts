import { mapValues } from 'es-toolkit';
import { calibrate, RUNS, TEAMS } from './lib/forecast-calibration.ts';

console.log(`How often each date held, in percent of ${RUNS} runs`);
console.table(mapValues(TEAMS, (team) => calibrate(team)));

console.log('The same for a project that is five weeks old');
console.table(mapValues(TEAMS, (team) => calibrate(team, 35)));
