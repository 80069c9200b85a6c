import { Arg, Ctx, Field, ObjectType, Query, Resolver } from 'type-graphql';
import { MAX_REFERENCES } from '#common/limits';
import type { Context } from '#platform/context';
import { Task } from '#features/tasks/tasks';
import { MAX_MATCHES } from './reference.queries.ts';
import { resolveReferences } from './reference.service.ts';

@ObjectType({ description: 'What an identifier or an id stands for.', simpleResolvers: true })
class TaskReference {
  @Field(() => String, { description: 'As it was sent.' })
  reference!: string;

  @Field(() => [Task], {
    description: `Up to ${MAX_MATCHES} tasks that you may see. An identifier can fit several, as projects may share a key.`,
  })
  tasks!: Task[];
}

@Resolver()
export class ReferenceResolver {
  @Query(() => [TaskReference], {
    description: 'Looks up tasks by present or former identifier, in any letter case, or by id.',
  })
  taskReferences(
    @Ctx() ctx: Context,
    @Arg('references', () => [String], { description: `Up to ${MAX_REFERENCES}, such as \`WEB-42\`.` })
    references: string[],
  ): Promise<TaskReference[]> {
    return resolveReferences(ctx, { references });
  }
}
