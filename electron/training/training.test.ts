import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { requestSchema } from '../../core/kernel/api';
import { openStation, treeOf } from '../testing/open-station';
import { REQUEST_ROUTES } from './lesson-routes';

vi.mock('../package-folder', () => ({
  NODE_FOLDER: `${process.cwd()}/dist/node`,
  PACKAGE_FOLDER: process.cwd(),
}));

const FIRST = { kind: 'lesson', name: '01-switching-on' };
const SLOT = { kind: 'exercise', name: 'SLOT' };
const SLOT_FILE = 'WKS.DIR/LESSON.WPD/SLOT.MPF';

const slot = (depthMm) => [
  'G54',
  'WORKPIECE(,,,"BOX",112,0,-10,-10,0,0,30,20)',
  'T="ENDMILL_10" M6',
  'S2000 M3',
  'G0 X-10 Y10 Z5',
  `Z-${depthMm}`,
  'G1 X40 F200',
  'G0 Z50',
  'M30',
];

function setExercise(folder, tools) {
  const solution = [{ name: 'SLOT.MPF', lines: slot(3) }];
  const exercise = { title: 'Slot', task: 'Mill it.', machine: 'mill', tools, solution };
  mkdirSync(join(folder, 'exercises'), { recursive: true });
  writeFileSync(join(folder, 'exercises/SLOT.json'), JSON.stringify(exercise));
}

async function school(folder = undefined) {
  const station = await openStation(folder);
  const value = async (kind, fields) => {
    const reply = await station.ask(kind, fields);
    expect(reply.refusal, kind).toBeUndefined();
    return reply.value;
  };
  return {
    ...station,
    value,
    refusal: async (kind, fields) => (await station.ask(kind, fields)).refusal?.id,
    trainees: async () => (await value('readTraining')).class.trainees,
    async start(course, isAfresh = false) {
      await value('startLesson', { course, isAfresh });
      return value('connect');
    },
  };
}

test('a lesson leaves the real station as it was, and is no way round its levels', async () => {
  const { host, folder, value, refusal, start } = await school();
  await value('addTrainee', { name: 'Ada' });
  await value('cycleStart');
  expect(await refusal('startLesson', { course: FIRST, isAfresh: false })).toBe(
    'lessonWhileRunning',
  );
  await value('cycleStop');
  await vi.waitFor(() => expect(host.status.channel).toBe('interrupted'));
  await value('deletePassword');
  const own = () => ['programs', 'machines'].map((name) => treeOf(join(folder, name)));
  const [before, selected] = [own(), host.status.selectedProgram];
  const events = [];
  host.subscribe((event) => events.push(event));

  expect((await start(FIRST)).status).toMatchObject({ isEmergencyStopped: true, mode: 'JOG' });
  await value('writeProgram', { file: selected, text: 'M30' });
  await value('deleteTool', { tool: 1 });
  expect(events.findLast(({ kind }) => kind === 'record').record.data.tools[0].number).toBe(2);
  expect(await value('readAccess')).toEqual({ keyPosition: 0, passwordLevel: undefined });
  expect(await refusal('clearTable')).toBe('needsUserPassword');
  expect(await refusal('listSerialPorts')).toBe('needsKeyPosition');
  await value('setPassword', { password: 'MILLWRIGHT' });
  expect(await refusal('makeBackup')).toBe('notInLesson');
  expect(await refusal('setUpDrive', { name: 'usb', folder })).toBe('notInLesson');
  expect(await refusal('readProgram', { file: join(folder, 'programs', selected) })).toBe(
    'programGone',
  );

  await value('leaveLesson');
  // What an editor of the lesson still sends must not land in the real station.
  expect(await refusal('writeProgram', { file: selected, text: '', ticket: 1 })).toBe(
    'controlRestarting',
  );
  expect((await value('connect')).status).toMatchObject({
    channel: 'interrupted',
    selectedProgram: selected,
  });
  expect(own()).toEqual(before);
});

