export const SETUP_ICONS = {
  machineData: 'M3 4h18v16H3zM3 9.3h18M3 14.7h18M9 4v16',
  accessKey: 'M7 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM11 12h11M17 12v4M21 12v3',
  stationBackup: 'M4 3h13l4 4v14H4zM8 3v6h8V3M8 21v-7h9v7',
  language: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM3 12h18M12 3c-5 5-5 13 0 18M12 3c5 5 5 13 0 18',
  powerOn: 'M12 3v9M7.5 6.5a8 8 0 1 0 9 0',
  instructor: 'M2 9l10-5 10 5-10 5zM6 11v5c2 3 10 3 12 0v-5M22 9v7',
  fault: 'M14 2 5 14h6l-1 8 9-12h-6z',
  signal: 'M2 17h5V7h6v10h5V7h4',
  mechanics: 'M2 15h20M4 18l2-6M9 18l2-6M14 18l2-6M19 18l2-6M7 10V5h10v5z',
  notYetInForce: 'M6 3h12M6 21h12M7 3c0 6 10 12 10 18M17 3C17 9 7 15 7 21',
} as const;
