import { indexer } from './indexer.ts';

/** A family's parts as one small file: each distinct value once, and rows of references to them. */
export interface Pack<Part> {
  keys: (keyof Part)[];
  shared: unknown[];
  rows: number[][];
}

/** Packs parts that all have the keys of the first. */
export function pack<Part extends object>(parts: Part[]): Pack<Part> {
  const keys = Object.keys(parts[0] ?? {}) as (keyof Part)[];
  const shared: unknown[] = [];
  const sharedAt = indexer(shared);
  const placeOf = (value: unknown) => (value === undefined ? -1 : sharedAt(value));
  return { keys, shared, rows: parts.map((part) => keys.map((key) => placeOf(part[key]))) };
}

/** Parts with equal values, ratings or flags share those objects, so a cache can key on them. */
export function unpack<Part>({ keys, shared, rows }: Pack<Part>): Part[] {
  return rows.map((row) => {
    const part: Partial<Record<keyof Part, unknown>> = {};
    keys.forEach((key, index) => (part[key] = shared[row[index] ?? -1]));
    return part as Part;
  });
}
