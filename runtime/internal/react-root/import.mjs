// For an older React, `loader.js` and rollup-plugin-alef each put `undefined` in place of this.
export { createRoot } from 'react-dom/client'
