/** What a backup or a restore moved. */
export interface Summary {
  tables: number;
  rows: number;
  /** Descriptions of what the source has and the copy lacks. */
  leftOut: string[];
}
