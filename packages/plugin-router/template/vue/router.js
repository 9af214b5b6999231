import { createRouter, <%= history ? 'createWebHistory' : 'createWebHashHistory' %> } from 'vue-router'
import HomeView from '../views/HomeView.vue'

<% if (history) { -%>
// The app lives under publicPath, unless that points at another host, such as a CDN.
const publicUrl = new URL(import.meta.env.BASE_URL, location.href)
const base = publicUrl.origin === location.origin ? publicUrl.pathname : '/'

<% } -%>
export default createRouter({
  history: <%= history ? 'createWebHistory(base)' : 'createWebHashHistory()' %>,
  routes: [
    { path: '/', component: HomeView },
    // This page is a file of its own, loaded on the first visit.
    { path: '/about', component: () => import('../views/AboutView.vue') },
  ],
})
