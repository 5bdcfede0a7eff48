import { computed, ref, shallowRef } from 'vue';
import type { Technology } from '../../core/data/preset';
import {
  viewpointOf,
  viewsOf,
  type StockView,
  type Viewpoint,
} from '../../core/simulation/view/camera';
import type { Softkey, Softkeys } from '../frame/softkeys';
import { FITTED, KEY_ZOOM, panned, zoomed } from '../widgets/plot/framing';

const SECTION_STEP_MM = 2;

/** From where the stock is seen, and what is drawn with it. */
export function useStockView(technology: Technology, showsPathAtFirst: boolean) {
  const name = ref<StockView>('space');
  const viewpoint = shallowRef(viewpointOf('space', technology));
  const showsPath = ref(showsPathAtFirst);
  const showsFixture = ref(true);
  const change = (changes: Partial<Viewpoint>) =>
    (viewpoint.value = { ...viewpoint.value, ...changes });

  /** A flat view stays as a drawing is. */
  const canTurn = computed(() => name.value === 'space' || name.value === 'section');

  function turn(acrossDeg: number, downDeg: number): void {
    const { turnDeg, tiltDeg } = viewpoint.value;
    if (canTurn.value)
      change({
        turnDeg: turnDeg - acrossDeg,
        tiltDeg: Math.min(Math.max(tiltDeg + downDeg, -90), 90),
      });
  }

  const pan = (x: number, y: number) => change(panned(viewpoint.value, x, y));
  const zoom = (factor: number, fixed = FITTED.pan) =>
    change(zoomed(viewpoint.value, factor, fixed));

  function viewKey(view: StockView): Softkey {
    const press = () => {
      name.value = view;
      viewpoint.value = viewpointOf(view, technology);
    };
    return { label: `${view}View`, isSelected: name.value === view, press };
  }

  const flatView: StockView = technology === 'milling' ? 'top' : 'side';

  function furtherViewKeys(): Softkeys {
    const others = viewsOf(technology).filter((view) => view !== 'space' && view !== flatView);
    const { sectionMm } = viewpoint.value;
    const moveKey = (label: string, byMm: number) =>
      sectionMm !== undefined && { label, press: () => change({ sectionMm: sectionMm + byMm }) };
    return {
      ...Object.fromEntries(others.map((view, i) => [i + 1, viewKey(view)])),
      5: moveKey('sectionDeeper', -SECTION_STEP_MM),
      6: moveKey('sectionNearer', SECTION_STEP_MM),
    };
  }

  function detailKeys(): Softkeys {
    return {
      1: { label: 'autozoom', press: () => change(FITTED) },
      2: { label: 'zoomIn', press: () => zoom(KEY_ZOOM) },
      3: { label: 'zoomOut', press: () => zoom(1 / KEY_ZOOM) },
      5: {
        label: 'showToolPath',
        isSelected: showsPath.value,
        press: () => (showsPath.value = !showsPath.value),
      },
      6: {
        label: 'showFixture',
        isSelected: showsFixture.value,
        press: () => (showsFixture.value = !showsFixture.value),
      },
    };
  }

  const submenu = shallowRef<() => Softkeys>();
  const submenuKey = (label: string, keys: () => Softkeys): Softkey => ({
    label,
    opensSubmenu: true,
    press: () => (submenu.value = keys),
  });
  const leaveSubmenu = () => (submenu.value = undefined);

  return {
    viewpoint,
    showsPath,
    showsFixture,
    canTurn,
    turn,
    pan,
    zoom,
    autozoom: () => change(FITTED),
    viewKey,
    submenuKey,
    /** The keys for the views in slots 3 to 6 among the given ones, or else the open submenu. */
    verticalKeys(own: Softkeys): Softkeys {
      if (submenu.value) return { ...submenu.value(), 8: { label: 'back', press: leaveSubmenu } };
      return {
        3: viewKey(flatView),
        4: viewKey('space'),
        5: submenuKey('furtherViews', furtherViewKeys),
        6: submenuKey('viewDetails', detailKeys),
        ...own,
      };
    },
    recall: () => (submenu.value ? leaveSubmenu : undefined),
  };
}

export type StockViewState = ReturnType<typeof useStockView>;
