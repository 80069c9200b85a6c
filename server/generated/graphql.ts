/* eslint-disable */
/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** An administrator's changes to an account. Omitted fields are kept. */
export type AccountUpdateInput = {
  /** False deactivates the account, and ends its sign-ins, API tokens and subscriptions. */
  isActive?: boolean | null | undefined;
  /** Whether the person administers the installation. */
  isAdministrator?: boolean | null | undefined;
};

/** A new API token. */
export type ApiTokenCreateInput = {
  /** How long it works. For ever by default. */
  expiresInDays?: number | null | undefined;
  /** What the token is for. */
  name: string;
  /** Whether to refuse it every change. False by default. */
  readOnly?: boolean | null | undefined;
};

/** What a list does with archived tasks or projects. */
export type ArchivedFilter =
  /** Leaves them out. */
  | 'EXCLUDE'
  /** Lists them with the others. */
  | 'INCLUDE'
  /** Lists nothing else. */
  | 'ONLY';

/** A new column. */
export type ColumnCreateInput = {
  /** Whether its tasks were given up. Only for the status done. */
  cancelled?: boolean | null | undefined;
  /** A UUID of your own making. A repeat then makes no second column. */
  id?: string | number | null | undefined;
  /** The name. */
  name: string;
  /** The project to add it to. */
  projectId: string | number;
  /** The status of the tasks in it, which cannot be changed later. */
  status: TaskStatus;
  /** How many tasks it is meant to hold. */
  wipLimit?: number | null | undefined;
};

/** A set of columns for a new project. */
export type ColumnPreset =
  /** Backlog, To do, In progress, Done, Cancelled. */
  | 'BACKLOG'
  /** To do, In progress, In review, Done. */
  | 'REVIEW'
  /** To do, In progress, Done. */
  | 'SIMPLE';

/** Changes to a column. An omitted field is kept, and null clears it. */
export type ColumnUpdateInput = {
  /** Whether its tasks were given up. Only for the status done. */
  cancelled?: boolean | null | undefined;
  /** The new name. */
  name?: string | null | undefined;
  /** How many tasks it is meant to hold. */
  wipLimit?: number | null | undefined;
};

/** A new comment. */
export type CommentCreateInput = {
  /** Markdown. `@ana` mentions the one person in the project whom that fits. */
  body: string;
  /** A UUID of your own making. Repeating the request then makes no second comment. */
  id?: string | number | null | undefined;
  /** The task. */
  taskId: string | number;
};

/** The text that an edit of a comment started from. */
export type CommentTextInput = {
  /** The body as it was. */
  body?: string | null | undefined;
};

/** A change to a comment. */
export type CommentUpdateInput = {
  /** The new text. */
  body: string;
};

/** What makes the demo account your own. */
export type DemoAccountClaimInput = {
  /** The address to sign in with from now on. */
  email: string;
  /** The name that others will see. */
  name: string;
  /** The new password: at least 8 characters, and at most 72 bytes. */
  password: string;
  /** Who may make an account from now on. Only where `wouldAdminister` is true. */
  registration?: Registration | null | undefined;
};

/** When tasks are due, by the day in your time zone. */
export type DueGroup =
  /** They have no due date. */
  | 'NONE'
  /** Before today, and not done. */
  | 'OVERDUE'
  /** Today. */
  | 'TODAY'
  /** After today. */
  | 'UPCOMING';

/** A new email for your account. */
export type EmailChangeInput = {
  /** Your password. */
  currentPassword: string;
  /** The address to sign in with from now on. */
  email: string;
};

/** Why a forecast has no dates. */
export type ForecastReason =
  /** No task is open. */
  | 'NOTHING_LEFT'
  /** It takes 5 completed tasks, spread over 3 of the last 12 weeks. */
  | 'NOT_ENOUGH_HISTORY'
  /** At this pace it could take more than 10 years. */
  | 'TOO_FAR_OFF';

/** Changes to the installation. Omitted fields are kept. */
export type InstallationUpdateInput = {
  /** Who may make an account. It cannot be more open than `registrationLimit`. */
  registration?: Registration | null | undefined;
};

/** A new invitation. */
export type InvitationCreateInput = {
  /** Makes it good for this address alone, in place of any earlier one to it, and mails it there. */
  email?: string | null | undefined;
  /** How long it works, up to 90. 7 by default. */
  expiresInDays?: number | null | undefined;
  /** The role that it gives. */
  role: MemberRole;
};

/** A hue, which each theme shows in a shade of its own. */
export type LabelColor =
  /** A shade of blue. */
  | 'BLUE'
  /** A shade of gray. */
  | 'GRAY'
  /** A shade of green. */
  | 'GREEN'
  /** A shade of orange. */
  | 'ORANGE'
  /** A shade of pink. */
  | 'PINK'
  /** A shade of purple. */
  | 'PURPLE'
  /** A shade of red. */
  | 'RED'
  /** A shade of teal. */
  | 'TEAL'
  /** A shade of yellow. */
  | 'YELLOW';

/** A new label. */
export type LabelCreateInput = {
  /** The next in turn by default. */
  color?: LabelColor | null | undefined;
  /** A UUID of your own making. A repeat then makes no second label. */
  id?: string | number | null | undefined;
  /** The name. */
  name: string;
  /** The project to add it to. */
  projectId: string | number;
};

/** Changes to a label. An omitted field is kept. */
export type LabelUpdateInput = {
  /** The new colour. */
  color?: LabelColor | null | undefined;
  /** The new name. */
  name?: string | null | undefined;
};

/** What a person signs in with. */
export type LoginInput = {
  /** The email, in any letter case. */
  email: string;
  /** The password: at least 8 characters, and at most 72 bytes. */
  password: string;
};

/** Changes to which notifications are mailed to you. Omitted fields are kept. */
export type MailPreferencesInput = {
  /** Whether to mail assignments. */
  assigned?: boolean | null | undefined;
  /** Whether to mail comments on watched tasks. */
  commented?: boolean | null | undefined;
  /** Whether to mail due reminders. */
  due?: boolean | null | undefined;
  /** Whether to mail mentions. */
  mentioned?: boolean | null | undefined;
};

/** A role that can be given to someone. */
export type MemberRole =
  /** An editor who also manages the members and the project's set-up, and deletes any task. */
  | 'ADMIN'
  /** Adds tasks, changes any, and deletes those they made. */
  | 'EDITOR'
  /** Reads and comments. */
  | 'VIEWER';

/** What a person is to a project. */
export type MemberStanding =
  /** An editor who also manages the members and the project's set-up, and deletes any task. */
  | 'ADMIN'
  /** Adds tasks, changes any, and deletes those they made. */
  | 'EDITOR'
  /** May do everything, and alone may rename the project, hand it over or delete it. */
  | 'OWNER'
  /** Has no access, whatever tasks they have or made. */
  | 'REMOVED'
  /** Reads and comments. */
  | 'VIEWER';

/** Why you were notified. More may be added. */
export type NotificationReason =
  /** The task was assigned to you. */
  | 'ASSIGNED'
  /** Someone commented on a task that you watch. */
  | 'COMMENTED'
  /** The day came on which the task is due. */
  | 'DUE'
  /** A comment mentions you, or the task's description where there is no `comment`. */
  | 'MENTIONED';

/** A change to a notification. What is left out stays as it is. */
export type NotificationUpdateInput = {
  /** Takes it out of every list. False brings it back. */
  dismissed?: boolean | null | undefined;
  /** False makes it unread again. */
  read?: boolean | null | undefined;
  /** Takes it out of the inbox until then, at most a year ahead. Null brings it back now. */
  snoozedUntil?: string | null | undefined;
};

/** A new password for your account. */
export type PasswordChangeInput = {
  /** Your password until now. */
  currentPassword: string;
  /** At least 8 characters, and at most 72 bytes. */
  newPassword: string;
};

/** A reset link, and the password to set with it. */
export type PasswordResetInput = {
  /** The new password: at least 8 characters, and at most 72 bytes. */
  password: string;
  /** What follows the `#` in the link. */
  token: string;
};

/** Changes to your own account. Omitted fields are kept. */
export type ProfileUpdateInput = {
  /** The language of the app and of mail: `en` or `de`. */
  language?: string | null | undefined;
  /** The name that others see. */
  name?: string | null | undefined;
  /** An IANA time zone, such as `Europe/Berlin`. */
  timeZone?: string | null | undefined;
  /** Whether the app keeps the time zone that of the device. A `timeZone` sent without it turns it off. */
  timeZoneFollowsDevice?: boolean | null | undefined;
};

/** A new project. */
export type ProjectCreateInput = {
  /** The columns to start with, named in your language. By default those of `SIMPLE`, in English. */
  columnPreset?: ColumnPreset | null | undefined;
  /** Markdown, of at most 100,000 characters. */
  description?: string | null | undefined;
  /** A UUID of your own making. Repeating the request then makes no second project. */
  id?: string | number | null | undefined;
  /** Up to 10 letters and digits. Made from the name by default. */
  key?: string | null | undefined;
  /** The name, of at most 500 characters. */
  name: string;
};

/** How to copy a project. */
export type ProjectDuplicateInput = {
  /** Gives the original's people their roles and tasks in the copy. For its admins. */
  keepMembers?: boolean | null | undefined;
  /** The name of the copy, from which its key is made. */
  name: string;
};

/** The texts that an edit started from. */
export type ProjectTextInput = {
  /** The description before the edit. */
  description?: string | null | undefined;
  /** The name before the edit. */
  name?: string | null | undefined;
};

/** Changes to a project. An omitted field is kept, and null clears it. */
export type ProjectUpdateInput = {
  /** The new description. */
  description?: string | null | undefined;
  /** The new key, which changes the identifier of every task. */
  key?: string | null | undefined;
  /** The new name. */
  name?: string | null | undefined;
  /** Hands the project to this person. */
  ownerId?: string | number | null | undefined;
};

/** What one can react to a comment with. */
export type ReactionEmoji =
  /** 👀 */
  | 'EYES'
  /** ❤️ */
  | 'HEART'
  /** 😄 */
  | 'LAUGH'
  /** 🎉 */
  | 'PARTY'
  /** 🚀 */
  | 'ROCKET'
  /** 🙁 */
  | 'SAD'
  /** 👎 */
  | 'THUMBS_DOWN'
  /** 👍 */
  | 'THUMBS_UP';

/** A new account. */
export type RegisterInput = {
  /** The email, in any letter case. */
  email: string;
  /** The token of an invitation link, where registration is by invitation. */
  invitation?: string | null | undefined;
  /** The name that others will see. */
  name: string;
  /** The password: at least 8 characters, and at most 72 bytes. */
  password: string;
};

/** Who may make an account. */
export type Registration =
  /** Nobody. */
  | 'CLOSED'
  /** Those who hold an invitation link. */
  | 'INVITE'
  /** Anyone who reaches the server. */
  | 'OPEN';

/** A new view. */
export type SavedViewCreateInput = {
  /** A UUID of your own making. A repeat then makes no second view. */
  id?: string | number | null | undefined;
  /** The tab that it opens in, `list` by default. */
  layout?: string | null | undefined;
  /** The name. */
  name: string;
  /** The project. */
  projectId: string | number;
  /** The filters, as in `SavedView.query`. */
  query: string;
  /** Gives it to everyone in the project, which a viewer may not. */
  shared?: boolean | null | undefined;
};

/** Changes to a view. An omitted field is kept. */
export type SavedViewUpdateInput = {
  /** The new tab. */
  layout?: string | null | undefined;
  /** The new name. */
  name?: string | null | undefined;
  /** The new filters. */
  query?: string | null | undefined;
};

/** Where an excerpt is from. More may be added. */
export type SearchExcerptSource =
  /** A comment on the task. */
  | 'COMMENT'
  /** The task's description. */
  | 'DESCRIPTION';

/** A new task. */
export type TaskCreateInput = {
  /** Who is to do it. This gives them access to the project. */
  assigneeId?: string | number | null | undefined;
  /** The column, which sets the status. By default the status's first. */
  columnId?: string | number | null | undefined;
  /** Markdown, of at most 100,000 characters. */
  description?: string | null | undefined;
  /** The due date. That of a new task cannot be past. A later start date comes along to it. */
  dueDate?: string | null | undefined;
  /** How much work it is: a number from 0. */
  estimate?: number | null | undefined;
  /** A UUID of your own making. Repeating the request then makes no second task. */
  id?: string | number | null | undefined;
  /** All of its labels. */
  labelIds?: Array<string | number> | null | undefined;
  /** Makes it a subtask of this task, in the same project. */
  parentId?: string | number | null | undefined;
  /** The priority; a new task starts as `MEDIUM`. */
  priority?: TaskPriority | null | undefined;
  /** The project to add it to. */
  projectId: string | number;
  /** An RRULE, such as `FREQ=WEEKLY;BYDAY=MO`. Completing the task then makes the next. */
  recurrence?: string | null | undefined;
  /** The start date, which cannot be after the due date. */
  startDate?: string | null | undefined;
  /** The status; a new task starts as `TODO`. */
  status?: TaskStatus | null | undefined;
  /** The title, of at most 500 characters. */
  title: string;
};

/** Which tasks to list. Every condition that is given must hold. */
export type TaskFilter = {
  /** `EXCLUDE` by default. */
  archived?: ArchivedFilter | null | undefined;
  /** For the tasks of archived projects. `INCLUDE` by default. */
  archivedProjects?: ArchivedFilter | null | undefined;
  /** Assigned to this person. */
  assigneeId?: string | number | null | undefined;
  /** In this column. */
  columnId?: string | number | null | undefined;
  /** In any of these columns. */
  columnIds?: Array<string | number> | null | undefined;
  /** Due at this time, seen from today. */
  due?: DueGroup | null | undefined;
  /** Due on this day or later. */
  dueFrom?: string | null | undefined;
  /** Due on this day or earlier. */
  dueTo?: string | null | undefined;
  /** With at least this estimate. */
  estimateFrom?: number | null | undefined;
  /** With at most this estimate. */
  estimateTo?: number | null | undefined;
  /** True for tasks with an estimate, false for those with none. */
  estimated?: boolean | null | undefined;
  /** In each of these groups, of at most two. */
  groups?: Array<TaskGroupInput> | null | undefined;
  /** With any of these labels. */
  labelIds?: Array<string | number> | null | undefined;
  /** Neither this task nor any above it. Any other of its project can be its subtask. */
  notContaining?: string | number | null | undefined;
  /** Neither these tasks nor their subtasks at any depth. Any other of their project can be their parent. */
  notWithin?: Array<string | number> | null | undefined;
  /** Subtasks of this task. */
  parentId?: string | number | null | undefined;
  /** With any of these priorities. */
  priorities?: Array<TaskPriority> | null | undefined;
  /** In this project. */
  projectId?: string | number | null | undefined;
  /** With a start or due date on this day or later. */
  scheduledFrom?: string | null | undefined;
  /** With a start or due date on this day or earlier. */
  scheduledTo?: string | null | undefined;
  /** An identifier, or words that must all occur in the title or description, whatever their case or accents. */
  search?: string | null | undefined;
  /** With any of these statuses. */
  statuses?: Array<TaskStatus> | null | undefined;
  /** True for tasks with no assignee, false for those with one. */
  unassigned?: boolean | null | undefined;
};

