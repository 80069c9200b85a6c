import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;

/** What the operator allows besides public addresses: nothing, everything, or these addresses and ranges. */
export type Allowance = boolean | readonly string[];

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');
const NAT64 = ipaddr.parseCIDR('64:ff9b::/96');

/** Whether a webhook may connect to this IP address. Anything that is not one is refused. */
export function mayConnectTo(ip: string, allowance: Allowance): boolean {
  if (!isIP(ip) || !ipaddr.isValid(ip)) return false;
  const address = destinationOf(ipaddr.parse(ip));
  if (isPublic(address)) return true;
  return typeof allowance === 'boolean'
    ? allowance
    : allowance.some((entry) => isIn(address, rangeOf(entry)));
}

/** Whether the host is an IP address that is refused. A name can only be judged once it has been looked up. */
export function hasRefusedAddress({ hostname }: URL, allowance: Allowance): boolean {
  // `URL` has already turned spellings such as 0x7f.1 into the usual one.
  const host = hostname.replace(/^\[|\]$/g, '');
  return isIP(host) !== 0 && !mayConnectTo(host, allowance);
}

/** An IPv4-mapped or NAT64 address leads to the IPv4 address in its last four bytes. */
function destinationOf(address: Address): Address {
  const wrapsIpv4 = address.range() === 'ipv4Mapped' || isIn(address, NAT64);
  return wrapsIpv4 ? ipaddr.fromByteArray(address.toByteArray().slice(-4)) : address;
}

/** ipaddr.js calls "unicast" whatever it has no name for, which includes the unassigned parts of IPv6. */
const isPublic = (address: Address): boolean =>
  address.range() === 'unicast' && (address.kind() === 'ipv4' || isIn(address, GLOBAL_IPV6));

const isIn = (address: Address, [start, bits]: [Address, number]): boolean =>
  address.kind() === start.kind() && address.match(start, bits);

const rangeOf = (entry: string): [Address, number] =>
  ipaddr.parseCIDR(entry.includes('/') ? entry : `${entry}/${isIP(entry) === 4 ? 32 : 128}`);
