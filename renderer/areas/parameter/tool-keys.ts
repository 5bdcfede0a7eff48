import type { ParameterRequest } from '../../../core/kernel/requests/parameter';
import type { Softkey, Softkeys } from '../../frame/softkeys';
import { t } from '../../i18n';
import { useStation } from '../../station/station';
import { useJogForm } from '../machine/jog-form';
import { useMeasuredTool } from '../machine/measuring/measured-tool';
import { dataKey } from '../manager/transfer/transfer';
import { isTaken } from './tool-fields';
import { rowKeyOf, type EdgeRow, type ToolListName } from './tool-rows';

/** What a softkey opens. Its label is the dialog's title. */
export type ToolDialog = { readonly label: string } & (
  | { readonly kind: 'new' | 'shape' | 'move' | 'sort' | 'filter' | 'search' }
  | { readonly kind: 'confirm'; text(): string; readonly request: ParameterRequest }
);

export interface ToolScreen {
  /** Under the cursor; none on an empty place. */
  readonly row: EdgeRow | undefined;
  open(dialog: ToolDialog): void;
  moveCursor(key: string): void;
}

function keyFor(screen: ToolScreen, dialog: ToolDialog): Softkey {
  return { label: dialog.label, opensSubmenu: true, press: () => screen.open(dialog) };
}

/** The keys that act on a tool stay in view on an empty place, and are dimmed. */
function toolKey({ row }: ToolScreen, label: string, keyOf: (row: EdgeRow) => Softkey): Softkey {
  return row ? keyOf(row) : { label, isDisabled: true, press: () => undefined };
}

function dialogKey(screen: ToolScreen, kind: 'shape' | 'move', label: string): Softkey {
  return toolKey(screen, label, () => keyFor(screen, { kind, label }));
}

function directKey(screen: ToolScreen, label: string, act: (tool: number) => unknown): Softkey {
  return toolKey(screen, label, ({ tool }) => ({ label, press: () => act(tool.number) }));
}

function loadKey(screen: ToolScreen): Softkey {
  if (screen.row && !screen.row.place) return dialogKey(screen, 'move', 'toolKeys.load');
  return directKey(screen, 'toolKeys.unload', (tool) => isTaken({ kind: 'unloadTool', tool }));
}

function deleteKey(screen: ToolScreen): Softkey {
  return toolKey(screen, 'deleteTool', ({ tool: { number: tool, name }, edgeNumber: edge }) =>
    keyFor(
      screen,
      edge === 1
        ? {
            kind: 'confirm',
            label: 'deleteTool',
            text: () => t('tools.confirmDelete', { name }),
            request: { kind: 'deleteTool', tool },
          }
        : {
            kind: 'confirm',
            label: 'deleteEdge',
            text: () => t('tools.confirmDeleteEdge', { name, edge }),
            request: { kind: 'deleteEdge', tool, edge },
          },
    ),
  );
}

function reactivateKey(screen: ToolScreen): Softkey {
  const label = 'toolKeys.reactivate';
  return toolKey(screen, label, ({ tool: { number: tool, name } }) =>
    keyFor(screen, {
      kind: 'confirm',
      label,
      text: () => t('tools.confirmReactivate', { name }),
      request: { kind: 'reactivateTool', tool },
    }),
  );
}

async function createSister(screen: ToolScreen, tool: number): Promise<void> {
  const reply = await useStation().ask({ kind: 'createSister', tool });
  if (reply.isOk) screen.moveCursor(rowKeyOf(reply.value));
}

async function measure({ row }: ToolScreen): Promise<void> {
  const form = useJogForm();
  await form.open('measureTool');
  if (row && form.name === 'measureTool')
    useMeasuredTool().chosen = { number: row.tool.number, edge: row.edgeNumber };
}

function viewKeys(screen: ToolScreen, firstSlot: number): Softkeys {
  return {
    [firstSlot]: keyFor(screen, { kind: 'sort', label: 'toolKeys.sort' }),
    [firstSlot + 1]: keyFor(screen, { kind: 'filter', label: 'toolKeys.filter' }),
    [firstSlot + 2]: keyFor(screen, { kind: 'search', label: 'search' }),
  };
}

export const TOOL_KEYS: Readonly<Record<ToolListName, (screen: ToolScreen) => Softkeys>> = {
  toolList: (screen) => ({
    1: { label: 'toolKeys.measure', press: () => measure(screen) },
    2: keyFor(screen, { kind: 'new', label: 'newTool' }),
    3: directKey(screen, 'newEdge', (tool) => isTaken({ kind: 'addEdge', tool })),
    4: dialogKey(screen, 'shape', 'furtherData'),
    5: loadKey(screen),
    6: deleteKey(screen),
    7: directKey(screen, 'toolKeys.sister', (tool) => createSister(screen, tool)),
    ...viewKeys(screen, 9),
    13: dataKey('tools'),
  }),
  toolWear: (screen) => ({ ...viewKeys(screen, 1), 6: reactivateKey(screen) }),
  toolMagazine: (screen) => ({
    ...viewKeys(screen, 1),
    4: keyFor(screen, {
      kind: 'confirm',
      label: 'toolKeys.unloadAll',
      text: () => t('tools.confirmUnloadAll'),
      request: { kind: 'unloadAllTools' },
    }),
    5: loadKey(screen),
    6: { ...dialogKey(screen, 'move', 'toolKeys.relocate'), isDisabled: !screen.row?.place },
  }),
};
