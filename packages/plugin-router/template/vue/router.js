<% if (vue2) { -%>
import Vue from 'vue'
import VueRouter from 'vue-router'
<% } else { -%>
import { createRouter, <%= history ? 'createWebHistory' : 'createWebHashHistory' %> } from 'vue-router'
<% } -%>
import HomeView from '../views/HomeView.vue'

<% if (vue2) { -%>
Vue.use(VueRouter)

<% } -%>
<% if (history) { -%>
// The app lives under publicPath, unless that points at another host, such as a CDN.
const publicUrl = new URL(import.meta.env.BASE_URL, location.href)
const base = publicUrl.origin === location.origin ? publicUrl.pathname : '/'

<% } -%>
<% if (vue2) { -%>
export default new VueRouter({
  mode: '<%= history ? 'history' : 'hash' %>',
<% if (history) { -%>
  base,
<% } -%>
<% } else { -%>
export default createRouter({
  history: <%= history ? 'createWebHistory(base)' : 'createWebHashHistory()' %>,
<% } -%>
  routes: [
    { path: '/', component: HomeView },
    // This page is a file of its own, loaded on the first visit.
    { path: '/about', component: () => import('../views/AboutView.vue') },
  ],
})
