<script setup lang="ts">
import { computed } from 'vue';
import type { Entry, EntryField } from '../../../../core/masks/entry';
import { alarmRemedy, t } from '../../../i18n';
import { fieldName, meaningText, problemText } from './wording';

const props = defineProps<{ field: EntryField; short: string; unit: string; entry: Entry }>();

const facts = computed(() => {
  const { part, parameter, range = {}, selection, toggle, isText, list } = props.field;
  const { call, blocks } = props.entry.call.mask;
  const position = call.parameters.findIndex(({ name }) => name === parameter) + 1;
  const meanings = (selection ?? toggle)?.meanings.map((meaning) => meaningText(meaning));
  const isPicked = selection !== undefined || list === 'tools';
  const isArgument = part === 'call' && !blocks && position > 0;
  return Object.entries({
    parameter: isArgument && t('masks.help.position', { parameter, position, name: call.name }),
    unit: !toggle && !selection && props.unit,
    smallest: range.min?.toString(),
    largest: range.max?.toString(),
    choices: meanings?.join(' · '),
    input: t(`masks.help.${isPicked ? 'ofChoice' : isText ? 'ofText' : 'ofNumber'}`),
    toggle: toggle && t('masks.toggleHint'),
  }).filter(([, text]) => text);
});
</script>

<template>
  <article class="help scrolling" data-testid="field-help">
    <h3>{{ short }} {{ fieldName(field.label) }}</h3>
    <p>{{ t(`parameters.${field.label}`) }}</p>
    <p v-if="field.problem" class="problem">
      {{ problemText(field.problem) }}
      <template v-if="field.problem.id === 'alarm'"
        ><br />{{ alarmRemedy(field.problem.alarm) }}</template
      >
    </p>
    <dl>
      <template v-for="[name, text] in facts" :key="name">
        <dt>{{ t(`masks.help.${name}`) }}</dt>
        <dd>{{ text }}</dd>
      </template>
    </dl>
  </article>
</template>

<style scoped>
.help {
  padding: 0.6rem 0.9rem;
  background: var(--field);
  font-size: 0.9rem;
}
h3 {
  margin: 0;
  font-weight: 600;
}
.problem {
  color: var(--alarm);
}
dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 0.4rem 0.8rem;
}
dt {
  color: var(--text-dim);
}
dd {
  margin: 0;
}
</style>
