import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { SearchArgs } from '#platform/graphql/connection-types';
import { IdArg, InputArg } from '#platform/graphql/decorators';
import type { Connection } from '#platform/paging/connection';
import { loadUser, User } from '#features/identity/users';
import { knownEventTypes, Project } from '#features/projects/projects';
import { WebhookDelivery } from './delivery.entity.ts';
import { lastDeliveryOf, listDeliveries } from './delivery.service.ts';
import { Webhook } from './webhook.entity.ts';
import { stateOf, type WebhookState } from './webhook.policy.ts';
import type { DeliveryRow, WebhookRow } from './webhook.queries.ts';
import {
  createWebhook,
  deleteWebhook,
  getWebhook,
  listWebhooks,
  rotateSecret,
  takeOverWebhook,
  updateWebhook,
} from './webhook.service.ts';
import {
  DeliveryArgs,
  DeliveryConnection,
  WebhookConnection,
  WebhookCreateInput,
  WebhookEventType,
  WebhookPayload,
  WebhookSecretPayload,
  WebhookStateEnum,
  WebhookUpdateInput,
} from './webhook.types.ts';

@Resolver(() => Project)
export class ProjectWebhooksResolver {
  @FieldResolver(() => WebhookConnection, {
    description: 'Its webhooks, oldest first. FORBIDDEN without `permissions.administer`.',
  })
  webhooks(
    @Ctx() ctx: Context,
    @Root() project: Project,
    @Args(() => SearchArgs) args: SearchArgs,
  ): Promise<Connection<WebhookRow>> {
    return listWebhooks(ctx, project.id, args);
  }
}

@Resolver(() => Webhook)
export class WebhookResolver {
  @Query(() => Webhook, { description: 'One webhook of a project that you administer.' })
  webhook(@Ctx() ctx: Context, @IdArg('The webhook.') id: string): Promise<WebhookRow> {
    return getWebhook(ctx, id);
  }

  @Query(() => [WebhookEventType], { description: 'The types of event that a webhook can post, by name.' })
  webhookEventTypes(@Ctx() ctx: Context): WebhookEventType[] {
    return knownEventTypes(ctx).map((name) => ({ name }));
  }

  @Mutation(() => WebhookSecretPayload, { description: 'Adds a webhook to a project that you administer.' })
  webhookCreate(
    @Ctx() ctx: Context,
    @InputArg(WebhookCreateInput, 'The webhook to add.') input: WebhookCreateInput,
  ): Promise<WebhookSecretPayload> {
    return createWebhook(ctx, input.projectId, input);
  }

  @Mutation(() => WebhookPayload, { description: 'Changes, pauses or resumes a webhook.' })
  async webhookUpdate(
    @Ctx() ctx: Context,
    @IdArg('The webhook.') id: string,
    @InputArg(WebhookUpdateInput, 'The fields to change.') input: WebhookUpdateInput,
  ): Promise<WebhookPayload> {
    return { webhook: await updateWebhook(ctx, id, input) };
  }

  @Mutation(() => WebhookPayload, {
    description: "Makes you a webhook's creator, so that it runs on your right.",
  })
  async webhookTakeOver(@Ctx() ctx: Context, @IdArg('The webhook.') id: string): Promise<WebhookPayload> {
    return { webhook: await takeOverWebhook(ctx, id) };
  }

  @Mutation(() => WebhookSecretPayload, {
    description: 'Replaces the secret. The old one signs beside it for 24 hours.',
  })
  webhookRotateSecret(@Ctx() ctx: Context, @IdArg('The webhook.') id: string): Promise<WebhookSecretPayload> {
    return rotateSecret(ctx, id);
  }

  @Mutation(() => WebhookPayload, { description: 'Deletes a webhook and its deliveries for good.' })
  async webhookDelete(@Ctx() ctx: Context, @IdArg('The webhook.') id: string): Promise<WebhookPayload> {
    return { webhook: await deleteWebhook(ctx, id) };
  }

  @FieldResolver(() => WebhookStateEnum, { description: 'Whether it posts events, and if not, why.' })
  state(@Root() webhook: WebhookRow): WebhookState {
    return stateOf(webhook);
  }

  @FieldResolver(() => User, {
    nullable: true,
    description: 'On whose right it runs: who made it, or last changed its URL or took it over.',
  })
  creator(@Ctx() ctx: Context, @Root() { creatorId }: WebhookRow): Promise<User | undefined> | null {
    return creatorId ? loadUser(ctx, creatorId) : null;
  }

  @FieldResolver(() => DeliveryConnection, {
    description: 'Its log, newest first. `search` looks at the event types.',
  })
  deliveries(
    @Ctx() ctx: Context,
    @Root() webhook: WebhookRow,
    @Args(() => DeliveryArgs) args: DeliveryArgs,
  ): Connection<DeliveryRow> {
    return listDeliveries(ctx, webhook.id, args);
  }

  @FieldResolver(() => WebhookDelivery, { nullable: true, description: 'The newest entry of its log.' })
  lastDelivery(@Ctx() ctx: Context, @Root() webhook: WebhookRow): Promise<DeliveryRow | undefined> {
    return lastDeliveryOf(ctx, webhook.id);
  }
}
