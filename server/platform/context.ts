import type { KeyObject } from 'node:crypto';
import type { EntityManager } from '@mikro-orm/postgresql';
import { v7 as newId } from 'uuid';
import type { Settings } from './config/settings.ts';
import type { Signals } from './database/signals.ts';
import type { Store } from './database/transaction.ts';
import { unauthenticated } from './errors.ts';
import type { Logger } from './log.ts';

/** The person on whose behalf something runs. */
export interface Actor {
  id: string;
  timeZone: string;
  /** The sign-in behind the request. Absent when the server itself acts for the person. */
  sessionId?: string;
  /** Set when an API token stands in for a sign-in. */
  apiToken?: { readOnly: boolean };
}

/** What lives as long as the process does. */
export interface Runtime {
  settings: Settings;
  db: Store;
  log: Logger;
  clock(): Date;
  tokenKey: KeyObject;
  signals: Signals;
  extensions: { point: object; value: unknown }[];
}

interface Scope {
  actor?: Actor;
  db?: Store;
  log?: Logger;
  now?: Date;
  changeId?: string;
  ended?: AbortSignal;
  userAgent?: string;
  address?: string;
  reply?: Context['reply'];
}

/** Who acts, when, and in which transaction. One lives for a request, and every service takes it first. */
export class Context {
  readonly db: Store;
  readonly log: Logger;
  readonly now: Date;
  /** Names the transaction that this context is in, and so its events. */
  readonly changeId: string | undefined;
  /** Aborts when the subscription that this context serves is over. */
  readonly ended: AbortSignal | undefined;
  /** What the program behind an HTTP request calls itself. */
  readonly userAgent: string | undefined;
  /** Where an HTTP request came from, by the word of any proxies that are trusted. */
  readonly address: string | undefined;
  /** What resolvers find out about the reply. It is an object because Apollo hands them a copy of the context. */
  readonly reply: { secrets: string[] };
  private caller: Actor | undefined;
  private readonly memos = new Map<unknown, unknown>();

  constructor(
    readonly runtime: Runtime,
    scope: Scope = {},
  ) {
    this.caller = scope.actor;
    this.db = scope.db ?? runtime.db;
    this.log = scope.log ?? runtime.log;
    this.now = scope.now ?? runtime.clock();
    this.changeId = scope.changeId;
    this.ended = scope.ended;
    this.userAgent = scope.userAgent;
    this.address = scope.address;
    this.reply = scope.reply ?? { secrets: [] };
  }

  get isSignedIn(): boolean {
    return this.caller !== undefined;
  }

  /** Also true between the transactions of a request with an idempotency key, which are held open as one. */
  get isInTransaction(): boolean {
    return this.db.afterCommit !== undefined;
  }

  /** Throws UNAUTHENTICATED when nobody is signed in. */
  get actor(): Actor {
    if (!this.caller) throw unauthenticated();
    return this.caller;
  }

  /** From here on the request is this person's, so that a sign-in's reply can show their own data. */
  signIn(actor: Actor): void {
    this.caller = actor;
    this.memos.clear();
  }

  actingAs(actor: Actor | undefined): Context {
    return this.with({ actor });
  }

  /** The same request on another store. */
  using(db: Store): Context {
    return this.with({ db, reply: this.reply });
  }

  /** The same caller at the present time, with nothing remembered. For work that outlasts a request. */
  renewed(): Context {
    return this.with({ now: undefined });
  }

  /** `work` must use the context that it is handed: the outer one reads outside the transaction. */
  async transaction<T>(work: (ctx: Context, em: EntityManager) => Promise<T>): Promise<T> {
    try {
      return await this.db.transaction((db, em) =>
        work(this.with({ db, changeId: this.changeId ?? newId() }), em),
      );
    } finally {
      // What was loaded before the write is stale after it.
      this.memos.clear();
    }
  }

  /** One value per key for this context, until its next transaction ends. */
  memo<T>(key: unknown, create: () => T): T {
    if (!this.memos.has(key)) this.memos.set(key, create());
    return this.memos.get(key) as T;
  }

  private with(changes: Scope): Context {
    const { caller: actor, db, log, now, changeId, ended, userAgent, address } = this;
    return new Context(this.runtime, {
      actor,
      db,
      log,
      now,
      changeId,
      ended,
      userAgent,
      address,
      ...changes,
    });
  }
}

/** Finds who an `Authorization` header stands for. A bad token is nobody; a failing database throws. */
export type Authenticate = (ctx: Context, authorization: string | undefined) => Promise<Actor | undefined>;
