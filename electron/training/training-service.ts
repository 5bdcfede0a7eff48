import { Refused } from '../../core/kernel/refusal';
import type { TrainingRequest } from '../../core/kernel/requests/training';
import type { Service, Station } from '../station/service';
import { ClassRegister } from './class-register';
import { Classroom } from './classroom';
import { listLessons } from './lesson-files';
import { REQUEST_ROUTES } from './lesson-routes';
import { removeIfThere, traineeFolder } from './practice-folder';

/** Trainees, their progress, and the lesson that is on. */
export function trainingService(station: Station): Service<TrainingRequest> {
  const register = new ClassRegister(station);
  const classroom = new Classroom(station, register);
  let lastChange: Promise<unknown> = Promise.resolve();

  /** Switching takes a while, and nothing may change the trainee meanwhile. */
  function inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = lastChange.then(work);
    lastChange = result.catch(() => undefined);
    return result;
  }

  function outsideLessons(work: () => void): Promise<void> {
    return inTurn(() => {
      if (classroom.running) throw new Refused('notInLesson');
      work();
    });
  }

  return {
    admit({ kind }) {
      if (classroom.isStarting && REQUEST_ROUTES[kind] === 'motion')
        throw new Refused('controlRestarting');
    },
    handlers: {
      readTraining: () => inTurn(() => ({ class: register.all, running: classroom.running })),
      listLessons,
      addTrainee: ({ name }) => outsideLessons(() => register.add(name)),
      chooseTrainee: ({ id }) => outsideLessons(() => register.choose(id)),
      renameTrainee: ({ id, name }) => register.rename(id, name),
      removeTrainee: ({ id }) =>
        outsideLessons(() => {
          register.remove(id);
          removeIfThere(traineeFolder(station.folder, id));
        }),
      startLesson: ({ course, isAfresh }) => inTurn(() => classroom.start(course, isAfresh)),
      leaveLesson: () => inTurn(() => classroom.leave()),
      tickStep: ({ step }) => classroom.tick(step),
      checkExercise: () => classroom.check(),
    },
    close: () => inTurn(() => classroom.close()),
  };
}
