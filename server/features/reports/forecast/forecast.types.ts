import { Field, Int, ObjectType } from 'type-graphql';
import { enumType } from '#platform/graphql/decorators';
import { CalendarDay } from '#platform/graphql/scalars';
import {
  HORIZON_YEARS,
  MIN_ACTIVE_WEEKS,
  MIN_COMPLETED,
  type NoDatesReason,
  SAMPLE_WEEKS,
} from './simulation.ts';

export const REASONS: Record<NoDatesReason, string> = {
  nothing_left: 'No task is open.',
  not_enough_history: `It takes ${MIN_COMPLETED} completed tasks, spread over ${MIN_ACTIVE_WEEKS} of the last ${SAMPLE_WEEKS} weeks.`,
  too_far_off: `At this pace it could take more than ${HORIZON_YEARS} years.`,
};

const ForecastReason = enumType('ForecastReason', 'Why a forecast has no dates.', REASONS);

@ObjectType({
  description:
    "When some open tasks will be done, if none are added and the project's recent pace all goes to them.",
  simpleResolvers: true,
})
export class Forecast {
  @Field(() => Int, { description: 'The number of open tasks.' })
  remaining!: number;

  @Field(() => CalendarDay, {
    nullable: true,
    description: 'They are done by the end of this day with 50% likelihood.',
  })
  p50!: string | null;

  @Field(() => CalendarDay, { nullable: true, description: 'The same with 85% likelihood.' })
  p85!: string | null;

  @Field(() => CalendarDay, { nullable: true, description: 'The same with 95% likelihood.' })
  p95!: string | null;

  @Field(() => ForecastReason, {
    nullable: true,
    description: 'Why the dates are null. Null when they are not.',
  })
  reason!: NoDatesReason | null;

  @Field(() => Int, { description: 'How many weeks, up to today, the pace is taken from.' })
  sampledWeeks!: number;

  @Field(() => Int, { description: 'How many tasks were completed in them.' })
  sampledTasks!: number;
}
