<script setup lang="ts">
import { useScreens } from '../../frame/screens';
import ClassOverview from './ClassOverview.vue';
import TeacherScreen from './grading/TeacherScreen.vue';
import LessonList from './LessonList.vue';

const screen = useScreens('training', [
  { slot: 1, name: 'trainingLessons', icon: 'training' },
  { slot: 2, name: 'trainingClass', icon: 'classOverview' },
  { slot: 3, name: 'trainingTeacher', icon: 'partDrawing' },
]);
</script>

<template>
  <LessonList v-if="screen === 'trainingLessons'" />
  <ClassOverview v-else-if="screen === 'trainingClass'" />
  <TeacherScreen v-else />
</template>
