export const several = (count, make) => Array.from({ length: count }, () => make());

/** Parts of a query, made from their indexes. */
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(' ');
