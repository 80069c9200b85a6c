import { Arg, Args, Ctx, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { loadUser, User } from '#features/identity/users';
import { ProjectStats, type StatsOfProject } from '#features/reports/stats';
import { loadTask, Task } from '#features/tasks/tasks';
import { ageing, cycleTime, MAX_AGEING } from './durations.ts';
import { burnUp, cumulativeFlow } from './flow.ts';
import {
  AgeingTask,
  BurnUpDay,
  CycleTime,
  FlowDay,
  PeriodArgs,
  ThroughputWeek,
  Workload,
} from './insights.types.ts';
import { lastWeeks } from './period.ts';
import { weeklyThroughput } from './throughput.ts';
import { workload } from './workload.ts';

/** Whoever was shown a project may see these. Each is read only when selected. */
@Resolver(() => ProjectStats)
export class InsightsResolver {
  @FieldResolver(() => [BurnUpDay], {
    description: 'All the tasks and the done ones, for each day up to today.',
  })
  burnUp(
    @Ctx() ctx: Context,
    @Root() stats: StatsOfProject,
    @Args(() => PeriodArgs) args: PeriodArgs,
  ): Promise<BurnUpDay[]> {
    return burnUp(ctx, stats.projectId, lastWeeks(ctx, args));
  }

  @FieldResolver(() => [FlowDay], {
    description:
      'The tasks by status, for each day up to today. Deleted tasks are in no day, nor are archived ones unless done.',
  })
  cumulativeFlow(
    @Ctx() ctx: Context,
    @Root() stats: StatsOfProject,
    @Args(() => PeriodArgs) args: PeriodArgs,
  ): Promise<FlowDay[]> {
    return cumulativeFlow(ctx, stats.projectId, lastWeeks(ctx, args));
  }

  @FieldResolver(() => [ThroughputWeek], { description: 'The tasks completed in each week, up to this one.' })
  throughput(
    @Ctx() ctx: Context,
    @Root() stats: StatsOfProject,
    @Args(() => PeriodArgs) args: PeriodArgs,
  ): Promise<ThroughputWeek[]> {
    return weeklyThroughput(ctx, stats.projectId, lastWeeks(ctx, args));
  }

  @FieldResolver(() => CycleTime, {
    description: 'How long the tasks took that were completed in these weeks.',
  })
  cycleTime(
    @Ctx() ctx: Context,
    @Root() stats: StatsOfProject,
    @Args(() => PeriodArgs) args: PeriodArgs,
  ): Promise<CycleTime> {
    return cycleTime(ctx, stats.projectId, lastWeeks(ctx, args));
  }

  @FieldResolver(() => [AgeingTask], { description: 'The tasks in progress, longest first.' })
  ageing(
    @Ctx() ctx: Context,
    @Root() stats: StatsOfProject,
    @Arg('first', () => Int, { defaultValue: 20, description: `How many, at most ${MAX_AGEING}.` })
    first: number,
  ): Promise<AgeingTask[]> {
    return ageing(ctx, stats.projectId, { first });
  }

  @FieldResolver(() => [Workload], {
    description: 'Everyone with an open task, busiest first, and last the unassigned tasks.',
  })
  workload(@Ctx() ctx: Context, @Root() stats: StatsOfProject): Promise<Workload[]> {
    return workload(ctx, stats.projectId);
  }
}

@Resolver(() => AgeingTask)
export class AgeingTaskResolver {
  @FieldResolver(() => Task, { description: 'The task.' })
  async task(@Ctx() ctx: Context, @Root() row: AgeingTask): Promise<Task> {
    return found(await loadTask(ctx, row.taskId));
  }
}

@Resolver(() => Workload)
export class WorkloadResolver {
  @FieldResolver(() => User, { nullable: true, description: 'The person, or null for the unassigned tasks.' })
  assignee(@Ctx() ctx: Context, @Root() row: Workload): Promise<User | undefined> | null {
    return row.assigneeId ? loadUser(ctx, row.assigneeId) : null;
  }
}
