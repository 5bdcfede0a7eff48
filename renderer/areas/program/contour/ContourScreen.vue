<script setup lang="ts">
import { onMounted } from 'vue';
import { useDialogLine } from '../../../frame/dialog-line';
import { useInputScreens, type EditedProgram } from '../input-screens';
import { useComingBack } from '../unfinished-input';
import ContourEditor from './ContourEditor.vue';
import { endSession, sessionFor } from './opening';
import type { Wanted } from './screens';

const props = defineProps<{ program: EditedProgram; wanted: Wanted }>();

const [screens, dialogLine] = [useInputScreens(), useDialogLine()];
const session = sessionFor(props.program, props.wanted);

function close(): void {
  endSession(props.wanted);
  screens.close();
}

onMounted(() => {
  if (typeof session !== 'string') return;
  close();
  dialogLine.complain(session);
});

useComingBack(props.program, () => typeof session !== 'string' && session.isChanged.value, {
  needsSameText: false,
});
</script>

<template>
  <div v-if="typeof session === 'string'" />
  <ContourEditor v-else :program="program" :session="session" @close="close" />
</template>