/** What tasks are grouped by. Each group has a key, which is null for the tasks with no value. */
export type TaskGroupField =
  /** The key is the id of the assignee. */
  | 'ASSIGNEE_ID'
  /** The key is the id of the column. */
  | 'COLUMN_ID'
  /** The key is `PAST`, `TODAY`, `TOMORROW`, `WEEK` (in two to seven days) or `LATER`, by the day in your time zone. */
  | 'DUE_DATE'
  /** The key is the id of a label. A task is in the group of each of its labels. */
  | 'LABEL_IDS'
  /** The key is `LOW`, `MEDIUM` or `HIGH`. */
  | 'PRIORITY';

/** One group of tasks. */
export type TaskGroupInput = {
  /** The field. */
  by: TaskGroupField;
  /** Which of its groups. */
  key?: string | null | undefined;
};

/** How much a task matters. */
export type TaskPriority =
  /** It comes first. */
  | 'HIGH'
  /** It can wait. */
  | 'LOW'
  /** The default. */
  | 'MEDIUM';

/** How far a task has come. */
export type TaskStatus =
  /** Finished. */
  | 'DONE'
  /** Being worked on. */
  | 'IN_PROGRESS'
  /** Not started. */
  | 'TODO';

/** The texts that an edit started from. */
export type TaskTextInput = {
  /** The description before the edit. */
  description?: string | null | undefined;
  /** The title before the edit. */
  title?: string | null | undefined;
};

/** Changes to a task. An omitted field is kept, and null clears it. */
export type TaskUpdateInput = {
  /** Labels to put on, leaving the others as they are. */
  addLabelIds?: Array<string | number> | null | undefined;
  /** Whether to leave it out of lists, boards and counts. */
  archived?: boolean | null | undefined;
  /** Who is to do it. This gives them access to the project. */
  assigneeId?: string | number | null | undefined;
  /** The column, which sets the status. By default the status's first. */
  columnId?: string | number | null | undefined;
  /** Markdown, of at most 100,000 characters. */
  description?: string | null | undefined;
  /** The due date. That of a new task cannot be past. A later start date comes along to it. */
  dueDate?: string | null | undefined;
  /** How much work it is: a number from 0. */
  estimate?: number | null | undefined;
  /** All of its labels. */
  labelIds?: Array<string | number> | null | undefined;
  /** Makes it a subtask of this task, in the same project. */
  parentId?: string | number | null | undefined;
  /** The priority; a new task starts as `MEDIUM`. */
  priority?: TaskPriority | null | undefined;
  /** An RRULE, such as `FREQ=WEEKLY;BYDAY=MO`. Completing the task then makes the next. */
  recurrence?: string | null | undefined;
  /** Labels to take off, leaving the others as they are. */
  removeLabelIds?: Array<string | number> | null | undefined;
  /** The start date, which cannot be after the due date. */
  startDate?: string | null | undefined;
  /** The status; a new task starts as `TODO`. */
  status?: TaskStatus | null | undefined;
  /** The title, of at most 500 characters. */
  title?: string | null | undefined;
};

/** A new webhook. */
export type WebhookCreateInput = {
  /** Names from `webhookEventTypes`. All by default. */
  eventTypes?: Array<string> | null | undefined;
  /** What it is for. */
  name: string;
  /** The project whose events to post. */
  projectId: string | number;
  /** An http or https URL. */
  url: string;
};

/** Why a delivery did not arrive. */
export type WebhookDeliveryProblem =
  /** The receiver answered with an error. */
  | 'BAD_STATUS'
  /** The name was not found, or the connection or its certificate failed. */
  | 'NO_CONNECTION'
  /** The address is not public, and the operator has not allowed it. */
  | 'PRIVATE_ADDRESS'
  /** The receiver answered with a redirect, which is never followed. */
  | 'REDIRECT'
  /** The webhook was paused, or its creator lost the right to it. */
  | 'STOPPED'
  /** The receiver did not answer in time. */
  | 'TIMEOUT';

/** How far a delivery has come. */
export type WebhookDeliveryStatus =
  /** The receiver answered with a 2xx status. */
  | 'DELIVERED'
  /** It will not be tried again. */
  | 'FAILED'
  /** It waits for its first attempt, or for another. */
  | 'PENDING';

/** Whether a webhook posts events. */
export type WebhookState =
  /** It does. */
  | 'ACTIVE'
  /** It skips them, because its creator no longer administers the project. */
  | 'CREATOR_LOST_ACCESS'
  /** It skips them until it is resumed. */
  | 'PAUSED';

/** Changes to a webhook. What is left out stays as it is. */
export type WebhookUpdateInput = {
  /** Names from `webhookEventTypes`, or null for all. */
  eventTypes?: Array<string> | null | undefined;
  /** What it is for. */
  name?: string | null | undefined;
  /** Whether to skip events. */
  paused?: boolean | null | undefined;
  /** An http or https URL. Changing it makes you the creator. */
  url?: string | null | undefined;
};

export type RestHistoryFragment = { totalCount: number, nodes: Array<{ id: string, number: number, type: string, change_id: string, subject_id: string, subject_name: string | null, created_at: string, actor: { id: string, name: string, email: string, picture_url: string | null } | null, changes: Array<{ field: string, before: string | null, after: string | null }> }> };

export type GetProjectHistoryQueryVariables = Exact<{
  id: string | number;
  search?: string | null | undefined;
  first: number;
  offset: number;
}>;


export type GetProjectHistoryQuery = { project: { history: { totalCount: number, nodes: Array<{ id: string, number: number, type: string, change_id: string, subject_id: string, subject_name: string | null, created_at: string, actor: { id: string, name: string, email: string, picture_url: string | null } | null, changes: Array<{ field: string, before: string | null, after: string | null }> }> } } };

export type GetTaskHistoryQueryVariables = Exact<{
  id: string | number;
  search?: string | null | undefined;
  first: number;
  offset: number;
}>;


export type GetTaskHistoryQuery = { task: { history: { totalCount: number, nodes: Array<{ id: string, number: number, type: string, change_id: string, subject_id: string, subject_name: string | null, created_at: string, actor: { id: string, name: string, email: string, picture_url: string | null } | null, changes: Array<{ field: string, before: string | null, after: string | null }> }> } } };

export type UndoChangeMutationVariables = Exact<{
  id: string | number;
}>;


export type UndoChangeMutation = { undo: { changeId: string | null, leftAlone: Array<{ fields: Array<string>, event: { subjectId: string } }> } };

export type DuplicateTaskMutationVariables = Exact<{
  id: string | number;
  withSubtasks?: boolean | null | undefined;
}>;


export type DuplicateTaskMutation = { taskDuplicate: { changeId: string | null, task: { id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> } } };

export type DuplicateTasksMutationVariables = Exact<{
  ids: Array<string | number> | string | number;
  withSubtasks?: boolean | null | undefined;
}>;


export type DuplicateTasksMutation = { taskDuplicateMany: { changeId: string | null, tasks: Array<{ id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> }> } };

export type DuplicateProjectMutationVariables = Exact<{
  id: string | number;
  input: ProjectDuplicateInput;
}>;


export type DuplicateProjectMutation = { projectDuplicate: { changeId: string | null, project: { id: string, name: string, description: string | null, key: string, version: number, owner_id: string, created_at: string, archived_at: string | null } } };

export type RestAttachmentFragment = { id: string, name: string, size: number, task_id: string, media_type: string, uploader_id: string | null, created_at: string };

export type GetAttachmentQueryVariables = Exact<{
  id: string | number;
}>;


export type GetAttachmentQuery = { attachment: { id: string, name: string, size: number, task_id: string, media_type: string, uploader_id: string | null, created_at: string } };

export type ListAttachmentsQueryVariables = Exact<{
  id: string | number;
  search?: string | null | undefined;
  first: number;
  offset: number;
}>;


export type ListAttachmentsQuery = { task: { attachments: { totalCount: number, nodes: Array<{ id: string, name: string, size: number, task_id: string, media_type: string, uploader_id: string | null, created_at: string }> } } };

export type DeleteAttachmentMutationVariables = Exact<{
  id: string | number;
}>;


export type DeleteAttachmentMutation = { attachmentDelete: { changeId: string | null } };

export type RestCommentFragment = { id: string, body: string, task_id: string, author_id: string | null, author_name: string | null, created_at: string, edited_at: string | null, author: { id: string, name: string, email: string, picture_url: string | null } | null, mentions: Array<{ handle: string, user: { id: string, name: string, email: string, picture_url: string | null } | null }> };

export type ListCommentsQueryVariables = Exact<{
  id: string | number;
  search?: string | null | undefined;
  first: number;
  offset: number;
}>;


export type ListCommentsQuery = { task: { comments: { totalCount: number, nodes: Array<{ id: string, body: string, task_id: string, author_id: string | null, author_name: string | null, created_at: string, edited_at: string | null, author: { id: string, name: string, email: string, picture_url: string | null } | null, mentions: Array<{ handle: string, user: { id: string, name: string, email: string, picture_url: string | null } | null }> }> } } };

export type CreateCommentMutationVariables = Exact<{
  input: CommentCreateInput;
}>;


export type CreateCommentMutation = { commentCreate: { changeId: string | null, comment: { id: string, body: string, task_id: string, author_id: string | null, author_name: string | null, created_at: string, edited_at: string | null, author: { id: string, name: string, email: string, picture_url: string | null } | null, mentions: Array<{ handle: string, user: { id: string, name: string, email: string, picture_url: string | null } | null }> } } };

export type GetCommentQueryVariables = Exact<{
  id: string | number;
}>;


export type GetCommentQuery = { comment: { id: string, body: string, task_id: string, author_id: string | null, author_name: string | null, created_at: string, edited_at: string | null, author: { id: string, name: string, email: string, picture_url: string | null } | null, mentions: Array<{ handle: string, user: { id: string, name: string, email: string, picture_url: string | null } | null }> } };

export type UpdateCommentMutationVariables = Exact<{
  id: string | number;
  input: CommentUpdateInput;
  base?: CommentTextInput | null | undefined;
}>;


export type UpdateCommentMutation = { commentUpdate: { changeId: string | null, comment: { id: string, body: string, task_id: string, author_id: string | null, author_name: string | null, created_at: string, edited_at: string | null, author: { id: string, name: string, email: string, picture_url: string | null } | null, mentions: Array<{ handle: string, user: { id: string, name: string, email: string, picture_url: string | null } | null }> } } };

export type DeleteCommentMutationVariables = Exact<{
  id: string | number;
}>;


export type DeleteCommentMutation = { commentDelete: { changeId: string | null } };

export type RestNotificationFragment = { id: string, reason: NotificationReason, due_date: string | null, created_at: string, read_at: string | null, snoozed_until: string | null, dismissed_at: string | null, task: { id: string, identifier: string, title: string, project_id: string }, actor: { id: string, name: string, email: string, picture_url: string | null } | null, comment: { id: string, excerpt: string } | null };

export type ListNotificationsQueryVariables = Exact<{
  unread?: boolean | null | undefined;
  snoozed?: boolean | null | undefined;
  search?: string | null | undefined;
  first: number;
  offset: number;
}>;


export type ListNotificationsQuery = { notifications: { totalCount: number, nodes: Array<{ id: string, reason: NotificationReason, due_date: string | null, created_at: string, read_at: string | null, snoozed_until: string | null, dismissed_at: string | null, task: { id: string, identifier: string, title: string, project_id: string }, actor: { id: string, name: string, email: string, picture_url: string | null } | null, comment: { id: string, excerpt: string } | null }> } };

export type UpdateNotificationMutationVariables = Exact<{
  id: string | number;
  input: NotificationUpdateInput;
}>;


export type UpdateNotificationMutation = { notificationUpdate: { notification: { id: string, reason: NotificationReason, due_date: string | null, created_at: string, read_at: string | null, snoozed_until: string | null, dismissed_at: string | null, task: { id: string, identifier: string, title: string, project_id: string }, actor: { id: string, name: string, email: string, picture_url: string | null } | null, comment: { id: string, excerpt: string } | null } } };

export type MarkTaskNotificationsReadMutationVariables = Exact<{
  id: string | number;
}>;


export type MarkTaskNotificationsReadMutation = { taskNotificationsMarkRead: { notifications: Array<{ id: string }> } };

export type MarkAllNotificationsReadMutationVariables = Exact<{ [key: string]: never; }>;


export type MarkAllNotificationsReadMutation = { notificationMarkAllRead: { count: number } };

export type RestMailPreferencesFragment = { assigned: boolean, mentioned: boolean, commented: boolean, due: boolean, available: boolean };

export type GetMailPreferencesQueryVariables = Exact<{ [key: string]: never; }>;


export type GetMailPreferencesQuery = { mailPreferences: { assigned: boolean, mentioned: boolean, commented: boolean, due: boolean, available: boolean } };

export type UpdateMailPreferencesMutationVariables = Exact<{
  input: MailPreferencesInput;
}>;


export type UpdateMailPreferencesMutation = { mailPreferencesUpdate: { mailPreferences: { assigned: boolean, mentioned: boolean, commented: boolean, due: boolean, available: boolean } } };

export type RestReactionFragment = { emoji: ReactionEmoji, count: number, other_names: Array<string>, users: Array<{ id: string, name: string, email: string, picture_url: string | null }> };

export type ListReactionsQueryVariables = Exact<{
  id: string | number;
}>;


export type ListReactionsQuery = { comment: { reactions: Array<{ emoji: ReactionEmoji, count: number, other_names: Array<string>, users: Array<{ id: string, name: string, email: string, picture_url: string | null }> }> } };

export type AddReactionMutationVariables = Exact<{
  id: string | number;
  emoji: ReactionEmoji;
}>;


export type AddReactionMutation = { commentReactionAdd: { changeId: string | null, comment: { reactions: Array<{ emoji: ReactionEmoji, count: number, other_names: Array<string>, users: Array<{ id: string, name: string, email: string, picture_url: string | null }> }> } } };

export type RemoveReactionMutationVariables = Exact<{
  id: string | number;
  emoji: ReactionEmoji;
}>;


export type RemoveReactionMutation = { commentReactionRemove: { changeId: string | null } };

export type ListWatchersQueryVariables = Exact<{
  id: string | number;
  search?: string | null | undefined;
}>;


export type ListWatchersQuery = { task: { watchers: Array<{ id: string, name: string, email: string, picture_url: string | null }> } };

export type WatchTaskMutationVariables = Exact<{
  id: string | number;
}>;


export type WatchTaskMutation = { taskWatch: { task: { id: string } } };

export type UnwatchTaskMutationVariables = Exact<{
  id: string | number;
}>;


export type UnwatchTaskMutation = { taskUnwatch: { task: { id: string } } };

export type GetProfileQueryVariables = Exact<{ [key: string]: never; }>;


export type GetProfileQuery = { me: { language: string | null, id: string, name: string, email: string, time_zone: string | null, time_zone_follows_device: boolean | null, is_administrator: boolean, picture_url: string | null } };

export type ChangeEmailMutationVariables = Exact<{
  input: EmailChangeInput;
}>;


export type ChangeEmailMutation = { emailChange: { user: { id: string, name: string, email: string, picture_url: string | null } } };

export type ChangePasswordMutationVariables = Exact<{
  input: PasswordChangeInput;
}>;


export type ChangePasswordMutation = { passwordChange: { user: { id: string } } };

