import { z } from 'zod';
import type { MachineRecord } from './machine-record';
import type { ProgrammingSettings } from './programming-settings';
import type { Reply } from './refusal';
import { CLEARANCE_REQUESTS, type ClearanceResults } from './requests/clearance';
import { COLLISION_REQUESTS, type CollisionResults } from './requests/collision';
import { CONVERSION_REQUESTS, type ConversionResults } from './requests/conversion';
import {
  DIAGNOSTICS_REQUESTS,
  type DiagnosticsEvent,
  type DiagnosticsResults,
} from './requests/diagnostics';
import { EDITING_REQUESTS, type EditingResults } from './requests/editing';
import { GRADING_REQUESTS, type GradingResults } from './requests/grading';
import { GUARD_REQUESTS } from './requests/guards';
import { KIOSK_REQUESTS, type KioskEvent, type KioskResults } from './requests/kiosk';
import { MANAGER_REQUESTS, type ManagerEvent, type ManagerResults } from './requests/manager';
import { message } from './requests/message';
import { OPERATING_REQUESTS } from './requests/operating';
import { PARAMETER_REQUESTS, type ParameterResults } from './requests/parameter';
import {
  PREFERENCE_REQUESTS,
  type PreferenceEvent,
  type PreferenceResults,
} from './requests/preferences';
import { SCOPE_REQUESTS, type ScopeResults } from './requests/scope';
import { SETUP_REQUESTS, type SetupEvent, type SetupResults } from './requests/setup';
import { SIMULATION_REQUESTS, type SimulationResults } from './requests/simulation';
import { STORAGE_REQUESTS, type StorageEvent, type StorageResults } from './requests/storage';
import { SUPERVISION_REQUESTS, type SupervisionResults } from './requests/supervision';
import { TRAINING_REQUESTS, type TrainingEvent, type TrainingResults } from './requests/training';
import { TRANSFER_REQUESTS, type TransferEvent, type TransferResults } from './requests/transfer';
import { WORKSHOP_REQUESTS, type WorkshopResults } from './requests/workshop';
import type { Status, TrailUpdate } from './status';

export type { TextChange, UserCycleFiles } from './requests/editing';
export type { ProgramEntry } from './requests/manager';

/** All that the window may ask. The host checks every request against this. */
export const requestSchema = z.discriminatedUnion('kind', [
  message('connect', 'anyone', {}),
  ...CLEARANCE_REQUESTS,
  ...COLLISION_REQUESTS,
  ...CONVERSION_REQUESTS,
  ...DIAGNOSTICS_REQUESTS,
  ...EDITING_REQUESTS,
  ...GRADING_REQUESTS,
  ...GUARD_REQUESTS,
  ...KIOSK_REQUESTS,
  ...MANAGER_REQUESTS,
  ...OPERATING_REQUESTS,
  ...PARAMETER_REQUESTS,
  ...PREFERENCE_REQUESTS,
  ...SCOPE_REQUESTS,
  ...SETUP_REQUESTS,
  ...SIMULATION_REQUESTS,
  ...STORAGE_REQUESTS,
  ...SUPERVISION_REQUESTS,
  ...TRAINING_REQUESTS,
  ...TRANSFER_REQUESTS,
  ...WORKSHOP_REQUESTS,
]);

export type Request = z.infer<typeof requestSchema>;

export interface Results
  extends
    ClearanceResults,
    CollisionResults,
    ConversionResults,
    DiagnosticsResults,
    EditingResults,
    GradingResults,
    KioskResults,
    ManagerResults,
    ParameterResults,
    PreferenceResults,
    ScopeResults,
    SetupResults,
    SimulationResults,
    StorageResults,
    SupervisionResults,
    TrainingResults,
    TransferResults,
    WorkshopResults {
  connect: {
    readonly status: Status;
    readonly record: MachineRecord;
    readonly programming: ProgrammingSettings;
    /** A program that was named on the command line. */
    readonly fileToOpen: string | undefined;
  };
}

export type ResultOf<Kind extends Request['kind']> = Kind extends keyof Results
  ? Results[Kind]
  : undefined;

export type StationEvent =
  | { readonly kind: 'status'; readonly status: Status }
  | { readonly kind: 'record'; readonly record: MachineRecord }
  | { readonly kind: 'trail'; readonly trail: TrailUpdate }
  /** The next `connect` gives a file to open. */
  | { readonly kind: 'fileOffered' }
  | DiagnosticsEvent
  | KioskEvent
  | ManagerEvent
  | PreferenceEvent
  | SetupEvent
  | StorageEvent
  | TrainingEvent
  | TransferEvent;

/** The one API between window and station, over Electron's IPC or a WebSocket. */
export interface StationApi {
  request<Asked extends Request>(request: Asked): Promise<Reply<ResultOf<Asked['kind']>>>;
  onEvent(listener: (event: StationEvent) => void): void;
}
