export interface Fingerprint {
  /** As they were in the release. Later ones may be added, but these keep their values. */
  columns: string[];
  rows: number;
  digest: string | null;
}

type Query = (text: string) => Promise<Record<string, unknown>[]>;

/** The count and a digest of each table's rows, over the given columns. */
export async function fingerprintsOf(
  query: Query,
  tables: Record<string, Pick<Fingerprint, 'columns'>>,
): Promise<Record<string, Fingerprint>> {
  const found: Record<string, Fingerprint> = {};
  for (const [table, { columns }] of Object.entries(tables)) {
    const [row] = await query(`
      select count(*)::int as rows, md5(string_agg(line, '' order by line collate "C")) as digest
      from ${table}, concat(row(${columns.map((name) => `"${name}"`).join()})) as line, set_config('TimeZone', 'UTC', true)`);
    found[table] = { columns, ...row } as Fingerprint;
  }
  return found;
}
