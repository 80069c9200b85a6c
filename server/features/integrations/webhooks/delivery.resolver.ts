import { Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { IdArg } from '#platform/graphql/decorators';
import { WebhookDelivery } from './delivery.entity.ts';
import { getDelivery, redeliver, testWebhook } from './delivery.service.ts';
import { type DeliveryRow, loadRequestBody } from './webhook.queries.ts';
import { WebhookDeliveryPayload } from './webhook.types.ts';

@Resolver(() => WebhookDelivery)
export class WebhookDeliveryResolver {
  @Query(() => WebhookDelivery, { description: "One entry of a webhook's log." })
  webhookDelivery(@Ctx() ctx: Context, @IdArg('The delivery.') id: string): Promise<DeliveryRow> {
    return getDelivery(ctx, id);
  }

  @Mutation(() => WebhookDeliveryPayload, {
    description: 'Sends a `webhook.test` event, which is tried once.',
  })
  async webhookTest(@Ctx() ctx: Context, @IdArg('The webhook.') id: string): Promise<WebhookDeliveryPayload> {
    return { delivery: await testWebhook(ctx, id) };
  }

  @Mutation(() => WebhookDeliveryPayload, {
    description: 'Sends a message again as a new delivery, which is tried once.',
  })
  async webhookRedeliver(
    @Ctx() ctx: Context,
    @IdArg('The delivery to repeat.', 'deliveryId') id: string,
  ): Promise<WebhookDeliveryPayload> {
    return { delivery: await redeliver(ctx, id) };
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'The JSON that was sent. Null until an attempt.',
  })
  async requestBody(@Ctx() ctx: Context, @Root() delivery: DeliveryRow): Promise<string | null> {
    return (await loadRequestBody(ctx, delivery.id))?.requestBody ?? null;
  }
}
