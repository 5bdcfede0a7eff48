import { CLEARANCE_ICONS } from './icon-sets/clearance';
import { COLLISION_ICONS } from './icon-sets/collision';
import { DIAGNOSTICS_ICONS } from './icon-sets/diagnostics';
import { MANAGER_ICONS } from './icon-sets/manager';
import { PARAMETER_ICONS } from './icon-sets/parameter';
import { SCOPE_ICONS } from './icon-sets/scope';
import { SETUP_ICONS } from './icon-sets/setup';
import { TRAINING_ICONS } from './icon-sets/training';
import { TOUCH_ICONS } from './icon-sets/touch';
import { TRANSFER_ICONS } from './icon-sets/transfer';

/** Line drawings on a grid of 24 by 24. */
export const ICONS = {
  ...CLEARANCE_ICONS,
  ...COLLISION_ICONS,
  ...DIAGNOSTICS_ICONS,
  ...MANAGER_ICONS,
  ...PARAMETER_ICONS,
  ...SCOPE_ICONS,
  ...SETUP_ICONS,
  ...TRAINING_ICONS,
  ...TOUCH_ICONS,
  ...TRANSFER_ICONS,

  machine: 'M3 3h18v18H3zM7.5 17V7l4.5 6.5L16.5 7v10',
  parameter: 'M5 3h8v5H5zM7 8v10l2 3 2-3V8M18 4v16M16 6l2-2 2 2M16 18l2 2 2-2',
  program: 'M5 2.5h10l4 4v15H5zM8.5 10h7M8.5 13.5h7M8.5 17h4',
  manager: 'M2.5 5h7l2 2.5h10V20h-19zM2.5 11h19',
  diagnostics: 'M12 3 2 20.5h20zM12 9.5v5.5M12 17.7v.1',
  setup: 'M4 6h16M4 12h16M4 18h16M9 3.5v5M16 9.5v5M7.5 15.5v5',

  JOG: 'M2 14c2-7 4-7 5 0s3 7 5 0 2-4 4-2h6M19 9l3 3-3 3',
  MDA: 'M8 9V5h14v14H8v-3M2 12.5h12M11 9.5l3 3-3 3M18 9v7',
  AUTO: 'M8 9V5h14v14H8v-4M2 12h16M14.5 8.5 18 12l-3.5 3.5',
  REF: 'M14 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12zM14 3v18M1 12h22M3 9l3 3-3 3',
  REPOS: 'M2 20h20M6 20V6h11v10M13.5 12.5 17 16l3.5-3.5',
  channel: 'M3 4h13v8H3zM16 9h5v11H8v-8M6 8h7M11 16h7',
  handwheel: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM15 6.5a2 2 0 1 0 0 4 2 2 0 0 0 0-4zM12 12v.1',
  toolSpindle: 'M7 2h10v6H7zM10 8v11l2 3 2-3V8M6 12c-5 3 0 5 3 5M18 12c5 3 0 5-3 5',
  target: 'M2 12h12M10 8l4 4-4 4M19 9a3 3 0 1 0 0 6 3 3 0 0 0 0-6z',
  jogWorkpiece: 'M2 11h12v10H2zM18 2v11M18 13a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5z',
  jogTool: 'M4 3h7v14l-3.5 4L4 17zM15 3h7M15 21h7M18.5 3v18',
  jogTable: 'M2 15h20v5H2zM7 8h10v7H7zM7 20v-2M17 20v-2',
  blockSearch: 'M2 5h8M2 11h5M2 17h8M15 5a5 5 0 1 0 0 10 5 5 0 0 0 0-10zM18 14l4 6',
  reset: 'M11 4 4 20M20 4l-7 16M2 12h20',
  singleBlock: 'M3 5h18M3 19h18M3 9.5h12v5H3zM18 9.5l3 2.5-3 2.5z',
  cycleStart: 'M12 2.5 21.5 12 12 21.5 2.5 12zM12 7.5v9',
  cycleStop: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM7.5 9h9L12 17z',
  rapid: 'M2 15c1.5-8 3.5-8 5 0s3.5 5 5-2 3.5-7 5 0h5',
  menu: 'M3 4h18v11H3zM3 19.5h3M8 19.5h3M13 19.5h3M18 19.5h3',
  cancelAlarm: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM3 12h18',

  accept: 'M4 13l5 6L20 5',
  cancel: 'M5 5l14 14M19 5 5 19',
  recall: 'M5 16l7-8 7 8',
  extend: 'M8 5l8 7-8 7',
  more: 'M12 4v16M6 14l6 6 6-6',
  simulation: 'M3 8l9-4.5L21 8v9l-9 4.5L3 17zM3 8l9 4.5L21 8M12 12.5v9',
  help: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 11v6M12 7.3v.1',
  edit: 'M4 20l1-5L16 4l4 4L9 19zM14 6l4 4',
  control: 'M3 4h6v6H3zM3 14h6v6H3zM4.5 7l1.5 1.5L10 3M12 7h9M12 17h9',
  path: 'M3 20V10a5 5 0 0 1 5-5h5v9h8M18 11l3 3-3 3',
  wear: 'M4 3h8v12l-4 6-4-6zM18 10l-4 9h8z',
  workOffset: 'M12 5a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM12 2v20M2 12h20',
  variables: 'M7 20V4h6a4.5 4.5 0 0 1 0 9H7M12.5 13l5 7',
  message: 'M3 4h18v12H10l-5 4.5V16H3zM7 8.5h10M7 12h6',
  folder: 'M2.5 5h7l2 2.5h10V20h-19z',
  coolant: 'M12 3c3 4.5 6 8 6 11.5a6 6 0 0 1-12 0C6 11 9 7.5 12 3z',

  cw: 'M19.5 8A8.5 8.5 0 1 0 20.5 13M20 3v5.5h-5.5',
  ccw: 'M4.5 8A8.5 8.5 0 1 1 3.5 13M4 3v5.5h5.5',
  stop: 'M12 3.5a8.5 8.5 0 1 0 0 17 8.5 8.5 0 0 0 0-17zM8.5 8.5l7 7M15.5 8.5l-7 7',
  position: 'M12 3.5a8.5 8.5 0 1 0 0 17 8.5 8.5 0 0 0 0-17zM12 12V1.5',

  horizontalLine: 'M2 12h20M6 8l-4 4 4 4M18 8l4 4-4 4',
  verticalLine: 'M12 2v20M8 6l4-4 4 4M8 18l4 4 4-4',
  diagonalLine: 'M4 20 20 4M14 4h6v6M4 14v6h6',
  arc: 'M4 21A16 16 0 0 1 20 5M16.5 1.5 20 5l-3.5 3.5',
  arrow: 'M3 12h18M15 6l6 6-6 6',
  rounding: 'M4 21v-5A12 12 0 0 1 16 4h5',
  chamfer: 'M4 21v-7L14 4h7',

  endMill: 'M8 2h8v20H8zM8 13l8-4M8 17.5l8-4M8 22l8-4',
  ballMill: 'M8 2h8v16a4 4 0 0 1-8 0zM8 13l8-4M8 18l8-4',
  faceMill: 'M9 2h6v9H9zM4 11h16l2 8H2zM7.5 15v7M12 15v7M16.5 15v7',
  drill: 'M9 2h6v17l-3 3-3-3zM9 11l6-5M9 17l6-5',
  centreDrill: 'M7 2h10v11l-3.5 4v3L12 22l-1.5-2v-3L7 13z',
  tap: 'M10 2h4v6l2 1.5-2 1.5 2 1.5-2 1.5 2 1.5-2 1.5 1.5 1.5L13 22h-2l-2.5-3.5L10 17l-2-1.5L10 14l-2-1.5L10 11 8 9.5 10 8z',
  reamer: 'M10 2h4v7h-4zM8 9h8v11l-1.5 2h-5L8 20zM12 9v13',
  insert: 'M4 21 6 11l10-2-2 10zM10 15v.1M9 10.4V2h10v12l-4.5 3',
  groover: 'M7 2h10v9H7zM10 11v7h4v-7M10 18l-.5 4h5l-.5-4',
  threader: 'M7 2h10v11H7zM7 13l5 9 5-9M12 16v.1',
} as const;

export type IconName = keyof typeof ICONS;
