import clearance from '../../resources/languages/en/clearance.json';
import collision from '../../resources/languages/en/collision.json';
import compensation from '../../resources/languages/en/compensation.json';
import conversion from '../../resources/languages/en/conversion.json';
import diagnostics from '../../resources/languages/en/diagnostics.json';
import grading from '../../resources/languages/en/grading.json';
import guards from '../../resources/languages/en/guards.json';
import heidenhain from '../../resources/languages/en/heidenhain.json';
import iso from '../../resources/languages/en/iso.json';
import kernel from '../../resources/languages/en/kernel.json';
import kiosk from '../../resources/languages/en/kiosk.json';
import manager from '../../resources/languages/en/manager.json';
import parameter from '../../resources/languages/en/parameter.json';
import scope from '../../resources/languages/en/scope.json';
import post from '../../resources/languages/en/post.json';
import setup from '../../resources/languages/en/setup.json';
import storage from '../../resources/languages/en/storage.json';
import supervision from '../../resources/languages/en/supervision.json';
import system800 from '../../resources/languages/en/system800.json';
import training from '../../resources/languages/en/training.json';
import transfer from '../../resources/languages/en/transfer.json';
import workshop from '../../resources/languages/en/workshop.json';

/** The English files that word what the kernel and the host have to say. */
export const KERNEL_TEXT_FILES = [
  kernel,
  clearance,
  collision,
  compensation,
  conversion,
  diagnostics,
  grading,
  guards,
  heidenhain,
  iso,
  kiosk,
  manager,
  parameter,
  scope,
  post,
  setup,
  storage,
  supervision,
  system800,
  training,
  transfer,
  workshop,
];

type SectionOf<File, Name extends string> = File extends Record<Name, infer Texts> ? Texts : never;

/** The intersection of a union's members. */
type AllOf<Union> = (Union extends unknown ? (one: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** One section, from all files that have it. */
function merged<Name extends string>(name: Name) {
  const sections = KERNEL_TEXT_FILES.map((file) => (file as Record<string, unknown>)[name]);
  return Object.assign({}, ...sections) as AllOf<
    SectionOf<(typeof KERNEL_TEXT_FILES)[number], Name>
  >;
}

export const ALARM_TEXTS = merged('alarms');
export const REFUSAL_TEXTS = merged('refusals');
export const WARNING_TEXTS = merged('warnings');
export const MESSAGE_TEXTS = kernel.messages;
