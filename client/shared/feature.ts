import type { TypePolicies } from '@apollo/client/core';
import type { Component, FunctionalComponent, InjectionKey } from 'vue';
import type { RouteRecordRaw } from 'vue-router';
import type { CommandLoader } from './commands.ts';
import type { KindLoader } from './outbox/kinds.ts';

/** The places where a feature can show something of its own inside an earlier one. */
export type ExtensionName =
  | 'sidebar.top'
  /** Above the sections. */
  | 'sidebar.starred'
  | 'sidebar.section'
  | 'sidebar.bottom'
  /** A bar above every page. */
  | 'shell.notice'
  | 'shell.panel'
  /** A bar below the page and the panel. */
  | 'shell.status'
  | 'shell.overlay'
  /** Another way to get a project. Gets `prominent` when there is none yet. */
  | 'projects.action'
  /** These get `project`. */
  | 'project.header'
  | 'project.scope'
  | 'project.settings'
  | 'project.overview'
  /** Keeps the cache in step with a `project` that a task of another links to. */
  | 'project.linked'
  /** These get `task`. */
  | 'task.action'
  | 'task.notice'
  | 'task.section'
  /** Also gets `task`. Empty parts share a row, as buttons; one with content takes the class `w-full`. */
  | 'task.part'
  /** Gets the `task` of a row or a card. */
  | 'task.badge'
  /** Gets the `root` element of a rendered text, which it may add to. It is mounted anew for each rendering. */
  | 'markdown.content'
  /** These get a `comment` and its `task`. */
  | 'comment.action'
  | 'comment.footer'
  /** Gets `projectId`. */
  | 'filter.actions'
  /** Gets `projectId` and the new task's `fields`, and emits `choose`. */
  | 'composer.field';

export type Extensions = Partial<Record<ExtensionName, Component>>;

/** What a feature adds to the app. Its texts are found by themselves, in its `locales` folder. */
export interface Feature {
  /** `parent` names the route to nest in: `shell` for a page, `project` for a view of a project. */
  routes?: (RouteRecordRaw & { parent?: string })[];
  /** Each place shows them in the order of the features. */
  extensions?: Extensions;
  /** These come after every feature's `extensions`. */
  lastExtensions?: Extensions;
  typePolicies?: TypePolicies;
  /** The kinds of change that it puts in the outbox. They are loaded when that holds any. */
  changeKinds?: KindLoader;
  /** What it adds to the palette on every page. They load with the palette. */
  commands?: CommandLoader;
}

export const EXTENSIONS: InjectionKey<Extensions[]> = Symbol('extensions');

declare module 'vue-router' {
  interface RouteMeta {
    /** Only for people who are not signed in. A route with neither this nor `public` is only for those who are. */
    signedOut?: boolean;
    /** For anyone, signed in or not. */
    public?: boolean;
    /** Offers a command that goes to the route. `label` is a message key. */
    place?: { label: string; icon: FunctionalComponent; keys?: string[] };
    /** Shows the route as a tab of its parent, or `inMenu` behind the tabs. `label` is a message key. */
    tab?: { label: string; icon: Component; order: number; inMenu?: boolean };
  }
}
