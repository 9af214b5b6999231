document.querySelector('#app')<%- ts ? '!' : '' %>.innerHTML = '<h1>Hello, world</h1>'
