<template>
  <section class="training" />
</template>
