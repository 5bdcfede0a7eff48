import { join } from 'node:path';
import { alarmOf, type Alarm } from '../../core/data/alarms';
import { PRESETS, type PresetName } from '../../core/data/preset';
import { requestSchema, type Request, type StationEvent } from '../../core/kernel/api';
import type { CommandResult, KernelCommand } from '../../core/kernel/kernel-access';
import { newMachineRecord, type MachineRecord } from '../../core/kernel/machine-record';
import { FIRST_SETTINGS, withSettings } from '../../core/kernel/programming-settings';
import {
  Refused,
  refusalOf,
  refusalText,
  type Refusal,
  type Reply,
} from '../../core/kernel/refusal';
import type { Status } from '../../core/kernel/status';
import { diskFaultOf } from '../files/disk-fault';
import type { Kiosk } from '../kiosk/kiosk';
import { PACKAGE_FOLDER } from '../package-folder';
import { PracticeSwitch } from '../training/practice-switch';
import { claimStation } from './claim-station';
import { DataStore } from './data-store';
import { DialectChoices } from './dialect-choices';
import { existingProgram } from './editing-service';
import { EditingTickets } from './editing-tickets';
import { KernelClient } from './kernel-client';
import { ProgramStore } from './program-store';
import { RestartBudget } from './restart-budget';
import type { Station } from './service';
import { Services } from './services';
import { StorageAlarms } from './storage-alarms';
import type { KernelEvent, KernelState } from './thread-protocol';

export interface StationOptions {
  readonly preset?: PresetName;
  readonly fileToOpen?: string;
  readonly kiosk?: Kiosk;
}

/** What it takes to leave a kiosk. None of them needs the kernel. */
const WAY_OUT: readonly Request['kind'][] = [
  'readPreferences',
  'isKiosk',
  'setPassword',
  'leaveKiosk',
];

type Listener = (event: StationEvent) => void;

function known<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Refused('disconnected');
  return value;
}

/** The service behind both transports: it checks requests, keeps the files, and drives the kernel. */
export class StationHost implements Station {
  // These are made anew at each power-on.
  data!: DataStore;
  programs!: ProgramStore;
  dialects!: DialectChoices;
  tickets!: EditingTickets;
  private kernel: KernelClient | undefined;
  private services: Services | undefined;

  readonly practice = new PracticeSwitch((event) => this.listeners.forEach((tell) => tell(event)));
  private readonly listeners = new Set<Listener>();
  private readonly restarts = new RestartBudget();
  private readonly storageAlarms = new StorageAlarms(this);
  private latestStatus: Status | undefined;
  private latestRecord: MachineRecord | undefined;
  private programming = FIRST_SETTINGS;
  private fileToOpen: string | undefined;
  /** Why no request is taken. */
  private outage: Refused | undefined;
  private hasGivenUp = false;
  private replacing: Promise<void> | undefined;
  private closing: Promise<void> | undefined;

  private constructor(
    readonly folder: string,
    private readonly release: () => void,
    readonly kiosk: Kiosk | undefined,
    readonly isPractice = false,
  ) {}

  /** It holds the station's lock until it is closed. It rejects with Refused. */
  static async open(folder: string, options: StationOptions = {}): Promise<StationHost> {
    const { host, started } = await StationHost.switchOn(folder, options);
    await started;
    return host;
  }

  /** For a window that loads while the kernel does. No request may come before `started`. */
  static async switchOn(
    folder: string,
    { preset, fileToOpen, kiosk }: StationOptions,
  ): Promise<{ host: StationHost; started: Promise<void> }> {
    const host = new StationHost(folder, await claimStation(folder), kiosk);
    const started = host.powerOnOrClose(preset).then(() => {
      if (fileToOpen !== undefined) host.offerFile(fileToOpen);
    });
    return { host, started };
  }

  /** This station's lock covers it. */
  async openPractice(folder: string, preset: PresetName): Promise<StationHost> {
    const host = new StationHost(folder, () => undefined, undefined, true);
    await host.powerOnOrClose(preset);
    return host;
  }

  get status(): Status {
    return known(this.latestStatus);
  }

  get record(): MachineRecord {
    return known(this.latestRecord);
  }

  /** A window opens this file of the PC in its editor, now or when it connects. */
  offerFile(path: string): void {
    this.fileToOpen = this.programs.admit(path);
    this.emit({ kind: 'fileOffered' });
  }

  /** The result ends the subscription, and lets go of a jog key that the window may have held. */
  subscribe(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => {
      this.listeners.delete(listener);
      void this.request({ kind: 'stopJog' });
    };
  }

  /** Requests take effect in the order in which they come, so a start never overtakes an edit. */
  async request(unchecked: unknown): Promise<Reply<unknown>> {
    try {
      const { data: request } = requestSchema.safeParse(unchecked);
      if (!request) throw new Refused('badRequest');
      if (this.outage && !this.leadsOutOfKiosk(request)) throw this.outage;
      const diverted = this.practice.divert(request, () => this.services?.admit(request));
      if (diverted) return await diverted;
      this.services?.admit(request);
      return { isOk: true, value: await this.handle(request) };
    } catch (error) {
      return { isOk: false, refusal: this.refusalFor(error) };
    }
  }

  /** Stops the machine, which stores where it stands. It rejects with Refused if data are lost. */
  close(): Promise<void> {
    this.outage = new Refused('disconnected');
    this.closing ??= Promise.allSettled([this.replacing])
      .then(() => this.powerOff())
      .finally(this.release);
    return this.closing;
  }

  replaceFiles(change: () => void): Promise<void> {
    if (this.outage) throw this.outage;
    this.outage = new Refused('controlRestarting');
    this.replacing = this.restartAfter(change);
    return this.replacing;
  }

