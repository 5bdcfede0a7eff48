<script setup lang="ts">
import { defineAsyncComponent } from 'vue';
import { useTraining } from './training';

// A station on which nobody trains never loads it.
const GuideStrip = defineAsyncComponent(() => import('./GuideStrip.vue'));

const training = useTraining();
</script>

<template>
  <GuideStrip v-if="training.running" :lesson="training.running.lesson" />
</template>
