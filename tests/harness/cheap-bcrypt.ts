// At its real cost, bcrypt takes a quarter of a second for each password.
import bcrypt from 'bcrypt';
import { beforeEach, vi } from 'vitest';

const LOWEST_COST = 4;

const makeCheap = () =>
  void vi
    .spyOn(bcrypt, 'hash')
    .mockImplementation(async (password) => bcrypt.hashSync(password, LOWEST_COST));

// The server's first salt is for the decoy that it checks an unknown account's password against.
vi.spyOn(bcrypt, 'genSaltSync').mockReturnValueOnce(await bcrypt.genSalt(LOWEST_COST));

makeCheap();
// A test of the real cost restores `bcrypt.hash`.
beforeEach(makeCheap);
