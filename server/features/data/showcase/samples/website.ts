import { finishedWork, type WorkArea } from '../finished-work.ts';
import type { SampleProject, SampleTask } from '../sample.ts';

const past: WorkArea[] = [
  {
    label: 'Content',
    people: ['kenji', 'priya'],
    titles: `
      List the pages worth keeping
      Agree on a tone of voice
      Write the home page
      Choose photos from the community
      Rewrite the ten most read help articles
      Write the story of the team`,
  },
  {
    label: 'Build',
    people: ['tomas', 'test'],
    titles: `
      Set up previews for each change
      Build the page templates
      Move the blog posts over
      Serve images in modern formats
      Add search to the help centre`,
  },
];

const PRICING = 'Write the pricing page';
const REDIRECTS = 'Redirect the old addresses';

// prettier-ignore
const present: SampleTask[] = [
  {
    title: PRICING, labels: ['Content'], assignee: 'kenji', priority: 'high', made: -10, started: -4, inReview: -1, start: -4, due: 2,
    comments: [[-1, 'kenji', 'The draft is ready. @test is it right that offline maps are in the free plan?']],
  },
  { title: 'Embed a live route on the home page', labels: ['Build'], assignee: 'tomas', made: -10, started: -2, start: -2, due: 5 },
  { title: 'Translate the site into German', labels: ['Content'], assignee: 'jonas', made: -5, start: 3, due: 10, blockedBy: [PRICING] },
  { title: REDIRECTS, labels: ['Build'], assignee: 'test', made: -2, start: 7, due: 9 },
  { title: 'Go live', labels: ['Build'], assignee: 'kenji', priority: 'high', made: -2, start: 16, due: 17, blockedBy: [PRICING, REDIRECTS] },
  { title: 'Publish the trail of the month', labels: ['Content'], assignee: 'kenji', made: -5, due: 8, recurrence: 'FREQ=MONTHLY' },
];

export const website: SampleProject = {
  name: 'Website relaunch',
  key: 'WEB',
  description: 'A faster site with a proper help centre, to go live with the new app.',
  owner: 'kenji',
  planner: 'kenji',
  members: { priya: 'admin', test: 'editor', tomas: 'editor', jonas: 'editor', maya: 'viewer' },
  labels: { Content: 'green', Build: 'blue' },
  views: [{ name: 'Still to write', layout: 'list', query: 'label={Content}&status=todo,in_progress' }],
  tasks: [...finishedWork(past, 35), ...present],
};
