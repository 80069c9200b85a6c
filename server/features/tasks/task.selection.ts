import type { GraphQLResolveInfo } from 'graphql';
import { columnsOf } from '../../platform/database/columns.ts';
import type { Sql } from '../../platform/database/sql.ts';
import { propertiesOfNodes } from '../../platform/graphql/lookahead.ts';
import { Task } from './task.entity.ts';

/** The columns of `tasks t` that a query for a list needs. Most leave out the description, which can be long. */
export const taskColumnsFor = (info: GraphQLResolveInfo): Sql =>
  columnsOf(Task, 't', propertiesOfNodes(info)?.add('id'));
