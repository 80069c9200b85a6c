import {
  Ctx,
  FieldResolver,
  Mutation,
  Resolver,
  Root,
  type SubscribeResolverData,
  Subscription,
} from 'type-graphql';
import { basePathOf } from '#platform/config/settings';
import type { Context } from '#platform/context';
import { SignInOnly } from '#platform/graphql/decorators';
import { User, UserPayload } from '#features/identity/users';
import { followPictures, replacePicture } from './picture.service.ts';

@Resolver(() => User)
export class PictureResolver {
  @FieldResolver(() => String, {
    nullable: true,
    description:
      'The path of their picture on this server. It needs no token, and changes with the picture. Send yours to `POST /api/auth/me/picture`.',
  })
  pictureUrl(@Ctx() ctx: Context, @Root() { pictureId }: User): string | null {
    return pictureId ? `${basePathOf(ctx.runtime.settings)}/api/pictures/${pictureId}` : null;
  }

  @SignInOnly()
  @Mutation(() => UserPayload, { description: 'Removes your picture, if you have one.' })
  async profilePictureRemove(@Ctx() ctx: Context): Promise<UserPayload> {
    return { user: await replacePicture(ctx, ctx.actor.id) };
  }

  @Subscription(() => [User], {
    description:
      'The people whose picture has changed: at once those of the last minute, and then any others.',
    subscribe: ({ context }: SubscribeResolverData<unknown, object, Context>) => followPictures(context),
  })
  picturesChanged(@Root() users: User[]): User[] {
    return users;
  }
}
