/* eslint-disable */
/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** What a person signs in with. */
export type LoginInput = {
  /** The email, in any letter case. */
  email: string;
  /** The password: at least 8 characters, and at most 72 bytes. */
  password: string;
};

/** Changes to your own account. Omitted fields are kept. */
export type ProfileUpdateInput = {
  /** An IANA time zone, such as `Europe/Berlin`. */
  timeZone?: string | null | undefined;
};

/** A new project. */
export type ProjectCreateInput = {
  /** Markdown, of at most 100,000 characters. */
  description?: string | null | undefined;
  /** A UUID of your own making. Repeating the request then makes no second project. */
  id?: string | number | null | undefined;
  /** The name, of at most 500 characters. */
  name: string;
};

/** Changes to a project. An omitted field is kept, and null clears it. */
export type ProjectUpdateInput = {
  /** The new description. */
  description?: string | null | undefined;
  /** The new name. */
  name?: string | null | undefined;
  /** Hands the project to this person. */
  ownerId?: string | number | null | undefined;
};

/** A new account. */
export type RegisterInput = {
  /** The email, in any letter case. */
  email: string;
  /** The name that others will see. */
  name: string;
  /** The password: at least 8 characters, and at most 72 bytes. */
  password: string;
};

/** A new task. */
export type TaskCreateInput = {
  /** Who is to do it. This gives them access to the project. */
  assigneeId?: string | number | null | undefined;
  /** Markdown, of at most 100,000 characters. */
  description?: string | null | undefined;
  /** The due date. That of a new task cannot be past. */
  dueDate?: string | null | undefined;
  /** A UUID of your own making. Repeating the request then makes no second task. */
  id?: string | number | null | undefined;
  /** The priority; a new task starts as `MEDIUM`. */
  priority?: TaskPriority | null | undefined;
  /** The project to add it to. */
  projectId: string | number;
  /** The status; a new task starts as `TODO`. */
  status?: TaskStatus | null | undefined;
  /** The title, of at most 500 characters. */
  title: string;
};

/** Which tasks to list. Every condition that is given must hold. */
export type TaskFilter = {
  /** Assigned to this person. */
  assigneeId?: string | number | null | undefined;
  /** Due on this day or later. */
  dueFrom?: string | null | undefined;
  /** Due on this day or earlier. */
  dueTo?: string | null | undefined;
  /** With any of these priorities. */
  priorities?: Array<TaskPriority> | null | undefined;
  /** In this project. */
  projectId?: string | number | null | undefined;
  /** Words that must all occur in the title or description, whatever their case or accents. */
  search?: string | null | undefined;
  /** With any of these statuses. */
  statuses?: Array<TaskStatus> | null | undefined;
  /** True for tasks with no assignee, false for those with one. */
  unassigned?: boolean | null | undefined;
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

/** Changes to a task. An omitted field is kept, and null clears it. */
export type TaskUpdateInput = {
  /** Who is to do it. This gives them access to the project. */
  assigneeId?: string | number | null | undefined;
  /** Markdown, of at most 100,000 characters. */
  description?: string | null | undefined;
  /** The due date. That of a new task cannot be past. */
  dueDate?: string | null | undefined;
  /** The priority; a new task starts as `MEDIUM`. */
  priority?: TaskPriority | null | undefined;
  /** The status; a new task starts as `TODO`. */
  status?: TaskStatus | null | undefined;
  /** The title, of at most 500 characters. */
  title?: string | null | undefined;
};

export type RegisterMutationVariables = Exact<{
  input: RegisterInput;
}>;


export type RegisterMutation = { register: { token: string, user: { id: string, name: string, email: string } } };

export type LoginMutationVariables = Exact<{
  input: LoginInput;
}>;


export type LoginMutation = { login: { token: string, user: { id: string, name: string, email: string } } };

export type RefreshMutationVariables = Exact<{ [key: string]: never; }>;


export type RefreshMutation = { refresh: { token: string, user: { id: string, name: string, email: string } } };

export type LogoutMutationVariables = Exact<{ [key: string]: never; }>;


export type LogoutMutation = { logout: boolean };

export type GetMeQueryVariables = Exact<{ [key: string]: never; }>;


export type GetMeQuery = { user: { id: string, name: string, email: string } };

export type UpdateMeMutationVariables = Exact<{
  input: ProfileUpdateInput;
}>;


export type UpdateMeMutation = { profileUpdate: { user: { id: string, name: string, email: string } } };

export type RestProjectFragment = { id: string, name: string, description: string | null, owner_id: string, created_at: string };

export type ListProjectsQueryVariables = Exact<{
  search?: string | null | undefined;
  first: number;
  offset: number;
}>;


export type ListProjectsQuery = { projects: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, owner_id: string, created_at: string }> } };

