import { finishedWork } from '../finished-work.ts';
import type { SampleProject, SampleTask } from '../sample.ts';
import { mobileAppPast } from './mobile-app-past.ts';

const OFFLINE = 'Offline maps';
const SYNC = 'Sync routes between devices';
const BETA = 'Second beta with 200 testers';
const LISTING = 'Store screenshots and listing';
const SUBMIT = 'Submit 2.0 to the app stores';

const offlineMaps: SampleTask = {
  ...{ title: OFFLINE, labels: ['Mobile'], assignee: 'test', priority: 'high' },
  ...{ made: -20, started: -8, start: -8, due: 6 },
  description: `Most of our trails have no signal, and this is what beta testers ask for most.

- [x] A region of 50 km² takes under 80 MB
- [x] Downloads survive a restart
- [ ] Search and routing work in flight mode`,
  attachment: {
    name: 'beta-requests.csv',
    text: 'Request,Testers\nOffline maps,64\nSync between devices,41\nWeather along the route,27\nWatch app,12\n',
  },
  comments: [
    [-6, 'amara', 'Region packs are on staging. The Dolomites come to **71 MB** with contours.'],
    [-5, 'test', 'That fits. @priya should we ask before downloading on mobile data?'],
    [-4, 'priya', 'Yes, once, with the size in the question. It is in the download manager design.'],
    [0, 'maya', '@test can this make the second beta? I would like to announce it in the invitation.'],
  ],
};

// prettier-ignore
const present: SampleTask[] = [
  offlineMaps,
  { title: 'Package tiles by region', parent: OFFLINE, labels: ['Backend'], assignee: 'amara', made: -20, started: -10, done: -6 },
  { title: 'Resume interrupted downloads', parent: OFFLINE, labels: ['Mobile'], assignee: 'test', made: -20, started: -6, done: -2 },
  { title: 'Route without a connection', parent: OFFLINE, labels: ['Mobile'], assignee: 'jonas', made: -20, started: -2, start: -2, due: 4 },
  { title: 'Show storage used by each region', parent: OFFLINE, labels: ['Mobile'], assignee: 'test', priority: 'low', made: -20, due: 5 },
  {
    title: SYNC, labels: ['Backend'], assignee: 'amara', priority: 'high', made: -25, started: -16, start: -12, due: 3,
    description: 'When two devices changed one route, keep both versions and let the hiker choose.',
    comments: [[-2, 'amara', 'Conflicts took longer than planned. @test could you review the merge rules?']],
  },
  {
    title: 'Recording drains 20% of the battery an hour', labels: ['Bug', 'Mobile'], assignee: 'tomas', priority: 'high',
    made: -7, started: -5, inReview: -1, start: -5, due: -1,
    comments: [[-1, 'tomas', 'Down to 6% by batching location updates. @test @jonas please try it on a walk.']],
  },
  { title: 'Onboarding in three screens', labels: ['Design'], assignee: 'priya', made: -15, started: -4, inReview: -1, start: -4, due: 2 },
  { title: 'Weather along the route', labels: ['Mobile', 'Backend'], assignee: 'maya', made: -15, started: -3, start: -3, due: 7 },
  { title: 'Update the privacy policy for live location', labels: ['Launch'], assignee: 'test', made: -15, due: -2 },
  { title: BETA, labels: ['Launch'], assignee: 'maya', priority: 'high', made: -15, start: 7, due: 13, blockedBy: [OFFLINE, SYNC] },
  { title: LISTING, labels: ['Design', 'Launch'], assignee: 'priya', made: -15, start: 4, due: 10, blockedBy: ['Onboarding in three screens'] },
  { title: SUBMIT, labels: ['Launch'], assignee: 'test', priority: 'high', made: -15, start: 15, due: 18, blockedBy: [BETA, LISTING] },
  { title: 'Announce 2.0 in the newsletter', labels: ['Launch'], assignee: 'maya', made: -15, start: 19, due: 21, blockedBy: [SUBMIT] },
  { title: 'Load test the tile servers', labels: ['Backend'], assignee: 'amara', made: -10, start: 5, due: 9, blockedBy: [SYNC] },
  { title: 'Share live location with a contact', labels: ['Mobile'], assignee: 'tomas', made: -10, start: 1, due: 8 },
  { title: 'Accessibility pass on the planner', labels: ['Design', 'Mobile'], assignee: 'jonas', made: -10, start: 6, due: 11 },
  { title: 'Triage crash reports', labels: ['Bug'], assignee: 'test', made: -5, due: 0, recurrence: 'FREQ=WEEKLY' },
  { title: 'Renew the map data licence', labels: ['Backend'], assignee: 'maya', priority: 'low', made: -5, due: 12, recurrence: 'FREQ=YEARLY' },
  { title: 'Compass points south on some tablets', labels: ['Bug'], assignee: 'jonas', made: -3, due: 1 },
  { title: 'Hut names overlap at low zoom', labels: ['Bug', 'Design'], priority: 'low', made: -3 },
  { title: 'Write the release notes', labels: ['Launch'], assignee: 'test', made: -1, start: 12, due: 14 },
  { title: 'Explore a watch app', labels: ['Design'], priority: 'low', made: -30 },
  { title: 'Avalanche warnings in winter', labels: ['Backend'], priority: 'low', made: -20 },
  { title: 'Leaderboards for popular climbs', labels: ['Mobile'], priority: 'low', made: -30, deleted: -3 },
];

export const mobileApp: SampleProject = {
  name: 'Hiking app 2.0',
  key: 'APP',
  description: 'The next version of our hiking app: **plan a route at home, and follow it with no signal.**',
  owner: 'test',
  planner: 'maya',
  members: {
    maya: 'admin',
    jonas: 'editor',
    priya: 'editor',
    tomas: 'editor',
    amara: 'editor',
    kenji: 'viewer',
  },
  labels: { Bug: 'red', Design: 'purple', Mobile: 'blue', Backend: 'teal', Launch: 'orange' },
  views: [
    { name: 'My work', layout: 'board', query: 'assignee=me' },
    { name: 'Open bugs', layout: 'list', query: 'label={Bug}&status=todo,in_progress' },
    { name: 'Road to launch', layout: 'timeline', query: 'status=todo,in_progress' },
  ],
  tasks: [...finishedWork(mobileAppPast, 75), ...present],
};
