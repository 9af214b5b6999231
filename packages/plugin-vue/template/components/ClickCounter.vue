<script setup<%- lang %>>
import { ref } from 'vue'

const count = ref(0)
</script>

<template>
  <button class="counter" type="button" @click="count++">Count is {{ count }}</button>
</template>