export type ListSignInsQueryVariables = Exact<{
  search?: string | null | undefined;
  first: number;
  offset: number;
}>;


export type ListSignInsQuery = { signIns: { totalCount: number, nodes: Array<{ id: string, browser: string | null, system: string | null, created_at: string, last_active_at: string, is_current: boolean }> } };

export type EndSignInMutationVariables = Exact<{
  id: string | number;
}>;


export type EndSignInMutation = { signInEnd: { count: number } };

export type EndOtherSignInsMutationVariables = Exact<{ [key: string]: never; }>;


export type EndOtherSignInsMutation = { signInEndOthers: { count: number } };

export type RestAccountFragment = { id: string, name: string, email: string, is_administrator: boolean, created_at: string, deactivated_at: string | null, picture_url: string | null };

export type ListAccountsQueryVariables = Exact<{
  search?: string | null | undefined;
  first: number;
  offset: number;
}>;


export type ListAccountsQuery = { accounts: { totalCount: number, nodes: Array<{ id: string, name: string, email: string, is_administrator: boolean, created_at: string, deactivated_at: string | null, picture_url: string | null }> } };

export type UpdateAccountMutationVariables = Exact<{
  id: string | number;
  input: AccountUpdateInput;
}>;


export type UpdateAccountMutation = { accountUpdate: { user: { id: string, name: string, email: string, is_administrator: boolean, created_at: string, deactivated_at: string | null, picture_url: string | null } } };

export type UpdateInstallationMutationVariables = Exact<{
  input: InstallationUpdateInput;
}>;


export type UpdateInstallationMutation = { installationUpdate: { installation: { registration: Registration, registrationLimit: Registration, canSendMail: boolean } } };

export type RestApiTokenFragment = { id: string, name: string, read_only: boolean, created_at: string, expires_at: string | null, last_used_at: string | null };

export type ListApiTokensQueryVariables = Exact<{
  search?: string | null | undefined;
  first: number;
  offset: number;
}>;


export type ListApiTokensQuery = { apiTokens: { totalCount: number, nodes: Array<{ id: string, name: string, read_only: boolean, created_at: string, expires_at: string | null, last_used_at: string | null }> } };

export type CreateApiTokenMutationVariables = Exact<{
  input: ApiTokenCreateInput;
}>;


export type CreateApiTokenMutation = { apiTokenCreate: { secret: string, apiToken: { id: string, name: string, read_only: boolean, created_at: string, expires_at: string | null, last_used_at: string | null } } };

export type RevokeApiTokenMutationVariables = Exact<{
  id: string | number;
}>;


export type RevokeApiTokenMutation = { apiTokenRevoke: { apiToken: { id: string } } };

export type RestAuthPayloadFragment = { token: string, refresh_token: string, user: { id: string, name: string, email: string, picture_url: string | null } };

export type RegisterMutationVariables = Exact<{
  input: RegisterInput;
}>;


export type RegisterMutation = { register: { token: string, refresh_token: string, user: { id: string, name: string, email: string, picture_url: string | null } } };

export type LoginMutationVariables = Exact<{
  input: LoginInput;
}>;


export type LoginMutation = { login: { token: string, refresh_token: string, user: { id: string, name: string, email: string, picture_url: string | null } } };

export type RefreshMutationVariables = Exact<{ [key: string]: never; }>;


export type RefreshMutation = { refresh: { token: string, refresh_token: string, user: { id: string, name: string, email: string, picture_url: string | null } } };

export type RenewSignInMutationVariables = Exact<{
  refreshToken: string;
}>;


export type RenewSignInMutation = { signInRenew: { token: string, refresh_token: string, user: { id: string, name: string, email: string, picture_url: string | null } } };

export type LogoutMutationVariables = Exact<{ [key: string]: never; }>;


export type LogoutMutation = { logout: boolean };

export type GetMeQueryVariables = Exact<{ [key: string]: never; }>;


export type GetMeQuery = { user: { id: string, name: string, email: string, picture_url: string | null } };

export type UpdateMeMutationVariables = Exact<{
  input: ProfileUpdateInput;
}>;


export type UpdateMeMutation = { profileUpdate: { user: { id: string, name: string, email: string, picture_url: string | null } } };

export type GetDemoAccountQueryVariables = Exact<{ [key: string]: never; }>;


export type GetDemoAccountQuery = { demoAccount: { would_administer: boolean, user: { id: string, name: string, email: string, picture_url: string | null } } | null };

export type ClaimDemoAccountMutationVariables = Exact<{
  input: DemoAccountClaimInput;
}>;


export type ClaimDemoAccountMutation = { demoAccountClaim: { user: { id: string, name: string, email: string, is_administrator: boolean, picture_url: string | null } } };

export type RestInstallationFragment = { registration: Registration, registrationLimit: Registration, canSendMail: boolean };

export type GetInstallationQueryVariables = Exact<{ [key: string]: never; }>;


export type GetInstallationQuery = { installation: { registration: Registration, registrationLimit: Registration, canSendMail: boolean } };

export type RequestPasswordResetMutationVariables = Exact<{
  email: string;
}>;


export type RequestPasswordResetMutation = { passwordResetRequest: boolean };

export type ResetPasswordMutationVariables = Exact<{
  input: PasswordResetInput;
}>;


export type ResetPasswordMutation = { passwordReset: { token: string, refresh_token: string, user: { id: string, name: string, email: string, picture_url: string | null } } };

export type GetPicturedUserQueryVariables = Exact<{ [key: string]: never; }>;


export type GetPicturedUserQuery = { user: { id: string, name: string, email: string, picture_url: string | null } };

export type RemovePictureMutationVariables = Exact<{ [key: string]: never; }>;


export type RemovePictureMutation = { profilePictureRemove: { user: { id: string } } };

export type RestUserFragment = { id: string, name: string, email: string, picture_url: string | null };

export type ListUsersQueryVariables = Exact<{
  search?: string | null | undefined;
  first: number;
}>;


export type ListUsersQuery = { users: { nodes: Array<{ id: string, name: string, email: string, picture_url: string | null }> } };

export type RestCalendarFeedFragment = { created_at: string, last_used_at: string | null };

export type GetCalendarFeedQueryVariables = Exact<{ [key: string]: never; }>;


export type GetCalendarFeedQuery = { calendarFeed: { created_at: string, last_used_at: string | null } | null };

export type CreateCalendarFeedMutationVariables = Exact<{ [key: string]: never; }>;


export type CreateCalendarFeedMutation = { calendarFeedCreate: { url: string, calendarFeed: { created_at: string, last_used_at: string | null } } };

export type RevokeCalendarFeedMutationVariables = Exact<{ [key: string]: never; }>;


export type RevokeCalendarFeedMutation = { calendarFeedRevoke: { __typename: 'CalendarFeedRevokePayload' } };

export type RestDeliveryFragment = { id: string, manual: boolean, status: WebhookDeliveryStatus, attempts: number, problem: WebhookDeliveryProblem | null, webhook_id: string, event_id: string, event_type: string, error_code: string | null, response_status: number | null, response_body: string | null, duration_ms: number | null, created_at: string, attempted_at: string | null };

export type TestWebhookMutationVariables = Exact<{
  id: string | number;
}>;


export type TestWebhookMutation = { webhookTest: { delivery: { id: string, manual: boolean, status: WebhookDeliveryStatus, attempts: number, problem: WebhookDeliveryProblem | null, webhook_id: string, event_id: string, event_type: string, error_code: string | null, response_status: number | null, response_body: string | null, duration_ms: number | null, created_at: string, attempted_at: string | null } } };

export type ListWebhookDeliveriesQueryVariables = Exact<{
  id: string | number;
  status?: WebhookDeliveryStatus | null | undefined;
  search?: string | null | undefined;
  first: number;
  offset: number;
}>;


export type ListWebhookDeliveriesQuery = { webhook: { deliveries: { totalCount: number, nodes: Array<{ id: string, manual: boolean, status: WebhookDeliveryStatus, attempts: number, problem: WebhookDeliveryProblem | null, webhook_id: string, event_id: string, event_type: string, error_code: string | null, response_status: number | null, response_body: string | null, duration_ms: number | null, created_at: string, attempted_at: string | null }> } } };

export type GetWebhookDeliveryQueryVariables = Exact<{
  id: string | number;
}>;


export type GetWebhookDeliveryQuery = { webhookDelivery: { id: string, manual: boolean, status: WebhookDeliveryStatus, attempts: number, problem: WebhookDeliveryProblem | null, request_body: string | null, webhook_id: string, event_id: string, event_type: string, error_code: string | null, response_status: number | null, response_body: string | null, duration_ms: number | null, created_at: string, attempted_at: string | null } };

export type RedeliverWebhookMutationVariables = Exact<{
  id: string | number;
}>;


export type RedeliverWebhookMutation = { webhookRedeliver: { delivery: { id: string, manual: boolean, status: WebhookDeliveryStatus, attempts: number, problem: WebhookDeliveryProblem | null, webhook_id: string, event_id: string, event_type: string, error_code: string | null, response_status: number | null, response_body: string | null, duration_ms: number | null, created_at: string, attempted_at: string | null } } };

export type RestWebhookFragment = { id: string, name: string, url: string, paused: boolean, state: WebhookState, project_id: string, event_types: Array<string> | null, gone_at: string | null, created_at: string, secret_rotated_at: string | null, creator: { id: string, name: string, email: string, picture_url: string | null } | null };

export type ListWebhookEventTypesQueryVariables = Exact<{ [key: string]: never; }>;


export type ListWebhookEventTypesQuery = { webhookEventTypes: Array<{ name: string }> };

export type ListWebhooksQueryVariables = Exact<{
  id: string | number;
  search?: string | null | undefined;
  first: number;
  offset: number;
}>;


export type ListWebhooksQuery = { project: { webhooks: { totalCount: number, nodes: Array<{ id: string, name: string, url: string, paused: boolean, state: WebhookState, project_id: string, event_types: Array<string> | null, gone_at: string | null, created_at: string, secret_rotated_at: string | null, creator: { id: string, name: string, email: string, picture_url: string | null } | null }> } } };

export type CreateWebhookMutationVariables = Exact<{
  input: WebhookCreateInput;
}>;


export type CreateWebhookMutation = { webhookCreate: { secret: string, webhook: { id: string, name: string, url: string, paused: boolean, state: WebhookState, project_id: string, event_types: Array<string> | null, gone_at: string | null, created_at: string, secret_rotated_at: string | null, creator: { id: string, name: string, email: string, picture_url: string | null } | null } } };

export type GetWebhookQueryVariables = Exact<{
  id: string | number;
}>;


export type GetWebhookQuery = { webhook: { id: string, name: string, url: string, paused: boolean, state: WebhookState, project_id: string, event_types: Array<string> | null, gone_at: string | null, created_at: string, secret_rotated_at: string | null, creator: { id: string, name: string, email: string, picture_url: string | null } | null } };

export type UpdateWebhookMutationVariables = Exact<{
  id: string | number;
  input: WebhookUpdateInput;
}>;


export type UpdateWebhookMutation = { webhookUpdate: { webhook: { id: string, name: string, url: string, paused: boolean, state: WebhookState, project_id: string, event_types: Array<string> | null, gone_at: string | null, created_at: string, secret_rotated_at: string | null, creator: { id: string, name: string, email: string, picture_url: string | null } | null } } };

export type TakeOverWebhookMutationVariables = Exact<{
  id: string | number;
}>;


export type TakeOverWebhookMutation = { webhookTakeOver: { webhook: { id: string, name: string, url: string, paused: boolean, state: WebhookState, project_id: string, event_types: Array<string> | null, gone_at: string | null, created_at: string, secret_rotated_at: string | null, creator: { id: string, name: string, email: string, picture_url: string | null } | null } } };

export type RotateWebhookSecretMutationVariables = Exact<{
  id: string | number;
}>;


export type RotateWebhookSecretMutation = { webhookRotateSecret: { secret: string, webhook: { id: string, name: string, url: string, paused: boolean, state: WebhookState, project_id: string, event_types: Array<string> | null, gone_at: string | null, created_at: string, secret_rotated_at: string | null, creator: { id: string, name: string, email: string, picture_url: string | null } | null } } };

export type DeleteWebhookMutationVariables = Exact<{
  id: string | number;
}>;


export type DeleteWebhookMutation = { webhookDelete: { webhook: { id: string } } };

export type RestColumnFragment = { id: string, name: string, status: TaskStatus, cancelled: boolean, wip_limit: number | null };

export type ListColumnsQueryVariables = Exact<{
  id: string | number;
}>;


export type ListColumnsQuery = { project: { columns: Array<{ id: string, name: string, status: TaskStatus, cancelled: boolean, wip_limit: number | null }> } };

export type CreateColumnMutationVariables = Exact<{
  input: ColumnCreateInput;
}>;


export type CreateColumnMutation = { columnCreate: { changeId: string | null, column: { id: string, name: string, status: TaskStatus, cancelled: boolean, wip_limit: number | null } } };

export type UpdateColumnMutationVariables = Exact<{
  id: string | number;
  input: ColumnUpdateInput;
}>;


export type UpdateColumnMutation = { columnUpdate: { changeId: string | null, column: { id: string, name: string, status: TaskStatus, cancelled: boolean, wip_limit: number | null } } };

export type MoveColumnMutationVariables = Exact<{
  id: string | number;
  afterId?: string | number | null | undefined;
}>;


export type MoveColumnMutation = { columnMove: { changeId: string | null, column: { id: string, name: string, status: TaskStatus, cancelled: boolean, wip_limit: number | null } } };

export type RestInvitationFragment = { id: string, role: MemberRole, email: string | null, created_at: string, expires_at: string, inviter: { id: string, name: string, email: string, picture_url: string | null } };

export type ListInvitationsQueryVariables = Exact<{
  id: string | number;
  search?: string | null | undefined;
  first: number;
  offset: number;
}>;


export type ListInvitationsQuery = { project: { invitations: { totalCount: number, nodes: Array<{ id: string, role: MemberRole, email: string | null, created_at: string, expires_at: string, inviter: { id: string, name: string, email: string, picture_url: string | null } }> } } };

export type CreateInvitationMutationVariables = Exact<{
  id: string | number;
  input: InvitationCreateInput;
}>;


export type CreateInvitationMutation = { invitationCreate: { token: string, url: string, mailed: boolean, invitation: { id: string, role: MemberRole, email: string | null, created_at: string, expires_at: string, inviter: { id: string, name: string, email: string, picture_url: string | null } } } };

export type RevokeInvitationMutationVariables = Exact<{
  id: string | number;
}>;


export type RevokeInvitationMutation = { invitationRevoke: { invitation: { id: string } } };

export type AcceptInvitationMutationVariables = Exact<{
  token: string;
}>;


export type AcceptInvitationMutation = { invitationAccept: { project: { id: string, name: string, description: string | null, key: string, version: number, owner_id: string, created_at: string, archived_at: string | null } } };

export type RestLabelFragment = { id: string, name: string, color: LabelColor };

export type ListLabelsQueryVariables = Exact<{
  id: string | number;
  search?: string | null | undefined;
}>;


export type ListLabelsQuery = { project: { labels: Array<{ id: string, name: string, color: LabelColor }> } };

export type CreateLabelMutationVariables = Exact<{
  input: LabelCreateInput;
}>;


