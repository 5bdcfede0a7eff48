<script setup lang="ts">
import { computed } from 'vue';
import { inRows } from '../../../../core/user-cycles/field-view';
import type { MaskSession } from './mask-session';
import UserField from './UserField.vue';
import { problemText } from './wording';

const props = defineProps<{ session: MaskSession }>();

const rows = computed(() =>
  inRows(
    props.session.fields.value.filter(({ labelPicture, hasInput }) => hasInput || !labelPicture),
    ({ row }) => row,
  ),
);
</script>

<template>
  <div class="rows scrolling">
    <div v-for="row in rows" :key="row[0]?.row" class="row">
      <template v-for="(view, column) in row" :key="view.name">
        <span v-if="column === 0" class="name clipped">
          <b>{{ view.label }}</b> {{ view.hasInput ? view.longText : '' }}
        </span>
        <b v-else-if="view.label" class="clipped">{{ view.label }}</b>
        <b v-if="view.symbol">{{ view.symbol }}</b>
        <UserField
          v-if="view.hasInput"
          :class="column > 0 ? 'further' : view.isNumeric || view.unit || row[1] ? 'value' : 'wide'"
          :view="view"
          :session="session"
        />
        <span v-if="view.unit || (row.length === 1 && view.isNumeric)" class="unit">{{
          view.unit
        }}</span>
      </template>
      <template v-for="{ name, fault } in row" :key="name">
        <p v-if="fault" role="alert">{{ problemText(fault) }}</p>
      </template>
    </div>
  </div>
</template>

<style scoped>
.rows {
  flex: 1;
  padding: 0.25rem 0;
}
.row {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  padding: 0.05rem 0.4rem;
  font-size: 0.86rem;
}
.name {
  flex: 1 1 4rem;
  color: var(--text-dim);
  font-family: var(--font-keys);
}
b {
  padding: 0 0.3rem;
  color: var(--text);
  font-family: var(--font-text);
  font-weight: 600;
}
.name b {
  display: inline-block;
  min-width: 2.5rem;
  padding-left: 0;
}
.value,
.wide,
.further {
  width: 5.6rem;
  height: 1.3rem;
  min-height: var(--row-size);
}
.wide {
  width: 9.7rem;
}
.further,
.unit {
  width: 4.1rem;
}
.unit {
  padding-left: 0.3rem;
  color: var(--text-dim);
  font-family: var(--font-keys);
  white-space: nowrap;
}
p {
  width: 100%;
  margin: 0.1rem 0;
  color: var(--alarm);
  font-size: 0.8rem;
  text-align: right;
  overflow-wrap: anywhere;
}
</style>
