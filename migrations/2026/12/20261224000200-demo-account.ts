import { Migration } from '@mikro-orm/migrations';
import bcrypt from 'bcrypt';

const IS_SAMPLE = `(is_seeded and email like '%@showcase.example')`;

export default class extends Migration {
  override async up(): Promise<void> {
    await this.execute('alter table users add is_demo boolean not null default false');

    const seeded = (await this.execute(
      `select id, email, password_hash as hash from users where is_seeded and not ${IS_SAMPLE}`,
    )) as { id: string; email: string; hash: string }[];
    const isPublic = await Promise.all(seeded.map(({ hash }) => bcrypt.compare('password123', hash)));

    for (const [index, { id, email }] of seeded.entries()) {
      if (isPublic[index]) {
        await this.execute('update users set is_demo = true where id = ?', [id]);
      } else if (email === 'test@example.com' || seeded.length === 1) {
        // The demo account, whose password was replaced. The shipped seed has no other, so its email may be any.
        await this.execute(
          `update users u set is_demo = true, is_seeded = false,
             is_administrator = not (select is_adopted from installation)
               and not exists (select from users where id <> u.id and not ${IS_SAMPLE})
           where id = ?`,
          [id],
        );
      }
    }
  }

  override down(): void {
    this.addSql('alter table users drop is_demo');
  }
}
