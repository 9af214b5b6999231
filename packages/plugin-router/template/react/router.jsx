import { lazy, Suspense<%- ts ? ', type ReactNode' : '' %> } from 'react'
import { <%= history ? 'BrowserRouter' : 'HashRouter' %>, NavLink, Route, Routes } from 'react-router'
import HomeView from '../views/HomeView'

// This page is a file of its own, loaded on the first visit.
const AboutView = lazy(() => import('../views/AboutView'))

<% if (history) { -%>
// The app lives under publicPath, unless that points at another host, such as a CDN.
const publicUrl = new URL(import.meta.env.BASE_URL, location.href)
const base = publicUrl.origin === location.origin ? publicUrl.pathname : '/'

<% } -%>
export function AppRouter({ children }<%- ts ? ': { children: ReactNode }' : '' %>) {
<% if (history) { -%>
  return <BrowserRouter basename={base}>{children}</BrowserRouter>
<% } else { -%>
  return <HashRouter>{children}</HashRouter>
<% } -%>
}

export function AppRoutes() {
  return (
    <>
      <nav className="site-nav">
        <NavLink to="/">Home</NavLink>
        <NavLink to="/about">About</NavLink>
      </nav>
      <Suspense>
        <Routes>
          <Route path="/" element={<HomeView />} />
          <Route path="/about" element={<AboutView />} />
        </Routes>
      </Suspense>
    </>
  )
}
