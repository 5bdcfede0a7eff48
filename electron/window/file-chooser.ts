import type { WebContents } from 'electron';
import { Refused } from '../../core/kernel/refusal';

/**
 * Takes the place of the system's dialog for every file input of a page. Only Chromium's debugging
 * protocol can; it is spoken within the process, and opens no port.
 */
export class FileChooser {
  private waitingInput: number | undefined;

  constructor(
    private readonly page: WebContents,
    private readonly ask: (extensions: readonly string[]) => void,
  ) {
    page.debugger.attach();
    page.debugger.on('message', (_, method, { backendNodeId }) => {
      if (method === 'Page.fileChooserOpened' && backendNodeId) void this.onOpened(backendNodeId);
    });
    // A page that comes back after a crash has a new process.
    page.on('dom-ready', () => void this.intercept());
  }

  async give(path: string): Promise<void> {
    const backendNodeId = this.waitingInput;
    if (backendNodeId === undefined) throw new Refused('kioskNotAsking');
    this.waitingInput = undefined;
    await this.page.debugger.sendCommand('DOM.setFileInputFiles', { backendNodeId, files: [path] });
  }

  private async intercept(): Promise<void> {
    this.waitingInput = undefined;
    await Promise.all([
      this.page.debugger.sendCommand('Page.enable'),
      this.page.debugger.sendCommand('Page.setInterceptFileChooserDialog', { enabled: true }),
    ]);
  }

  private async onOpened(backendNodeId: number): Promise<void> {
    this.waitingInput = backendNodeId;
    const { node } = await this.page.debugger.sendCommand('DOM.describeNode', { backendNodeId });
    // Names and values take turns.
    const attributes: string[] = node.attributes ?? [];
    const accepted = attributes.find((_, i) => i % 2 === 1 && attributes[i - 1] === 'accept');
    this.ask(accepted?.toLowerCase().match(/\.\w+/g) ?? []);
  }
}
