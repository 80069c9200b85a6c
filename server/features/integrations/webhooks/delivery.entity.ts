import { Entity, Index, PrimaryKey, Property } from '@mikro-orm/core';
import { Field, ID, Int, ObjectType } from 'type-graphql';
import { References } from '#platform/database/reference';
import { enumType } from '#platform/graphql/decorators';
import { Webhook } from './webhook.entity.ts';

export const DELIVERY_STATUSES = ['pending', 'delivered', 'failed'] as const;
export type DeliveryStatus = (typeof DELIVERY_STATUSES)[number];

export const PROBLEMS = [
  'bad_status',
  'redirect',
  'timeout',
  'no_connection',
  'private_address',
  'stopped',
] as const;
export type Problem = (typeof PROBLEMS)[number];

export const DeliveryStatusEnum = enumType<DeliveryStatus>(
  'WebhookDeliveryStatus',
  'How far a delivery has come.',
  {
    pending: 'It waits for its first attempt, or for another.',
    delivered: 'The receiver answered with a 2xx status.',
    failed: 'It will not be tried again.',
  },
);

const ProblemEnum = enumType<Problem>('WebhookDeliveryProblem', 'Why a delivery did not arrive.', {
  bad_status: 'The receiver answered with an error.',
  redirect: 'The receiver answered with a redirect, which is never followed.',
  timeout: 'The receiver did not answer in time.',
  no_connection: 'The name was not found, or the connection or its certificate failed.',
  private_address: 'The address is not public, and the operator has not allowed it.',
  stopped: 'The webhook was paused, or its creator lost the right to it.',
});

@Entity({ tableName: 'webhook_deliveries' })
@Index({ name: 'webhook_deliveries_by_webhook', properties: ['webhookId', 'id'] })
@ObjectType({
  description: 'One event on its way to a receiver, with its latest attempt.',
  simpleResolvers: true,
})
export class WebhookDelivery {
  @PrimaryKey({ type: 'uuid' })
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @References(() => Webhook)
  @Field(() => ID, { description: 'The webhook that sends it.' })
  webhookId!: string;

  /** Not a foreign key: a test has no row among the events. */
  @Property({ type: 'uuid' })
  @Field(() => ID, { description: 'Sent as the `webhook-id` header, also in a retry or a redelivery.' })
  eventId!: string;

  @Property({ type: 'text' })
  @Field(() => String, { description: 'Such as `task.created`, or `webhook.test`.' })
  eventType!: string;

  @Property({ type: 'boolean', default: false })
  @Field(() => Boolean, { description: 'Whether it is a test or a redelivery. Those are tried once.' })
  manual!: boolean;

  /** Written by the first attempt, and sent unchanged from then on. Hidden because it can be large. */
  @Property({ type: 'text', nullable: true, hidden: true })
  requestBody!: string | null;

  @Property({ type: 'text', default: 'pending' })
  @Field(() => DeliveryStatusEnum, { description: 'How far it has come.' })
  status!: DeliveryStatus;

  @Property({ type: 'integer', default: 0 })
  @Field(() => Int, { description: 'How often it has been tried.' })
  attempts!: number;

  @Property({ type: 'text', nullable: true })
  @Field(() => ProblemEnum, { nullable: true, description: 'What went wrong last.' })
  problem!: Problem | null;

  @Property({ type: 'text', nullable: true })
  @Field(() => String, {
    nullable: true,
    description: 'Why there was no connection, such as `ECONNREFUSED`.',
  })
  errorCode!: string | null;

  @Property({ type: 'integer', nullable: true })
  @Field(() => Int, { nullable: true, description: 'The HTTP status of the reply.' })
  responseStatus!: number | null;

  @Property({ type: 'text', nullable: true })
  @Field(() => String, { nullable: true, description: 'The start of the reply.' })
  responseBody!: string | null;

  @Property({ type: 'integer', nullable: true })
  @Field(() => Int, { nullable: true, description: 'How long the attempt took, in milliseconds.' })
  durationMs!: number | null;

  @Property({ type: 'timestamptz' })
  @Field(() => Date, { description: 'When it was queued.' })
  createdAt!: Date;

  @Property({ type: 'timestamptz', nullable: true })
  @Field(() => Date, { nullable: true, description: 'When it was last tried.' })
  attemptedAt!: Date | null;
}
