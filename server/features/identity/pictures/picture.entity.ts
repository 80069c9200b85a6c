import { Entity, PrimaryKey, Property, Unique } from '@mikro-orm/core';
import { References } from '#platform/database/reference';
import { User } from '#features/identity/users';

@Entity({ tableName: 'profile_pictures' })
@Unique({ name: 'profile_pictures_user_key', properties: ['userId'] })
export class ProfilePicture {
  /** Wholly random, as whoever knows it can fetch the picture. Each upload gets a new one. */
  @PrimaryKey({ type: 'uuid' })
  id!: string;

  @References(() => User)
  userId!: string;

  @Property({ type: 'text' })
  mediaType!: string;

  @Property({ type: 'blob' })
  bytes!: Buffer;
}
