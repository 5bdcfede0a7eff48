import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Bench } from '../testing/bench';
import { SEEDED } from '../testing/run';
import { box, COARSE, meshVolumeMm3, openEdges, simulate } from '../testing/simulate';
import { Job } from './job';
import { measurementAt } from './measuring';
import { Playback } from './playback';
import { EXACT_POINTS } from './point-merger';
import { endOfNextBlock, momentAt, timeAt, timesByTool } from './timeline';
import { viewpointOf } from './view/camera';
import { toolColour } from './view/colours';
import { Scene } from './view/scene';

const PROGRAMS = {
  mill: `WORKPIECE(,,,"BOX",112,0,-20,,-30,-20,30,20)
T="ENDMILL_10" M6
G54 S900 M3 F500
G0 X-10 Y0 Z5
G1 Z-6
G2 X-10 Y0 I-3
G0 Z30
T="BALLMILL_8" M6
G0 X12 Y-25 Z1
G1 Y25 Z-5
G4 F3
G0 Z30`,
  lathe: `WORKPIECE(,,,"CYLINDER",192,0,-60,-45,40)
T="ROUGHING_80"
G54 S900 M4 F0.2
G0 X33.33 Z2
G1 Z-20
X42
G0 X80 Z50
T="GROOVING_3"
G0 X44 Z-30
G1 X28
G0 X44`,
};

const simulated = (machine) => simulate(PROGRAMS[machine], { machine, isStarter: true });

describe.each(['mill', 'lathe'])('on a %s', (machine) => {
  const { job, setUp, finished, seconds } = simulated(machine);

  test('playing, stepping, winding back and jumping give the same stock', () => {
    const expected = finished().solid();
    const property = fc.property(
      fc.array(fc.double({ min: 0, max: job.count, noNaN: true }), { maxLength: 12 }),
      (moments) => {
        const playback = new Playback(job, setUp.blank, COARSE);
        const evenly = moments.map((_, i) => (job.count * (i + 0.37)) / moments.length);
        for (const moment of [...moments, ...evenly, Infinity]) playback.goTo(moment);
        const { positions, tags } = playback.solid();
        expect(Buffer.from(positions.buffer).equals(Buffer.from(expected.positions.buffer))).toBe(
          true,
        );
        expect(Buffer.from(tags.buffer).equals(Buffer.from(expected.tags.buffer))).toBe(true);
      },
    );
    fc.assert(property, { ...SEEDED, numRuns: 5 });
  });

  test('the tiles that are kept while it plays are those of a fresh start', () => {
    const playback = new Playback(job, setUp.blank, COARSE);
    for (let moment = 0; moment < job.count; moment += 3.3) {
      playback.goTo(moment);
      playback.meshes();
    }
    playback.goTo(Infinity);
    const volume = (meshes) => meshes.reduce((sum, mesh) => sum + meshVolumeMm3(mesh), 0);
    expect(volume(playback.meshes())).toBe(volume(finished().meshes()));
  });

  test('the tools share the machining time, and times and moments agree', () => {
    const times = timesByTool(job, seconds);
    expect(times).toHaveLength(2);
    expect(times.reduce((sum, one) => sum + one.seconds, 0)).toBeCloseTo(seconds, 3);
    expect(timeAt(job, momentAt(job, seconds / 2))).toBeCloseTo(seconds / 2, 3);
  });

  test('AUTO records the same part, in ticks of any size', () => {
    const bench = new Bench(`${PROGRAMS[machine]}\nM30`, { machine }).send('cycleStart');
    const recorded = new Job(job.technology);
    bench.settle(0.31, () =>
      [bench.kernel.channel.workshop.takeJobUpdate().part]
        .filter(Boolean)
        .forEach((part) => recorded.extend(part)),
    );
    const playback = new Playback(recorded, recorded.blank, COARSE);
    playback.goTo(Infinity);
    expect(recorded.count).toBeGreaterThan(job.count);
    expect(meshVolumeMm3(playback.solid()) / meshVolumeMm3(finished().solid())).toBeCloseTo(1, 3);
  });
});

function lookingAt(machine, view) {
  const { job, setUp, finished } = simulated(machine);
  const scene = new Scene(finished({ cellsOnLongestSide: 200, surfaceCells: 60_000 }), setUp);
  const shot = {
    viewpoint: viewpointOf(view, job.technology),
    width: 400,
    height: 300,
    pathWidth: 0,
  };
  return (point) => {
    const { x, y } = scene.cameraFor(shot).toPicture(point);
    const surface = scene.surfaceAt(shot, x, y);
    const pixel = scene.picture(shot).subarray(4 * (Math.round(y) * 400 + Math.round(x)));
    return {
      job,
      pixel,
      line: surface.move && job.place(surface.move).line,
      ...measurementAt(scene.playback, surface),
    };
  };
}

