<template>
  <section v-if="false" />
</template>
