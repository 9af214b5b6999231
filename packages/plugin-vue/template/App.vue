<% if (starter) { -%>
<script setup<%- lang %>>
import WelcomePage from './components/WelcomePage.vue'
</script>

<% } -%>
<template>
  <main>
    <%- starter ? '<WelcomePage />' : '<h1>Hello, world</h1>' %>
  </main>
</template>
