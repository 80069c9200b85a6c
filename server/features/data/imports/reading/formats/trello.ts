import { colorOf } from '../colors.ts';
import { type Detail, detailsOf, groupsOf, inBoardOrder, type LabelDraft, type TaskDraft } from '../draft.ts';
import { byId, type Json } from '../json.ts';
import { ensureTaskCount, type Reading } from '../reading.ts';
import type { Person } from '../shape.ts';
import { checklistItem, link, paragraphs, shortened } from '../text.ts';
import { personOf, stageOf } from '../vocabulary.ts';
import { MISSING_COMMENTS, REMINDERS } from '../warnings.ts';
import type { JsonReader } from './reader.ts';

export const trello: JsonReader = {
  recognises: (json) => Array.isArray(json.at('cards').value) && (json.has('lists') || json.has('name')),

  read(json, reading) {
    const cards = json.list('cards');
    ensureTaskCount(cards.length);
    const board = new Board(json, reading);
    const inOrder = inBoardOrder(cards, (card) => board.placeOf(card), positionOf);
    const ownLabels = cards.flatMap((card) => card.list('labels'));
    return [
      {
        name: json.text('name'),
        description: json.text('desc'),
        columns: board.openLists.map((list) => ({
          name: listName(list),
          wipLimit: list.number('softLimit'),
        })),
        // Every board starts with six nameless labels, which count only once they are used.
        labels: [
          ...json.list('labels').filter((label) => label.text('name')),
          ...ownLabels,
          ...board.labelsOn(cards),
        ].map(labelOf),
        tasks: inOrder.map((card) => board.taskOf(card)),
      },
    ];
  },
};

const positionOf = (item: Json): number => item.number('pos');
const byPosition = (items: Json[]): Json[] => items.toSorted((a, b) => positionOf(a) - positionOf(b));
const listName = (list: Json): string => shortened(list.text('name')) || 'Untitled';
const memberOf = (member: Json | undefined): Person | undefined =>
  personOf(member?.text('fullName', 'username') ?? '');

const labelOf = (label: Json): LabelDraft => ({
  name: label.text('name') || label.text('color').replace(/_(dark|light)$/, ''),
  color: colorOf(label.text('color')),
});

/** A card's id starts with the second in which it was made. */
const creationOf = (id: string): string | undefined =>
  /^[4-7][\da-f]{23}$/.test(id) ? new Date(parseInt(id.slice(0, 8), 16) * 1000).toISOString() : undefined;

class Board {
  readonly openLists: Json[];
  private readonly lists: Map<string, Json>;
  private readonly labels: Map<string, Json>;
  private readonly members: Map<string, Json>;
  private readonly fields: Map<string, Json>;
  private readonly options: Map<string, Json>;
  private readonly checklists: Map<string, Json[]>;
  /** Newest first. */
  private readonly actions: Map<string, Json[]>;

  constructor(
    json: Json,
    private readonly reading: Reading,
  ) {
    this.openLists = byPosition(json.list('lists')).filter((list) => !list.flag('closed'));
    this.lists = byId(json.list('lists'));
    this.labels = byId(json.list('labels'));
    this.members = byId(json.list('members'));
    this.fields = byId(json.list('customFields'));
    this.options = byId(json.list('customFields').flatMap((field) => field.list('options')));
    this.actions = groupsOf(json.list('actions'), (action) => action.at('data').at('card').text('id'));

    // In old exports only the card knows its checklists.
    const owners = new Map(
      json
        .list('cards')
        .flatMap((card) => card.list('idChecklists').map((id) => [id.text(), card.text('id')])),
    );
    this.checklists = groupsOf(
      json.list('checklists'),
      (list) => list.text('idCard') || (owners.get(list.text('id')) ?? ''),
    );
  }

  /** Cards with the same place end in the same column. */
  placeOf(card: Json): string {
    const isInDoneList = stageOf(this.lists.get(card.text('idList'))?.text('name') ?? '') === 'done';
    return card.text('idList') + (card.flag('dueComplete') && !isInDoneList ? ' done' : '');
  }

  labelsOn(cards: Json[]): Json[] {
    return cards.flatMap((card) => card.list('idLabels').flatMap((id) => this.labels.get(id.text()) ?? []));
  }

