<% if (starter) { -%>
import './assets/starter.css'
<% } -%>
<% if (vue2) { -%>
import Vue from 'vue'
import App from './App.vue'

new Vue({
  render: (h) => h(App),
}).$mount('#app')
<% } else { -%>
import { createApp } from 'vue'
import App from './App.vue'

const app = createApp(App)

app.mount('#app')
<% } -%>
