import bcrypt from 'bcrypt';

const COST = 12;
/** bcrypt reads no further, so a longer password would match any other with the same start. */
export const MAX_PASSWORD_BYTES = 72;
// Well-formed, so that checking it takes the usual time, and matching no password.
const DECOY_HASH = `${bcrypt.genSaltSync(COST)}${'.'.repeat(31)}`;

export const fitsBcrypt = (password: string): boolean => Buffer.byteLength(password) <= MAX_PASSWORD_BYTES;

export const hashPassword = (password: string): Promise<string> => bcrypt.hash(password, COST);

export interface HashedPassword {
  typed: string;
  hash: string;
}

export const hashedPassword = async (typed: string): Promise<HashedPassword> => ({
  typed,
  hash: await hashPassword(typed),
});

/** Does the same work with no hash, so that the time taken does not tell whether an account exists. */
export async function verifyPassword(password: string, hash: string | undefined): Promise<boolean> {
  const matches = await bcrypt.compare(password, hash ?? DECOY_HASH);
  return matches && hash !== undefined && fitsBcrypt(password);
}
