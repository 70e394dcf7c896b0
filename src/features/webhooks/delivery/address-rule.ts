import { BlockList, isIPv6 } from 'node:net';

const familyOf = (address: string) => (isIPv6(address) ? 'ipv6' : 'ipv4');

function rangeList(ranges: readonly string[]): (address: string) => boolean {
  const list = new BlockList();
  for (const range of ranges) {
    const [address = '', bits] = range.split('/');
    if (bits) list.addSubnet(address, Number(bits), familyOf(address));
    else list.addAddress(address, familyOf(address));
  }
  return (address) => list.check(address, familyOf(address));
}

// Loopback, link-local and unique local addresses lie outside it, and so do most ways to wrap an IPv4 address.
const isGlobalIPv6 = rangeList(['2000::/3']);

const isSpecial = rangeList([
  '0.0.0.0/8', // this host
  '10.0.0.0/8', // private
  '100.64.0.0/10', // carriers' NAT
  '127.0.0.0/8', // loopback
  '169.254.0.0/16', // link-local, with clouds' metadata services
  '172.16.0.0/12', // private
  '192.0.0.0/24', // protocol assignments
  '192.0.2.0/24', // documentation
  '192.88.99.0/24', // 6to4 relays
  '192.168.0.0/16', // private
  '198.18.0.0/15', // benchmarks
  '198.51.100.0/24', // documentation
  '203.0.113.0/24', // documentation
  '224.0.0.0/3', // multicast, reserved and broadcast
  '2001::/23', // protocol assignments, with Teredo
  '2001:db8::/32', // documentation
  '2002::/16', // 6to4
  '3fff::/20', // documentation
]);

const isPublic = (address: string) => (!isIPv6(address) || isGlobalIPv6(address)) && !isSpecial(address);

/** Whether a webhook may connect to an IP address: one that is public, or in one of the `allowed` ranges. */
export function addressRule(allowed: readonly string[]): (address: string) => boolean {
  const isAllowed = rangeList(allowed);
  return (address) => isPublic(address) || isAllowed(address);
}
