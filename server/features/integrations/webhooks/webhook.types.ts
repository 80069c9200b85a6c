import { ArgsType, Field, ID, InputType, ObjectType } from 'type-graphql';
import { connectionType, SearchArgs } from '#platform/graphql/connection-types';
import { enumType, Secret } from '#platform/graphql/decorators';
import { type DeliveryStatus, DeliveryStatusEnum, WebhookDelivery } from './delivery.entity.ts';
import { Webhook } from './webhook.entity.ts';
import type { WebhookState } from './webhook.policy.ts';
import type { DeliveryRow, WebhookRow } from './webhook.queries.ts';

export const WebhookConnection = connectionType(Webhook);
export const DeliveryConnection = connectionType(WebhookDelivery);

export const WebhookStateEnum = enumType<WebhookState>('WebhookState', 'Whether a webhook posts events.', {
  active: 'It does.',
  paused: 'It skips them until it is resumed.',
  creator_lost_access: 'It skips them, because its creator no longer administers the project.',
});

@ObjectType({ description: 'A type of event that a webhook can post.' })
export class WebhookEventType {
  @Field(() => String, { description: 'Such as `task.created`.' })
  name!: string;
}

@InputType({ description: 'A new webhook.' })
export class WebhookCreateInput {
  @Field(() => ID, { description: 'The project whose events to post.' })
  projectId!: string;

  @Field(() => String, { description: 'What it is for.' })
  name!: string;

  @Field(() => String, { description: 'An http or https URL.' })
  url!: string;

  @Field(() => [String], { nullable: true, description: 'Names from `webhookEventTypes`. All by default.' })
  eventTypes?: string[] | null;
}

@InputType({ description: 'Changes to a webhook. What is left out stays as it is.' })
export class WebhookUpdateInput {
  @Field(() => String, { nullable: true, description: 'What it is for.' })
  name?: string;

  @Field(() => String, {
    nullable: true,
    description: 'An http or https URL. Changing it makes you the creator.',
  })
  url?: string;

  @Field(() => [String], { nullable: true, description: 'Names from `webhookEventTypes`, or null for all.' })
  eventTypes?: string[] | null;

  @Field(() => Boolean, { nullable: true, description: 'Whether to skip events.' })
  paused?: boolean;
}

@ArgsType()
export class DeliveryArgs extends SearchArgs {
  @Field(() => DeliveryStatusEnum, { nullable: true, description: 'Only those with this status.' })
  status?: DeliveryStatus | null;
}

@ObjectType({ description: 'A webhook after a change.' })
export class WebhookPayload {
  @Field(() => Webhook, { description: 'The webhook.' })
  webhook!: WebhookRow;
}

@ObjectType({ description: 'A webhook with its new secret.' })
export class WebhookSecretPayload extends WebhookPayload {
  @Secret()
  @Field(() => String, { description: 'The receiver verifies deliveries with it. It is never shown again.' })
  secret!: string;
}

@ObjectType({ description: 'A delivery that has been queued.' })
export class WebhookDeliveryPayload {
  @Field(() => WebhookDelivery, { description: 'Read it again with `webhookDelivery` to see how it went.' })
  delivery!: DeliveryRow;
}
