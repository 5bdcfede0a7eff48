import type { Alarm } from '../../core/data/alarms';
import type { PresetName } from '../../core/data/preset';
import type { Request, Results, StationEvent } from '../../core/kernel/api';
import type { CommandResult, KernelCommand } from '../../core/kernel/kernel-access';
import type { MachineRecord } from '../../core/kernel/machine-record';
import type { Reply } from '../../core/kernel/refusal';
import type { Handlers } from '../../core/kernel/requests/message';
import type { Status } from '../../core/kernel/status';
import type { Kiosk } from '../kiosk/kiosk';
import type { PracticeSwitch } from '../training/practice-switch';
import type { DataStore } from './data-store';
import type { DialectChoices } from './dialect-choices';
import type { EditingTickets } from './editing-tickets';
import type { ProgramStore } from './program-store';
import type { KernelEvent } from './thread-protocol';

/** What the host offers its services. */
export interface Station {
  readonly folder: string;
  readonly kiosk: Kiosk | undefined;
  readonly data: DataStore;
  readonly programs: ProgramStore;
  readonly dialects: DialectChoices;
  readonly tickets: EditingTickets;
  /** It is a lesson's station, which holds only what the lesson gives it. */
  readonly isPractice: boolean;
  readonly practice: PracticeSwitch;
  /** Both throw Refused until the kernel has started. */
  readonly status: Status;
  readonly record: MachineRecord;
  /** It rejects with Refused. What the command has changed is on the disk when it resolves. */
  send<Command extends KernelCommand>(command: Command): Promise<CommandResult<Command>>;
  /** Starts the kernel afresh on this machine's stored data, as at power-on. */
  loadMachine(preset: PresetName): Promise<void>;
  /** Stops the kernel and all services, calls `change`, and starts them on what the folder then holds. */
  replaceFiles(change: () => void): Promise<void>;
  /** As if a window had asked. */
  request(unchecked: unknown): Promise<Reply<unknown>>;
  /** Tells the kernel that a program's text has changed. */
  noteChange(file: string): Promise<void>;
  raise(alarm: Alarm): void;
  /** To every window. */
  emit(event: StationEvent): void;
  /** Switches on a second station, in a folder below this one's. */
  openPractice(folder: string, preset: PresetName): Promise<PracticeHost>;
}

export interface PracticeHost extends Station {
  subscribe(listener: (event: StationEvent) => void): unknown;
  close(): Promise<void>;
}

/** One part of the host. A request that no service takes goes to the kernel. */
export interface Service<Asked extends Request = never> {
  readonly handlers: Partial<Handlers<Asked, Results>>;
  /** Before any request is handled. It throws Refused to keep it out. */
  admit?(request: Request): void;
  /** After each start of the kernel, before any request reaches it. */
  onKernelStart?(): Promise<void>;
  onKernelEvent?(event: KernelEvent): void;
  close?(): Promise<void>;
}
