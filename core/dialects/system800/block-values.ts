import { fault } from '../../data/alarms';
import { checkGFunction } from './g-functions';

/** The words of one block, with their values. Each is taken once, by the part that acts on it. */
export class BlockValues {
  readonly g = new Set<number>();
  readonly m = new Set<number>();
  private readonly values = new Map<string, number[]>();

  /** Those that have not been taken, in the order in which they stand. */
  get addresses(): string[] {
    return [...this.values.keys()];
  }

  add(address: string, value: number): void {
    if (address === 'G') checkGFunction(value);
    if (address === 'G') this.g.add(value);
    else if (address === 'M') this.m.add(value);
    else this.values.set(address, [...(this.values.get(address) ?? []), value]);
  }

  has(address: string): boolean {
    return this.values.has(address);
  }

  takeG(...codes: number[]): number | undefined {
    const [code, other] = codes.filter((candidate) => this.g.delete(candidate));
    if (other !== undefined)
      throw fault('tapeSameGroup', { first: `G${code}`, second: `G${other}` });
    return code;
  }

  /** A blueprint block describes two elements, and so may have an address twice. */
  takeUpTo(count: number, address: string): number[] {
    const values = this.values.get(address) ?? [];
    if (values.length > count) throw fault('addressTwice', { address });
    this.values.delete(address);
    return values;
  }

  take(address: string): number | undefined {
    return this.takeUpTo(1, address)[0];
  }
}
