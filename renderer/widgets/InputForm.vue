<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import { focusNextField } from './field-group';
import type { FormRow } from './fields';
import InputField from './InputField.vue';

defineProps<{ rows: readonly FormRow[] }>();
const emit = defineEmits<{ completed: [] }>();

const form = useTemplateRef('form');

function advance(): void {
  if (!focusNextField(form.value, 1)) emit('completed');
}

onMounted(() => form.value?.querySelector<HTMLElement>('input, select')?.focus());
</script>

<template>
  <div
    ref="form"
    class="form"
    @keydown.down.prevent="focusNextField(form, 1)"
    @keydown.up.prevent="focusNextField(form, -1)"
  >
    <label v-for="{ field, unit } in rows" :key="field.name">
      <span>{{ field.name }}</span>
      <span class="box"><InputField :field="field" @entered="advance" /></span>
      <span class="unit">{{ unit }}</span>
    </label>
  </div>
</template>

<style scoped>
.form {
  display: grid;
  gap: 0.3rem;
  padding: 0.7rem;
}
label {
  display: grid;
  grid-template-columns: minmax(min-content, 9rem) minmax(0, 14rem) 3.6rem;
  align-items: center;
  gap: 0.5rem;
}
/* Without units, long choices get their room. */
:where(.form:not(:has(.unit:not(:empty)))) label {
  grid-template-columns: minmax(min-content, 9rem) minmax(0, 17.5rem) 0;
}
.box {
  height: 1.8rem;
  min-height: var(--row-size);
  border: 1px solid var(--title-idle);
}
.unit {
  color: var(--text-dim);
  font-size: 0.9rem;
}
</style>