export type CreateLabelMutation = { labelCreate: { changeId: string | null, label: { id: string, name: string, color: LabelColor } } };

export type GetLabelQueryVariables = Exact<{
  id: string | number;
}>;


export type GetLabelQuery = { label: { id: string, name: string, color: LabelColor } };

export type UpdateLabelMutationVariables = Exact<{
  id: string | number;
  input: LabelUpdateInput;
}>;


export type UpdateLabelMutation = { labelUpdate: { changeId: string | null, label: { id: string, name: string, color: LabelColor } } };

export type DeleteLabelMutationVariables = Exact<{
  id: string | number;
}>;


export type DeleteLabelMutation = { labelDelete: { changeId: string | null } };

export type RestMemberFragment = { role: MemberStanding, through_tasks: boolean, user: { id: string, name: string, email: string, picture_url: string | null } };

export type ListMembersQueryVariables = Exact<{
  id: string | number;
  search?: string | null | undefined;
  includeRemoved?: boolean | null | undefined;
}>;


export type ListMembersQuery = { project: { members: Array<{ role: MemberStanding, through_tasks: boolean, user: { id: string, name: string, email: string, picture_url: string | null } }> } };

export type SetMemberMutationVariables = Exact<{
  projectId: string | number;
  userId: string | number;
  role: MemberRole;
}>;


export type SetMemberMutation = { memberSet: { changeId: string | null, member: { role: MemberStanding, through_tasks: boolean, user: { id: string, name: string, email: string, picture_url: string | null } } } };

export type RemoveMemberMutationVariables = Exact<{
  projectId: string | number;
  userId: string | number;
}>;


export type RemoveMemberMutation = { memberRemove: { changeId: string | null } };

export type HandOverProjectMutationVariables = Exact<{
  id: string | number;
  ownerId: string | number;
  stayAs: MemberRole;
}>;


export type HandOverProjectMutation = { projectHandOver: { project: { id: string, name: string, description: string | null, key: string, version: number, owner_id: string, created_at: string, archived_at: string | null } } };

export type RestProjectFragment = { id: string, name: string, description: string | null, key: string, version: number, owner_id: string, created_at: string, archived_at: string | null };

export type ListProjectsQueryVariables = Exact<{
  search?: string | null | undefined;
  archived?: ArchivedFilter | null | undefined;
  first: number;
  offset: number;
}>;


export type ListProjectsQuery = { projects: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, key: string, version: number, owner_id: string, created_at: string, archived_at: string | null }> } };

export type CreateProjectMutationVariables = Exact<{
  input: ProjectCreateInput;
}>;


export type CreateProjectMutation = { projectCreate: { changeId: string | null, project: { id: string, name: string, description: string | null, key: string, version: number, owner_id: string, created_at: string, archived_at: string | null } } };

export type UpdateProjectMutationVariables = Exact<{
  id: string | number;
  input: ProjectUpdateInput;
  base?: ProjectTextInput | null | undefined;
  ifVersion?: number | null | undefined;
}>;


export type UpdateProjectMutation = { projectUpdate: { changeId: string | null, project: { id: string, name: string, description: string | null, key: string, version: number, owner_id: string, created_at: string, archived_at: string | null } } };

export type DeleteProjectMutationVariables = Exact<{
  id: string | number;
  ifVersion?: number | null | undefined;
}>;


export type DeleteProjectMutation = { projectDelete: { changeId: string | null } };

export type ArchiveProjectMutationVariables = Exact<{
  id: string | number;
}>;


export type ArchiveProjectMutation = { projectArchive: { changeId: string | null, project: { id: string, name: string, description: string | null, key: string, version: number, owner_id: string, created_at: string, archived_at: string | null } } };

export type UnarchiveProjectMutationVariables = Exact<{
  id: string | number;
}>;


export type UnarchiveProjectMutation = { projectUnarchive: { changeId: string | null, project: { id: string, name: string, description: string | null, key: string, version: number, owner_id: string, created_at: string, archived_at: string | null } } };

export type ListCollaboratorsQueryVariables = Exact<{
  id: string | number;
  search?: string | null | undefined;
}>;


export type ListCollaboratorsQuery = { project: { users: Array<{ id: string, name: string, email: string, picture_url: string | null }> } };

export type GetProjectForecastQueryVariables = Exact<{
  id: string | number;
  filter: TaskFilter;
}>;


export type GetProjectForecastQuery = { project: { forecast: { remaining: number, p50: string | null, p85: string | null, p95: string | null, reason: ForecastReason | null } } };

export type GetProjectStatsQueryVariables = Exact<{
  id: string | number;
}>;


export type GetProjectStatsQuery = { project: { stats: { byStatus: Array<{ status: TaskStatus, count: number }>, byAssignee: Array<{ assigneeId: string | null, count: number }> } } };

export type ListColumnTasksQueryVariables = Exact<{
  id: string | number;
  filter: TaskFilter;
  first: number;
  offset: number;
}>;


export type ListColumnTasksQuery = { column: { tasks: { totalCount: number, nodes: Array<{ id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> }> } } };

export type DeleteColumnMutationVariables = Exact<{
  id: string | number;
  moveToId?: string | number | null | undefined;
}>;


export type DeleteColumnMutation = { columnDelete: { changeId: string | null } };

export type MoveTaskMutationVariables = Exact<{
  id: string | number;
  columnId: string | number;
  afterId?: string | number | null | undefined;
  ifVersion?: number | null | undefined;
}>;


export type MoveTaskMutation = { taskMove: { changeId: string | null, task: { id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> } } };

export type ListBlockersQueryVariables = Exact<{
  id: string | number;
  search?: string | null | undefined;
}>;


export type ListBlockersQuery = { task: { hiddenBlockerCount: number, blockedBy: Array<{ id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> }> } };

export type ListBlockedTasksQueryVariables = Exact<{
  id: string | number;
  search?: string | null | undefined;
  first: number;
  offset: number;
}>;


export type ListBlockedTasksQuery = { task: { blocks: { totalCount: number, nodes: Array<{ id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> }> } } };

export type AddBlockerMutationVariables = Exact<{
  id: string | number;
  blockerId: string | number;
}>;


export type AddBlockerMutation = { taskBlockerAdd: { changeId: string | null } };

export type RemoveBlockerMutationVariables = Exact<{
  id: string | number;
  blockerId: string | number;
}>;


export type RemoveBlockerMutation = { taskBlockerRemove: { changeId: string | null } };

export type RemoveHiddenBlockersMutationVariables = Exact<{
  id: string | number;
}>;


export type RemoveHiddenBlockersMutation = { taskHiddenBlockersRemove: { changeId: string | null } };

export type PreviewQuickAddQueryVariables = Exact<{
  id: string | number;
  text: string;
  literal?: Array<string> | string | null | undefined;
}>;


export type PreviewQuickAddQuery = { quickAddPreview: Array<{ title: string, priority: TaskPriority | null, recurrence: string | null, due_date: string | null, assignee: { id: string, name: string, email: string, picture_url: string | null } | null, labels: Array<{ id: string, name: string, color: LabelColor }>, missing_labels: Array<{ name: string, text: string }>, phrases: Array<{ text: string }> }> };

export type QuickAddTasksMutationVariables = Exact<{
  id: string | number;
  text: string;
  literal?: Array<string> | string | null | undefined;
}>;


export type QuickAddTasksMutation = { taskQuickAdd: { changeId: string | null, tasks: Array<{ id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> }> } };

export type RestSavedViewFragment = { id: string, name: string, layout: string, query: string, shared: boolean };

export type ListSavedViewsQueryVariables = Exact<{
  id: string | number;
  search?: string | null | undefined;
}>;


export type ListSavedViewsQuery = { project: { views: Array<{ id: string, name: string, layout: string, query: string, shared: boolean }> } };

export type CreateSavedViewMutationVariables = Exact<{
  input: SavedViewCreateInput;
}>;


export type CreateSavedViewMutation = { savedViewCreate: { view: { id: string, name: string, layout: string, query: string, shared: boolean } } };

export type UpdateSavedViewMutationVariables = Exact<{
  id: string | number;
  input: SavedViewUpdateInput;
}>;


export type UpdateSavedViewMutation = { savedViewUpdate: { view: { id: string, name: string, layout: string, query: string, shared: boolean } } };

export type DeleteSavedViewMutationVariables = Exact<{
  id: string | number;
}>;


export type DeleteSavedViewMutation = { savedViewDelete: { view: { id: string } } };

export type RestoreSavedViewMutationVariables = Exact<{
  id: string | number;
}>;


export type RestoreSavedViewMutation = { savedViewRestore: { view: { id: string, name: string, layout: string, query: string, shared: boolean } } };

export type FoundTaskFragment = { id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, project: { id: string, name: string }, labels: Array<{ id: string, name: string, color: LabelColor }> };

export type RestExcerptFragment = { source: SearchExcerptSource, text: string };

export type SearchTasksQueryVariables = Exact<{
  filter: TaskFilter;
  search: string;
  first: number;
  offset: number;
}>;


export type SearchTasksQuery = { tasks: { totalCount: number, nodes: Array<{ id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, excerpt: { source: SearchExcerptSource, text: string } | null, project: { id: string, name: string }, labels: Array<{ id: string, name: string, color: LabelColor }> }> } };

export type ListNearMatchesQueryVariables = Exact<{
  filter: TaskFilter;
}>;


export type ListNearMatchesQuery = { nearMatches: Array<{ search: string, task: { id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, project: { id: string, name: string }, labels: Array<{ id: string, name: string, color: LabelColor }> }, excerpt: { source: SearchExcerptSource, text: string } | null }> };

export type RestStarFragment = { id: string, project: { id: string, name: string }, view: { name: string } | null };

export type ListStarsQueryVariables = Exact<{ [key: string]: never; }>;


export type ListStarsQuery = { stars: Array<{ id: string, project: { id: string, name: string }, view: { name: string } | null }> };

export type AddStarMutationVariables = Exact<{
  id: string | number;
}>;


export type AddStarMutation = { starAdd: { __typename: 'StarsPayload' } };

export type RemoveStarMutationVariables = Exact<{
  id: string | number;
}>;


export type RemoveStarMutation = { starRemove: { __typename: 'StarsPayload' } };

export type MoveStarMutationVariables = Exact<{
  id: string | number;
  afterId?: string | number | null | undefined;
}>;


export type MoveStarMutation = { starMove: { stars: Array<{ id: string, project: { id: string, name: string }, view: { name: string } | null }> } };

export type UpdateTasksMutationVariables = Exact<{
  ids: Array<string | number> | string | number;
  input: TaskUpdateInput;
}>;


export type UpdateTasksMutation = { taskUpdateMany: { changeId: string | null, tasks: Array<{ id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> }> } };

export type DeleteTasksMutationVariables = Exact<{
  ids: Array<string | number> | string | number;
}>;


export type DeleteTasksMutation = { taskDeleteMany: { changeId: string | null } };

export type GetProjectQueryVariables = Exact<{
  id: string | number;
  archived?: ArchivedFilter | null | undefined;
  first: number;
  maxBytes: number;
  after?: string | null | undefined;
}>;


export type GetProjectQuery = { project: { id: string, name: string, description: string | null, key: string, version: number, owner_id: string, created_at: string, archived_at: string | null, tasks: { nodes: Array<{ id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } };

export type ListProjectTasksQueryVariables = Exact<{
  id: string | number;
  filter: TaskFilter;
  first: number;
  offset: number;
}>;


export type ListProjectTasksQuery = { project: { tasks: { totalCount: number, nodes: Array<{ id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> }> } } };

export type ListTasksQueryVariables = Exact<{
  filter: TaskFilter;
  first: number;
  offset: number;
}>;


export type ListTasksQuery = { tasks: { totalCount: number, nodes: Array<{ id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> }> } };

export type ListMyTasksQueryVariables = Exact<{
  filter: TaskFilter;
  first: number;
  offset: number;
}>;


export type ListMyTasksQuery = { myTasks: { totalCount: number, nodes: Array<{ id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> }> } };

export type RestTaskFragment = { id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> };

export type CreateTaskMutationVariables = Exact<{
  input: TaskCreateInput;
}>;


export type CreateTaskMutation = { taskCreate: { changeId: string | null, task: { id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> } } };

export type GetTaskQueryVariables = Exact<{
  id: string | number;
}>;


export type GetTaskQuery = { task: { id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> } };

export type UpdateTaskMutationVariables = Exact<{
  id: string | number;
  input: TaskUpdateInput;
  base?: TaskTextInput | null | undefined;
  ifVersion?: number | null | undefined;
  version?: number | null | undefined;
}>;


export type UpdateTaskMutation = { taskUpdate: { changeId: string | null, task: { id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> } } };

export type DeleteTaskMutationVariables = Exact<{
  id: string | number;
  ifVersion?: number | null | undefined;
}>;


export type DeleteTaskMutation = { taskDelete: { changeId: string | null } };

export type TransferTaskMutationVariables = Exact<{
  id: string | number;
  projectId: string | number;
  ifVersion?: number | null | undefined;
}>;


export type TransferTaskMutation = { taskTransfer: { changeId: string | null, task: { id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> } } };

export type TransferTasksMutationVariables = Exact<{
  ids: Array<string | number> | string | number;
  projectId: string | number;
}>;


export type TransferTasksMutation = { taskTransferMany: { changeId: string | null, tasks: Array<{ id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> }> } };

export type ListTrashedTasksQueryVariables = Exact<{
  id: string | number;
  search?: string | null | undefined;
  first: number;
  offset: number;
}>;


export type ListTrashedTasksQuery = { project: { trashedTasks: { totalCount: number, nodes: Array<{ id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> }> } } };

export type ListTrashedProjectsQueryVariables = Exact<{
  search?: string | null | undefined;
  first: number;
  offset: number;
}>;


export type ListTrashedProjectsQuery = { page: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, key: string, version: number, owner_id: string, created_at: string, archived_at: string | null }> } };

export type RestoreTaskMutationVariables = Exact<{
  id: string | number;
}>;


export type RestoreTaskMutation = { taskRestore: { changeId: string | null, task: { id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, identifier: string, archived: boolean, version: number, recurrence: string | null, estimate: number | null, project_id: string, column_id: string, assignee_id: string | null, creator_id: string, parent_id: string | null, start_date: string | null, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null, labels: Array<{ id: string, name: string, color: LabelColor }> } } };

export type RestoreProjectMutationVariables = Exact<{
  id: string | number;
}>;


export type RestoreProjectMutation = { projectRestore: { changeId: string | null, project: { id: string, name: string, description: string | null, key: string, version: number, owner_id: string, created_at: string, archived_at: string | null } } };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const RestUserFragmentDoc = new TypedDocumentString(`
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}
    `, {"fragmentName":"RestUser"}) as unknown as TypedDocumentString<RestUserFragment, unknown>;
export const RestHistoryFragmentDoc = new TypedDocumentString(`
    fragment RestHistory on EventConnection {
  nodes {
    id
    number
    type
    change_id: changeId
    subject_id: subjectId
    subject_name: subjectName
    actor {
      ...RestUser
    }
    changes {
      field
      before
      after
    }
    created_at: createdAt
  }
  totalCount
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`, {"fragmentName":"RestHistory"}) as unknown as TypedDocumentString<RestHistoryFragment, unknown>;
export const RestAttachmentFragmentDoc = new TypedDocumentString(`
    fragment RestAttachment on Attachment {
  id
  task_id: taskId
  name
  media_type: mediaType
  size
  uploader_id: uploaderId
  created_at: createdAt
}
    `, {"fragmentName":"RestAttachment"}) as unknown as TypedDocumentString<RestAttachmentFragment, unknown>;
