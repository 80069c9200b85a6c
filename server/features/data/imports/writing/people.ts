import { emailKey, type User } from '#features/identity/users';
import type { ImportedComment, ImportedTask, Person } from '../reading/shape.ts';

export const nameOf = (person: Person | undefined): string | undefined => person?.name ?? person?.email;

const voicesIn = ({ author, reactions = [] }: ImportedComment): (Person | undefined)[] => [
  author,
  ...reactions.map(({ person }) => person),
];

/** Finds a file's people by email, and only among those who have access already: being given a task would grant it. */
export class People {
  private readonly idsByEmail: Map<string, string>;

  constructor(
    readonly importerId: string,
    members: Pick<User, 'id' | 'email'>[],
    private readonly maySpeakForOthers: boolean,
  ) {
    this.idsByEmail = new Map(members.map(({ id, email }) => [emailKey(email), id]));
  }

  idOf(person: Person | undefined): string | undefined {
    return this.idsByEmail.get(emailKey(person?.email ?? ''));
  }

  /** For who wrote or made something. An editor cannot put words under another member's account. */
  authorIdOf(person: Person | undefined): string | undefined {
    const id = this.idOf(person);
    return this.maySpeakForOthers || id === this.importerId ? id : undefined;
  }

  /** The names that these tasks will keep as text. */
  unmatchedIn(tasks: ImportedTask[]): string[] {
    const names = new Set<string | undefined>();
    for (const { assignee, creator, comments = [] } of tasks) {
      if (!this.idOf(assignee)) names.add(nameOf(assignee));
      for (const author of [creator, ...comments.flatMap(voicesIn)]) {
        if (!this.authorIdOf(author)) names.add(nameOf(author));
      }
    }
    return [...names].filter((name) => name !== undefined);
  }
}
