import { expect, it } from 'vitest';
import { hasRefusedAddress, mayConnectTo } from './address-rule.ts';

// These are only ever strings: nothing here opens a socket or looks a name up.

const PRIVATE =
  `0.0.0.0 0.1.2.3 127.0.0.1 127.255.255.254 10.0.0.1 172.16.0.1 172.31.255.255 192.168.1.1 169.254.1.1
  100.64.0.1 192.0.0.8 198.18.0.1 224.0.0.1 240.0.0.1 255.255.255.255
  :: ::1 0:0:0:0:0:0:0:1 fe80::1 fe80::1%eth0 fc00::1 fd12::1 fec0::1 ff02::1 100::1 4000::1
  ::ffff:127.0.0.1 ::ffff:7f00:1 ::FFFF:A00:1 ::127.0.0.1 ::7f00:1 ::ffff:0:7f00:1
  64:ff9b::7f00:1 64:ff9b::10.0.0.1 64:ff9b:1::b00:1 2002:7f00:1::1 2001:0:1:2:3:4:5:6`.split(/\s+/);

it('refuses every address that is not public, in every form, unless the operator allows all', () => {
  expect(PRIVATE.filter((ip) => mayConnectTo(ip, false))).toEqual([]);
  expect(PRIVATE.filter((ip) => !mayConnectTo(ip, true))).toEqual([]);
});

it('allows public addresses, also through NAT64', () => {
  const open = [
    '11.0.0.1',
    '172.15.255.255',
    '172.32.0.1',
    '100.128.0.1',
    '2600::1',
    '::ffff:11.0.0.1',
    '64:ff9b::b00:1',
  ];
  expect(open.filter((ip) => !mayConnectTo(ip, false))).toEqual([]);
});

it('allows just the listed addresses and ranges besides', () => {
  const allowance = ['10.1.0.0/16', '192.168.1.5', 'fd12::/16', '::1'];
  const listed = ['10.1.2.3', '::ffff:10.1.2.3', '192.168.1.5', 'fd12::9', '::1', '11.0.0.1'];
  const others = ['10.2.0.1', '192.168.1.6', 'fd13::9', '127.0.0.1'];
  expect([...listed, ...others].filter((ip) => mayConnectTo(ip, allowance))).toEqual(listed);
});

it('refuses what is not an address', () => {
  expect(['', 'localhost', '1.2.3', '0x7f.1'].filter((ip) => mayConnectTo(ip, true))).toEqual([]);
});

it("judges a URL's address however it is spelled, and leaves a name for later", () => {
  const refused = [
    '127.1',
    '2130706433',
    '0x7f.0.0.1',
    '0177.0.0.1',
    '127.0.0.1.',
    '0',
    '[::1]',
    '[::ffff:127.0.0.1]',
    '[::127.0.0.1]',
    'name@10.0.0.1:80',
  ];
  const hosts = [...refused, '11.0.0.1', 'localhost'];
  expect(hosts.filter((host) => hasRefusedAddress(new URL(`http://${host}/`), false))).toEqual(refused);
});
