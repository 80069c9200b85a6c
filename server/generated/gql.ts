/* eslint-disable */
import * as types from './graphql.ts';



/**
 * Map of all GraphQL operations in the project.
 *
 * This map has several performance disadvantages:
 * 1. It is not tree-shakeable, so it will include all operations in the project.
 * 2. It is not minifiable, so the string of a GraphQL query will be multiple times inside the bundle.
 * 3. It does not support dead code elimination, so it will add unused operations.
 *
 * Therefore it is highly recommended to use the babel or swc plugin for production.
 * Learn more about it here: https://the-guild.dev/graphql/codegen/plugins/presets/preset-client#reducing-bundle-size
 */
type Documents = {
    "\n      mutation Register($input: RegisterInput!) {\n        register(input: $input) {\n          token\n          user {\n            ...RestUser\n          }\n        }\n      }\n    ": typeof types.RegisterDocument,
    "\n      mutation Login($input: LoginInput!) {\n        login(input: $input) {\n          token\n          user {\n            ...RestUser\n          }\n        }\n      }\n    ": typeof types.LoginDocument,
    "\n      mutation Refresh {\n        refresh {\n          token\n          user {\n            ...RestUser\n          }\n        }\n      }\n    ": typeof types.RefreshDocument,
    "\n      mutation Logout {\n        logout\n      }\n    ": typeof types.LogoutDocument,
    "\n      query GetMe {\n        user: me {\n          ...RestUser\n        }\n      }\n    ": typeof types.GetMeDocument,
    "\n      mutation UpdateMe($input: ProfileUpdateInput!) {\n        profileUpdate(input: $input) {\n          user {\n            ...RestUser\n          }\n        }\n      }\n    ": typeof types.UpdateMeDocument,
    "\n  fragment RestProject on Project {\n    id\n    name\n    description\n    owner_id: ownerId\n    created_at: createdAt\n  }\n": typeof types.RestProjectFragmentDoc,
    "\n      query ListProjects($search: String, $first: Int!, $offset: Int!) {\n        projects(search: $search, first: $first, offset: $offset) {\n          nodes {\n            ...RestProject\n          }\n          totalCount\n        }\n      }\n    ": typeof types.ListProjectsDocument,
    "\n      mutation CreateProject($input: ProjectCreateInput!) {\n        projectCreate(input: $input) {\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": typeof types.CreateProjectDocument,
    "\n      mutation UpdateProject($id: ID!, $input: ProjectUpdateInput!) {\n        projectUpdate(id: $id, input: $input) {\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": typeof types.UpdateProjectDocument,
    "\n      mutation DeleteProject($id: ID!) {\n        projectDelete(id: $id) {\n          project {\n            id\n          }\n        }\n      }\n    ": typeof types.DeleteProjectDocument,
    "\n      query ListCollaborators($id: ID!, $search: String) {\n        project(id: $id) {\n          users: collaborators(search: $search) {\n            ...RestUser\n          }\n        }\n      }\n    ": typeof types.ListCollaboratorsDocument,
    "\n      query GetProjectStats($id: ID!) {\n        project(id: $id) {\n          stats {\n            byStatus {\n              status\n              count\n            }\n            byAssignee {\n              assigneeId\n              count\n            }\n          }\n        }\n      }\n    ": typeof types.GetProjectStatsDocument,
    "\n  query GetProject($id: ID!, $first: Int!, $after: String) {\n    project(id: $id) {\n      ...RestProject\n      tasks(first: $first, after: $after) {\n        nodes {\n          ...RestTask\n        }\n        pageInfo {\n          hasNextPage\n          endCursor\n        }\n      }\n    }\n  }\n": typeof types.GetProjectDocument,
    "\n      query ListProjectTasks($id: ID!, $filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          tasks(filter: $filter, first: $first, offset: $offset) {\n            nodes {\n              ...RestTask\n            }\n            totalCount\n          }\n        }\n      }\n    ": typeof types.ListProjectTasksDocument,
    "\n      query ListTasks($filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        tasks(filter: $filter, first: $first, offset: $offset) {\n          nodes {\n            ...RestTask\n          }\n          totalCount\n        }\n      }\n    ": typeof types.ListTasksDocument,
    "\n  fragment RestTask on Task {\n    id\n    title\n    description\n    status\n    priority\n    project_id: projectId\n    assignee_id: assigneeId\n    creator_id: creatorId\n    due_date: dueDate\n    created_at: createdAt\n    updated_at: updatedAt\n    completed_at: completedAt\n  }\n": typeof types.RestTaskFragmentDoc,
    "\n      mutation CreateTask($input: TaskCreateInput!) {\n        taskCreate(input: $input) {\n          task {\n            ...RestTask\n          }\n        }\n      }\n    ": typeof types.CreateTaskDocument,
    "\n      query GetTask($id: ID!) {\n        task(id: $id) {\n          ...RestTask\n        }\n      }\n    ": typeof types.GetTaskDocument,
    "\n      mutation UpdateTask($id: ID!, $input: TaskUpdateInput!) {\n        taskUpdate(id: $id, input: $input) {\n          task {\n            ...RestTask\n          }\n        }\n      }\n    ": typeof types.UpdateTaskDocument,
    "\n      mutation DeleteTask($id: ID!) {\n        taskDelete(id: $id) {\n          task {\n            id\n          }\n        }\n      }\n    ": typeof types.DeleteTaskDocument,
    "\n  fragment RestUser on User {\n    id\n    name\n    email\n  }\n": typeof types.RestUserFragmentDoc,
    "\n      query ListUsers($search: String, $first: Int!) {\n        users(search: $search, first: $first) {\n          nodes {\n            ...RestUser\n          }\n        }\n      }\n    ": typeof types.ListUsersDocument,
};
const documents: Documents = {
    "\n      mutation Register($input: RegisterInput!) {\n        register(input: $input) {\n          token\n          user {\n            ...RestUser\n          }\n        }\n      }\n    ": types.RegisterDocument,
    "\n      mutation Login($input: LoginInput!) {\n        login(input: $input) {\n          token\n          user {\n            ...RestUser\n          }\n        }\n      }\n    ": types.LoginDocument,
    "\n      mutation Refresh {\n        refresh {\n          token\n          user {\n            ...RestUser\n          }\n        }\n      }\n    ": types.RefreshDocument,
    "\n      mutation Logout {\n        logout\n      }\n    ": types.LogoutDocument,
    "\n      query GetMe {\n        user: me {\n          ...RestUser\n        }\n      }\n    ": types.GetMeDocument,
    "\n      mutation UpdateMe($input: ProfileUpdateInput!) {\n        profileUpdate(input: $input) {\n          user {\n            ...RestUser\n          }\n        }\n      }\n    ": types.UpdateMeDocument,
    "\n  fragment RestProject on Project {\n    id\n    name\n    description\n    owner_id: ownerId\n    created_at: createdAt\n  }\n": types.RestProjectFragmentDoc,
    "\n      query ListProjects($search: String, $first: Int!, $offset: Int!) {\n        projects(search: $search, first: $first, offset: $offset) {\n          nodes {\n            ...RestProject\n          }\n          totalCount\n        }\n      }\n    ": types.ListProjectsDocument,
    "\n      mutation CreateProject($input: ProjectCreateInput!) {\n        projectCreate(input: $input) {\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": types.CreateProjectDocument,
    "\n      mutation UpdateProject($id: ID!, $input: ProjectUpdateInput!) {\n        projectUpdate(id: $id, input: $input) {\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": types.UpdateProjectDocument,
    "\n      mutation DeleteProject($id: ID!) {\n        projectDelete(id: $id) {\n          project {\n            id\n          }\n        }\n      }\n    ": types.DeleteProjectDocument,
    "\n      query ListCollaborators($id: ID!, $search: String) {\n        project(id: $id) {\n          users: collaborators(search: $search) {\n            ...RestUser\n          }\n        }\n      }\n    ": types.ListCollaboratorsDocument,
    "\n      query GetProjectStats($id: ID!) {\n        project(id: $id) {\n          stats {\n            byStatus {\n              status\n              count\n            }\n            byAssignee {\n              assigneeId\n              count\n            }\n          }\n        }\n      }\n    ": types.GetProjectStatsDocument,
    "\n  query GetProject($id: ID!, $first: Int!, $after: String) {\n    project(id: $id) {\n      ...RestProject\n      tasks(first: $first, after: $after) {\n        nodes {\n          ...RestTask\n        }\n        pageInfo {\n          hasNextPage\n          endCursor\n        }\n      }\n    }\n  }\n": types.GetProjectDocument,
    "\n      query ListProjectTasks($id: ID!, $filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          tasks(filter: $filter, first: $first, offset: $offset) {\n            nodes {\n              ...RestTask\n            }\n            totalCount\n          }\n        }\n      }\n    ": types.ListProjectTasksDocument,
    "\n      query ListTasks($filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        tasks(filter: $filter, first: $first, offset: $offset) {\n          nodes {\n            ...RestTask\n          }\n          totalCount\n        }\n      }\n    ": types.ListTasksDocument,
    "\n  fragment RestTask on Task {\n    id\n    title\n    description\n    status\n    priority\n    project_id: projectId\n    assignee_id: assigneeId\n    creator_id: creatorId\n    due_date: dueDate\n    created_at: createdAt\n    updated_at: updatedAt\n    completed_at: completedAt\n  }\n": types.RestTaskFragmentDoc,
    "\n      mutation CreateTask($input: TaskCreateInput!) {\n        taskCreate(input: $input) {\n          task {\n            ...RestTask\n          }\n        }\n      }\n    ": types.CreateTaskDocument,
    "\n      query GetTask($id: ID!) {\n        task(id: $id) {\n          ...RestTask\n        }\n      }\n    ": types.GetTaskDocument,
    "\n      mutation UpdateTask($id: ID!, $input: TaskUpdateInput!) {\n        taskUpdate(id: $id, input: $input) {\n          task {\n            ...RestTask\n          }\n        }\n      }\n    ": types.UpdateTaskDocument,
    "\n      mutation DeleteTask($id: ID!) {\n        taskDelete(id: $id) {\n          task {\n            id\n          }\n        }\n      }\n    ": types.DeleteTaskDocument,
    "\n  fragment RestUser on User {\n    id\n    name\n    email\n  }\n": types.RestUserFragmentDoc,
    "\n      query ListUsers($search: String, $first: Int!) {\n        users(search: $search, first: $first) {\n          nodes {\n            ...RestUser\n          }\n        }\n      }\n    ": types.ListUsersDocument,
};

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation Register($input: RegisterInput!) {\n        register(input: $input) {\n          token\n          user {\n            ...RestUser\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').RegisterDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation Login($input: LoginInput!) {\n        login(input: $input) {\n          token\n          user {\n            ...RestUser\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').LoginDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation Refresh {\n        refresh {\n          token\n          user {\n            ...RestUser\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').RefreshDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation Logout {\n        logout\n      }\n    "): typeof import('./graphql.ts').LogoutDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetMe {\n        user: me {\n          ...RestUser\n        }\n      }\n    "): typeof import('./graphql.ts').GetMeDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UpdateMe($input: ProfileUpdateInput!) {\n        profileUpdate(input: $input) {\n          user {\n            ...RestUser\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UpdateMeDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestProject on Project {\n    id\n    name\n    description\n    owner_id: ownerId\n    created_at: createdAt\n  }\n"): typeof import('./graphql.ts').RestProjectFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListProjects($search: String, $first: Int!, $offset: Int!) {\n        projects(search: $search, first: $first, offset: $offset) {\n          nodes {\n            ...RestProject\n          }\n          totalCount\n        }\n      }\n    "): typeof import('./graphql.ts').ListProjectsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation CreateProject($input: ProjectCreateInput!) {\n        projectCreate(input: $input) {\n          project {\n            ...RestProject\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').CreateProjectDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UpdateProject($id: ID!, $input: ProjectUpdateInput!) {\n        projectUpdate(id: $id, input: $input) {\n          project {\n            ...RestProject\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UpdateProjectDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation DeleteProject($id: ID!) {\n        projectDelete(id: $id) {\n          project {\n            id\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').DeleteProjectDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListCollaborators($id: ID!, $search: String) {\n        project(id: $id) {\n          users: collaborators(search: $search) {\n            ...RestUser\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListCollaboratorsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetProjectStats($id: ID!) {\n        project(id: $id) {\n          stats {\n            byStatus {\n              status\n              count\n            }\n            byAssignee {\n              assigneeId\n              count\n            }\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').GetProjectStatsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query GetProject($id: ID!, $first: Int!, $after: String) {\n    project(id: $id) {\n      ...RestProject\n      tasks(first: $first, after: $after) {\n        nodes {\n          ...RestTask\n        }\n        pageInfo {\n          hasNextPage\n          endCursor\n        }\n      }\n    }\n  }\n"): typeof import('./graphql.ts').GetProjectDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListProjectTasks($id: ID!, $filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          tasks(filter: $filter, first: $first, offset: $offset) {\n            nodes {\n              ...RestTask\n            }\n            totalCount\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListProjectTasksDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListTasks($filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        tasks(filter: $filter, first: $first, offset: $offset) {\n          nodes {\n            ...RestTask\n          }\n          totalCount\n        }\n      }\n    "): typeof import('./graphql.ts').ListTasksDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestTask on Task {\n    id\n    title\n    description\n    status\n    priority\n    project_id: projectId\n    assignee_id: assigneeId\n    creator_id: creatorId\n    due_date: dueDate\n    created_at: createdAt\n    updated_at: updatedAt\n    completed_at: completedAt\n  }\n"): typeof import('./graphql.ts').RestTaskFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation CreateTask($input: TaskCreateInput!) {\n        taskCreate(input: $input) {\n          task {\n            ...RestTask\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').CreateTaskDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetTask($id: ID!) {\n        task(id: $id) {\n          ...RestTask\n        }\n      }\n    "): typeof import('./graphql.ts').GetTaskDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UpdateTask($id: ID!, $input: TaskUpdateInput!) {\n        taskUpdate(id: $id, input: $input) {\n          task {\n            ...RestTask\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UpdateTaskDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation DeleteTask($id: ID!) {\n        taskDelete(id: $id) {\n          task {\n            id\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').DeleteTaskDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestUser on User {\n    id\n    name\n    email\n  }\n"): typeof import('./graphql.ts').RestUserFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListUsers($search: String, $first: Int!) {\n        users(search: $search, first: $first) {\n          nodes {\n            ...RestUser\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListUsersDocument;


export function graphql(source: string) {
  return (documents as any)[source] ?? {};
}
