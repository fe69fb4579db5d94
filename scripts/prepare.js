await import('./set-up.js')
