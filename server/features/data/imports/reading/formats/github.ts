import { colorOf } from '../colors.ts';
import { detailsOf, type TaskDraft } from '../draft.ts';
import type { Json } from '../json.ts';
import { ensureTaskCount, type Reading } from '../reading.ts';
import type { Person } from '../shape.ts';
import { personOf } from '../vocabulary.ts';
import { MISSING_COMMENTS } from '../warnings.ts';
import type { JsonReader } from './reader.ts';

const CANCELLATIONS = new Map([
  ['notplanned', 'Not planned'],
  ['duplicate', 'Duplicate'],
]);

/** From `gh issue list --json`, the REST API's lists and searches, and pages of either one after another. */
const issuesOf = (json: Json): Json[] => (pageOf(json) ?? []).flatMap((item) => pageOf(item) ?? item);

const pageOf = (json: Json): Json[] | undefined =>
  json.has('items') ? json.list('items') : Array.isArray(json.value) ? json.list() : undefined;

const isPullRequest = (item: Json): boolean => item.at('pull_request', 'headRefName').value !== undefined;
const labelName = (label: Json): string => label.text('name') || label.text();
const userOf = (user: Json): Person | undefined => personOf(user.text('name', 'login'), user.text('email'));

export const github: JsonReader = {
  recognises(json) {
    return issuesOf(json).some(
      (issue) =>
        issue.has('title') && ['number', 'state', 'body', 'labels', 'url'].some((key) => issue.has(key)),
    );
  },

  read(json, reading) {
    const items = issuesOf(json);
    const issues = items.filter((item) => !isPullRequest(item));
    ensureTaskCount(issues.length);
    reading.warnings.count('Pull requests left out', items.length - issues.length);
    return [
      {
        name: /^https:\/\/[^/]+\/[^/]+\/([^/]+)\/issues\//.exec(
          issues[0]?.text('html_url', 'url') ?? '',
        )?.[1],
        columnsAreStatuses: true,
        labels: issues
          .flatMap((issue) => issue.list('labels'))
          .map((label) => ({ name: labelName(label), color: colorOf(label.text('color')) })),
        tasks: issues.map((issue) => taskOf(issue, reading)),
      },
    ];
  },
};

function taskOf(issue: Json, reading: Reading): TaskDraft {
  const number = issue.text('number');
  const url = issue.text('html_url', 'url');
  const values = reading.values(
    detailsOf({
      Milestone: issue.at('milestone').text('title'),
      Type: issue.at('type', 'issueType').text('name'),
      Projects: issue
        .list('projectItems')
        .map((item) => item.text('title'))
        .join(', '),
      'GitHub issue': url || (number && `#${number}`),
    }),
  );
  const closedAt = values.instant('Closed', issue.text('closed_at', 'closedAt'));
  const state = issue.word('state');
  const isClosed = state ? state === 'closed' : issue.flag('closed') || closedAt !== undefined;
  const cancellation = isClosed ? CANCELLATIONS.get(issue.word('state_reason', 'stateReason')) : undefined;
  const assignees = issue.list('assignees');
  reading.warnings.count(MISSING_COMMENTS, issue.number('comments'));

  return {
    ids: [number],
    title: issue.text('title'),
    description: issue.text('body'),
    stage: cancellation ? 'cancelled' : isClosed ? 'done' : 'todo',
    column: cancellation,
    labels: issue.list('labels').map(labelName),
    assignees: (assignees.length > 0 ? assignees : [issue.at('assignee')]).flatMap(
      (user) => userOf(user) ?? [],
    ),
    creator: userOf(issue.at('user', 'author')),
    createdAt: values.instant('Created', issue.text('created_at', 'createdAt')),
    completedAt: closedAt,
    parent: issue.at('parent').text('number') || /\/(\d+)$/.exec(issue.text('parent_issue_url'))?.[1],
    blockers: issue.list('blockedBy').map((blocker) => blocker.text('number')),
    comments: issue.list('comments').map((comment) => ({
      body: comment.text('body'),
      author: userOf(comment.at('author', 'user')),
      createdAt: values.instant('Comment', comment.text('createdAt', 'created_at')),
    })),
    details: values.details,
  };
}
