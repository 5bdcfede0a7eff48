import { defineStore } from 'pinia';
import { computed, markRaw, ref, shallowRef } from 'vue';
import { PRESETS } from '../../core/data/preset';
import type { Request, ResultOf, StationEvent } from '../../core/kernel/api';
import type { MachineRecord } from '../../core/kernel/machine-record';
import {
  FIRST_SETTINGS,
  withSettings,
  type ProgrammingSettings,
} from '../../core/kernel/programming-settings';
import type { Reply } from '../../core/kernel/refusal';
import type { Status } from '../../core/kernel/status';
import { useDialogLine } from '../frame/dialog-line';
import { refusalText, t } from '../i18n';
import { connect } from './connection';
import { Trail } from './trail';

function known<Value>(value: Value | undefined): Value {
  if (value === undefined)
    throw new Error('no screen may be shown before the station has answered');
  return value;
}

/** What stays as it is while the axes move. */
function switchesOf({
  channel,
  jogFunction,
  controls,
  isEmergencyStopped,
  axes,
  channels,
}: Status) {
  const axisNames = axes.map(({ name }) => name);
  const hasChannels = channels.length > 1;
  return { channel, jogFunction, controls, isEmergencyStopped, axisNames, hasChannels };
}

/** A mirror of the station. The window owns none of this; it asks, and shows what comes back. */
export const useStation = defineStore('station', () => {
  const dialogLine = useDialogLine();
  /** Why the station no longer answers. */
  const outage = ref<string>();
  const latestStatus = shallowRef<Status>();
  const latestRecord = shallowRef<MachineRecord>();
  const programming = shallowRef(FIRST_SETTINGS);
  const trails = new Map<number, Trail>();
  const api = connect(() => (outage.value = t('refusals.disconnected')));
  const listeners = new Set<(event: StationEvent) => void>();

  api.onEvent((event) => {
    if (event.kind === 'status') latestStatus.value = event.status;
    else if (event.kind === 'record') latestRecord.value = event.record;
    else if (event.kind === 'trail') trailOf(event.trail.channel).add(event.trail);
    else if (event.kind === 'stationDown') outage.value = refusalText(event.refusal);
    else if (event.kind === 'stationReplaced') location.reload();
    for (const listener of listeners) listener(event);
  });

  function trailOf(channel: number): Trail {
    const trail = trails.get(channel) ?? markRaw(new Trail());
    trails.set(channel, trail);
    return trail;
  }

  /** The result ends the subscription. */
  function onEvent(listener: (event: StationEvent) => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  /** A refusal appears in the dialog line. */
  async function ask<Asked extends Request>(
    request: Asked,
  ): Promise<Reply<ResultOf<Asked['kind']>>> {
    const reply = await api.request(request);
    if (!reply.isOk) dialogLine.complain(refusalText(reply.refusal));
    return reply;
  }

  /** The result is the program that the command line has named, if any. */
  async function start(): Promise<string | undefined> {
    const reply = await ask({ kind: 'connect' });
    if (!reply.isOk) {
      outage.value = refusalText(reply.refusal);
      return undefined;
    }
    latestStatus.value ??= reply.value.status;
    latestRecord.value ??= reply.value.record;
    programming.value = reply.value.programming;
    return reply.value.fileToOpen;
  }

  /** The next mask may open before the station has answered, so the mirror does not wait. */
  async function changeProgramming(changes: Partial<ProgrammingSettings>): Promise<boolean> {
    programming.value = withSettings(programming.value, changes);
    return (await ask({ kind: 'changeProgramming', ...changes })).isOk;
  }

  const status = computed(() => known(latestStatus.value));
  const preset = computed(() => status.value.preset);
  const channelNumber = computed(() => status.value.channelNumber);
  const switches = computed<ReturnType<typeof switchesOf>>((before) => {
    const now = switchesOf(status.value);
    return before && JSON.stringify(now) === JSON.stringify(before) ? before : now;
  });
  return {
    outage,
    isReady: computed(() => latestStatus.value !== undefined && latestRecord.value !== undefined),
    status,
    record: computed(() => known(latestRecord.value)),
    // These change seldom, so tables that read them are not redrawn with every position.
    preset,
    switches,
    technology: computed(() => PRESETS[preset.value].technology),
    mode: computed(() => status.value.mode),
    selectedProgram: computed(() => status.value.selectedProgram),
    toolInSpindle: computed(() => status.value.tool?.number),
    workOffset: computed(() => status.value.workOffset),
    programming,
    changeProgramming,
    channelNumber,
    trail: computed(() => trailOf(channelNumber.value)),
    /** For the stores that mirror one part of the station. */
    onEvent,
    ask,
    /** For what is asked again and again, and words its refusals by itself. */
    askQuietly: api.request,
    start,
  };
});
