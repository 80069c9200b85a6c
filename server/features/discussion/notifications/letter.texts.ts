import type { Translated } from '#platform/text/language';
import type { Reason } from './notification.entity.ts';

interface Texts {
  /** `task` is an identifier, such as WEB-42. */
  headlines: Record<Reason, (parts: { actor: string; task: string; day: string }) => string>;
  someone: string;
  project: (name: string) => string;
  several: (count: number) => string;
  more: (count: number) => string;
  openTask: string;
  openInbox: string;
  preferences: string;
}

export const TEXTS: Translated<Texts> = {
  en: {
    headlines: {
      assigned: ({ actor, task }) => `${actor} assigned ${task} to you`,
      mentioned: ({ actor, task }) => `${actor} mentioned you in ${task}`,
      commented: ({ actor, task }) => `${actor} commented on ${task}`,
      due: ({ task, day }) => `${task} is due on ${day}`,
    },
    someone: 'Someone',
    project: (name) => `Project: ${name}`,
    several: (count) => `${count} new notifications in TaskFlow`,
    more: (count) => `And ${count} more.`,
    openTask: 'Open the task',
    openInbox: 'Open your inbox',
    preferences: 'Choose which mail you get',
  },
  de: {
    headlines: {
      assigned: ({ actor, task }) => `${actor} hat dir ${task} zugewiesen`,
      mentioned: ({ actor, task }) => `${actor} hat dich in ${task} erwähnt`,
      commented: ({ actor, task }) => `${actor} hat ${task} kommentiert`,
      due: ({ task, day }) => `${task} ist am ${day} fällig`,
    },
    someone: 'Jemand',
    project: (name) => `Projekt: ${name}`,
    several: (count) => `${count} neue Benachrichtigungen in TaskFlow`,
    more: (count) => `Und ${count} weitere.`,
    openTask: 'Aufgabe öffnen',
    openInbox: 'Posteingang öffnen',
    preferences: 'Wähle, welche E-Mails du bekommst',
  },
};
