<script setup lang="ts">
import { defineAsyncComponent } from 'vue';
import { useTraining } from './training';

const SchoolScreens = defineAsyncComponent(() => import('./SchoolScreens.vue'));
const LessonScreens = defineAsyncComponent(() => import('./LessonScreens.vue'));
const UnfinishedDialog = defineAsyncComponent(() => import('./UnfinishedDialog.vue'));

const training = useTraining();
</script>

<template>
  <LessonScreens v-if="training.running" :running="training.running" />
  <SchoolScreens v-else />
  <UnfinishedDialog v-if="training.heldSwitch" :held="training.heldSwitch" />
</template>