export const RestCommentFragmentDoc = new TypedDocumentString(`
    fragment RestComment on Comment {
  id
  task_id: taskId
  author_id: authorId
  author {
    ...RestUser
  }
  author_name: authorName
  body
  mentions {
    handle
    user {
      ...RestUser
    }
  }
  created_at: createdAt
  edited_at: editedAt
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`, {"fragmentName":"RestComment"}) as unknown as TypedDocumentString<RestCommentFragment, unknown>;
export const RestNotificationFragmentDoc = new TypedDocumentString(`
    fragment RestNotification on Notification {
  id
  reason
  task {
    id
    identifier
    title
    project_id: projectId
  }
  actor {
    ...RestUser
  }
  comment {
    id
    excerpt
  }
  due_date: dueDate
  created_at: createdAt
  read_at: readAt
  snoozed_until: snoozedUntil
  dismissed_at: dismissedAt
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`, {"fragmentName":"RestNotification"}) as unknown as TypedDocumentString<RestNotificationFragment, unknown>;
export const RestMailPreferencesFragmentDoc = new TypedDocumentString(`
    fragment RestMailPreferences on MailPreferences {
  assigned
  mentioned
  commented
  due
  available
}
    `, {"fragmentName":"RestMailPreferences"}) as unknown as TypedDocumentString<RestMailPreferencesFragment, unknown>;
export const RestReactionFragmentDoc = new TypedDocumentString(`
    fragment RestReaction on Reaction {
  emoji
  count
  users {
    ...RestUser
  }
  other_names: otherNames
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`, {"fragmentName":"RestReaction"}) as unknown as TypedDocumentString<RestReactionFragment, unknown>;
export const RestAccountFragmentDoc = new TypedDocumentString(`
    fragment RestAccount on User {
  ...RestUser
  is_administrator: isAdministrator
  created_at: createdAt
  deactivated_at: deactivatedAt
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`, {"fragmentName":"RestAccount"}) as unknown as TypedDocumentString<RestAccountFragment, unknown>;
export const RestApiTokenFragmentDoc = new TypedDocumentString(`
    fragment RestApiToken on ApiToken {
  id
  name
  read_only: readOnly
  created_at: createdAt
  expires_at: expiresAt
  last_used_at: lastUsedAt
}
    `, {"fragmentName":"RestApiToken"}) as unknown as TypedDocumentString<RestApiTokenFragment, unknown>;
export const RestAuthPayloadFragmentDoc = new TypedDocumentString(`
    fragment RestAuthPayload on AuthPayload {
  token
  refresh_token: refreshToken
  user {
    ...RestUser
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`, {"fragmentName":"RestAuthPayload"}) as unknown as TypedDocumentString<RestAuthPayloadFragment, unknown>;
export const RestInstallationFragmentDoc = new TypedDocumentString(`
    fragment RestInstallation on Installation {
  registration
  registrationLimit
  canSendMail
}
    `, {"fragmentName":"RestInstallation"}) as unknown as TypedDocumentString<RestInstallationFragment, unknown>;
export const RestCalendarFeedFragmentDoc = new TypedDocumentString(`
    fragment RestCalendarFeed on CalendarFeed {
  created_at: createdAt
  last_used_at: lastUsedAt
}
    `, {"fragmentName":"RestCalendarFeed"}) as unknown as TypedDocumentString<RestCalendarFeedFragment, unknown>;
export const RestDeliveryFragmentDoc = new TypedDocumentString(`
    fragment RestDelivery on WebhookDelivery {
  id
  webhook_id: webhookId
  event_id: eventId
  event_type: eventType
  manual
  status
  attempts
  problem
  error_code: errorCode
  response_status: responseStatus
  response_body: responseBody
  duration_ms: durationMs
  created_at: createdAt
  attempted_at: attemptedAt
}
    `, {"fragmentName":"RestDelivery"}) as unknown as TypedDocumentString<RestDeliveryFragment, unknown>;
export const RestWebhookFragmentDoc = new TypedDocumentString(`
    fragment RestWebhook on Webhook {
  id
  project_id: projectId
  name
  url
  event_types: eventTypes
  paused
  gone_at: goneAt
  state
  creator {
    ...RestUser
  }
  created_at: createdAt
  secret_rotated_at: secretRotatedAt
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`, {"fragmentName":"RestWebhook"}) as unknown as TypedDocumentString<RestWebhookFragment, unknown>;
export const RestColumnFragmentDoc = new TypedDocumentString(`
    fragment RestColumn on Column {
  id
  name
  status
  cancelled
  wip_limit: wipLimit
}
    `, {"fragmentName":"RestColumn"}) as unknown as TypedDocumentString<RestColumnFragment, unknown>;
export const RestInvitationFragmentDoc = new TypedDocumentString(`
    fragment RestInvitation on Invitation {
  id
  role
  email
  inviter {
    ...RestUser
  }
  created_at: createdAt
  expires_at: expiresAt
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`, {"fragmentName":"RestInvitation"}) as unknown as TypedDocumentString<RestInvitationFragment, unknown>;
export const RestMemberFragmentDoc = new TypedDocumentString(`
    fragment RestMember on Member {
  user {
    ...RestUser
  }
  role
  through_tasks: throughTasks
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`, {"fragmentName":"RestMember"}) as unknown as TypedDocumentString<RestMemberFragment, unknown>;
export const RestProjectFragmentDoc = new TypedDocumentString(`
    fragment RestProject on Project {
  id
  name
  description
  key
  version
  owner_id: ownerId
  created_at: createdAt
  archived_at: archivedAt
}
    `, {"fragmentName":"RestProject"}) as unknown as TypedDocumentString<RestProjectFragment, unknown>;
export const RestSavedViewFragmentDoc = new TypedDocumentString(`
    fragment RestSavedView on SavedView {
  id
  name
  layout
  query
  shared
}
    `, {"fragmentName":"RestSavedView"}) as unknown as TypedDocumentString<RestSavedViewFragment, unknown>;
export const RestLabelFragmentDoc = new TypedDocumentString(`
    fragment RestLabel on Label {
  id
  name
  color
}
    `, {"fragmentName":"RestLabel"}) as unknown as TypedDocumentString<RestLabelFragment, unknown>;
export const RestTaskFragmentDoc = new TypedDocumentString(`
    fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}
    fragment RestLabel on Label {
  id
  name
  color
}`, {"fragmentName":"RestTask"}) as unknown as TypedDocumentString<RestTaskFragment, unknown>;
export const FoundTaskFragmentDoc = new TypedDocumentString(`
    fragment FoundTask on Task {
  ...RestTask
  project {
    id
    name
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`, {"fragmentName":"FoundTask"}) as unknown as TypedDocumentString<FoundTaskFragment, unknown>;
export const RestExcerptFragmentDoc = new TypedDocumentString(`
    fragment RestExcerpt on SearchExcerpt {
  source
  text
}
    `, {"fragmentName":"RestExcerpt"}) as unknown as TypedDocumentString<RestExcerptFragment, unknown>;
export const RestStarFragmentDoc = new TypedDocumentString(`
    fragment RestStar on Star {
  id
  project {
    id
    name
  }
  view {
    name
  }
}
    `, {"fragmentName":"RestStar"}) as unknown as TypedDocumentString<RestStarFragment, unknown>;
