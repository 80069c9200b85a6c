import { z } from 'zod';
import { graphql } from '#generated';
import { downloadRoute, uploadRoute } from '#platform/rest/byte-route';
import { route } from '#platform/rest/route';
import { restUser } from '#features/identity/users';
import { PICTURE_TYPES } from './image.ts';
import { getPicture, MAX_PICTURE_MEBIBYTES, MAX_PICTURE_SIDE, uploadPicture } from './picture.service.ts';

const tag = 'Users';

const GET_PICTURED_USER = graphql(`
  query GetPicturedUser {
    user: me {
      ...RestUser
    }
  }
`);

export const pictureRoutes = [
  uploadRoute({
    path: '/api/auth/me/picture',
    name: 'uploadPicture',
    tag,
    summary: `Set your picture: a PNG, JPEG or WebP image of up to ${MAX_PICTURE_SIDE} pixels a side`,
    maxMebibytes: MAX_PICTURE_MEBIBYTES,
    response: z.object({ user: restUser }),
    async receive({ ctx, file, run }) {
      await uploadPicture(ctx, file.bytes);
      return { reply: await run(GET_PICTURED_USER, {}) };
    },
  }),
  route({
    method: 'DELETE',
    path: '/api/auth/me/picture',
    name: 'removePicture',
    tag,
    summary: 'Remove your picture',
    operation: graphql(`
      mutation RemovePicture {
        profilePictureRemove {
          user {
            id
          }
        }
      }
    `),
  }),
  downloadRoute({
    path: '/api/pictures/{id}',
    name: 'downloadPicture',
    tag,
    summary: "Get the picture at a user's `picture_url`",
    public: true,
    mediaTypes: PICTURE_TYPES,
    async send({ ctx, params }) {
      const { mediaType, bytes } = await getPicture(ctx, params.id);
      return { body: [bytes], mediaType, size: bytes.length, isImmutable: true };
    },
  }),
];
