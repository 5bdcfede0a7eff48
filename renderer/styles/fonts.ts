const FIRST_FONTS = [
  "400 1em 'IBM Plex Sans'",
  "600 1em 'IBM Plex Sans'",
  "500 1em 'IBM Plex Sans Condensed'",
  "400 1em 'IBM Plex Mono'",
];

/** They come while the station answers, so the first screen is laid out only once. */
export function loadFirstFonts(): void {
  for (const font of FIRST_FONTS) void document.fonts.load(font);
}

export async function loadFarEastFonts(): Promise<void> {
  await import('./far-east-fonts.css');
}