  taskOf(card: Json): TaskDraft {
    const id = card.text('id');
    const values = this.reading.values(this.detailsOf(card));
    const actions = [...take(this.actions, id), ...card.list('actions')];
    const comments = actions.filter((action) => action.word('type') === 'commentcard').reverse();
    const creation = actions.find((action) => /^(create|copy|email)card$/.test(action.word('type')));
    this.reading.warnings.count(MISSING_COMMENTS, card.at('badges').number('comments') - comments.length);
    if (card.text('due') && card.number('dueReminder') > 0) this.reading.warnings.count(REMINDERS);

    const list = this.lists.get(card.text('idList'));
    const closedList = list?.flag('closed') ? listName(list) : undefined;
    if (closedList) values.details.push(['List', closedList]);
    if (!list)
      this.reading.warnings.add(
        'Cards whose list is missing from the file are in the first column',
        card.text('name'),
      );
    const openList = closedList ? undefined : (list ?? this.openLists[0]);
    const completion = actions.find((action) => {
      const data = action.at('data');
      return data.at('card').flag('dueComplete') || stageOf(data.at('listAfter').text('name')) === 'done';
    });

    return {
      title: card.text('name'),
      description: card.text('desc'),
      column: openList && listName(openList),
      stage: card.flag('dueComplete') ? 'done' : stageOf(closedList ?? ''),
      archived: card.flag('closed') || closedList !== undefined,
      labels: [...card.list('labels'), ...this.labelsOn([card])].map((label) => labelOf(label).name),
      assignees: card.list('idMembers').flatMap((member) => memberOf(this.members.get(member.text())) ?? []),
      creator: memberOf(creation?.at('memberCreator') ?? this.members.get(card.text('idMemberCreator'))),
      createdAt: values.instant('Created', creation?.text('date') ?? '') ?? creationOf(id),
      completedAt: values.instant(
        'Completed',
        card.text('dateCompleted') || (completion?.text('date') ?? ''),
      ),
      startDate: values.dayOfInstant('Start', card.text('start')),
      dueDate: values.dayOfInstant('Due', card.text('due') || card.at('badges').text('due')),
      checklists: this.checklistsOf(card),
      comments: comments.map((action) => ({
        body: action.at('data').text('text'),
        author: memberOf(action.at('memberCreator')),
        createdAt: values.instant('Comment', action.text('date')),
      })),
      details: values.details,
    };
  }

  private checklistsOf(card: Json): string[] {
    const shared = take(this.checklists, card.text('id'));
    const states = card.list('checkItemStates').filter((state) => state.word('state') === 'complete');
    const checked = new Set(states.map((state) => state.text('idCheckItem')));
    return byPosition(shared.length > 0 ? shared : card.list('checklists')).map((list) => {
      const items = byPosition(list.list('checkItems')).map((item) =>
        checklistItem(
          item.text('name') + (item.text('due') && ` (due ${item.text('due').slice(0, 10)})`),
          item.word('state') === 'complete' || checked.has(item.text('id')),
        ),
      );
      return paragraphs(list.text('name') && `### ${shortened(list.text('name'))}`, items.join('\n'));
    });
  }

  private detailsOf(card: Json): Detail[] {
    const attachments = card.list('attachments');
    const uploads = attachments.filter((file) => file.flag('isUpload')).length;
    this.reading.warnings.count(
      'Attachments that the file does not hold, which are links in the description',
      uploads,
    );
    return [
      ...card.list('customFieldItems').map((item): Detail => {
        const option = this.options.get(item.text('idValue'))?.at('value').text('text');
        return [
          this.fields.get(item.text('idCustomField'))?.text('name') ?? 'Custom field',
          option ? shortened(option) : item.at('value').text('text', 'number', 'date', 'checked'),
        ];
      }),
      ...attachments.map((file): Detail => ['Attachment', link(file.text('name'), file.text('url'))]),
      ...detailsOf({ Location: card.text('address', 'locationName') }),
    ];
  }
}

/** Each group is handed out once, so that cards with one id cannot multiply it. */
function take(groups: Map<string, Json[]>, id: string): Json[] {
  const group = groups.get(id) ?? [];
  groups.delete(id);
  return group;
}