test('work and scores are kept for each trainee, through a restart, a changed exercise and a restore', async () => {
  const first = await school();
  setExercise(first.folder, ['ENDMILL_10']);
  await first.value('addTrainee', { name: 'Ada' });
  await first.start(SLOT);
  const scoreOf = async (depthMm) => {
    await first.value('writeProgram', { file: SLOT_FILE, text: slot(depthMm).join('\n') });
    return (await first.value('checkExercise')).grade.score;
  };
  expect(await scoreOf(3)).toBe(100);
  expect(await scoreOf(3.5)).toBeLessThan(100);
  await first.host.close();

  const { folder, value, start, trainees } = await school(first.folder);
  expect((await value('readTraining')).running).toBeUndefined();
  const { base64 } = await value('makeBackup');
  await value('addTrainee', { name: 'Bo' });
  await start(SLOT);
  expect(await value('readProgram', { file: SLOT_FILE })).toBe(
    `${slot(3).slice(0, 2).join('\n')}\n\nM30\n`,
  );
  await value('leaveLesson');
  await value('removeTrainee', { id: 1 });
  expect(readdirSync(join(folder, 'practice'))).toEqual(['2']);

  await value('restoreBackup', { base64 });
  setExercise(folder, ['ENDMILL_10', 'DRILL_10']);
  expect((await start(SLOT)).record.data.tools).toHaveLength(2);
  expect(await value('readProgram', { file: SLOT_FILE })).toContain('Z-3.5');
  await start(SLOT, true);
  expect(await value('readProgram', { file: SLOT_FILE })).not.toContain('Z-3.5');
  expect(await trainees()).toMatchObject([
    { name: 'Ada', progress: { 'exercise:SLOT': { bestScore: 100, isDone: true, checkCount: 2 } } },
  ]);
});

test('the real machine cannot be started behind a lesson that is opening', async () => {
  const { host, ask, value } = await school();
  await value('addTrainee', { name: 'Ada' });
  const starting = ask('startLesson', { course: FIRST, isAfresh: false });
  await new Promise(setImmediate);
  const moving = [ask('cycleStart'), ask('turnHandwheel', { axis: 'X', clicks: 5 })];
  for (const { refusal } of await Promise.all(moving)) expect(refusal.id).toBe('controlRestarting');
  expect((await starting).isOk).toBe(true);
  expect(host.status.channel).toBe('reset');
});

test('every request has its route during a lesson', () => {
  const kinds = requestSchema.options.map(({ shape }) => shape.kind.value);
  expect(Object.keys(REQUEST_ROUTES).sort()).toEqual(kinds.sort());
});

test('a model solution is given only to the teacher', async () => {
  const { folder, value, refusal, start } = await school();
  setExercise(folder, ['ENDMILL_10']);
  const holdsSolution = async (...request) =>
    JSON.stringify(await value(...request)).includes('G1 X40 F200');
  expect(await holdsSolution('readExercise', { name: 'SLOT' })).toBe(true);
  await value('deletePassword');
  await value('turnKey', { position: 3 });
  expect(await refusal('readExercise', { name: 'SLOT' })).toBe('needsUserPassword');
  expect(await refusal('makeBackup')).toBe('needsUserPassword');

  await value('addTrainee', { name: 'Ada' });
  await start(SLOT);
  expect(await refusal('readExercise', { name: 'SLOT' })).toBe('needsUserPassword');
  expect((await value('readTraining')).running.lesson.exercise.file).toBe(SLOT_FILE);
  for (const kind of ['readTraining', 'listExercises', 'checkExercise'])
    expect(await holdsSolution(kind), kind).toBe(false);
  for (const kind of ['showTarget', 'readPartShape'])
    expect(await holdsSolution(kind, { course: SLOT }), kind).toBe(false);
});

test('names stay text, and bad requests change nothing', async () => {
  const { folder, value, refusal, trainees } = await school();
  expect(await refusal('startLesson', { course: FIRST, isAfresh: false })).toBe('noTrainee');
  await value('addTrainee', { name: ' ../Žofie\n田中 ' });
  expect(await refusal('addTrainee', { name: '../žofie 田中' })).toBe('traineeNameTaken');
  for (const name of [' ', 'x'.repeat(61)])
    expect(await refusal('renameTrainee', { id: 1, name })).toBe('traineeNameLength');
  const course = { kind: 'lesson', name: '../samples' };
  expect(await refusal('startLesson', { course, isAfresh: true })).toBe('noSuchLesson');
  expect(await refusal('tickStep', { step: 0 })).toBe('noLessonOn');
  expect(await trainees()).toEqual([{ id: 1, name: '../Žofie 田中', progress: {} }]);
  expect(existsSync(join(folder, 'practice'))).toBe(false);
});
