import {
  Args,
  ArgsType,
  Field,
  ID,
  Int,
  Resolver,
  Root,
  type SubscribeResolverData,
  Subscription,
} from 'type-graphql';
import type { Context } from '#platform/context';
import { EventType } from '#features/activity/history';
import { BULK_SIZE, followMyWork, followProject } from './live.service.ts';

@ArgsType()
class ProjectEventsArgs {
  @Field(() => ID, { description: 'The project.' })
  projectId!: string;

  @Field(() => Int, {
    nullable: true,
    description: 'The last `number` that you have. By default only new events come.',
  })
  after?: number | null;

  @Field(() => Int, {
    nullable: true,
    description:
      'If more events than this have passed since `after`, they come as one `project.bulk_changed`.',
  })
  maxReplay?: number | null;
}

@Resolver()
export class LiveResolver {
  @Subscription(() => EventType, {
    description: `A project's events in order. A change of more than ${BULK_SIZE} comes as one \`project.bulk_changed\`, with its last number. Losing access ends the stream with NOT_FOUND.`,
    subscribe: ({ args, context }: SubscribeResolverData<unknown, ProjectEventsArgs, Context>) =>
      followProject(context, args.projectId, args.after, args.maxReplay),
  })
  projectEvents(
    @Root() event: EventType,
    @Args(() => ProjectEventsArgs) _args: ProjectEventsArgs,
  ): EventType {
    return event;
  }

  @Subscription(() => Date, {
    description:
      'The time: at once, and whenever `projects` or `myTasks` may have changed. Read those again.',
    subscribe: ({ context }: SubscribeResolverData<unknown, object, Context>) => followMyWork(context),
  })
  myWorkChanged(@Root() time: Date): Date {
    return time;
  }
}
