<template>
<% if (starter) { -%>
  <section class="page">
    <h1>About</h1>
    <p class="lead">
      This page was loaded when you opened it. Add more routes in <code>src/router</code>.
    </p>
  </section>
<% } else { -%>
  <h1>About</h1>
<% } -%>
</template>
