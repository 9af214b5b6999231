<% if (starter) { -%>
<script setup<%- lang %>>
import WelcomePage from '../components/WelcomePage.vue'
</script>

<% } -%>
<template>
  <%- starter ? '<WelcomePage />' : '<h1>Home</h1>' %>
</template>
