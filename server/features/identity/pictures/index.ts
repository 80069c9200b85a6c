import type { Feature } from '#platform/feature';
import { demoCleanUps } from '#features/identity/demo';
import { ProfilePicture } from './picture.entity.ts';
import { PictureResolver } from './picture.resolver.ts';
import { pictureRoutes } from './picture.routes.ts';
import { replacePicture } from './picture.service.ts';

export const pictures: Feature = {
  entities: [ProfilePicture],
  resolvers: [PictureResolver],
  routes: pictureRoutes,
  // Whoever takes the demo account over must not go about with a stranger's picture.
  extensions: [demoCleanUps.add((ctx, userId) => replacePicture(ctx, userId))],
};
