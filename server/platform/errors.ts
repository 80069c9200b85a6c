export const STATUS_BY_CODE = {
  VALIDATION_FAILED: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  TOO_LARGE: 413,
  RATE_LIMITED: 429,
  INTERNAL: 500,
  UNAVAILABLE: 503,
} as const;

export type ErrorCode = keyof typeof STATUS_BY_CODE;

/** What is wrong, by the name of the input field at fault. */
export type FieldErrors = Record<string, string>;

/** A refusal whose code, message and fields are safe to show to the caller. */
export class AppError extends Error {
  readonly fields: FieldErrors | undefined;
  /** In a clash, the text that each field at fault holds now. */
  readonly current: Record<string, string> | undefined;

  constructor(
    readonly code: ErrorCode,
    message: string,
    options: ErrorOptions & { fields?: FieldErrors; current?: Record<string, string> } = {},
  ) {
    super(message, options);
    this.fields = options.fields;
    this.current = options.current;
  }

  get status(): number {
    return STATUS_BY_CODE[this.code];
  }
}

export class RateLimited extends AppError {
  constructor(readonly waitSeconds: number) {
    super('RATE_LIMITED', `too many attempts; try again in ${waitSeconds} seconds`);
  }
}

export const invalid = (fields: FieldErrors): AppError =>
  new AppError('VALIDATION_FAILED', 'validation failed', { fields });
export const unauthenticated = (): AppError => new AppError('UNAUTHENTICATED', 'unauthorized');
export const forbidden = (message = 'forbidden'): AppError => new AppError('FORBIDDEN', message);
export const notFound = (): AppError => new AppError('NOT_FOUND', 'not found');
export const conflict = (fields: FieldErrors): AppError => new AppError('CONFLICT', 'conflict', { fields });
/** A client-made id that belongs to something else. */
export const idInUse = (): AppError => conflict({ id: 'is already in use' });

export const unavailable = (cause: unknown): AppError =>
  new AppError('UNAVAILABLE', 'database unavailable', { cause });

/** Throws the refusal, 403 unless another is given, when a policy says no. */
export function ensure(allowed: boolean, refusal: () => AppError = forbidden): asserts allowed {
  if (!allowed) throw refusal();
}

export function found<T>(value: T | null | undefined): T {
  ensure(value != null, notFound);
  return value;
}

/** Hides anything unexpected behind INTERNAL, and logs what an operator should know of. */
export function toPublicError(
  error: unknown,
  log: { error(details: object, message: string): void },
): AppError {
  const known =
    error instanceof AppError ? error : new AppError('INTERNAL', 'internal error', { cause: error });
  if (known.status >= 500) log.error({ err: known.cause }, known.message);
  return known;
}

/** Something that the operator must mend. The command prints its message as one line and exits. */
export class OperatorError extends Error {}

/** The `code` of a Node or PostgreSQL error. */
export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === 'string' ? code : undefined;
}

export function messageOf(error: unknown): string {
  // A refused connection to a name with several addresses has a code and no message.
  return error instanceof Error ? error.message || (codeOf(error) ?? error.name) : String(error);
}
