// Loaded into a server under test. It answers each message with what the process has used so far.
import pg from 'pg';

let statements = 0;
pg.Client.prototype.query = new Proxy(pg.Client.prototype.query, {
  apply(query, client, args) {
    statements++;
    return Reflect.apply(query, client, args);
  },
});

process.on('message', () => {
  const { user, system } = process.cpuUsage();
  process.send?.({ statements, cpuMs: (user + system) / 1000, megabytes: process.memoryUsage.rss() / 1e6 });
});
process.channel?.unref();
