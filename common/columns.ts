interface ColumnKind<Status> {
  status: Status;
  cancelled?: boolean;
}

/** Where a task goes that is given only a status: the first such column in board order, and never a cancelled one. */
export const usualColumn = <Status, Column extends ColumnKind<Status>>(
  columns: readonly Column[],
  status: Status,
): Column | undefined => columns.find((column) => column.status === status && !column.cancelled);

/**
 * Where a column's tasks go by default when it is deleted: to one of its own kind, or from the last cancelled one to
 * the usual one of done. With none, the column must stay.
 */
export const heirOf = <Column extends ColumnKind<unknown>>(
  { status, cancelled }: ColumnKind<unknown>,
  others: readonly Column[],
): Column | undefined =>
  (cancelled ? others.find((other) => other.cancelled) : undefined) ?? usualColumn(others, status);
