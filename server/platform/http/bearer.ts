/** The token in an `Authorization` header. The scheme's name has no case, and any spaces may follow it. */
export const bearerTokenIn = (authorization = ''): string | undefined =>
  /^bearer +(\S+) *$/i.exec(authorization)?.[1];