test("a milled face tells its block, depth and diameter, and has its tool's colour", () => {
  const at = lookingAt('mill', 'top');
  const floor = at({ x: -19, y: 1, z: 0 });
  expect(floor).toMatchObject({
    line: 6,
    point: { z: expect.closeTo(-6, 2) },
    diameterMm: expect.closeTo(16, 1.5),
  });
  const colour = toolColour(floor.job, 0);
  expect(floor.pixel[0] / floor.pixel[2]).toBeCloseTo((colour >> 16) / (colour & 255), 1);
  expect(at({ x: 12, y: 10, z: 0 })).toMatchObject({ line: 10, diameterMm: undefined });
  expect(at({ x: 25, y: 0, z: 0 })).toMatchObject({
    line: undefined,
    point: { z: expect.closeTo(0, 2) },
  });
});

test('a turned face tells its block and its exact diameter', () => {
  const at = lookingAt('lathe', 'side');
  expect(at({ x: 5, y: 0, z: -10 })).toMatchObject({
    line: 5,
    diameterMm: expect.closeTo(33.33, 3),
  });
  expect(at({ x: 5, y: 0, z: -28.5 })).toMatchObject({
    line: 10,
    diameterMm: expect.closeTo(28, 3),
  });
});

test('a half section shows the material in its plane', () => {
  expect(lookingAt('mill', 'section')({ x: 0, y: 0, z: -12 }).point.y).toBeCloseTo(0, 3);
});

test('single block takes an arc in one step', () => {
  const { job } = simulated('mill');
  const lines = [];
  for (let moment = 0; moment < job.count - 1; lines.push(job.place(moment).line))
    moment = endOfNextBlock(job, moment);
  expect(lines).toEqual([4, 5, 6, 7, 9, 10, 12]);
});

test('any tangle of cuts leaves a watertight surface', () => {
  const mm = (limit) =>
    fc.integer({ min: -limit * 10, max: limit * 10 }).map((tenths) => tenths / 10);
  const move = fc.tuple(mm(14), mm(14), mm(6)).map(([x, y, z]) => `X${x} Y${y} Z${z - 4}`);
  const property = fc.property(
    fc.constantFrom('ENDMILL_6', 'BALLMILL_8', 'DRILL_6.8'),
    fc.array(move, { minLength: 8, maxLength: 14 }),
    (tool, moves) => {
      const blocks = `T="${tool}" M6\nG54 S900 M3 F500 G0 Z9\nG1\n${moves.join('\n')}`;
      const { finished } = simulate(blocks, {
        isStarter: true,
        blank: box(-12, -12, -8, 12, 12, 0),
      });
      expect(openEdges(finished({ cellsOnLongestSide: 30, surfaceCells: 1e4 }).solid())).toBe(0);
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 15 });
});

test('the tiny moves of a long job are merged, and cut the same', () => {
  const rows = 3 * EXACT_POINTS;
  const blocks = `T="BALLMILL_8" M6\nG54 S900 M3 F900 G0 X-20 Y0 Z-4\nFOR R1=1 TO ${rows}\nG1 X=R1/${rows}*40-20\nENDFOR`;
  const { job, removedMm3 } = simulate(blocks, {
    isStarter: true,
    blank: box(2, -5, -8, 12, 5, 0),
    maxRepeatedBlocks: 1e6,
  });
  expect(job.count).toBeLessThan(1.2 * EXACT_POINTS);
  expect(removedMm3 / (10 * 8 * Math.PI)).toBeCloseTo(1, 2);
});

test('the jaw behind a part does not show through its section', () => {
  const { setUp, finished } = simulated('mill');
  const scene = new Scene(finished(), setUp);
  const viewpoint = viewpointOf('section', 'milling');
  const shot = { viewpoint, width: 300, height: 200, pathWidth: 0, showsTool: false };
  const [alone, clamped] = [false, true].map(
    (showsFixture) => new Uint32Array(scene.picture({ ...shot, showsFixture }).buffer),
  );
  const camera = scene.cameraFor(shot);
  const pixels = Array.from({ length: 9 * 40 }, (_, i) => {
    const { x, y } = camera.toPicture({ x: (i % 40) - 20, y: 0, z: -9 - Math.floor(i / 40) });
    return Math.round(y) * shot.width + Math.round(x);
  });
  expect(clamped).not.toEqual(alone);
  expect(pixels.filter((pixel) => alone[pixel] !== clamped[pixel])).toEqual([]);
});