export type CreateProjectMutationVariables = Exact<{
  input: ProjectCreateInput;
}>;


export type CreateProjectMutation = { projectCreate: { project: { id: string, name: string, description: string | null, owner_id: string, created_at: string } } };

export type UpdateProjectMutationVariables = Exact<{
  id: string | number;
  input: ProjectUpdateInput;
}>;


export type UpdateProjectMutation = { projectUpdate: { project: { id: string, name: string, description: string | null, owner_id: string, created_at: string } } };

export type DeleteProjectMutationVariables = Exact<{
  id: string | number;
}>;


export type DeleteProjectMutation = { projectDelete: { project: { id: string } } };

export type ListCollaboratorsQueryVariables = Exact<{
  id: string | number;
  search?: string | null | undefined;
}>;


export type ListCollaboratorsQuery = { project: { users: Array<{ id: string, name: string, email: string }> } };

export type GetProjectStatsQueryVariables = Exact<{
  id: string | number;
}>;


export type GetProjectStatsQuery = { project: { stats: { byStatus: Array<{ status: TaskStatus, count: number }>, byAssignee: Array<{ assigneeId: string | null, count: number }> } } };

export type GetProjectQueryVariables = Exact<{
  id: string | number;
  first: number;
  after?: string | null | undefined;
}>;


