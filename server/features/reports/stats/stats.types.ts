import { Field, ID, Int, ObjectType } from 'type-graphql';
import { type Status, TaskStatus } from '#features/projects/columns';

@ObjectType({ description: 'How many tasks have one status.', simpleResolvers: true })
export class StatusCount {
  @Field(() => TaskStatus, { description: 'The status.' })
  status!: Status;

  @Field(() => Int, { description: 'The number of tasks.' })
  count!: number;
}

@ObjectType({ description: 'How many tasks one person has.', simpleResolvers: true })
export class AssigneeCount {
  @Field(() => ID, { nullable: true, description: 'The id of `assignee`.' })
  assigneeId!: string | null;

  @Field(() => Int, { description: 'The number of tasks.' })
  count!: number;

  @Field(() => [StatusCount], { description: 'Those tasks by status, zeros included.' })
  byStatus!: StatusCount[];
}

@ObjectType({ description: "Counts of a project's tasks, and how they flow.", simpleResolvers: true })
export class ProjectStats {
  @Field(() => Int, { description: 'The number of tasks.' })
  total!: number;

  @Field(() => [StatusCount], { description: 'Every status in order, zeros included.' })
  byStatus!: StatusCount[];

  @Field(() => [AssigneeCount], {
    description: 'Everyone with a task, busiest first, and last the unassigned tasks.',
  })
  byAssignee!: AssigneeCount[];
}

/** What a field that a later feature adds to `ProjectStats` gets as its root. */
export type StatsOfProject = ProjectStats & { projectId: string };
