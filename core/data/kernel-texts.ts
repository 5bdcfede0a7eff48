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

export const ALARM_TEXTS = {
  ...kernel.alarms,
  ...clearance.alarms,
  ...heidenhain.alarms,
  ...iso.alarms,
  ...system800.alarms,
  ...collision.alarms,
  ...compensation.alarms,
  ...guards.alarms,
  ...parameter.alarms,
  ...setup.alarms,
  ...diagnostics.alarms,
  ...manager.alarms,
  ...transfer.alarms,
  ...storage.alarms,
  ...supervision.alarms,
  ...workshop.alarms,
};

export const REFUSAL_TEXTS = {
  ...kernel.refusals,
  ...clearance.refusals,
  ...post.refusals,
  ...conversion.refusals,
  ...collision.refusals,
  ...compensation.refusals,
  ...grading.refusals,
  ...guards.refusals,
  ...parameter.refusals,
  ...scope.refusals,
  ...setup.refusals,
  ...diagnostics.refusals,
  ...kiosk.refusals,
  ...manager.refusals,
  ...training.refusals,
  ...transfer.refusals,
  ...storage.refusals,
  ...supervision.refusals,
  ...workshop.refusals,
};

export const WARNING_TEXTS = {
  ...kernel.warnings,
  ...clearance.warnings,
  ...heidenhain.warnings,
  ...post.warnings,
  ...conversion.warnings,
  ...iso.warnings,
  ...system800.warnings,
  ...guards.warnings,
  ...parameter.warnings,
  ...setup.warnings,
  ...diagnostics.warnings,
  ...manager.warnings,
  ...transfer.warnings,
  ...storage.warnings,
  ...workshop.warnings,
};

export const MESSAGE_TEXTS = kernel.messages;
