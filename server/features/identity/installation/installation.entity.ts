import { Entity, PrimaryKey, Property } from '@mikro-orm/core';
import type { Registration } from './registration.ts';

/** What holds for the whole installation. Its migration makes the only row. */
@Entity({ tableName: 'installation' })
export class Installation {
  @PrimaryKey({ type: 'text' })
  id!: string;

  /** The administrator's choice. The `REGISTRATION` setting applies where it is stricter. */
  @Property({ type: 'text' })
  registration!: Registration;

  /** The database was made by the Go service. */
  @Property({ type: 'boolean' })
  isAdopted!: boolean;
}
