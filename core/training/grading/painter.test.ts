import { expect, test } from 'vitest';
import { Camera, viewpointOf } from '../../simulation/view/camera';
import { boundsOf } from '../../data/blank';
import { exerciseFrom, lines, PLATE, programNamed } from '../../testing/exercises';
import { Grader } from './grader';
import { GradingStudio } from './grading-studio';

const SIZE = { width: 300, height: 200 };

test('excess is blue, what is missing is red, and what is right is grey', () => {
  const { blank, pocket, hole } = PLATE;
  const exercise = exerciseFrom(lines(blank, pocket(), hole('DRILL_10', 20, 10, 8)));
  const own = programNamed('OWN.MPF', lines(pocket({ depth: 5.5 })));
  const studio = new GradingStudio(() => 0);
  studio.show(new Grader(exercise).grade(own).picture);
  const viewpoint = viewpointOf('top', 'milling');
  const shot = { viewpoint, ...SIZE, pathWidth: 0, showsTool: false, showsFixture: false };
  const { pixels } = studio.frame(shot, Infinity, 1);
  const camera = new Camera(
    viewpoint,
    'milling',
    boundsOf(exercise.blank),
    SIZE.width,
    SIZE.height,
  );

  function colourAt(x, y) {
    const place = camera.toPicture({ x, y, z: 0 });
    const at = 4 * (Math.round(place.y) * SIZE.width + Math.round(place.x));
    const redness = pixels[at] - pixels[at + 2];
    return Math.abs(redness) < 40 ? 'grey' : redness > 0 ? 'red' : 'blue';
  }

  expect([colourAt(-8, 0), colourAt(20, 10)]).toEqual(['red', 'blue']);
  // Both lie within the box round a deviation.
  expect([colourAt(-22.5, 9.5), colourAt(24.5, 14.5)]).toEqual(['grey', 'grey']);
});
