import type { Request } from '../../core/kernel/api';
import { backupService } from '../backup/backup-service';
import { conversionService } from '../conversion/conversion-service';
import { diagnosticsService } from '../diagnostics/diagnostics-service';
import { gradingService } from '../grading/grading-service';
import { kioskService } from '../kiosk/kiosk-service';
import { managerService } from '../manager/manager-service';
import { preferencesService } from '../setup/preferences-service';
import { setupService } from '../setup/setup-service';
import { simulationService } from '../simulation/simulation-service';
import { trainingService } from '../training/training-service';
import { transferService } from '../transfer/transfer-service';
import { editingService } from './editing-service';
import type { Service, Station } from './service';
import type { KernelEvent } from './thread-protocol';

type Handler = (request: Request) => unknown;

const SERVICES = [
  setupService,
  preferencesService,
  editingService,
  managerService,
  kioskService,
  simulationService,
  conversionService,
  gradingService,
  diagnosticsService,
  transferService,
  backupService,
  trainingService,
];

/** All parts of the host, from one power-on to the next. */
export class Services {
  private readonly all: readonly Service[];
  private readonly handlers: ReadonlyMap<string, Handler>;

  constructor(station: Station) {
    this.all = SERVICES.map((create) => create(station) as Service);
    this.handlers = new Map(
      this.all.flatMap(({ handlers }) => Object.entries(handlers as Record<string, Handler>)),
    );
  }

  /** It throws Refused when one of them keeps the request out. */
  admit(request: Request): void {
    for (const service of this.all) service.admit?.(request);
  }

  handlerOf({ kind }: Request): Handler | undefined {
    return this.handlers.get(kind);
  }

  async onKernelStart(): Promise<void> {
    await Promise.all(this.all.map((service) => service.onKernelStart?.()));
  }

  onKernelEvent(event: KernelEvent): void {
    for (const service of this.all) service.onKernelEvent?.(event);
  }

  async close(): Promise<void> {
    await Promise.all(this.all.map((service) => service.close?.()));
  }
}