  async send<Command extends KernelCommand>(command: Command): Promise<CommandResult<Command>> {
    return known(this.kernel).send(command) as Promise<CommandResult<Command>>;
  }

  async noteChange(file: string): Promise<void> {
    if (!this.outage) await this.send({ kind: 'programChanged', file });
  }

  raise(alarm: Alarm): void {
    // It fails only when there is no kernel to show it.
    this.send({ kind: 'raise', alarm }).catch(() => undefined);
  }

  emit(event: StationEvent): void {
    this.practice.fromRealStation(event);
  }

  async loadMachine(preset: PresetName): Promise<void> {
    const record =
      this.data.readRecord(preset) ?? newMachineRecord(preset, PRESETS[preset].starter.program);
    await this.load(preset, record);
    this.data.writePreset(preset);
    for (const { number, selectedProgram } of this.status.channels) {
      if (selectedProgram !== undefined && !this.programs.has(selectedProgram))
        await this.send({ kind: 'forgetProgram', channel: number });
    }
    await this.storageAlarms.update();
  }

  private async load(preset: PresetName, record: MachineRecord): Promise<void> {
    await known(this.kernel).send({ kind: 'load', preset, record });
    await this.services?.onKernelStart();
  }

  private async powerOn(preset?: PresetName): Promise<void> {
    this.latestStatus = this.latestRecord = undefined;
    this.data = new DataStore(this.folder, () => this.reportStorage());
    this.programs = new ProgramStore(this.folder, join(PACKAGE_FOLDER, 'resources'));
    this.dialects = new DialectChoices(this.data);
    this.dialects.read();
    this.tickets = new EditingTickets(this.programs);
    this.kernel = this.startKernel();
    this.services = new Services(this);
    const stored = this.data.readPreset();
    this.programming = this.data.readProgramming();
    await this.loadMachine(preset ?? stored ?? 'mill');
  }

  private async powerOnOrClose(preset?: PresetName): Promise<void> {
    try {
      await this.powerOn(preset);
    } catch (error) {
      await this.close().catch(() => undefined);
      throw error;
    }
  }

  private async powerOff(): Promise<void> {
    const { kernel, services } = this;
    if (!kernel) return;
    // A kernel that is down has nothing more to store.
    await kernel.send({ kind: 'switchOff' }).catch(() => undefined);
    await this.tickets.pending;
    this.kernel = undefined;
    await Promise.all([kernel.close(), services?.close()]);
    this.data.close();
  }

  private async restartAfter(change: () => void): Promise<void> {
    try {
      // What could not be stored is about to be replaced.
      await this.powerOff().catch(() => undefined);
      change();
      await this.powerOn();
    } catch (error) {
      const reason = refusalText(refusalOf(error));
      throw this.giveUp(new Refused('restoreUnfinished', { reason }));
    }
    if (!this.closing) this.outage = undefined;
    this.emit({ kind: 'stationReplaced' });
  }

  private giveUp(outage: Refused): Refused {
    this.outage = outage;
    this.hasGivenUp = true;
    // A lesson cannot go on either.
    for (const tell of this.listeners) tell({ kind: 'stationDown', refusal: outage.refusal });
    return outage;
  }

  private leadsOutOfKiosk({ kind }: Request): boolean {
    return this.hasGivenUp && !this.closing && this.kiosk !== undefined && WAY_OUT.includes(kind);
  }

  private refusalFor(error: unknown): Refusal {
    const reason = diskFaultOf(error);
    if (reason === undefined) return refusalOf(error);
    this.raise(alarmOf('fileNotStored', { reason }));
    return { id: 'notStored', parameters: { reason } };
  }

  private reportStorage(): void {
    if (this.latestStatus && !this.outage) void this.storageAlarms.update();
  }

  private handle(request: Request): unknown {
    switch (request.kind) {
      case 'connect': {
        const { status, record, programming, fileToOpen } = this;
        this.fileToOpen = undefined;
        return { status, record, programming, fileToOpen };
      }
      case 'changeProgramming':
        this.programming = withSettings(this.programming, request);
        return this.data.writeProgramming(this.programming);
      case 'selectProgram':
        if (request.file !== undefined) existingProgram(this, request.file);
        return this.send(request);
      default: {
        const handler = this.services?.handlerOf(request);
        return handler ? handler(request) : this.send(request as KernelCommand);
      }
    }
  }

  private startKernel(): KernelClient {
    return new KernelClient(
      this.programs.folder,
      (news) => (news.kind === 'state' ? this.onKernelState(news) : this.onKernelEvent(news)),
      (reason) => this.restartKernel(reason),
    );
  }

  private restartKernel(reason: string): void {
    const { latestStatus: status, latestRecord: record } = this;
    if (!status || !record || this.outage) return;
    if (!this.restarts.take()) return void this.giveUp(new Refused('kernelDown', { reason }));
    this.kernel = this.startKernel();
    // A start that fails is another crash, and is handled as one.
    this.load(status.preset, record).catch(() => undefined);
    this.raise(alarmOf('kernelRestarted', { reason }));
  }

  /** The record is on the disk before the window shows any of it. */
  private onKernelState({ status, record }: KernelState): void {
    this.latestStatus = status;
    if (record) {
      this.latestRecord = record;
      this.data.writeRecord(status.preset, record);
    }
    this.onKernelEvent({ kind: 'status', status });
    if (record) this.onKernelEvent({ kind: 'record', record });
    this.reportStorage();
  }

  private onKernelEvent(event: KernelEvent): void {
    this.services?.onKernelEvent(event);
    if (event.kind !== 'job') this.emit(event);
  }
}
