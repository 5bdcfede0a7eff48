import { defineStore } from 'pinia';
import { computed, markRaw, ref, shallowRef, watch } from 'vue';
import { isWithin } from '../../../core/kernel/folders';
import { useDialogLine } from '../../frame/dialog-line';
import { useNavigation } from '../../frame/navigation';
import { t } from '../../i18n';
import { useStation } from '../../station/station';
import { useEventListener } from '../../widgets/event-listener';
import { OpenProgram } from './editor/open-program';
import { upToDate } from './editor/up-to-date';
import { useInputScreens } from './input-screens';

/** The programs in the editor: one, or two side by side. */
export const useEditor = defineStore('editor', () => {
  const [station, navigation, screens] = [useStation(), useNavigation(), useInputScreens()];
  const programs = shallowRef<readonly OpenProgram[]>([]);
  const activeFile = ref<string>();
  /** The one that has the cursor. */
  const program = computed(
    () => programs.value.find(({ file }) => file === activeFile.value) ?? programs.value[0],
  );
  /** Where the cursor is to go. The editor takes it. */
  const wantedLine = ref<number>();
  let warned: { program: OpenProgram; text: string } | undefined;
  let following = Promise.resolve();

  /** The result is false when the station could not store a text. It then stays in the editor. */
  async function store(): Promise<boolean> {
    const results = await Promise.all(programs.value.map((one) => one.store()));
    return results.every(Boolean);
  }

  async function load(file: string): Promise<OpenProgram | undefined> {
    const known = programs.value.find((one) => one.file === file);
    if (known) return upToDate(known);
    const reply = await station.ask({ kind: 'openProgram', file });
    if (!reply.isOk) return undefined;
    return markRaw(new OpenProgram(file, reply.value.text ?? '', reply.value.ticket)).readDialect();
  }

  function replace(old: OpenProgram, fresh: OpenProgram | undefined): void {
    if (!fresh || fresh === old || !programs.value.includes(old)) return;
    if (old === program.value) {
      wantedLine.value = screens.program?.cursorLine;
      activeFile.value = fresh.file;
    }
    programs.value = programs.value.map((one) => (one === old ? fresh : one));
  }

  /** A mask or contour that is being filled in belongs to the text as it is, so it goes first. */
  async function followFiles(): Promise<void> {
    for (const one of programs.value) if (!screens.shown) replace(one, await upToDate(one));
  }

  /** The file or folder has been renamed or moved. */
  async function followMove(from: string, to: string): Promise<void> {
    forget(to);
    for (const one of programs.value.filter(({ file }) => isWithin(from, file)))
      replace(one, await load(to + one.file.slice(from.length)));
    forget(from);
  }

  /** A program that is open already stays on its side. */
  async function show(file: string, line: number | undefined, side: () => number): Promise<void> {
    // Monaco loads while the station reads the file. The Program area reports it if that fails.
    import('./ProgramEditor.vue').catch(() => undefined);
    const loaded = (await store()) && (await load(file));
    if (!loaded) return;
    const all = [...programs.value];
    const place = all.findIndex((one) => one.file === file);
    all[place >= 0 ? place : Math.min(side(), all.length)] = loaded;
    programs.value = all;
    activeFile.value = file;
    wantedLine.value = line;
    navigation.show('program');
  }

  /** In the place of the program that has the cursor. */
  function open(file: string, line?: number): Promise<void> {
    return show(file, line, () => (program.value ? programs.value.indexOf(program.value) : 0));
  }

  /** On the right side. */
  function openBeside(file: string, line?: number): Promise<void> {
    return show(file, line, () => 1);
  }

  /** As they were before the page loaded anew. The area stays, and what has been opened since goes first. */
  async function reopen(files: readonly string[], active?: string, line?: number): Promise<void> {
    const loaded = (await Promise.all(files.map(load))).filter((one) => one !== undefined);
    if (loaded.length === 0 || programs.value.length > 0) return;
    programs.value = loaded;
    activeFile.value = active;
    wantedLine.value = program.value?.file === active ? line : undefined;
  }

  /** The file or folder has been deleted or replaced. */
  function forget(file: string): void {
    const isGone = (one: OpenProgram) => isWithin(file, one.file);
    for (const one of programs.value.filter(isGone)) one.abandon();
    programs.value = programs.value.filter((one) => !isGone(one));
  }

  /** An edit that cannot be stored is given up only by closing twice. */
  async function close(): Promise<void> {
    const closed = program.value;
    if (!closed) return;
    const isLost = !(await closed.store());
    if (isLost && (warned?.program !== closed || warned.text !== closed.currentText)) {
      warned = { program: closed, text: closed.currentText };
      return useDialogLine().complain(t('manager.editor.closeAgain'));
    }
    warned = undefined;
    closed.abandon();
    programs.value = programs.value.filter((one) => one !== closed);
    if (programs.value.length === 0) navigation.show('manager');
  }

  const followInTurn = () => (following = following.then(followFiles));
  station.onEvent(({ kind }) => void (kind === 'filesChanged' && followInTurn()));
  watch(() => screens.shown, followInTurn);
  useEventListener('beforeunload', () => void store());
  return {
    programs,
    program,
    activeFile,
    wantedLine,
    isUnstored: computed(() => programs.value.some((one) => one.isUnstored)),
    store,
    open,
    openBeside,
    reopen,
    forget,
    followMove,
    close,
  };
});
