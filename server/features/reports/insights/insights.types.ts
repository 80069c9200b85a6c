import { ArgsType, Field, ID, Int, ObjectType } from 'type-graphql';
import { CalendarDay } from '#platform/graphql/scalars';
import { MAX_WEEKS } from './period.ts';

@ArgsType()
export class PeriodArgs {
  @Field(() => Int, {
    description: `How many weeks to cover, this one included, at most ${MAX_WEEKS}. A week starts on Monday.`,
  })
  weeks: number = 12;
}

@ObjectType({ description: 'How many tasks had each status at the end of a day.', simpleResolvers: true })
export class FlowDay {
  @Field(() => CalendarDay, { description: 'The day, in your time zone.' })
  day!: string;

  @Field(() => Int, { description: 'The tasks still to do.' })
  todo!: number;

  @Field(() => Int, { description: 'The tasks in progress.' })
  inProgress!: number;

  @Field(() => Int, { description: 'The tasks that were done, and not cancelled.' })
  done!: number;
}

@ObjectType({ description: 'How much of the work was done at the end of a day.', simpleResolvers: true })
export class BurnUpDay {
  @Field(() => CalendarDay, { description: 'The day, in your time zone.' })
  day!: string;

  @Field(() => Int, { description: 'All the tasks that there were, but for those cancelled by then.' })
  scope!: number;

  @Field(() => Int, { description: 'Those of them that were done.' })
  done!: number;
}

@ObjectType({ description: 'How many tasks were completed in a week.', simpleResolvers: true })
export class ThroughputWeek {
  @Field(() => CalendarDay, { description: "The week's Monday, in your time zone." })
  weekStart!: string;

  @Field(() => Int, {
    description: 'The tasks that are done and not cancelled, and last became so in this week.',
  })
  completed!: number;
}

@ObjectType({ description: 'How many tasks took one length of time.', simpleResolvers: true })
export class CycleTimeCount {
  @Field(() => Int, { description: 'The time in days, rounded up.' })
  days!: number;

  @Field(() => Int, { description: 'The number of tasks.' })
  count!: number;
}

@ObjectType({
  description: 'How long tasks took, from first going in progress to last being completed.',
  simpleResolvers: true,
})
export class CycleTime {
  @Field(() => Int, { description: 'The number of tasks measured. One that was made as done is not.' })
  count!: number;

  @Field(() => Int, {
    description: 'How many of them have no known start, and count from when they were made.',
  })
  fromCreation!: number;

  @Field(() => Int, {
    nullable: true,
    description: 'Half were done within so many days. Null with no tasks.',
  })
  p50!: number | null;

  @Field(() => Int, { nullable: true, description: '85% were done within so many days.' })
  p85!: number | null;

  @Field(() => Int, { nullable: true, description: '95% were done within so many days.' })
  p95!: number | null;

  @Field(() => [CycleTimeCount], { description: 'Each length of time that occurred, shortest first.' })
  distribution!: CycleTimeCount[];
}

@ObjectType({ description: 'A task in progress, and for how long it has been.', simpleResolvers: true })
export class AgeingTask {
  @Field(() => ID, { description: 'The id of `task`.' })
  taskId!: string;

  @Field(() => Date, { description: 'When it first went in progress, or was made if that is not known.' })
  startedAt!: Date;

  @Field(() => Int, { description: 'The days since then, rounded up.' })
  days!: number;
}

@ObjectType({ description: 'The open tasks of one person.', simpleResolvers: true })
export class Workload {
  @Field(() => ID, { nullable: true, description: 'The id of `assignee`.' })
  assigneeId!: string | null;

  @Field(() => Int, { description: 'The tasks still to do.' })
  todo!: number;

  @Field(() => Int, { description: 'The tasks in progress.' })
  inProgress!: number;

  @Field(() => Int, { description: 'How many of all these were due before today, in your time zone.' })
  overdue!: number;
}
