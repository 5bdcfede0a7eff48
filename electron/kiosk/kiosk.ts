export interface FileToSave {
  readonly name: string;
  readonly content: Uint8Array;
}

/** What a kiosk's window does for the station. */
export interface Kiosk {
  /** What the page has last saved or printed. It waits for a drive. */
  fileToSave: FileToSave | undefined;
  leave(): void;
  /** Hands the page the file that it has asked for. */
  giveFile(path: string): Promise<void>;
  printToFile(): Promise<void>;
}