export const GetProjectHistoryDocument = new TypedDocumentString(`
    query GetProjectHistory($id: ID!, $search: String, $first: Int!, $offset: Int!) {
  project(id: $id) {
    history(search: $search, first: $first, offset: $offset) {
      ...RestHistory
    }
  }
}
    fragment RestHistory on EventConnection {
  nodes {
    id
    number
    type
    change_id: changeId
    subject_id: subjectId
    subject_name: subjectName
    actor {
      ...RestUser
    }
    changes {
      field
      before
      after
    }
    created_at: createdAt
  }
  totalCount
}
fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<GetProjectHistoryQuery, GetProjectHistoryQueryVariables>;
export const GetTaskHistoryDocument = new TypedDocumentString(`
    query GetTaskHistory($id: ID!, $search: String, $first: Int!, $offset: Int!) {
  task(id: $id) {
    history(search: $search, first: $first, offset: $offset) {
      ...RestHistory
    }
  }
}
    fragment RestHistory on EventConnection {
  nodes {
    id
    number
    type
    change_id: changeId
    subject_id: subjectId
    subject_name: subjectName
    actor {
      ...RestUser
    }
    changes {
      field
      before
      after
    }
    created_at: createdAt
  }
  totalCount
}
fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<GetTaskHistoryQuery, GetTaskHistoryQueryVariables>;
export const UndoChangeDocument = new TypedDocumentString(`
    mutation UndoChange($id: ID!) {
  undo(changeId: $id) {
    changeId
    leftAlone {
      event {
        subjectId
      }
      fields
    }
  }
}
    `) as unknown as TypedDocumentString<UndoChangeMutation, UndoChangeMutationVariables>;
export const DuplicateTaskDocument = new TypedDocumentString(`
    mutation DuplicateTask($id: ID!, $withSubtasks: Boolean) {
  taskDuplicate(id: $id, withSubtasks: $withSubtasks) {
    changeId
    task {
      ...RestTask
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<DuplicateTaskMutation, DuplicateTaskMutationVariables>;
export const DuplicateTasksDocument = new TypedDocumentString(`
    mutation DuplicateTasks($ids: [ID!]!, $withSubtasks: Boolean) {
  taskDuplicateMany(ids: $ids, withSubtasks: $withSubtasks) {
    changeId
    tasks {
      ...RestTask
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<DuplicateTasksMutation, DuplicateTasksMutationVariables>;
export const DuplicateProjectDocument = new TypedDocumentString(`
    mutation DuplicateProject($id: ID!, $input: ProjectDuplicateInput!) {
  projectDuplicate(id: $id, input: $input) {
    changeId
    project {
      ...RestProject
    }
  }
}
    fragment RestProject on Project {
  id
  name
  description
  key
  version
  owner_id: ownerId
  created_at: createdAt
  archived_at: archivedAt
}`) as unknown as TypedDocumentString<DuplicateProjectMutation, DuplicateProjectMutationVariables>;
export const GetAttachmentDocument = new TypedDocumentString(`
    query GetAttachment($id: ID!) {
  attachment(id: $id) {
    ...RestAttachment
  }
}
    fragment RestAttachment on Attachment {
  id
  task_id: taskId
  name
  media_type: mediaType
  size
  uploader_id: uploaderId
  created_at: createdAt
}`) as unknown as TypedDocumentString<GetAttachmentQuery, GetAttachmentQueryVariables>;
export const ListAttachmentsDocument = new TypedDocumentString(`
    query ListAttachments($id: ID!, $search: String, $first: Int!, $offset: Int!) {
  task(id: $id) {
    attachments(search: $search, first: $first, offset: $offset) {
      nodes {
        ...RestAttachment
      }
      totalCount
    }
  }
}
    fragment RestAttachment on Attachment {
  id
  task_id: taskId
  name
  media_type: mediaType
  size
  uploader_id: uploaderId
  created_at: createdAt
}`) as unknown as TypedDocumentString<ListAttachmentsQuery, ListAttachmentsQueryVariables>;
export const DeleteAttachmentDocument = new TypedDocumentString(`
    mutation DeleteAttachment($id: ID!) {
  attachmentDelete(id: $id) {
    changeId
  }
}
    `) as unknown as TypedDocumentString<DeleteAttachmentMutation, DeleteAttachmentMutationVariables>;
export const ListCommentsDocument = new TypedDocumentString(`
    query ListComments($id: ID!, $search: String, $first: Int!, $offset: Int!) {
  task(id: $id) {
    comments(search: $search, first: $first, offset: $offset) {
      nodes {
        ...RestComment
      }
      totalCount
    }
  }
}
    fragment RestComment on Comment {
  id
  task_id: taskId
  author_id: authorId
  author {
    ...RestUser
  }
  author_name: authorName
  body
  mentions {
    handle
    user {
      ...RestUser
    }
  }
  created_at: createdAt
  edited_at: editedAt
}
fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<ListCommentsQuery, ListCommentsQueryVariables>;
export const CreateCommentDocument = new TypedDocumentString(`
    mutation CreateComment($input: CommentCreateInput!) {
  commentCreate(input: $input) {
    changeId
    comment {
      ...RestComment
    }
  }
}
    fragment RestComment on Comment {
  id
  task_id: taskId
  author_id: authorId
  author {
    ...RestUser
  }
  author_name: authorName
  body
  mentions {
    handle
    user {
      ...RestUser
    }
  }
  created_at: createdAt
  edited_at: editedAt
}
fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<CreateCommentMutation, CreateCommentMutationVariables>;
export const GetCommentDocument = new TypedDocumentString(`
    query GetComment($id: ID!) {
  comment(id: $id) {
    ...RestComment
  }
}
    fragment RestComment on Comment {
  id
  task_id: taskId
  author_id: authorId
  author {
    ...RestUser
  }
  author_name: authorName
  body
  mentions {
    handle
    user {
      ...RestUser
    }
  }
  created_at: createdAt
  edited_at: editedAt
}
fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<GetCommentQuery, GetCommentQueryVariables>;
export const UpdateCommentDocument = new TypedDocumentString(`
    mutation UpdateComment($id: ID!, $input: CommentUpdateInput!, $base: CommentTextInput) {
  commentUpdate(id: $id, input: $input, base: $base) {
    changeId
    comment {
      ...RestComment
    }
  }
}
    fragment RestComment on Comment {
  id
  task_id: taskId
  author_id: authorId
  author {
    ...RestUser
  }
  author_name: authorName
  body
  mentions {
    handle
    user {
      ...RestUser
    }
  }
  created_at: createdAt
  edited_at: editedAt
}
fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<UpdateCommentMutation, UpdateCommentMutationVariables>;
export const DeleteCommentDocument = new TypedDocumentString(`
    mutation DeleteComment($id: ID!) {
  commentDelete(id: $id) {
    changeId
  }
}
    `) as unknown as TypedDocumentString<DeleteCommentMutation, DeleteCommentMutationVariables>;
export const ListNotificationsDocument = new TypedDocumentString(`
    query ListNotifications($unread: Boolean, $snoozed: Boolean, $search: String, $first: Int!, $offset: Int!) {
  notifications(
    unread: $unread
    snoozed: $snoozed
    search: $search
    first: $first
    offset: $offset
  ) {
    nodes {
      ...RestNotification
    }
    totalCount
  }
}
    fragment RestNotification on Notification {
  id
  reason
  task {
    id
    identifier
    title
    project_id: projectId
  }
  actor {
    ...RestUser
  }
  comment {
    id
    excerpt
  }
  due_date: dueDate
  created_at: createdAt
  read_at: readAt
  snoozed_until: snoozedUntil
  dismissed_at: dismissedAt
}
fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<ListNotificationsQuery, ListNotificationsQueryVariables>;
export const UpdateNotificationDocument = new TypedDocumentString(`
    mutation UpdateNotification($id: ID!, $input: NotificationUpdateInput!) {
  notificationUpdate(id: $id, input: $input) {
    notification {
      ...RestNotification
    }
  }
}
    fragment RestNotification on Notification {
  id
  reason
  task {
    id
    identifier
    title
    project_id: projectId
  }
  actor {
    ...RestUser
  }
  comment {
    id
    excerpt
  }
  due_date: dueDate
  created_at: createdAt
  read_at: readAt
  snoozed_until: snoozedUntil
  dismissed_at: dismissedAt
}
fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<UpdateNotificationMutation, UpdateNotificationMutationVariables>;
export const MarkTaskNotificationsReadDocument = new TypedDocumentString(`
    mutation MarkTaskNotificationsRead($id: ID!) {
  taskNotificationsMarkRead(id: $id) {
    notifications {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<MarkTaskNotificationsReadMutation, MarkTaskNotificationsReadMutationVariables>;
export const MarkAllNotificationsReadDocument = new TypedDocumentString(`
    mutation MarkAllNotificationsRead {
  notificationMarkAllRead {
    count
  }
}
    `) as unknown as TypedDocumentString<MarkAllNotificationsReadMutation, MarkAllNotificationsReadMutationVariables>;
export const GetMailPreferencesDocument = new TypedDocumentString(`
    query GetMailPreferences {
  mailPreferences {
    ...RestMailPreferences
  }
}
    fragment RestMailPreferences on MailPreferences {
  assigned
  mentioned
  commented
  due
  available
}`) as unknown as TypedDocumentString<GetMailPreferencesQuery, GetMailPreferencesQueryVariables>;
export const UpdateMailPreferencesDocument = new TypedDocumentString(`
    mutation UpdateMailPreferences($input: MailPreferencesInput!) {
  mailPreferencesUpdate(input: $input) {
    mailPreferences {
      ...RestMailPreferences
    }
  }
}
    fragment RestMailPreferences on MailPreferences {
  assigned
  mentioned
  commented
  due
  available
}`) as unknown as TypedDocumentString<UpdateMailPreferencesMutation, UpdateMailPreferencesMutationVariables>;
export const ListReactionsDocument = new TypedDocumentString(`
    query ListReactions($id: ID!) {
  comment(id: $id) {
    reactions {
      ...RestReaction
    }
  }
}
    fragment RestReaction on Reaction {
  emoji
  count
  users {
    ...RestUser
  }
  other_names: otherNames
}
fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<ListReactionsQuery, ListReactionsQueryVariables>;
export const AddReactionDocument = new TypedDocumentString(`
    mutation AddReaction($id: ID!, $emoji: ReactionEmoji!) {
  commentReactionAdd(id: $id, emoji: $emoji) {
    changeId
    comment {
      reactions {
        ...RestReaction
      }
    }
  }
}
    fragment RestReaction on Reaction {
  emoji
  count
  users {
    ...RestUser
  }
  other_names: otherNames
}
fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<AddReactionMutation, AddReactionMutationVariables>;
export const RemoveReactionDocument = new TypedDocumentString(`
    mutation RemoveReaction($id: ID!, $emoji: ReactionEmoji!) {
  commentReactionRemove(id: $id, emoji: $emoji) {
    changeId
  }
}
    `) as unknown as TypedDocumentString<RemoveReactionMutation, RemoveReactionMutationVariables>;
export const ListWatchersDocument = new TypedDocumentString(`
    query ListWatchers($id: ID!, $search: String) {
  task(id: $id) {
    watchers(search: $search) {
      ...RestUser
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<ListWatchersQuery, ListWatchersQueryVariables>;
export const WatchTaskDocument = new TypedDocumentString(`
    mutation WatchTask($id: ID!) {
  taskWatch(id: $id) {
    task {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<WatchTaskMutation, WatchTaskMutationVariables>;
export const UnwatchTaskDocument = new TypedDocumentString(`
    mutation UnwatchTask($id: ID!) {
  taskUnwatch(id: $id) {
    task {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<UnwatchTaskMutation, UnwatchTaskMutationVariables>;
export const GetProfileDocument = new TypedDocumentString(`
    query GetProfile {
  me {
    ...RestUser
    time_zone: timeZone
    time_zone_follows_device: timeZoneFollowsDevice
    language
    is_administrator: isAdministrator
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<GetProfileQuery, GetProfileQueryVariables>;
export const ChangeEmailDocument = new TypedDocumentString(`
    mutation ChangeEmail($input: EmailChangeInput!) {
  emailChange(input: $input) {
    user {
      ...RestUser
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<ChangeEmailMutation, ChangeEmailMutationVariables>;
export const ChangePasswordDocument = new TypedDocumentString(`
    mutation ChangePassword($input: PasswordChangeInput!) {
  passwordChange(input: $input) {
    user {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<ChangePasswordMutation, ChangePasswordMutationVariables>;
export const ListSignInsDocument = new TypedDocumentString(`
    query ListSignIns($search: String, $first: Int!, $offset: Int!) {
  signIns(search: $search, first: $first, offset: $offset) {
    nodes {
      id
      browser
      system
      created_at: createdAt
      last_active_at: lastActiveAt
      is_current: isCurrent
    }
    totalCount
  }
}
    `) as unknown as TypedDocumentString<ListSignInsQuery, ListSignInsQueryVariables>;
export const EndSignInDocument = new TypedDocumentString(`
    mutation EndSignIn($id: ID!) {
  signInEnd(id: $id) {
    count
  }
}
    `) as unknown as TypedDocumentString<EndSignInMutation, EndSignInMutationVariables>;
export const EndOtherSignInsDocument = new TypedDocumentString(`
    mutation EndOtherSignIns {
  signInEndOthers {
    count
  }
}
    `) as unknown as TypedDocumentString<EndOtherSignInsMutation, EndOtherSignInsMutationVariables>;
export const ListAccountsDocument = new TypedDocumentString(`
    query ListAccounts($search: String, $first: Int!, $offset: Int!) {
  accounts(search: $search, first: $first, offset: $offset) {
    nodes {
      ...RestAccount
    }
    totalCount
  }
}
    fragment RestAccount on User {
  ...RestUser
  is_administrator: isAdministrator
  created_at: createdAt
  deactivated_at: deactivatedAt
}
fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<ListAccountsQuery, ListAccountsQueryVariables>;
export const UpdateAccountDocument = new TypedDocumentString(`
    mutation UpdateAccount($id: ID!, $input: AccountUpdateInput!) {
  accountUpdate(id: $id, input: $input) {
    user {
      ...RestAccount
    }
  }
}
    fragment RestAccount on User {
  ...RestUser
  is_administrator: isAdministrator
  created_at: createdAt
  deactivated_at: deactivatedAt
}
fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<UpdateAccountMutation, UpdateAccountMutationVariables>;
export const UpdateInstallationDocument = new TypedDocumentString(`
    mutation UpdateInstallation($input: InstallationUpdateInput!) {
  installationUpdate(input: $input) {
    installation {
      ...RestInstallation
    }
  }
}
    fragment RestInstallation on Installation {
  registration
  registrationLimit
  canSendMail
}`) as unknown as TypedDocumentString<UpdateInstallationMutation, UpdateInstallationMutationVariables>;
export const ListApiTokensDocument = new TypedDocumentString(`
    query ListApiTokens($search: String, $first: Int!, $offset: Int!) {
  apiTokens(search: $search, first: $first, offset: $offset) {
    nodes {
      ...RestApiToken
    }
    totalCount
  }
}
    fragment RestApiToken on ApiToken {
  id
  name
  read_only: readOnly
  created_at: createdAt
  expires_at: expiresAt
  last_used_at: lastUsedAt
}`) as unknown as TypedDocumentString<ListApiTokensQuery, ListApiTokensQueryVariables>;
export const CreateApiTokenDocument = new TypedDocumentString(`
    mutation CreateApiToken($input: ApiTokenCreateInput!) {
  apiTokenCreate(input: $input) {
    secret
    apiToken {
      ...RestApiToken
    }
  }
}
    fragment RestApiToken on ApiToken {
  id
  name
  read_only: readOnly
  created_at: createdAt
  expires_at: expiresAt
  last_used_at: lastUsedAt
}`) as unknown as TypedDocumentString<CreateApiTokenMutation, CreateApiTokenMutationVariables>;
export const RevokeApiTokenDocument = new TypedDocumentString(`
    mutation RevokeApiToken($id: ID!) {
  apiTokenRevoke(id: $id) {
    apiToken {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<RevokeApiTokenMutation, RevokeApiTokenMutationVariables>;
export const RegisterDocument = new TypedDocumentString(`
    mutation Register($input: RegisterInput!) {
  register(input: $input) {
    ...RestAuthPayload
  }
}
    fragment RestAuthPayload on AuthPayload {
  token
  refresh_token: refreshToken
  user {
    ...RestUser
  }
}
fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<RegisterMutation, RegisterMutationVariables>;
export const LoginDocument = new TypedDocumentString(`
    mutation Login($input: LoginInput!) {
  login(input: $input) {
    ...RestAuthPayload
  }
}
    fragment RestAuthPayload on AuthPayload {
  token
  refresh_token: refreshToken
  user {
    ...RestUser
  }
}
fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<LoginMutation, LoginMutationVariables>;
export const RefreshDocument = new TypedDocumentString(`
    mutation Refresh {
  refresh {
    ...RestAuthPayload
  }
}
    fragment RestAuthPayload on AuthPayload {
  token
  refresh_token: refreshToken
  user {
    ...RestUser
  }
}
fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<RefreshMutation, RefreshMutationVariables>;
export const RenewSignInDocument = new TypedDocumentString(`
    mutation RenewSignIn($refreshToken: String!) {
  signInRenew(refreshToken: $refreshToken) {
    ...RestAuthPayload
  }
}
    fragment RestAuthPayload on AuthPayload {
  token
  refresh_token: refreshToken
  user {
    ...RestUser
  }
}
fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<RenewSignInMutation, RenewSignInMutationVariables>;
export const LogoutDocument = new TypedDocumentString(`
    mutation Logout {
  logout
}
    `) as unknown as TypedDocumentString<LogoutMutation, LogoutMutationVariables>;
export const GetMeDocument = new TypedDocumentString(`
    query GetMe {
  user: me {
    ...RestUser
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<GetMeQuery, GetMeQueryVariables>;
export const UpdateMeDocument = new TypedDocumentString(`
    mutation UpdateMe($input: ProfileUpdateInput!) {
  profileUpdate(input: $input) {
    user {
      ...RestUser
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<UpdateMeMutation, UpdateMeMutationVariables>;
export const GetDemoAccountDocument = new TypedDocumentString(`
    query GetDemoAccount {
  demoAccount {
    user {
      ...RestUser
    }
    would_administer: wouldAdminister
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<GetDemoAccountQuery, GetDemoAccountQueryVariables>;
export const ClaimDemoAccountDocument = new TypedDocumentString(`
    mutation ClaimDemoAccount($input: DemoAccountClaimInput!) {
  demoAccountClaim(input: $input) {
    user {
      ...RestUser
      is_administrator: isAdministrator
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<ClaimDemoAccountMutation, ClaimDemoAccountMutationVariables>;
export const GetInstallationDocument = new TypedDocumentString(`
    query GetInstallation {
  installation {
    ...RestInstallation
  }
}
    fragment RestInstallation on Installation {
  registration
  registrationLimit
  canSendMail
}`) as unknown as TypedDocumentString<GetInstallationQuery, GetInstallationQueryVariables>;
export const RequestPasswordResetDocument = new TypedDocumentString(`
    mutation RequestPasswordReset($email: String!) {
  passwordResetRequest(email: $email)
}
    `) as unknown as TypedDocumentString<RequestPasswordResetMutation, RequestPasswordResetMutationVariables>;
export const ResetPasswordDocument = new TypedDocumentString(`
    mutation ResetPassword($input: PasswordResetInput!) {
  passwordReset(input: $input) {
    ...RestAuthPayload
  }
}
    fragment RestAuthPayload on AuthPayload {
  token
  refresh_token: refreshToken
  user {
    ...RestUser
  }
}
fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<ResetPasswordMutation, ResetPasswordMutationVariables>;
export const GetPicturedUserDocument = new TypedDocumentString(`
    query GetPicturedUser {
  user: me {
    ...RestUser
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<GetPicturedUserQuery, GetPicturedUserQueryVariables>;
export const RemovePictureDocument = new TypedDocumentString(`
    mutation RemovePicture {
  profilePictureRemove {
    user {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<RemovePictureMutation, RemovePictureMutationVariables>;
export const ListUsersDocument = new TypedDocumentString(`
    query ListUsers($search: String, $first: Int!) {
  users(search: $search, first: $first) {
    nodes {
      ...RestUser
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<ListUsersQuery, ListUsersQueryVariables>;
export const GetCalendarFeedDocument = new TypedDocumentString(`
    query GetCalendarFeed {
  calendarFeed {
    ...RestCalendarFeed
  }
}
    fragment RestCalendarFeed on CalendarFeed {
  created_at: createdAt
  last_used_at: lastUsedAt
}`) as unknown as TypedDocumentString<GetCalendarFeedQuery, GetCalendarFeedQueryVariables>;
export const CreateCalendarFeedDocument = new TypedDocumentString(`
    mutation CreateCalendarFeed {
  calendarFeedCreate {
    url
    calendarFeed {
      ...RestCalendarFeed
    }
  }
}
    fragment RestCalendarFeed on CalendarFeed {
  created_at: createdAt
  last_used_at: lastUsedAt
}`) as unknown as TypedDocumentString<CreateCalendarFeedMutation, CreateCalendarFeedMutationVariables>;
export const RevokeCalendarFeedDocument = new TypedDocumentString(`
    mutation RevokeCalendarFeed {
  calendarFeedRevoke {
    __typename
  }
}
    `) as unknown as TypedDocumentString<RevokeCalendarFeedMutation, RevokeCalendarFeedMutationVariables>;
export const TestWebhookDocument = new TypedDocumentString(`
    mutation TestWebhook($id: ID!) {
  webhookTest(id: $id) {
    delivery {
      ...RestDelivery
    }
  }
}
    fragment RestDelivery on WebhookDelivery {
  id
  webhook_id: webhookId
  event_id: eventId
  event_type: eventType
  manual
  status
  attempts
  problem
  error_code: errorCode
  response_status: responseStatus
  response_body: responseBody
  duration_ms: durationMs
  created_at: createdAt
  attempted_at: attemptedAt
}`) as unknown as TypedDocumentString<TestWebhookMutation, TestWebhookMutationVariables>;
export const ListWebhookDeliveriesDocument = new TypedDocumentString(`
    query ListWebhookDeliveries($id: ID!, $status: WebhookDeliveryStatus, $search: String, $first: Int!, $offset: Int!) {
  webhook(id: $id) {
    deliveries(status: $status, search: $search, first: $first, offset: $offset) {
      nodes {
        ...RestDelivery
      }
      totalCount
    }
  }
}
    fragment RestDelivery on WebhookDelivery {
  id
  webhook_id: webhookId
  event_id: eventId
  event_type: eventType
  manual
  status
  attempts
  problem
  error_code: errorCode
  response_status: responseStatus
  response_body: responseBody
  duration_ms: durationMs
  created_at: createdAt
  attempted_at: attemptedAt
}`) as unknown as TypedDocumentString<ListWebhookDeliveriesQuery, ListWebhookDeliveriesQueryVariables>;
export const GetWebhookDeliveryDocument = new TypedDocumentString(`
    query GetWebhookDelivery($id: ID!) {
  webhookDelivery(id: $id) {
    ...RestDelivery
    request_body: requestBody
  }
}
    fragment RestDelivery on WebhookDelivery {
  id
  webhook_id: webhookId
  event_id: eventId
  event_type: eventType
  manual
  status
  attempts
  problem
  error_code: errorCode
  response_status: responseStatus
  response_body: responseBody
  duration_ms: durationMs
  created_at: createdAt
  attempted_at: attemptedAt
}`) as unknown as TypedDocumentString<GetWebhookDeliveryQuery, GetWebhookDeliveryQueryVariables>;
export const RedeliverWebhookDocument = new TypedDocumentString(`
    mutation RedeliverWebhook($id: ID!) {
  webhookRedeliver(deliveryId: $id) {
    delivery {
      ...RestDelivery
    }
  }
}
    fragment RestDelivery on WebhookDelivery {
  id
  webhook_id: webhookId
  event_id: eventId
  event_type: eventType
  manual
  status
  attempts
  problem
  error_code: errorCode
  response_status: responseStatus
  response_body: responseBody
  duration_ms: durationMs
  created_at: createdAt
  attempted_at: attemptedAt
}`) as unknown as TypedDocumentString<RedeliverWebhookMutation, RedeliverWebhookMutationVariables>;
export const ListWebhookEventTypesDocument = new TypedDocumentString(`
    query ListWebhookEventTypes {
  webhookEventTypes {
    name
  }
}
    `) as unknown as TypedDocumentString<ListWebhookEventTypesQuery, ListWebhookEventTypesQueryVariables>;
export const ListWebhooksDocument = new TypedDocumentString(`
    query ListWebhooks($id: ID!, $search: String, $first: Int!, $offset: Int!) {
  project(id: $id) {
    webhooks(search: $search, first: $first, offset: $offset) {
      nodes {
        ...RestWebhook
      }
      totalCount
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}
fragment RestWebhook on Webhook {
  id
  project_id: projectId
  name
  url
  event_types: eventTypes
  paused
  gone_at: goneAt
  state
  creator {
    ...RestUser
  }
  created_at: createdAt
  secret_rotated_at: secretRotatedAt
}`) as unknown as TypedDocumentString<ListWebhooksQuery, ListWebhooksQueryVariables>;
export const CreateWebhookDocument = new TypedDocumentString(`
    mutation CreateWebhook($input: WebhookCreateInput!) {
  webhookCreate(input: $input) {
    secret
    webhook {
      ...RestWebhook
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}
fragment RestWebhook on Webhook {
  id
  project_id: projectId
  name
  url
  event_types: eventTypes
  paused
  gone_at: goneAt
  state
  creator {
    ...RestUser
  }
  created_at: createdAt
  secret_rotated_at: secretRotatedAt
}`) as unknown as TypedDocumentString<CreateWebhookMutation, CreateWebhookMutationVariables>;
export const GetWebhookDocument = new TypedDocumentString(`
    query GetWebhook($id: ID!) {
  webhook(id: $id) {
    ...RestWebhook
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}
fragment RestWebhook on Webhook {
  id
  project_id: projectId
  name
  url
  event_types: eventTypes
  paused
  gone_at: goneAt
  state
  creator {
    ...RestUser
  }
  created_at: createdAt
  secret_rotated_at: secretRotatedAt
}`) as unknown as TypedDocumentString<GetWebhookQuery, GetWebhookQueryVariables>;
export const UpdateWebhookDocument = new TypedDocumentString(`
    mutation UpdateWebhook($id: ID!, $input: WebhookUpdateInput!) {
  webhookUpdate(id: $id, input: $input) {
    webhook {
      ...RestWebhook
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}
fragment RestWebhook on Webhook {
  id
  project_id: projectId
  name
  url
  event_types: eventTypes
  paused
  gone_at: goneAt
  state
  creator {
    ...RestUser
  }
  created_at: createdAt
  secret_rotated_at: secretRotatedAt
}`) as unknown as TypedDocumentString<UpdateWebhookMutation, UpdateWebhookMutationVariables>;
export const TakeOverWebhookDocument = new TypedDocumentString(`
    mutation TakeOverWebhook($id: ID!) {
  webhookTakeOver(id: $id) {
    webhook {
      ...RestWebhook
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}
fragment RestWebhook on Webhook {
  id
  project_id: projectId
  name
  url
  event_types: eventTypes
  paused
  gone_at: goneAt
  state
  creator {
    ...RestUser
  }
  created_at: createdAt
  secret_rotated_at: secretRotatedAt
}`) as unknown as TypedDocumentString<TakeOverWebhookMutation, TakeOverWebhookMutationVariables>;
export const RotateWebhookSecretDocument = new TypedDocumentString(`
    mutation RotateWebhookSecret($id: ID!) {
  webhookRotateSecret(id: $id) {
    secret
    webhook {
      ...RestWebhook
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}
fragment RestWebhook on Webhook {
  id
  project_id: projectId
  name
  url
  event_types: eventTypes
  paused
  gone_at: goneAt
  state
  creator {
    ...RestUser
  }
  created_at: createdAt
  secret_rotated_at: secretRotatedAt
}`) as unknown as TypedDocumentString<RotateWebhookSecretMutation, RotateWebhookSecretMutationVariables>;
export const DeleteWebhookDocument = new TypedDocumentString(`
    mutation DeleteWebhook($id: ID!) {
  webhookDelete(id: $id) {
    webhook {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<DeleteWebhookMutation, DeleteWebhookMutationVariables>;
export const ListColumnsDocument = new TypedDocumentString(`
    query ListColumns($id: ID!) {
  project(id: $id) {
    columns {
      ...RestColumn
    }
  }
}
    fragment RestColumn on Column {
  id
  name
  status
  cancelled
  wip_limit: wipLimit
}`) as unknown as TypedDocumentString<ListColumnsQuery, ListColumnsQueryVariables>;
export const CreateColumnDocument = new TypedDocumentString(`
    mutation CreateColumn($input: ColumnCreateInput!) {
  columnCreate(input: $input) {
    changeId
    column {
      ...RestColumn
    }
  }
}
    fragment RestColumn on Column {
  id
  name
  status
  cancelled
  wip_limit: wipLimit
}`) as unknown as TypedDocumentString<CreateColumnMutation, CreateColumnMutationVariables>;
export const UpdateColumnDocument = new TypedDocumentString(`
    mutation UpdateColumn($id: ID!, $input: ColumnUpdateInput!) {
  columnUpdate(id: $id, input: $input) {
    changeId
    column {
      ...RestColumn
    }
  }
}
    fragment RestColumn on Column {
  id
  name
  status
  cancelled
  wip_limit: wipLimit
}`) as unknown as TypedDocumentString<UpdateColumnMutation, UpdateColumnMutationVariables>;
export const MoveColumnDocument = new TypedDocumentString(`
    mutation MoveColumn($id: ID!, $afterId: ID) {
  columnMove(id: $id, afterId: $afterId) {
    changeId
    column {
      ...RestColumn
    }
  }
}
    fragment RestColumn on Column {
  id
  name
  status
  cancelled
  wip_limit: wipLimit
}`) as unknown as TypedDocumentString<MoveColumnMutation, MoveColumnMutationVariables>;
export const ListInvitationsDocument = new TypedDocumentString(`
    query ListInvitations($id: ID!, $search: String, $first: Int!, $offset: Int!) {
  project(id: $id) {
    invitations(search: $search, first: $first, offset: $offset) {
      nodes {
        ...RestInvitation
      }
      totalCount
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}
fragment RestInvitation on Invitation {
  id
  role
  email
  inviter {
    ...RestUser
  }
  created_at: createdAt
  expires_at: expiresAt
}`) as unknown as TypedDocumentString<ListInvitationsQuery, ListInvitationsQueryVariables>;
export const CreateInvitationDocument = new TypedDocumentString(`
    mutation CreateInvitation($id: ID!, $input: InvitationCreateInput!) {
  invitationCreate(projectId: $id, input: $input) {
    token
    url
    mailed
    invitation {
      ...RestInvitation
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}
fragment RestInvitation on Invitation {
  id
  role
  email
  inviter {
    ...RestUser
  }
  created_at: createdAt
  expires_at: expiresAt
}`) as unknown as TypedDocumentString<CreateInvitationMutation, CreateInvitationMutationVariables>;
export const RevokeInvitationDocument = new TypedDocumentString(`
    mutation RevokeInvitation($id: ID!) {
  invitationRevoke(id: $id) {
    invitation {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<RevokeInvitationMutation, RevokeInvitationMutationVariables>;
export const AcceptInvitationDocument = new TypedDocumentString(`
    mutation AcceptInvitation($token: String!) {
  invitationAccept(token: $token) {
    project {
      ...RestProject
    }
  }
}
    fragment RestProject on Project {
  id
  name
  description
  key
  version
  owner_id: ownerId
  created_at: createdAt
  archived_at: archivedAt
}`) as unknown as TypedDocumentString<AcceptInvitationMutation, AcceptInvitationMutationVariables>;
export const ListLabelsDocument = new TypedDocumentString(`
    query ListLabels($id: ID!, $search: String) {
  project(id: $id) {
    labels(search: $search) {
      ...RestLabel
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}`) as unknown as TypedDocumentString<ListLabelsQuery, ListLabelsQueryVariables>;
export const CreateLabelDocument = new TypedDocumentString(`
    mutation CreateLabel($input: LabelCreateInput!) {
  labelCreate(input: $input) {
    changeId
    label {
      ...RestLabel
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}`) as unknown as TypedDocumentString<CreateLabelMutation, CreateLabelMutationVariables>;
export const GetLabelDocument = new TypedDocumentString(`
    query GetLabel($id: ID!) {
  label(id: $id) {
    ...RestLabel
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}`) as unknown as TypedDocumentString<GetLabelQuery, GetLabelQueryVariables>;
export const UpdateLabelDocument = new TypedDocumentString(`
    mutation UpdateLabel($id: ID!, $input: LabelUpdateInput!) {
  labelUpdate(id: $id, input: $input) {
    changeId
    label {
      ...RestLabel
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}`) as unknown as TypedDocumentString<UpdateLabelMutation, UpdateLabelMutationVariables>;
export const DeleteLabelDocument = new TypedDocumentString(`
    mutation DeleteLabel($id: ID!) {
  labelDelete(id: $id) {
    changeId
  }
}
    `) as unknown as TypedDocumentString<DeleteLabelMutation, DeleteLabelMutationVariables>;
export const ListMembersDocument = new TypedDocumentString(`
    query ListMembers($id: ID!, $search: String, $includeRemoved: Boolean) {
  project(id: $id) {
    members(search: $search, includeRemoved: $includeRemoved) {
      ...RestMember
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}
fragment RestMember on Member {
  user {
    ...RestUser
  }
  role
  through_tasks: throughTasks
}`) as unknown as TypedDocumentString<ListMembersQuery, ListMembersQueryVariables>;
export const SetMemberDocument = new TypedDocumentString(`
    mutation SetMember($projectId: ID!, $userId: ID!, $role: MemberRole!) {
  memberSet(projectId: $projectId, userId: $userId, role: $role) {
    changeId
    member {
      ...RestMember
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}
fragment RestMember on Member {
  user {
    ...RestUser
  }
  role
  through_tasks: throughTasks
}`) as unknown as TypedDocumentString<SetMemberMutation, SetMemberMutationVariables>;
export const RemoveMemberDocument = new TypedDocumentString(`
    mutation RemoveMember($projectId: ID!, $userId: ID!) {
  memberRemove(projectId: $projectId, userId: $userId) {
    changeId
  }
}
    `) as unknown as TypedDocumentString<RemoveMemberMutation, RemoveMemberMutationVariables>;
export const HandOverProjectDocument = new TypedDocumentString(`
    mutation HandOverProject($id: ID!, $ownerId: ID!, $stayAs: MemberRole!) {
  projectHandOver(id: $id, ownerId: $ownerId, stayAs: $stayAs) {
    project {
      ...RestProject
    }
  }
}
    fragment RestProject on Project {
  id
  name
  description
  key
  version
  owner_id: ownerId
  created_at: createdAt
  archived_at: archivedAt
}`) as unknown as TypedDocumentString<HandOverProjectMutation, HandOverProjectMutationVariables>;
export const ListProjectsDocument = new TypedDocumentString(`
    query ListProjects($search: String, $archived: ArchivedFilter, $first: Int!, $offset: Int!) {
  projects(search: $search, archived: $archived, first: $first, offset: $offset) {
    nodes {
      ...RestProject
    }
    totalCount
  }
}
    fragment RestProject on Project {
  id
  name
  description
  key
  version
  owner_id: ownerId
  created_at: createdAt
  archived_at: archivedAt
}`) as unknown as TypedDocumentString<ListProjectsQuery, ListProjectsQueryVariables>;
export const CreateProjectDocument = new TypedDocumentString(`
    mutation CreateProject($input: ProjectCreateInput!) {
  projectCreate(input: $input) {
    changeId
    project {
      ...RestProject
    }
  }
}
    fragment RestProject on Project {
  id
  name
  description
  key
  version
  owner_id: ownerId
  created_at: createdAt
  archived_at: archivedAt
}`) as unknown as TypedDocumentString<CreateProjectMutation, CreateProjectMutationVariables>;
export const UpdateProjectDocument = new TypedDocumentString(`
    mutation UpdateProject($id: ID!, $input: ProjectUpdateInput!, $base: ProjectTextInput, $ifVersion: Int) {
  projectUpdate(id: $id, input: $input, base: $base, ifVersion: $ifVersion) {
    changeId
    project {
      ...RestProject
    }
  }
}
    fragment RestProject on Project {
  id
  name
  description
  key
  version
  owner_id: ownerId
  created_at: createdAt
  archived_at: archivedAt
}`) as unknown as TypedDocumentString<UpdateProjectMutation, UpdateProjectMutationVariables>;
export const DeleteProjectDocument = new TypedDocumentString(`
    mutation DeleteProject($id: ID!, $ifVersion: Int) {
  projectDelete(id: $id, ifVersion: $ifVersion) {
    changeId
  }
}
    `) as unknown as TypedDocumentString<DeleteProjectMutation, DeleteProjectMutationVariables>;
export const ArchiveProjectDocument = new TypedDocumentString(`
    mutation ArchiveProject($id: ID!) {
  projectArchive(id: $id) {
    changeId
    project {
      ...RestProject
    }
  }
}
    fragment RestProject on Project {
  id
  name
  description
  key
  version
  owner_id: ownerId
  created_at: createdAt
  archived_at: archivedAt
}`) as unknown as TypedDocumentString<ArchiveProjectMutation, ArchiveProjectMutationVariables>;
export const UnarchiveProjectDocument = new TypedDocumentString(`
    mutation UnarchiveProject($id: ID!) {
  projectUnarchive(id: $id) {
    changeId
    project {
      ...RestProject
    }
  }
}
    fragment RestProject on Project {
  id
  name
  description
  key
  version
  owner_id: ownerId
  created_at: createdAt
  archived_at: archivedAt
}`) as unknown as TypedDocumentString<UnarchiveProjectMutation, UnarchiveProjectMutationVariables>;
export const ListCollaboratorsDocument = new TypedDocumentString(`
    query ListCollaborators($id: ID!, $search: String) {
  project(id: $id) {
    users: collaborators(search: $search) {
      ...RestUser
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}`) as unknown as TypedDocumentString<ListCollaboratorsQuery, ListCollaboratorsQueryVariables>;
export const GetProjectForecastDocument = new TypedDocumentString(`
    query GetProjectForecast($id: ID!, $filter: TaskFilter!) {
  project(id: $id) {
    forecast(filter: $filter) {
      remaining
      p50
      p85
      p95
      reason
    }
  }
}
    `) as unknown as TypedDocumentString<GetProjectForecastQuery, GetProjectForecastQueryVariables>;
export const GetProjectStatsDocument = new TypedDocumentString(`
    query GetProjectStats($id: ID!) {
  project(id: $id) {
    stats {
      byStatus {
        status
        count
      }
      byAssignee {
        assigneeId
        count
      }
    }
  }
}
    `) as unknown as TypedDocumentString<GetProjectStatsQuery, GetProjectStatsQueryVariables>;
export const ListColumnTasksDocument = new TypedDocumentString(`
    query ListColumnTasks($id: ID!, $filter: TaskFilter!, $first: Int!, $offset: Int!) {
  column(id: $id) {
    tasks(filter: $filter, first: $first, offset: $offset) {
      nodes {
        ...RestTask
      }
      totalCount
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<ListColumnTasksQuery, ListColumnTasksQueryVariables>;
export const DeleteColumnDocument = new TypedDocumentString(`
    mutation DeleteColumn($id: ID!, $moveToId: ID) {
  columnDelete(id: $id, moveToId: $moveToId) {
    changeId
  }
}
    `) as unknown as TypedDocumentString<DeleteColumnMutation, DeleteColumnMutationVariables>;
export const MoveTaskDocument = new TypedDocumentString(`
    mutation MoveTask($id: ID!, $columnId: ID!, $afterId: ID, $ifVersion: Int) {
  taskMove(id: $id, columnId: $columnId, afterId: $afterId, ifVersion: $ifVersion) {
    changeId
    task {
      ...RestTask
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<MoveTaskMutation, MoveTaskMutationVariables>;
export const ListBlockersDocument = new TypedDocumentString(`
    query ListBlockers($id: ID!, $search: String) {
  task(id: $id) {
    blockedBy(search: $search) {
      ...RestTask
    }
    hiddenBlockerCount
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<ListBlockersQuery, ListBlockersQueryVariables>;
export const ListBlockedTasksDocument = new TypedDocumentString(`
    query ListBlockedTasks($id: ID!, $search: String, $first: Int!, $offset: Int!) {
  task(id: $id) {
    blocks(search: $search, first: $first, offset: $offset) {
      nodes {
        ...RestTask
      }
      totalCount
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<ListBlockedTasksQuery, ListBlockedTasksQueryVariables>;
export const AddBlockerDocument = new TypedDocumentString(`
    mutation AddBlocker($id: ID!, $blockerId: ID!) {
  taskBlockerAdd(id: $id, blockerId: $blockerId) {
    changeId
  }
}
    `) as unknown as TypedDocumentString<AddBlockerMutation, AddBlockerMutationVariables>;
export const RemoveBlockerDocument = new TypedDocumentString(`
    mutation RemoveBlocker($id: ID!, $blockerId: ID!) {
  taskBlockerRemove(id: $id, blockerId: $blockerId) {
    changeId
  }
}
    `) as unknown as TypedDocumentString<RemoveBlockerMutation, RemoveBlockerMutationVariables>;
export const RemoveHiddenBlockersDocument = new TypedDocumentString(`
    mutation RemoveHiddenBlockers($id: ID!) {
  taskHiddenBlockersRemove(id: $id) {
    changeId
  }
}
    `) as unknown as TypedDocumentString<RemoveHiddenBlockersMutation, RemoveHiddenBlockersMutationVariables>;
export const PreviewQuickAddDocument = new TypedDocumentString(`
    query PreviewQuickAdd($id: ID!, $text: String!, $literal: [String!]) {
  quickAddPreview(projectId: $id, text: $text, literal: $literal) {
    title
    priority
    assignee {
      ...RestUser
    }
    due_date: dueDate
    recurrence
    labels {
      ...RestLabel
    }
    missing_labels: missingLabels {
      name
      text
    }
    phrases {
      text
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
  picture_url: pictureUrl
}
fragment RestLabel on Label {
  id
  name
  color
}`) as unknown as TypedDocumentString<PreviewQuickAddQuery, PreviewQuickAddQueryVariables>;
export const QuickAddTasksDocument = new TypedDocumentString(`
    mutation QuickAddTasks($id: ID!, $text: String!, $literal: [String!]) {
  taskQuickAdd(projectId: $id, text: $text, literal: $literal) {
    changeId
    tasks {
      ...RestTask
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<QuickAddTasksMutation, QuickAddTasksMutationVariables>;
export const ListSavedViewsDocument = new TypedDocumentString(`
    query ListSavedViews($id: ID!, $search: String) {
  project(id: $id) {
    views: savedViews(search: $search) {
      ...RestSavedView
    }
  }
}
    fragment RestSavedView on SavedView {
  id
  name
  layout
  query
  shared
}`) as unknown as TypedDocumentString<ListSavedViewsQuery, ListSavedViewsQueryVariables>;
export const CreateSavedViewDocument = new TypedDocumentString(`
    mutation CreateSavedView($input: SavedViewCreateInput!) {
  savedViewCreate(input: $input) {
    view {
      ...RestSavedView
    }
  }
}
    fragment RestSavedView on SavedView {
  id
  name
  layout
  query
  shared
}`) as unknown as TypedDocumentString<CreateSavedViewMutation, CreateSavedViewMutationVariables>;
export const UpdateSavedViewDocument = new TypedDocumentString(`
    mutation UpdateSavedView($id: ID!, $input: SavedViewUpdateInput!) {
  savedViewUpdate(id: $id, input: $input) {
    view {
      ...RestSavedView
    }
  }
}
    fragment RestSavedView on SavedView {
  id
  name
  layout
  query
  shared
}`) as unknown as TypedDocumentString<UpdateSavedViewMutation, UpdateSavedViewMutationVariables>;
export const DeleteSavedViewDocument = new TypedDocumentString(`
    mutation DeleteSavedView($id: ID!) {
  savedViewDelete(id: $id) {
    view {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<DeleteSavedViewMutation, DeleteSavedViewMutationVariables>;
export const RestoreSavedViewDocument = new TypedDocumentString(`
    mutation RestoreSavedView($id: ID!) {
  savedViewRestore(id: $id) {
    view {
      ...RestSavedView
    }
  }
}
    fragment RestSavedView on SavedView {
  id
  name
  layout
  query
  shared
}`) as unknown as TypedDocumentString<RestoreSavedViewMutation, RestoreSavedViewMutationVariables>;
export const SearchTasksDocument = new TypedDocumentString(`
    query SearchTasks($filter: TaskFilter!, $search: String!, $first: Int!, $offset: Int!) {
  tasks(
    filter: $filter
    orderBy: {field: UPDATED_AT, direction: DESC}
    first: $first
    offset: $offset
  ) {
    nodes {
      ...FoundTask
      excerpt: searchExcerpt(search: $search) {
        ...RestExcerpt
      }
    }
    totalCount
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment FoundTask on Task {
  ...RestTask
  project {
    id
    name
  }
}
fragment RestExcerpt on SearchExcerpt {
  source
  text
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<SearchTasksQuery, SearchTasksQueryVariables>;
export const ListNearMatchesDocument = new TypedDocumentString(`
    query ListNearMatches($filter: TaskFilter!) {
  nearMatches(filter: $filter) {
    task {
      ...FoundTask
    }
    excerpt {
      ...RestExcerpt
    }
    search
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment FoundTask on Task {
  ...RestTask
  project {
    id
    name
  }
}
fragment RestExcerpt on SearchExcerpt {
  source
  text
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<ListNearMatchesQuery, ListNearMatchesQueryVariables>;
export const ListStarsDocument = new TypedDocumentString(`
    query ListStars {
  stars {
    ...RestStar
  }
}
    fragment RestStar on Star {
  id
  project {
    id
    name
  }
  view {
    name
  }
}`) as unknown as TypedDocumentString<ListStarsQuery, ListStarsQueryVariables>;
export const AddStarDocument = new TypedDocumentString(`
    mutation AddStar($id: ID!) {
  starAdd(id: $id) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<AddStarMutation, AddStarMutationVariables>;
export const RemoveStarDocument = new TypedDocumentString(`
    mutation RemoveStar($id: ID!) {
  starRemove(id: $id) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<RemoveStarMutation, RemoveStarMutationVariables>;
export const MoveStarDocument = new TypedDocumentString(`
    mutation MoveStar($id: ID!, $afterId: ID) {
  starMove(id: $id, afterId: $afterId) {
    stars {
      ...RestStar
    }
  }
}
    fragment RestStar on Star {
  id
  project {
    id
    name
  }
  view {
    name
  }
}`) as unknown as TypedDocumentString<MoveStarMutation, MoveStarMutationVariables>;
export const UpdateTasksDocument = new TypedDocumentString(`
    mutation UpdateTasks($ids: [ID!]!, $input: TaskUpdateInput!) {
  taskUpdateMany(ids: $ids, input: $input) {
    changeId
    tasks {
      ...RestTask
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<UpdateTasksMutation, UpdateTasksMutationVariables>;
export const DeleteTasksDocument = new TypedDocumentString(`
    mutation DeleteTasks($ids: [ID!]!) {
  taskDeleteMany(ids: $ids) {
    changeId
  }
}
    `) as unknown as TypedDocumentString<DeleteTasksMutation, DeleteTasksMutationVariables>;
export const GetProjectDocument = new TypedDocumentString(`
    query GetProject($id: ID!, $archived: ArchivedFilter, $first: Int!, $maxBytes: Int!, $after: String) {
  project(id: $id) {
    ...RestProject
    tasks(
      filter: {archived: $archived}
      first: $first
      maxBytes: $maxBytes
      after: $after
    ) {
      nodes {
        ...RestTask
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestProject on Project {
  id
  name
  description
  key
  version
  owner_id: ownerId
  created_at: createdAt
  archived_at: archivedAt
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<GetProjectQuery, GetProjectQueryVariables>;
export const ListProjectTasksDocument = new TypedDocumentString(`
    query ListProjectTasks($id: ID!, $filter: TaskFilter!, $first: Int!, $offset: Int!) {
  project(id: $id) {
    tasks(filter: $filter, first: $first, offset: $offset) {
      nodes {
        ...RestTask
      }
      totalCount
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<ListProjectTasksQuery, ListProjectTasksQueryVariables>;
export const ListTasksDocument = new TypedDocumentString(`
    query ListTasks($filter: TaskFilter!, $first: Int!, $offset: Int!) {
  tasks(filter: $filter, first: $first, offset: $offset) {
    nodes {
      ...RestTask
    }
    totalCount
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<ListTasksQuery, ListTasksQueryVariables>;
export const ListMyTasksDocument = new TypedDocumentString(`
    query ListMyTasks($filter: TaskFilter!, $first: Int!, $offset: Int!) {
  myTasks(filter: $filter, first: $first, offset: $offset) {
    nodes {
      ...RestTask
    }
    totalCount
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<ListMyTasksQuery, ListMyTasksQueryVariables>;
export const CreateTaskDocument = new TypedDocumentString(`
    mutation CreateTask($input: TaskCreateInput!) {
  taskCreate(input: $input) {
    changeId
    task {
      ...RestTask
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<CreateTaskMutation, CreateTaskMutationVariables>;
export const GetTaskDocument = new TypedDocumentString(`
    query GetTask($id: ID!) {
  task(id: $id) {
    ...RestTask
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<GetTaskQuery, GetTaskQueryVariables>;
export const UpdateTaskDocument = new TypedDocumentString(`
    mutation UpdateTask($id: ID!, $input: TaskUpdateInput!, $base: TaskTextInput, $ifVersion: Int, $version: Int) {
  taskUpdate(
    id: $id
    input: $input
    base: $base
    ifVersion: $ifVersion
    readAtVersion: $version
  ) {
    changeId
    task {
      ...RestTask
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<UpdateTaskMutation, UpdateTaskMutationVariables>;
export const DeleteTaskDocument = new TypedDocumentString(`
    mutation DeleteTask($id: ID!, $ifVersion: Int) {
  taskDelete(id: $id, ifVersion: $ifVersion) {
    changeId
  }
}
    `) as unknown as TypedDocumentString<DeleteTaskMutation, DeleteTaskMutationVariables>;
export const TransferTaskDocument = new TypedDocumentString(`
    mutation TransferTask($id: ID!, $projectId: ID!, $ifVersion: Int) {
  taskTransfer(id: $id, projectId: $projectId, ifVersion: $ifVersion) {
    changeId
    task {
      ...RestTask
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<TransferTaskMutation, TransferTaskMutationVariables>;
export const TransferTasksDocument = new TypedDocumentString(`
    mutation TransferTasks($ids: [ID!]!, $projectId: ID!) {
  taskTransferMany(ids: $ids, projectId: $projectId) {
    changeId
    tasks {
      ...RestTask
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<TransferTasksMutation, TransferTasksMutationVariables>;
export const ListTrashedTasksDocument = new TypedDocumentString(`
    query ListTrashedTasks($id: ID!, $search: String, $first: Int!, $offset: Int!) {
  project(id: $id) {
    trashedTasks(search: $search, first: $first, offset: $offset) {
      nodes {
        ...RestTask
      }
      totalCount
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<ListTrashedTasksQuery, ListTrashedTasksQueryVariables>;
export const ListTrashedProjectsDocument = new TypedDocumentString(`
    query ListTrashedProjects($search: String, $first: Int!, $offset: Int!) {
  page: trashedProjects(search: $search, first: $first, offset: $offset) {
    nodes {
      ...RestProject
    }
    totalCount
  }
}
    fragment RestProject on Project {
  id
  name
  description
  key
  version
  owner_id: ownerId
  created_at: createdAt
  archived_at: archivedAt
}`) as unknown as TypedDocumentString<ListTrashedProjectsQuery, ListTrashedProjectsQueryVariables>;
export const RestoreTaskDocument = new TypedDocumentString(`
    mutation RestoreTask($id: ID!) {
  taskRestore(id: $id) {
    changeId
    task {
      ...RestTask
    }
  }
}
    fragment RestLabel on Label {
  id
  name
  color
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  identifier
  column_id: columnId
  archived
  version
  assignee_id: assigneeId
  creator_id: creatorId
  parent_id: parentId
  labels {
    ...RestLabel
  }
  start_date: startDate
  due_date: dueDate
  recurrence
  estimate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<RestoreTaskMutation, RestoreTaskMutationVariables>;
export const RestoreProjectDocument = new TypedDocumentString(`
    mutation RestoreProject($id: ID!) {
  projectRestore(id: $id) {
    changeId
    project {
      ...RestProject
    }
  }
}
    fragment RestProject on Project {
  id
  name
  description
  key
  version
  owner_id: ownerId
  created_at: createdAt
  archived_at: archivedAt
}`) as unknown as TypedDocumentString<RestoreProjectMutation, RestoreProjectMutationVariables>;