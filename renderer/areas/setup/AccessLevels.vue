<script setup lang="ts">
import { ref } from 'vue';
import {
  ACCESS_LEVELS,
  KEY_POSITIONS,
  LEVEL_NEEDED,
  LEVEL_OF_KEY,
  RIGHTS,
  type AccessLevel,
} from '../../../core/data/rights';
import { useSoftkeys } from '../../frame/softkeys';
import { t } from '../../i18n';
import { useKiosk } from '../../kiosk/kiosk';
import { useStation } from '../../station/station';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import { useAccess } from './access';
import CurrentLevel from './CurrentLevel.vue';
import PasswordDialog from './PasswordDialog.vue';
import SetupNote from './SetupNote.vue';

const [station, access] = [useStation(), useAccess()];
const dialog = ref<'setPassword' | 'changePassword'>();

function openerOf(level: AccessLevel): string {
  const position = KEY_POSITIONS.find((key) => LEVEL_OF_KEY[key] === level);
  return position === undefined ? t('access.byPassword') : t('access.keyAt', { position });
}

function rightsOf(level: AccessLevel): string {
  const own = RIGHTS.filter((right) => LEVEL_NEEDED[right] === level);
  return own.map((right) => t(`access.rights.${right}`)).join(', ') || t('access.allPasswords');
}

const kiosk = useKiosk();
useSoftkeys({
  level: 'screen',
  vertical: () => {
    const isDisabled = access.passwordLevel === undefined;
    return {
      1: { label: 'setupKeys.setPassword', press: () => (dialog.value = 'setPassword') },
      2: {
        label: 'setupKeys.changePassword',
        isDisabled,
        press: () => (dialog.value = 'changePassword'),
      },
      3: {
        label: 'setupKeys.deletePassword',
        isDisabled,
        press: () => station.ask({ kind: 'deletePassword' }),
      },
      6: kiosk.leaveKey,
    };
  },
});
</script>

<template>
  <ScreenWindow :title="t('access.title')">
    <template #title><CurrentLevel /></template>
    <div class="scrolling">
      <table>
        <thead>
          <tr>
            <th v-for="name in ['level', 'holder', 'openedBy', 'adds']" :key="name">
              {{ t(`access.${name}`) }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="level in ACCESS_LEVELS"
            :key="level"
            :aria-current="level === access.level"
            :class="{ closed: level < (access.level ?? 1) }"
          >
            <td>{{ level }}</td>
            <td>{{ t(`access.names.${level}`) }}</td>
            <td>{{ openerOf(level) }}</td>
            <td class="rights">{{ rightsOf(level) }}</td>
          </tr>
        </tbody>
      </table>
      <SetupNote>{{ t('access.note') }}</SetupNote>
    </div>
  </ScreenWindow>
  <PasswordDialog v-if="dialog" :purpose="dialog" @close="dialog = undefined" />
</template>

<style scoped>
table {
  width: 100%;
  border-spacing: 0;
  font-size: 0.95rem;
}
th {
  background: var(--status-rows);
  font-family: var(--font-keys);
  font-weight: 500;
  text-align: left;
}
th,
td {
  padding: 0.3rem 0.5rem;
  border-bottom: 1px solid var(--rule);
  white-space: nowrap;
}
.rights {
  white-space: normal;
}
.closed {
  color: var(--text-dim);
}
[aria-current='true'] {
  background: var(--running);
  font-weight: 600;
}
</style>
