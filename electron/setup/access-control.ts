import {
  levelOf,
  PASSWORD_LEVELS,
  type Access,
  type AccessLevel,
  type KeyPosition,
  type PasswordLevel,
} from '../../core/data/rights';
import { Refused } from '../../core/kernel/refusal';
import { PASSWORD_CHARACTERS } from '../../core/kernel/requests/setup';
import { requireLevel } from '../../core/kernel/setup/access-check';
import type { Station } from '../station/service';
import { LOCKED, readAccess, writeAccess, type StoredAccess } from './access-file';
import { hashOf, isPasswordOf } from './passwords';
import { waitLeftS, withWrongGuess } from './wrong-guesses';

/** The key switch and the passwords. It tells the kernel and the windows of each change. */
export class AccessControl {
  private stored: StoredAccess | undefined;
  /** A kiosk starts with no password set, and leaves the stored level to the next ordinary start. */
  private levelOnDisk: PasswordLevel | undefined;
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(private readonly station: Station) {}

  get access(): Access {
    const { keyPosition, passwordLevel } = this.stored ?? LOCKED;
    return { keyPosition, passwordLevel };
  }

  get level(): AccessLevel {
    return levelOf(this.access);
  }

  /** The file is read only once, so nothing that replaces it changes a running station's level. */
  onKernelStart(): Promise<void> {
    this.stored ??= this.read();
    return this.announce();
  }

  turnKey(keyPosition: KeyPosition): Promise<void> {
    return this.change({ keyPosition });
  }

  setPassword(password: string): Promise<Access> {
    return this.inTurn(async () => {
      // A kiosk takes a password even if its kernel has never started.
      this.stored ??= this.read();
      const seconds = waitLeftS(this.stored?.wrongGuesses, Date.now());
      if (seconds > 0) throw new Refused('passwordMustWait', { seconds });
      const passwordLevel = await this.levelOpenedBy(password, PASSWORD_LEVELS);
      if (passwordLevel === undefined) {
        await this.change({ wrongGuesses: withWrongGuess(this.stored?.wrongGuesses, Date.now()) });
        throw new Refused('wrongPassword');
      }
      await this.change({ passwordLevel });
      return this.access;
    });
  }

  deletePassword(): Promise<void> {
    return this.inTurn(() => this.change({ passwordLevel: undefined }));
  }

  changePassword(level: PasswordLevel, password: string): Promise<void> {
    return this.inTurn(async () => {
      requireLevel(this.level, level);
      const { min, max } = PASSWORD_CHARACTERS;
      if (password.length < min || password.length > max)
        throw new Refused('passwordLength', { min, max });
      // Comparing it with a higher level's password would give that one away.
      const others = PASSWORD_LEVELS.filter((other) => other !== level && other >= this.level);
      const twin = await this.levelOpenedBy(password, others);
      if (twin !== undefined) throw new Refused('passwordOfOtherLevel', { level: twin });
      const hash = await hashOf(password);
      await this.change({ passwords: { ...this.stored?.passwords, [level]: hash } });
    });
  }

  private read(): StoredAccess {
    const stored = readAccess(this.station);
    this.levelOnDisk = stored.passwordLevel;
    return this.station.kiosk ? { ...stored, passwordLevel: undefined } : stored;
  }

  /** Of two levels with one password it is the lesser, so changing one's own is no way to guess. */
  private async levelOpenedBy(
    password: string,
    levels: readonly PasswordLevel[],
  ): Promise<PasswordLevel | undefined> {
    const matches = await Promise.all(
      levels.map((level) => isPasswordOf(level, this.stored?.passwords[level], password)),
    );
    return levels.findLast((_, i) => matches[i]);
  }

  /** Hashing takes a while. Guesses that come together still wait for each other. */
  private inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    const result = this.lastTurn.then(work);
    this.lastTurn = result.catch(() => undefined);
    return result;
  }

  private change(part: Partial<StoredAccess>): Promise<void> {
    this.stored = { ...(this.stored ?? LOCKED), ...part };
    const passwordLevel = this.station.kiosk ? this.levelOnDisk : this.stored.passwordLevel;
    writeAccess(this.station, { ...this.stored, passwordLevel });
    return this.announce();
  }

  private async announce(): Promise<void> {
    // A kernel that is down is told when it starts.
    await this.station.send({ kind: 'setAccessLevel', level: this.level }).catch(() => undefined);
    this.station.emit({ kind: 'access', access: this.access });
  }
}
