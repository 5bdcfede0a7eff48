import { computed } from 'vue';
import { MDA_FILE, TYPED_FILE } from '../../../core/kernel/status';
import { useSoftkeys, type Softkey, type Softkeys } from '../../frame/softkeys';
import { useStation } from '../../station/station';
import { KEY_ZOOM } from '../../widgets/plot/framing';
import { useEditor } from '../program/editor';
import { useJogForm, type JogFormName } from './jog-form';
import { useMachineView, type Pane } from './machine-view';
import { VIEWS } from './projection';

/** Puts up the Machine area's softkeys, and gives the view of the path that they have chosen. */
export function useMachineSoftkeys(actions: {
  offerTool(): (() => void) | undefined;
  clearMda(): void;
  openMdaDialog(dialog: 'load' | 'save'): void;
}) {
  const [station, machineView, editor] = [useStation(), useMachineView(), useEditor()];
  const views = computed(() => VIEWS[station.preset]);
  const view = computed(
    () => views.value.find((name) => name === machineView.view) ?? views.value[0],
  );

  function paneKey(label: string, pane: Pane, icon?: Softkey['icon']): Softkey {
    return {
      label,
      icon,
      isSelected: machineView.pane === pane,
      press: () => machineView.toggle(pane),
    };
  }

  const jogForm = useJogForm();

  function formKey(name: JogFormName, icon: Softkey['icon']): Softkey {
    return {
      label: `machineKeys.${name}`,
      icon,
      isSelected: jogForm.name === name,
      press() {
        machineView.pane = 'path';
        return jogForm.open(name);
      },
    };
  }

  function viewKey(index: number): Softkey | false {
    const name = views.value[index];
    if (!name || views.value.length === 1) return false;
    return {
      label: `${name}View`,
      isSelected: view.value === name,
      press: () => (machineView.view = name),
    };
  }

  function correctProgram(): void {
    const { alarms, block, channelNumber } = station.status;
    const failed = alarms.find(
      ({ file, channel = channelNumber }) =>
        channel === channelNumber && file && file !== TYPED_FILE && file !== MDA_FILE,
    );
    const place = failed ?? block;
    if (place?.file) void editor.open(place.file, place.line);
  }

  function jogKeys(): Softkeys {
    return {
      1: formKey('toolSpindle', 'toolSpindle'),
      2: formKey('setWorkOffset', 'workOffset'),
      3: formKey('measureWorkpiece', 'jogWorkpiece'),
      4: formKey('measureTool', 'jogTool'),
      5: formKey('position', 'target'),
      6: formKey('table', 'jogTable'),
      8: station.technology === 'turning' && paneKey('finishThread', 'finishThread'),
    };
  }

  function mdaKeys(): Softkeys {
    const dialogKey = (dialog: 'load' | 'save', icon: Softkey['icon']): Softkey => ({
      label: `${dialog}Mda`,
      icon,
      isDisabled: station.switches.channel !== 'reset',
      press: () => actions.openMdaDialog(dialog),
    });
    return {
      1: dialogKey('load', 'folder'),
      2: dialogKey('save', 'program'),
      4: paneKey('programControl', 'programControl', 'control'),
    };
  }

  function autoKeys(): Softkeys {
    const isDisabled = !station.selectedProgram;
    return {
      2: paneKey('overstore', 'overstore'),
      4: paneKey('programControl', 'programControl', 'control'),
      5: { ...paneKey('blockSearch', 'blockSearch', 'blockSearch'), isDisabled },
      8: { label: 'programCorrection', icon: 'edit', isDisabled, press: correctProgram },
    };
  }

  function horizontal(): Softkeys {
    return {
      ...{ JOG: jogKeys, MDA: mdaKeys, AUTO: autoKeys }[station.mode](),
      7: paneKey('recording', 'largePath', 'path'),
      10: paneKey('machineModel', 'machineModel', 'machineModel'),
      11: paneKey('collisionAvoidance', 'collisionAvoidance', 'collision'),
      12: paneKey('axisPairs', 'axisPairs', 'axisPairs'),
      13: station.technology === 'milling' && paneKey('clearance', 'clearance', 'clearance'),
      16: paneKey('settings', 'settings', 'setup'),
    };
  }

  function vertical(): Softkeys {
    const back = { label: 'back', press: machineView.close };
    if (machineView.pane === 'programControl' || machineView.pane === 'settings')
      return { 8: back };
    if (machineView.pane === 'largePath') {
      // The recording brings its own keys, once it has loaded.
      if (machineView.showsPart) return { 8: back };
      return {
        1: viewKey(1),
        2: viewKey(0),
        3: viewKey(2),
        4: { label: 'zoomIn', press: () => machineView.zoomBy(KEY_ZOOM) },
        5: { label: 'zoomOut', press: () => machineView.zoomBy(1 / KEY_ZOOM) },
        6: { label: 'autozoom', press: machineView.autozoom },
        7: { label: 'showPart', press: () => (machineView.showsPart = true) },
        8: back,
      };
    }
    const offerTool = actions.offerTool();
    const referenceAll = {
      label: 'machineKeys.referenceAll',
      press: () => station.ask({ kind: 'referenceAll' }),
    };
    return {
      1: paneKey('gFunctions', 'gFunctions'),
      2: paneKey('auxiliary', 'auxiliary'),
      3: station.mode === 'MDA' && {
        label: 'deleteBlocks',
        isDisabled: station.switches.channel !== 'reset',
        press: actions.clearMda,
      },
      4:
        station.switches.jogFunction === 'REF'
          ? referenceAll
          : station.mode !== 'JOG' && paneKey('times', 'times'),
      5: station.mode !== 'JOG' && paneKey('levels', 'levels'),
      6: offerTool && { label: 'createTool', opensSubmenu: true, press: offerTool },
      7: {
        label: 'machineValues',
        isSelected: machineView.showsMachineValues,
        press: machineView.toggleSystem,
      },
      9: paneKey('allGFunctions', 'allGFunctions'),
    };
  }

  const recall = () =>
    machineView.pane === 'path' && !jogForm.name ? undefined : machineView.close;
  useSoftkeys({ level: 'area', horizontal, vertical, recall });
  return view;
}
