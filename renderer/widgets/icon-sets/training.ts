export const TRAINING_ICONS = {
  training: 'M12 4 1.5 9.5 12 15l10.5-5.5zM6 12v5c3 3 9 3 12 0v-5M22.5 9.5V16',
  foldGuide: 'M5 15.5l7-7 7 7',
  unfoldGuide: 'M5 8.5l7 7 7-7',
  classOverview: 'M3 4h18v16H3zM3 9h18M9 4v16M12.5 14.5l2 2 3.5-4',
  partDrawing: 'M4 10h16v11H4zM4 2v6M20 2v6M4 5h16M12 13.5a2 2 0 1 0 0 4 2 2 0 0 0 0-4z',
} as const;
