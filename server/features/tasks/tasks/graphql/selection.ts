import type { GraphQLResolveInfo } from 'graphql';
import { columnsOf } from '#platform/database/columns';
import type { TaskListRequest } from '../reading/read.service.ts';
import { Task } from '../task.entity.ts';
import { propertiesOfNodes } from './lookahead.ts';

/** Asks for only the columns that the query needs. Most leave out the description, which can be long. */
export const withNeededColumns = (request: TaskListRequest, info: GraphQLResolveInfo): TaskListRequest => ({
  ...request,
  select: columnsOf(Task, 't', propertiesOfNodes(info)?.add('id')),
});