export type GetProjectQuery = { project: { id: string, name: string, description: string | null, owner_id: string, created_at: string, tasks: { nodes: Array<{ id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, project_id: string, assignee_id: string | null, creator_id: string, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } };

export type ListProjectTasksQueryVariables = Exact<{
  id: string | number;
  filter: TaskFilter;
  first: number;
  offset: number;
}>;


export type ListProjectTasksQuery = { project: { tasks: { totalCount: number, nodes: Array<{ id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, project_id: string, assignee_id: string | null, creator_id: string, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null }> } } };

export type ListTasksQueryVariables = Exact<{
  filter: TaskFilter;
  first: number;
  offset: number;
}>;


export type ListTasksQuery = { tasks: { totalCount: number, nodes: Array<{ id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, project_id: string, assignee_id: string | null, creator_id: string, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null }> } };

export type RestTaskFragment = { id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, project_id: string, assignee_id: string | null, creator_id: string, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null };

export type CreateTaskMutationVariables = Exact<{
  input: TaskCreateInput;
}>;


export type CreateTaskMutation = { taskCreate: { task: { id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, project_id: string, assignee_id: string | null, creator_id: string, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null } } };

export type GetTaskQueryVariables = Exact<{
  id: string | number;
}>;


export type GetTaskQuery = { task: { id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, project_id: string, assignee_id: string | null, creator_id: string, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null } };

export type UpdateTaskMutationVariables = Exact<{
  id: string | number;
  input: TaskUpdateInput;
}>;


export type UpdateTaskMutation = { taskUpdate: { task: { id: string, title: string, description: string | null, status: TaskStatus, priority: TaskPriority, project_id: string, assignee_id: string | null, creator_id: string, due_date: string | null, created_at: string, updated_at: string, completed_at: string | null } } };

export type DeleteTaskMutationVariables = Exact<{
  id: string | number;
}>;


export type DeleteTaskMutation = { taskDelete: { task: { id: string } } };

export type RestUserFragment = { id: string, name: string, email: string };

export type ListUsersQueryVariables = Exact<{
  search?: string | null | undefined;
  first: number;
}>;


export type ListUsersQuery = { users: { nodes: Array<{ id: string, name: string, email: string }> } };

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
export const RestProjectFragmentDoc = new TypedDocumentString(`
    fragment RestProject on Project {
  id
  name
  description
  owner_id: ownerId
  created_at: createdAt
}
    `, {"fragmentName":"RestProject"}) as unknown as TypedDocumentString<RestProjectFragment, unknown>;
export const RestTaskFragmentDoc = new TypedDocumentString(`
    fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  assignee_id: assigneeId
  creator_id: creatorId
  due_date: dueDate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}
    `, {"fragmentName":"RestTask"}) as unknown as TypedDocumentString<RestTaskFragment, unknown>;
export const RestUserFragmentDoc = new TypedDocumentString(`
    fragment RestUser on User {
  id
  name
  email
}
    `, {"fragmentName":"RestUser"}) as unknown as TypedDocumentString<RestUserFragment, unknown>;
export const RegisterDocument = new TypedDocumentString(`
    mutation Register($input: RegisterInput!) {
  register(input: $input) {
    token
    user {
      ...RestUser
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
}`) as unknown as TypedDocumentString<RegisterMutation, RegisterMutationVariables>;
export const LoginDocument = new TypedDocumentString(`
    mutation Login($input: LoginInput!) {
  login(input: $input) {
    token
    user {
      ...RestUser
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
}`) as unknown as TypedDocumentString<LoginMutation, LoginMutationVariables>;
export const RefreshDocument = new TypedDocumentString(`
    mutation Refresh {
  refresh {
    token
    user {
      ...RestUser
    }
  }
}
    fragment RestUser on User {
  id
  name
  email
}`) as unknown as TypedDocumentString<RefreshMutation, RefreshMutationVariables>;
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
}`) as unknown as TypedDocumentString<UpdateMeMutation, UpdateMeMutationVariables>;
export const ListProjectsDocument = new TypedDocumentString(`
    query ListProjects($search: String, $first: Int!, $offset: Int!) {
  projects(search: $search, first: $first, offset: $offset) {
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
  owner_id: ownerId
  created_at: createdAt
}`) as unknown as TypedDocumentString<ListProjectsQuery, ListProjectsQueryVariables>;
export const CreateProjectDocument = new TypedDocumentString(`
    mutation CreateProject($input: ProjectCreateInput!) {
  projectCreate(input: $input) {
    project {
      ...RestProject
    }
  }
}
    fragment RestProject on Project {
  id
  name
  description
  owner_id: ownerId
  created_at: createdAt
}`) as unknown as TypedDocumentString<CreateProjectMutation, CreateProjectMutationVariables>;
export const UpdateProjectDocument = new TypedDocumentString(`
    mutation UpdateProject($id: ID!, $input: ProjectUpdateInput!) {
  projectUpdate(id: $id, input: $input) {
    project {
      ...RestProject
    }
  }
}
    fragment RestProject on Project {
  id
  name
  description
  owner_id: ownerId
  created_at: createdAt
}`) as unknown as TypedDocumentString<UpdateProjectMutation, UpdateProjectMutationVariables>;
export const DeleteProjectDocument = new TypedDocumentString(`
    mutation DeleteProject($id: ID!) {
  projectDelete(id: $id) {
    project {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<DeleteProjectMutation, DeleteProjectMutationVariables>;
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
}`) as unknown as TypedDocumentString<ListCollaboratorsQuery, ListCollaboratorsQueryVariables>;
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
export const GetProjectDocument = new TypedDocumentString(`
    query GetProject($id: ID!, $first: Int!, $after: String) {
  project(id: $id) {
    ...RestProject
    tasks(first: $first, after: $after) {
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
    fragment RestProject on Project {
  id
  name
  description
  owner_id: ownerId
  created_at: createdAt
}
fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  assignee_id: assigneeId
  creator_id: creatorId
  due_date: dueDate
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
    fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  assignee_id: assigneeId
  creator_id: creatorId
  due_date: dueDate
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
    fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  assignee_id: assigneeId
  creator_id: creatorId
  due_date: dueDate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<ListTasksQuery, ListTasksQueryVariables>;
export const CreateTaskDocument = new TypedDocumentString(`
    mutation CreateTask($input: TaskCreateInput!) {
  taskCreate(input: $input) {
    task {
      ...RestTask
    }
  }
}
    fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  assignee_id: assigneeId
  creator_id: creatorId
  due_date: dueDate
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
    fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  assignee_id: assigneeId
  creator_id: creatorId
  due_date: dueDate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<GetTaskQuery, GetTaskQueryVariables>;
export const UpdateTaskDocument = new TypedDocumentString(`
    mutation UpdateTask($id: ID!, $input: TaskUpdateInput!) {
  taskUpdate(id: $id, input: $input) {
    task {
      ...RestTask
    }
  }
}
    fragment RestTask on Task {
  id
  title
  description
  status
  priority
  project_id: projectId
  assignee_id: assigneeId
  creator_id: creatorId
  due_date: dueDate
  created_at: createdAt
  updated_at: updatedAt
  completed_at: completedAt
}`) as unknown as TypedDocumentString<UpdateTaskMutation, UpdateTaskMutationVariables>;
export const DeleteTaskDocument = new TypedDocumentString(`
    mutation DeleteTask($id: ID!) {
  taskDelete(id: $id) {
    task {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<DeleteTaskMutation, DeleteTaskMutationVariables>;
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
}`) as unknown as TypedDocumentString<ListUsersQuery, ListUsersQueryVariables>;