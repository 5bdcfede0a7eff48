import { LIMITS } from './limits';
import { isDisabled, withBit, type Kept, type KeptValue, type Location, type Tool } from './tools';

/** What the magazine remembers besides its tools. */
export interface Magazine {
  /** The data of magazines, places and tool carriers, by keys such as `MPP4[1,7]`. */
  readonly values?: Kept | undefined;
}

export interface ToolStore {
  readonly tools: readonly Tool[];
  readonly magazine?: Magazine | undefined;
}

export interface Place extends Location {
  readonly isDisabled: boolean;
  readonly tool: Tool | undefined;
}

export const MAGAZINE_LIMITS = { magazines: 64, places: LIMITS.tools, values: 5000 } as const;
/** The control's numbers for spindles and grippers, and for the loading points. */
export const BUFFER_MAGAZINE = 9998;
export const LOADING_MAGAZINE = 9999;
/** The bits of $TC_MPP4. */
export const PLACE_STATE = { disabled: 1, free: 2 } as const;

const FIRST_MAGAZINE = 1;
const USUAL_PLACES = 30;

export function valueKey(name: string, indices: readonly number[]): string {
  return indices.length > 0 ? `${name}[${indices.join(',')}]` : name;
}

export function withValue(magazine: Magazine | undefined, key: string, value: KeptValue): Magazine {
  return { ...magazine, values: { ...magazine?.values, [key]: value } };
}

function numberAt({ magazine }: ToolStore, name: string, ...indices: number[]): number | undefined {
  const value = magazine?.values?.[valueKey(name, indices)];
  return typeof value === 'number' ? value : undefined;
}

export function isSamePlace(a: Location | undefined, b: Location): boolean {
  return a?.magazine === b.magazine && a.place === b.place;
}

function isPlaceDisabled(store: ToolStore, { magazine, place }: Location): boolean {
  return ((numberAt(store, 'MPP4', magazine, place) ?? 0) & PLACE_STATE.disabled) !== 0;
}

export function withPlaceDisabled(store: ToolStore, at: Location, isOff: boolean): Magazine {
  const state = numberAt(store, 'MPP4', at.magazine, at.place) ?? 0;
  const key = valueKey('MPP4', [at.magazine, at.place]);
  return withValue(store.magazine, key, withBit(state, PLACE_STATE.disabled, isOff));
}

function declaredPlaces(store: ToolStore, magazine: number): number {
  const usual = magazine === FIRST_MAGAZINE ? USUAL_PLACES : 0;
  const rows = Math.max(1, numberAt(store, 'MAP6', magazine) ?? 1);
  return Math.min(rows * (numberAt(store, 'MAP7', magazine) ?? usual), MAGAZINE_LIMITS.places);
}

/**
 * Where each loaded tool is, by its number. One that has been given no place takes that of its own
 * number or else the first free one, and the first magazine grows to hold them all.
 */
export function locationsOf(store: ToolStore): Map<number, Location> {
  const locations = new Map<number, Location>();
  const taken = new Set<number>();
  const put = (tool: Tool, location: Location) => {
    locations.set(tool.number, location);
    if (location.magazine === FIRST_MAGAZINE) taken.add(location.place);
  };
  const at = (place: number) => ({ magazine: FIRST_MAGAZINE, place });
  const isFree = (place: number) => !taken.has(place) && !isPlaceDisabled(store, at(place));

  for (const tool of store.tools) if (typeof tool.location === 'object') put(tool, tool.location);
  const placeless = store.tools.filter(({ location }) => location === undefined);
  const size = declaredPlaces(store, FIRST_MAGAZINE);
  for (const tool of placeless)
    if (tool.number <= size && isFree(tool.number)) put(tool, at(tool.number));
  let next = 1;
  for (const tool of placeless.filter(({ number }) => !locations.has(number))) {
    while (!isFree(next)) next++;
    put(tool, at(next));
  }
  return locations;
}

export function toolAt(store: ToolStore, location: Location): Tool | undefined {
  const locations = locationsOf(store);
  return store.tools.find(({ number }) => isSamePlace(locations.get(number), location));
}

/** All places of all magazines in order, and those of the buffers that hold a tool. */
export function placesOf(store: ToolStore): Place[] {
  const locations = locationsOf(store);
  const sizes = new Map<number, number>();
  for (let magazine = 1; magazine <= MAGAZINE_LIMITS.magazines; magazine++)
    sizes.set(magazine, declaredPlaces(store, magazine));
  const held = new Map<string, Tool>();
  for (const tool of store.tools) {
    const at = locations.get(tool.number);
    if (!at) continue;
    held.set(`${at.magazine}/${at.place}`, tool);
    sizes.set(at.magazine, Math.max(sizes.get(at.magazine) ?? 0, at.place));
  }
  return [...sizes]
    .flatMap(([magazine, length]) => Array.from({ length }, (_, i) => ({ magazine, place: i + 1 })))
    .map((at) => ({
      ...at,
      isDisabled: isPlaceDisabled(store, at),
      tool: held.get(`${at.magazine}/${at.place}`),
    }))
    .filter(({ magazine, tool }) => magazine < BUFFER_MAGAZINE || tool);
}

/** The tools that have no place of their own yet, each with the one where it is now. */
export function settledTools(store: ToolStore): Tool[] {
  const locations = locationsOf(store);
  return store.tools
    .filter(({ location }) => location === undefined)
    .map((tool) => ({ ...tool, location: locations.get(tool.number) }));
}

/** Why a tool cannot be called, if it cannot. */
export function hindranceOf(
  store: ToolStore,
  tool: Tool,
): 'unloaded' | 'disabled' | 'placeDisabled' | undefined {
  const { location } = tool;
  if (location === 'unloaded') return 'unloaded';
  if (isDisabled(tool)) return 'disabled';
  return location && isPlaceDisabled(store, location) ? 'placeDisabled' : undefined;
}
